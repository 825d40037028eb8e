/** The most that a formula model may ask of the reader. */
import { InputError } from "../../model/input-error.ts";
import type { ReadingOptions } from "../spec.ts";

/** Cells read from the workbook, and cells in one array. */
export const MAX_CELLS: number = 4_000_000;
/** Variable cells, and constraint cells. */
export const MAX_MODEL_CELLS: number = 500_000;
export const MAX_COEFFICIENTS: number = 10_000_000;
/** Twice what Excel allows. */
export const MAX_FORMULA_LENGTH: number = 16_384;
/** Brackets within brackets, and names within names. Excel allows 64 levels of functions. */
export const MAX_NESTING: number = 128;
/** Cells visited and operations made in one reading. */
export const MAX_STEPS: number = 200_000_000;

const MILLISECONDS_BETWEEN_PAUSES: number = 50;
const STEPS_BETWEEN_CLOCK_CHECKS: number = 20_000;

export function tooLarge(what: string, limit: number, mend: string, address?: string): InputError {
  return new InputError(`${what}: the limit is ${limit.toLocaleString("en-US")}. ${mend}`, address);
}

/** Counts the work done, and lets the page draw and the user cancel meanwhile. */
export class Effort {
  private readonly options: ReadingOptions;
  private steps: number = 0;
  private nextCheck: number = 0;
  private lastPause: number = Date.now();

  constructor(options: ReadingOptions) {
    this.options = options;
  }

  spend(steps: number): Promise<void> | undefined {
    this.steps += steps;
    if (this.steps < this.nextCheck) return;
    this.nextCheck = this.steps + STEPS_BETWEEN_CLOCK_CHECKS;
    this.options.signal?.throwIfAborted();
    if (this.steps > MAX_STEPS)
      throw tooLarge("The formulas take too many steps to follow", MAX_STEPS, "Make them refer to smaller ranges.");
    if (Date.now() - this.lastPause < MILLISECONDS_BETWEEN_PAUSES) return;
    this.lastPause = Date.now();
    return new Promise((resume) => setTimeout(resume));
  }
}
