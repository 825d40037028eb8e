/** The library's `solve`: a checked verdict, and what can be said about it. */
import { hasIntegers, type Model, relaxed } from "../model/model.ts";
import { release } from "../model/packed-memory.ts";
import type { EngineSolution } from "../simplex/answer.ts";
import { Driver } from "../simplex/drive.ts";
import { examine } from "../simplex/revised/examine.ts";
import type { EngineChoice, Solution, SolveOptions } from "../simplex/solution.ts";
import { type Checked, solveAndCheck } from "../simplex/solve.ts";
import { exactVertex } from "../simplex/tableau/exact-vertex.ts";
import { otherOptima } from "../simplex/tableau/other-optima.ts";
import { IIS_TIME_SHARE, INTEGER_RELAXATION_SECONDS, MAX_IIS_SECONDS } from "../simplex/work-limits.ts";
import { needsOnlyNegatives, feasibilityRelaxation } from "./feasibility-relaxation.ts";
import { findIis, type SubSolver } from "./iis.ts";
import { sensitivity } from "./sensitivity.ts";

async function explainInfeasible(
  model: Model,
  { engine, farkas }: EngineSolution,
  options: SolveOptions,
  driver: Driver,
): Promise<Partial<Solution>> {
  const seconds = options.timeLimit === undefined ? MAX_IIS_SECONDS / IIS_TIME_SHARE : driver.secondsLeft;
  const solverFor = (timeLimit: number): SubSolver => {
    const timed = new Driver({ signal: options.signal, timeLimit });
    const solveBy = async (part: Model, by: EngineChoice): Promise<EngineSolution> =>
      (await solveAndCheck(part, { engine: by }, timed)).solution;
    return async (part) => {
      if (engine === "tableau" || hasIntegers(part)) return solveBy(part, "auto");
      const solution = await solveBy(part, "revised");
      return solution.status === "failed" && options.engine !== "revised" ? solveBy(part, "highs") : solution;
    };
  };
  const [forIis, started] = [solverFor(IIS_TIME_SHARE * seconds), driver.seconds];
  // With multipliers, the conflict holds whether or not the variables are integers.
  const conflict = await findIis(farkas ? relaxed(model) : model, farkas, forIis);
  const secondsLeft = seconds - (driver.seconds - started);
  const forRest = solverFor(
    hasIntegers(model) ? Math.min(secondsLeft, INTEGER_RELAXATION_SECONDS + 2 * started) : secondsLeft,
  );
  const relief = await feasibilityRelaxation(model, forRest);
  const onlyNonNegativity = conflict.bounds.length > 0 && (await needsOnlyNegatives(model, forRest));
  return { conflict, ...(relief && { relief }), onlyNonNegativity };
}

/** What the exact engine's last tableau tells. */
async function explainExactly(
  { model, solution, optimum }: Checked,
  wantsPrices: boolean,
  driver: Driver,
): Promise<EngineSolution> {
  const others = await driver.run(otherOptima(optimum!));
  const known = { ...solution, ...("result" in others && others.result) };
  if (!wantsPrices) return known;
  const ranged = await driver.run(sensitivity(model, solution, exactVertex(optimum!)));
  return "stopped" in ranged ? { ...known, noSensitivity: ranged.stopped } : { ...known, ...ranged.result };
}

async function explain(checked: Checked, options: SolveOptions, driver: Driver): Promise<EngineSolution> {
  const { model, packed, solution, optimum, hasLostDigits } = checked;
  const { sensitivity: isWanted = false, onInterim } = options;
  const tell = (verdict: EngineSolution): void => onInterim?.({ ...verdict, seconds: driver.seconds });
  if (optimum) {
    tell(solution);
    return explainExactly(checked, isWanted, driver);
  }
  if (isWanted && solution.status === "infeasible") {
    tell(solution);
    return { ...solution, ...(await explainInfeasible(model, solution, options, driver)) };
  }
  if (solution.status !== "optimal") return solution;
  if (solution.basis && isWanted) return examine(checked, solution, { driver, onRefined: tell });
  // Refinement needs a factorization, so the revised engine skips it where it has seen that no digits were lost.
  if (solution.basis) return hasLostDigits === false ? solution : examine(checked, solution);
  if (!isWanted) return solution;
  const noSensitivity = packed.isInteger.includes(1)
    ? "Prices need variables that can change by small amounts. With whole numbers z moves in jumps, so no price would hold."
    : "The engine gave no basis to work them out from.";
  return { ...solution, noSensitivity };
}

/** Rejects with an `InputError` where the model or the options cannot be used. */
export async function solve(model: Model, options: SolveOptions = {}): Promise<Solution> {
  const driver = new Driver(options);
  const checked = await solveAndCheck(model, options, driver);
  const solution = await explain(checked, options, driver);
  release(checked.packed);
  return { ...solution, seconds: driver.seconds };
}
