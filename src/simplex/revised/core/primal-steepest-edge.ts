/** Primal pricing: lists the attractive positions, and chooses the one whose edge is steepest (Goldfarb and Reid 1977). */
import { dotLine, type int } from "../../../model/portable.ts";
import { SparseVector } from "./sparse-vector.ts";
import type { State } from "./state.ts";
import { Stretch } from "./stretch.ts";

const LEAST_STRETCH: int = 500;

export class PrimalSteepestEdge {
  /** For each position: the squared length of its edge, or an estimate. */
  readonly weight: Float64Array;
  private readonly state: State;
  /** Holds every attractive position, and perhaps some that no longer are. */
  private readonly list: Int32Array;
  private readonly isListed: Uint8Array;
  private count: int;
  private readonly stretch: Stretch;
  /** The entering column times B⁻¹ once more. */
  private readonly product: SparseVector;

  /** The weights are exact for the basis of logicals. */
  constructor(state: State) {
    const { start, value } = state.lp.matrix;
    const weight = new Float64Array(state.move.length).fill(1);
    for (let k = 0; k < weight.length; k++)
      for (let p = start[k], stop = start[k + 1]; p < stop; p++) weight[k] += value[p] * value[p];
    this.weight = weight;
    this.state = state;
    this.list = new Int32Array(weight.length + 1);
    this.isListed = new Uint8Array(weight.length);
    this.count = 0;
    this.stretch = new Stretch(LEAST_STRETCH);
    this.product = new SparseVector(state.lp.rows);
  }

  /** After all reduced costs have changed. */
  reset(): void {
    const { list, isListed } = this;
    for (let k = 0; k < isListed.length; k++) list[k] = k;
    isListed.fill(1);
    this.count = isListed.length;
  }

  /** After a pivot, which has changed the reduced costs of `leaving` and of the state's `tableauRow`. */
  review(leaving: int): void {
    const { move, reducedCost, tableauRow, tolerance } = this.state;
    const { index, count: entries } = tableauRow;
    const { list, isListed } = this;
    this.state.turnFree(reducedCost, -1);
    let { count } = this;
    for (let p = 0; p <= entries; p++) {
      const k = p < entries ? index[p] : leaving;
      const isNew = +(move[k] * reducedCost[k] < -tolerance) & (1 - isListed[k]);
      list[count] = k;
      isListed[k] |= isNew;
      count += isNew;
    }
    this.count = count;
  }

  /** The largest d² / weight, and among equals the lowest position. -1 if none is attractive. */
  choose(isPartial: boolean): int {
    const { stretch } = this;
    const best = isPartial && stretch.advance(this.count, this.state) ? this.bestOf(stretch.from, stretch.to) : -1;
    return best >= 0 ? best : this.bestOf(0, this.count);
  }

  /** Among these places of the list, from which it drops the positions that are not attractive. */
  private bestOf(from: int, to: int): int {
    const { move, reducedCost, tolerance } = this.state;
    const { weight, list, isListed } = this;
    let best = -1;
    let bestMerit: number = 0;
    let kept = from;
    for (let place = from; place < to; place++) {
      const k = list[place];
      const gain = -move[k] * reducedCost[k];
      const isAttractive = +(gain > tolerance);
      list[kept] = k;
      isListed[k] = isAttractive;
      kept += isAttractive;
      if (gain * Math.abs(gain) < bestMerit * weight[k] || !isAttractive) continue;
      const merit = (gain * gain) / weight[k];
      if (merit === bestMerit && k > best) continue;
      bestMerit = merit;
      best = k;
    }
    // The end of the list fills the gap.
    const count = this.count - (to - kept);
    for (let last = this.count - 1; kept < to && last >= to; last--) list[kept++] = list[last];
    this.count = count;
    return best;
  }

  /** For a pivot in `row` with the state's `column` and `tableauRow`, before the basis changes. */
  updateWeights(row: int): void {
    const { state, weight, product } = this;
    const { start, index: rowOf, value: entry } = state.lp.matrix;
    const { values, index, count } = state.tableauRow;
    const alpha = state.column.values[row];
    const enteringWeight = 1 + state.column.squaredNorm();
    product.copyFrom(state.column);
    state.factor.btran(product, false);
    for (let p = 0; p < count; p++) {
      const k = index[p];
      const ratio = values[k] / alpha;
      const cross = dotLine(product.values, rowOf, entry, start[k], start[k + 1]);
      const updated = weight[k] + ratio * (ratio * enteringWeight - 2 * cross);
      const least = 1 + ratio * ratio;
      weight[k] = updated > least ? updated : least;
    }
    weight[state.basis[row]] = enteringWeight / (alpha * alpha);
  }
}
