/** Finds the few places where settle.ts may have to change a number. It keeps to the dialect in portable.ts. */
import { settledNumber } from "./digits.ts";
import type { PackedModel } from "./packed-model.ts";
import { MAX_LEFTOVER, ROUNDING_ERROR } from "./tolerances.ts";

/** Whether the number stands as it is, whatever is beside it. */
function isClean(value: number): boolean {
  return Number.isSafeInteger(value) || (Math.abs(value) >= MAX_LEFTOVER && settledNumber(value) === value);
}

/** Two limits that differ by rounding alone are made one. */
function areClean(lower: number, upper: number): boolean {
  return isClean(lower) && isClean(upper) && (lower === upper || upper - lower >= 2 * ROUNDING_ERROR * Math.abs(lower));
}

/** Variables and rows, as positions in rising order. */
export function doubtfulPositions(model: PackedModel): Int32Array {
  const { rows, columns, cost, isInteger, lower, upper, constant, start, value } = model;
  const positions = new Int32Array(columns + rows);
  let count = 0;
  for (let j = 0; j < columns; j++)
    if (isInteger[j] || !isClean(cost[j]) || !areClean(lower[j], upper[j])) positions[count++] = j;
  for (let i = 0; i < rows; i++) {
    const k = columns + i;
    let p = start[i];
    const stop = start[i + 1];
    // Most entries are ±1 or repeat the one before.
    for (let known: number = 1; p < stop && (Math.abs(value[p]) === known || isClean(value[p])); p++)
      known = Math.abs(value[p]);
    if (p < stop || !isClean(constant[i]) || !areClean(lower[k], upper[k])) positions[count++] = k;
  }
  return positions.slice(0, count);
}
