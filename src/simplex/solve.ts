/** Chooses the engine, and hands over to the next where one cannot answer. */
import { InputError } from "../model/input-error.ts";
import { lowerBound, type Model, upperBound } from "../model/model.ts";
import { validateModel } from "../model/validate.ts";
import type { EngineSolution } from "./answer.ts";
import type { Driver } from "./drive.ts";
import { solveRevised } from "./revised/solve-revised.ts";
import { ENGINES, RULES, type SolveOptions, STARTS } from "./solution.ts";
import { type ExactOptimum, solveExactly } from "./tableau/solve-exactly.ts";

/** Under `auto`, the exact engine takes tableaus of up to this many entries. */
const READABLE_CELLS: number = 5000;
/** When it is asked for, it takes up to this many. */
const MOST_EXACT_CELLS: number = 1_000_000;

export interface Checked {
  readonly solution: EngineSolution;
  readonly optimum?: ExactOptimum;
}

function validateOptions({ engine, rule, start, timeLimit, gap }: SolveOptions): void {
  const choices: [string, string | undefined, readonly string[]][] = [
    ["engine", engine, ENGINES],
    ["rule", rule, RULES],
    ["start", start, STARTS],
  ];
  for (const [option, value, allowed] of choices) {
    if (value === undefined || allowed.includes(value)) continue;
    throw new InputError(`There is no ${option} "${value}". Choose from ${allowed.join(", ")}.`);
  }
  if (timeLimit !== undefined && !(timeLimit >= 0))
    throw new InputError(`The time limit is ${timeLimit}. Give a number of seconds.`);
  if (gap !== undefined && !(gap >= 0 && gap < Infinity))
    throw new InputError(`The gap is ${gap}. Give a fraction, such as 0.01.`);
}

/** What is asked for that only the exact engine can do, if anything. */
function exactOnly({ start = "two-phase", basis, referencePoint, moves, pause }: SolveOptions): string | null {
  if (moves || pause) return "Pivoting by hand";
  if (basis) return "A given basis";
  return referencePoint || start !== "two-phase" ? `The start ${referencePoint ? "reference-point" : start}` : null;
}

/** About the size of the equality form's tableau. */
function tableauCells({ variables, constraints }: Model): number {
  const boxed = variables.filter((variable) => upperBound(variable) - lowerBound(variable) < Infinity).length;
  const rows = constraints.length + boxed + constraints.filter(({ otherLimit }) => otherLimit !== undefined).length;
  return Math.max(rows, 1) * (variables.length + rows);
}

async function highs(model: Model, options: SolveOptions, driver: Driver): Promise<EngineSolution> {
  return (await import("./highs/solve-with-highs.ts")).solveWithHighs(model, options, driver);
}

function handedOver(solution: EngineSolution, reason: string): EngineSolution {
  return { ...solution, message: [reason, solution.message].filter(Boolean).join(" ") };
}

async function auto(model: Model, options: SolveOptions, driver: Driver): Promise<Checked> {
  const exact =
    tableauCells(model) <= READABLE_CELLS && !options.warmStart
      ? await solveExactly(model, options, driver, true)
      : null;
  if (exact && exact.solution.status !== "failed") return exact;
  const revised = await solveRevised(model, options, driver);
  if (revised.status !== "failed")
    return {
      solution: exact ? handedOver(revised, `${exact.solution.message} The revised engine took over.`) : revised,
    };
  return {
    solution: handedOver(
      await highs(model, options, driver),
      "The revised engine gave no answer that passed its check, so HiGHS took over.",
    ),
  };
}

/** Solves the model. Whatever verdict comes back has passed its check. */
export async function solveAndCheck(model: Model, options: SolveOptions, driver: Driver): Promise<Checked> {
  validateModel(model);
  validateOptions(options);
  const { engine = "auto" } = options;
  const wish = exactOnly(options);
  const integer = model.variables.find((variable) => variable.integer);
  if (integer && (wish || engine === "tableau" || engine === "revised")) {
    const mend = wish ? `${wish} does not apply: leave it out` : "Choose the engine auto or highs";
    throw new InputError(
      `${integer.name} must be an integer, which the simplex method alone cannot ensure. ${mend}, or drop the integer marks.`,
    );
  }
  if (wish && engine !== "auto" && engine !== "tableau") {
    throw new InputError(`${wish} needs the exact engine. Choose the engine auto or tableau, or leave it out.`);
  }
  if (integer || engine === "highs") return { solution: await highs(model, options, driver) };
  if (engine === "revised") return { solution: await solveRevised(model, options, driver) };
  if (engine === "auto" && !wish) return auto(model, options, driver);
  if (tableauCells(model) > MOST_EXACT_CELLS) {
    throw new InputError(
      "The model is too large for the exact engine. Choose the engine auto, with the start two-phase.",
    );
  }
  return solveExactly(model, options, driver, false);
}
