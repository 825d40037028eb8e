/** Bounds that a removed row hands on to a column. */
import { AT_LOWER, AT_UPPER, BASIC, type BasicSolution } from "../sparse-lp.ts";
import { nearlyEqual, type WorkingLp } from "./working-lp.ts";

/** Which of the column's bounds are now the row's. */
export interface Tightened {
  readonly lower: boolean;
  readonly upper: boolean;
}

/** `null`, with nothing changed, where the bounds would cross. */
export function tighten(lp: WorkingLp, column: number, lower: number, upper: number): Tightened | null {
  const oldLower = lp.lower[column];
  const oldUpper = lp.upper[column];
  const tightened = { lower: lower > oldLower, upper: upper < oldUpper };
  let newLower = Math.max(lower, oldLower);
  let newUpper = Math.min(upper, oldUpper);
  if (nearlyEqual(newLower, newUpper)) newLower = newUpper = tightened.lower ? newUpper : newLower;
  if (newLower > newUpper) return null;
  lp.lower[column] = newLower;
  lp.upper[column] = newUpper;
  if (tightened.lower || tightened.upper) lp.touchAround(column);
  return tightened;
}

/**
 * If the column stands on a bound that was the row's, it is really the row that holds it: the column becomes basic.
 * Returns the side that it stood on, 1 for lower and -1 for upper, or else 0.
 */
export function release({ status }: BasicSolution, column: number, tightened: Tightened): number {
  const side =
    status[column] === AT_LOWER && tightened.lower ? 1 : status[column] === AT_UPPER && tightened.upper ? -1 : 0;
  if (side !== 0) status[column] = BASIC;
  return side;
}
