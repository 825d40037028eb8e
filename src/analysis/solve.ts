/** The library's `solve`: a checked verdict, and what can be said about it. */
import { hasIntegers, type Model } from "../model/model.ts";
import type { EngineSolution } from "../simplex/answer.ts";
import { Driver } from "../simplex/drive.ts";
import type { Solution, SolveOptions } from "../simplex/solution.ts";
import { type Checked, solveAndCheck } from "../simplex/solve.ts";
import { findConflict, type SubSolver } from "./conflict.ts";
import { isOnlyOptimum } from "./float-uniqueness.ts";
import { otherOptima } from "./other-optima.ts";
import { needsOnlyNegatives, smallestRelief } from "./relief.ts";
import { sensitivity } from "./sensitivity.ts";
import { optimalVertex } from "./vertex/optimal-vertex.ts";

/** Without a time limit, the search for a conflict still ends after this long. */
const CONFLICT_SECONDS: number = 20;
/** Of the time that is left, the search for a conflict may take this share, and the ways out the rest. */
const CONFLICT_SHARE: number = 0.8;

async function explainInfeasible(
  model: Model,
  { engine, farkas }: EngineSolution,
  options: SolveOptions,
  driver: Driver,
): Promise<Partial<Solution>> {
  const seconds = options.timeLimit === undefined ? CONFLICT_SECONDS / CONFLICT_SHARE : driver.secondsLeft;
  const solverFor = (timeLimit: number): SubSolver => {
    const timed = new Driver({ signal: options.signal, timeLimit });
    return async (part) =>
      (await solveAndCheck(part, { engine: engine === "tableau" || hasIntegers(part) ? "auto" : "revised" }, timed))
        .solution;
  };
  const [forConflict, forRest] = [solverFor(CONFLICT_SHARE * seconds), solverFor(seconds)];
  // With multipliers, the conflict holds whether or not the variables are integers.
  const relaxed = farkas
    ? { ...model, variables: model.variables.map((variable) => ({ ...variable, integer: false })) }
    : model;
  const conflict = await findConflict(relaxed, farkas, forConflict);
  const relief = await smallestRelief(model, forRest);
  const onlyNonNegativity = conflict.bounds.length > 0 && (await needsOnlyNegatives(model, forRest));
  return { conflict, ...(relief && { relief }), onlyNonNegativity };
}

async function explainOptimum(model: Model, checked: Checked, driver: Driver): Promise<Partial<Solution>> {
  const { solution } = checked;
  if (hasIntegers(model)) {
    return {
      noSensitivity:
        "Prices need variables that can change by small amounts. With whole numbers z moves in jumps, so no price would hold.",
    };
  }
  const vertex = optimalVertex(model, checked);
  if (!vertex) return { noSensitivity: "The engine gave no basis to work them out from." };
  const ranged = await driver.run(sensitivity(model, solution, vertex));
  if ("stopped" in ranged) return { noSensitivity: ranged.stopped };
  const only = solution.basis && (await driver.run(isOnlyOptimum(model, solution.basis)));
  return { ...ranged.result, ...(only && "result" in only && only.result !== undefined && { unique: only.result }) };
}

/** Rejects with an `InputError` where the model or the options cannot be used. */
export async function solve(model: Model, options: SolveOptions = {}): Promise<Solution> {
  const driver = new Driver(options);
  const checked = await solveAndCheck(model, options, driver);
  const { solution, optimum } = checked;
  const others = optimum && (await driver.run(otherOptima(optimum)));
  let explanation: Partial<Solution> = {};
  if (options.sensitivity && solution.status === "optimal") explanation = await explainOptimum(model, checked, driver);
  if (options.sensitivity && solution.status === "infeasible")
    explanation = await explainInfeasible(model, solution, options, driver);
  return { ...solution, ...(others && "result" in others && others.result), ...explanation, seconds: driver.seconds };
}
