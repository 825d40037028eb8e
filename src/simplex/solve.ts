/** Chooses the engine, and hands over to the next where one cannot answer. */
import { InputError } from "../model/input-error.ts";
import type { Model, Variable } from "../model/model.ts";
import { pack } from "../model/pack.ts";
import { listed } from "../model/phrases.ts";
import { settle, type Settled } from "../model/settle.ts";
import { validateModel } from "../model/validate.ts";
import { type EngineSolution, withNotes } from "./answer.ts";
import type { Driver } from "./drive.ts";
import { withImprovingPlans } from "./interim.ts";
import { findDoubtful } from "./revised/compiled-core.ts";
import { type RevisedResult, solveRevised } from "./revised/solve-revised.ts";
import { ENGINES, RULES, type SolveOptions, STARTS } from "./solution.ts";
import { type ExactResult, solveExactly } from "./tableau/solve-exactly.ts";
import { hasSmallTableau } from "./tableau-size.ts";
import { unusedOptionNotes } from "./unused-options.ts";
import { MAX_AUTO_EXACT_CELLS, MAX_EXACT_CELLS } from "./work-limits.ts";

type EngineResult = ExactResult & RevisedResult;

/** With the model as it was solved, its numbers settled. */
export type Checked = EngineResult & Settled;

function validateOptions(options: SolveOptions): void {
  const { engine, rule, start, defaultStart, timeLimit, gap, maxHistoryCells } = options;
  const choices: [string, string | undefined, readonly string[]][] = [
    ["engine", engine, ENGINES],
    ["rule", rule, RULES],
    ["start", start, STARTS],
    ["start", defaultStart, STARTS],
  ];
  for (const [option, value, allowed] of choices) {
    if (value === undefined || allowed.includes(value)) continue;
    throw new InputError(`There is no ${option} "${value}". Choose from ${allowed.join(", ")}.`);
  }
  if (timeLimit !== undefined && !(timeLimit >= 0))
    throw new InputError(`The time limit is ${timeLimit}. Give a number of seconds.`);
  if (gap !== undefined && !(gap >= 0 && gap < Infinity))
    throw new InputError(`The gap is ${gap}. Give a fraction, such as 0.01.`);
  if (maxHistoryCells !== undefined && !(maxHistoryCells >= 0))
    throw new InputError(`maxHistoryCells is ${maxHistoryCells}. Give a number of entries, or leave it out.`);
}

/** What is asked for that only the exact engine can do, if anything. */
function exactOnly({ start = "two-phase", basis, referencePoint, moves, pause }: SolveOptions): string | null {
  if (moves || pause) return "Pivoting by hand";
  if (basis) return "A given basis";
  return referencePoint || start !== "two-phase" ? `The start ${referencePoint ? "reference-point" : start}` : null;
}

async function highs(model: Model, options: SolveOptions, driver: Driver): Promise<EngineSolution> {
  return (await import("./highs/solve-with-highs.ts")).solveWithHighs(model, options, driver);
}

function handedOver(solution: EngineSolution, reason: string): EngineSolution {
  return { ...solution, message: [reason, solution.message].filter(Boolean).join(" ") };
}

async function auto(settled: Settled, options: SolveOptions, driver: Driver): Promise<EngineResult> {
  const { model, packed } = settled;
  const hasIntegers = packed.isInteger.includes(1);
  const isReadable = hasSmallTableau(model, MAX_AUTO_EXACT_CELLS) && (hasIntegers || !options.warmStart);
  const exact = isReadable ? await solveExactly(model, options, driver, true) : null;
  if (exact && exact.solution.status !== "failed") return exact;
  const after = (solution: EngineSolution, successor: string): EngineSolution =>
    exact ? handedOver(solution, `${exact.solution.message} ${successor} took over.`) : solution;
  if (hasIntegers) return { solution: after(await highs(model, options, driver), "HiGHS") };
  const revised = await solveRevised(settled, options, driver);
  const { status, message } = revised.solution;
  if (status !== "failed") return { ...revised, solution: after(revised.solution, "The revised engine") };
  return { solution: handedOver(await highs(model, options, driver), `${message} HiGHS took over.`) };
}

async function runEngine(settled: Settled, options: SolveOptions, driver: Driver): Promise<EngineResult> {
  const { model, packed } = settled;
  const { engine = "auto", moves, pause } = options;
  const wish = exactOnly(options);
  const integer: Variable | undefined = model.variables[packed.isInteger.indexOf(1)];
  if (integer && (moves || pause || engine === "revised")) {
    const mend = moves || pause ? `${wish} does not apply: leave it out` : "Choose the engine auto, tableau or highs";
    throw new InputError(
      `${integer.name} must be an integer, which the simplex method alone cannot ensure. ${mend}, or drop the integer marks.`,
    );
  }
  if (wish && engine !== "auto" && engine !== "tableau") {
    throw new InputError(`${wish} needs the exact engine. Choose the engine auto or tableau, or leave it out.`);
  }
  if (engine === "highs") return { solution: await highs(model, options, driver) };
  if (engine === "revised") return solveRevised(settled, options, driver);
  if (engine === "auto" && !wish) return auto(settled, options, driver);
  if (!hasSmallTableau(model, MAX_EXACT_CELLS)) {
    throw new InputError(
      "The model is too large for the exact engine. Choose the engine auto, with the start two-phase.",
    );
  }
  return solveExactly(model, options, driver, false);
}

function leftoverNotes({ leftovers }: Settled): string[] {
  if (leftovers.length === 0) return [];
  const places = leftovers.map(({ place, value }) => `${place} (${value.toExponential(1)})`);
  return [`Read as 0, being what rounding leaves when equal numbers are subtracted: ${listed(places, 3)}.`];
}

/** Solves the model. Whatever verdict comes back has passed its check. */
export async function solveAndCheck(given: Model, options: SolveOptions, driver: Driver): Promise<Checked> {
  validateModel(given);
  validateOptions(options);
  const packed = pack(given);
  const settled = settle(given, packed, await findDoubtful(packed));
  const { model } = settled;
  const leftovers = leftoverNotes(settled);
  const result = await runEngine(settled, withImprovingPlans(model, options, leftovers), driver);
  const notes = [...leftovers, ...unusedOptionNotes(model, options, result.solution)];
  return { ...settled, ...result, solution: withNotes(result.solution, notes) };
}
