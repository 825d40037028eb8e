/**
 * Iterative refinement of a basic solution (Wilkinson, 1963). Residuals are summed in twice the precision of a double,
 * from the numbers that were meant, so 999999998.7 − 10⁹ is −1.3, and a price beside costs of 10⁹ keeps its digits.
 */
import type { PackedModel } from "../../../../model/packed-model.ts";
import type { int } from "../../../../model/portable.ts";
import { AT_UPPER } from "../../../basis-status.ts";
import type { SparseLp } from "../sparse-lp.ts";
import { SparseVector } from "../sparse-vector.ts";
import type { State } from "../state.ts";
import { lowPart, WideVector } from "./wide-vector.ts";

const ROUNDS: int = 2;

export class Refiner {
  private readonly model: PackedModel;
  private readonly lp: SparseLp;
  private readonly state: State;
  /** The `lowPart` of each entry of the matrix, for the columns that have been needed. */
  private readonly low: Float64Array;
  private readonly hasLow: Uint8Array;
  private readonly change: SparseVector;

  /** `state` is the model at a factored basis. */
  constructor(model: PackedModel, lp: SparseLp, state: State) {
    this.model = model;
    this.lp = lp;
    this.state = state;
    this.low = new Float64Array(lp.matrix.value.length);
    this.hasLow = new Uint8Array(lp.columns);
    this.change = new SparseVector(lp.rows);
  }

  /** The value of each position, unscaled. */
  values(): Float64Array {
    const { state, model, change } = this;
    const { rows, columns, unit } = state.lp;
    const { start, index, value } = this.lp.matrix;
    const x = new WideVector(unit.length);
    for (let k = 0; k < unit.length; k++) {
      if (state.rowOf[k] >= 0) x.add(k, state.valueAt(k) * unit[k], 0);
      else if (k < columns) x.addMeant(k, state.valueAt(k) * unit[k]);
      else {
        x.addMeant(k, state.statusAt(k) === AT_UPPER ? model.upper[k] : model.lower[k]);
        x.addMeant(k, -model.constant[k - columns]);
      }
    }
    for (let round = 0; round < ROUNDS; round++) {
      const residual = new WideVector(rows);
      for (let i = 0; i < rows; i++) residual.add(i, x.high[columns + i], x.low[columns + i]);
      for (let j = 0; j < columns; j++) {
        if (x.high[j] === 0) continue;
        const low = this.lowParts(j);
        for (let p = start[j], stop = start[j + 1]; p < stop; p++)
          residual.subtractProduct(index[p], value[p], low[p], x, j);
      }
      for (let i = 0; i < rows; i++) change.values[i] = residual.high[i] / unit[columns + i];
      change.treatAsFull();
      state.factor.ftran(change, false);
      for (let row = 0; row < rows; row++) x.add(state.basis[row], change.values[row] * unit[state.basis[row]], 0);
    }
    return x.high;
  }

  /** The reduced cost of each position, unscaled and for a minimization. */
  reducedCosts(): Float64Array {
    const { state, change } = this;
    const { basis, rowOf } = state;
    const { rows, columns, unit } = state.lp;
    const prices = new WideVector(rows);
    const reduced = new WideVector(unit.length);
    for (let round = 0; round <= ROUNDS; round++) {
      for (let row = 0; row < rows; row++)
        change.values[row] = this.price(basis[row], prices, reduced) * unit[basis[row]];
      change.treatAsFull();
      state.factor.btran(change, false);
      for (let i = 0; i < rows; i++) prices.add(i, change.values[i] / unit[columns + i], 0);
    }
    for (let k = 0; k < unit.length; k++) reduced.high[k] = rowOf[k] >= 0 ? 0 : this.price(k, prices, reduced);
    return reduced.high;
  }

  /** A position's reduced cost, summed in its place in `reduced`. */
  private price(k: int, prices: WideVector, reduced: WideVector): number {
    const { columns, cost } = this.lp;
    if (k >= columns) return prices.high[k - columns];
    const { start, index, value } = this.lp.matrix;
    const low = this.lowParts(k);
    reduced.high[k] = cost[k];
    reduced.low[k] = lowPart(cost[k]);
    for (let p = start[k], stop = start[k + 1]; p < stop; p++)
      reduced.subtractProduct(k, value[p], low[p], prices, index[p]);
    return reduced.high[k];
  }

  /** Makes `low` known for this column. */
  private lowParts(column: int): Float64Array {
    const { low, hasLow } = this;
    if (hasLow[column]) return low;
    const { start, value } = this.lp.matrix;
    for (let p = start[column], stop = start[column + 1]; p < stop; p++) low[p] = lowPart(value[p]);
    hasLow[column] = 1;
    return low;
  }
}
