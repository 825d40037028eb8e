/** Bounds that a removed row hands on to a column. */
import { AT_LOWER, AT_UPPER, BASIC } from "../../../basis-status.ts";
import type { int } from "../../../../model/portable.ts";
import type { BasicSolution } from "../sparse-lp.ts";
import { nearlyEqual, type WorkingLp } from "./working-lp.ts";

/** Which of a column's bounds are now a row's. */
export class Tightened {
  readonly column: int;
  private readonly lower: boolean;
  private readonly upper: boolean;

  constructor(column: int, lower: boolean, upper: boolean) {
    this.column = column;
    this.lower = lower;
    this.upper = upper;
  }

  /**
   * If the column stands on a bound that was the row's, it is really the row that holds it: the column becomes basic.
   * Returns the side that it stood on, 1 for lower and -1 for upper, or else 0.
   */
  release(solution: BasicSolution): int {
    const status = solution.status[this.column];
    const side = status === AT_LOWER && this.lower ? 1 : status === AT_UPPER && this.upper ? -1 : 0;
    if (side !== 0) solution.status[this.column] = BASIC;
    return side;
  }
}

/** `null`, with nothing changed, where the bounds would cross. */
export function tighten(lp: WorkingLp, column: int, lower: number, upper: number): Tightened | null {
  const raises = lower > lp.lower[column];
  const lowers = upper < lp.upper[column];
  let newLower = raises ? lower : lp.lower[column];
  let newUpper = lowers ? upper : lp.upper[column];
  if (nearlyEqual(newLower, newUpper)) newLower = newUpper = raises ? newUpper : newLower;
  if (newLower > newUpper) return null;
  lp.lower[column] = newLower;
  lp.upper[column] = newUpper;
  if (raises || lowers) lp.touchAround(column);
  return new Tightened(column, raises, lowers);
}
