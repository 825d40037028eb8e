/**
 * Takes an engine's rounding out of a floating-point plan, so that 0 is not shown as 3e-11, nor 1.3 as 1.299999952.
 * It keeps to the dialect in model/portable.ts.
 */
import { decimalExponent, MAX_EXPONENT, powerOfTen, settledNumber } from "../model/digits.ts";
import { largestOf, type PackedModel, rowSums } from "../model/packed-model.ts";
import type { int } from "../model/portable.ts";
import { SHOWN_PRECISION, SNAP_TOLERANCE, SWAMPED_SHARE } from "../model/tolerances.ts";

const MAX_SWEEPS: int = 4;
/** A value is no short number by chance if this many more of its digits could have been anything. */
const SPARE_DIGITS: int = 3;

/** How far a sum of the row's terms is outside the row's limits; below 0 if it is within them. */
function violation(model: PackedModel, row: int, sum: number): number {
  const { columns, lower, upper, constant } = model;
  return Math.max(lower[columns + row] - constant[row] - sum, sum + constant[row] - upper[columns + row]);
}

/** Takes back the moves in each row that they violate further. Returns whether there was one. */
function undoHarmfulMoves(model: PackedModel, values: Float64Array, cleaned: Float64Array): boolean {
  const { rows, start, index, value } = model;
  const before = rowSums(model, values);
  const after = rowSums(model, cleaned);
  let isHarmed = false;
  for (let i = 0; i < rows; i++) {
    const allowed = Math.max(0, violation(model, i, before.sum[i])) + SNAP_TOLERANCE * before.size[i];
    if (!(violation(model, i, after.sum[i]) > allowed)) continue;
    isHarmed = true;
    for (let p = start[i], stop = start[i + 1]; p < stop; p++) if (value[p] !== 0) cleaned[index[p]] = values[index[p]];
  }
  return isHarmed;
}

/** Moves each value to the bound, 0 or short number that it is near, unless that would violate a row. */
export function cleanPoint(model: PackedModel, values: Float64Array): Float64Array {
  const { lower, upper, isInteger } = model;
  const near = SNAP_TOLERANCE * largestOf(values);
  const cleaned = values.slice();
  let isSnapped = false;
  for (let j = 0; j < values.length; j++) {
    const value = values[j];
    if (value === lower[j] || value === upper[j] || isInteger[j]) continue;
    const mark: number =
      Math.abs(value - lower[j]) <= near ? lower[j] : Math.abs(value - upper[j]) <= near ? upper[j] : 0;
    const snaps = Math.abs(value - mark) <= near;
    cleaned[j] = Math.min(Math.max(snaps ? mark : settledNumber(value), lower[j]), upper[j]);
    if (snaps && cleaned[j] !== value) isSnapped = true;
  }
  if (!isSnapped) return cleaned;
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) if (!undoHarmfulMoves(model, values, cleaned)) return cleaned;
  return values;
}

/** Whether `value` may be a short number but for an error of up to `error`, and that error would show. */
function isBlurredShortNumber(value: number, error: number): boolean {
  const exponent = decimalExponent(error) + 1 + SPARE_DIGITS;
  if (exponent < -MAX_EXPONENT || exponent > MAX_EXPONENT) return error > SHOWN_PRECISION * value;
  const step = powerOfTen(exponent);
  const distance = Math.abs(value - Math.round(value / step) * step);
  return distance <= error && distance > SHOWN_PRECISION * value && value > step;
}

/** Whether the larger terms of a binding row have cost a short number some of its digits. */
export function hasLostDigits(model: PackedModel, values: Float64Array): boolean {
  const { rows, start, index, value: entry } = model;
  const sums = rowSums(model, values);
  for (let i = 0; i < rows; i++) {
    const size = sums.size[i];
    if (-violation(model, i, sums.sum[i]) > SNAP_TOLERANCE * size) continue;
    for (let p = start[i], stop = start[i + 1]; p < stop; p++) {
      const coefficient = Math.abs(entry[p]);
      const value = Math.abs(values[index[p]]);
      const isSwamped = coefficient * value > 0 && coefficient * value <= SWAMPED_SHARE * size;
      if (isSwamped && isBlurredShortNumber(value, (Number.EPSILON * size) / coefficient)) return true;
    }
  }
  return false;
}
