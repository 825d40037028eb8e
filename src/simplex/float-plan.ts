/** A floating-point plan with its z and its rows' levels, as they are shown. It keeps to the dialect in model/portable.ts. */
import { decimalExponent, roundedTo, settledNumber, TYPED_DIGITS } from "../model/digits.ts";
import { type PackedModel, rowSums } from "../model/packed-model.ts";
import { SUM_ZERO_TOLERANCE } from "../model/tolerances.ts";

/** A sum without the digits that the size of its terms has made uncertain. */
function cleanSum(sum: number, size: number): number {
  if (Math.abs(sum) <= SUM_ZERO_TOLERANCE * size) return 0;
  const lostDigits = decimalExponent(size / Math.abs(sum));
  return lostDigits > 0 ? roundedTo(sum, TYPED_DIGITS - lostDigits) : settledNumber(sum);
}

export class FloatPlan {
  readonly values: Float64Array;
  readonly levels: Float64Array;
  readonly objective: number;
  /** The sum of the sizes of z's terms. */
  readonly objectiveSize: number;

  constructor(model: PackedModel, values: Float64Array) {
    const { rows, columns, cost, lower, upper, constant } = model;
    let z = model.objectiveConstant;
    let zSize: number = 0;
    for (let j = 0; j < columns; j++) {
      z += cost[j] * values[j];
      zSize += Math.abs(cost[j] * values[j]);
    }
    const sums = rowSums(model, values);
    const levels = new Float64Array(rows);
    for (let i = 0; i < rows; i++) {
      const level = sums.sum[i] + constant[i];
      const k = columns + i;
      const limit = Math.abs(level - lower[k]) <= Math.abs(level - upper[k]) ? lower[k] : upper[k];
      const isAtLimit = Math.abs(level - limit) <= SUM_ZERO_TOLERANCE * sums.size[i];
      levels[i] = isAtLimit ? limit : cleanSum(level, sums.size[i] + Math.abs(constant[i]));
    }
    this.values = values;
    this.levels = levels;
    this.objective = cleanSum(z, zSize + Math.abs(model.objectiveConstant));
    this.objectiveSize = zSize;
  }
}
