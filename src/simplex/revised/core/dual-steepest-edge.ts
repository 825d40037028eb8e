/** Dual steepest-edge pricing: finds the infeasible rows and chooses the one to leave (Forrest and Goldfarb 1992). */
import type { int } from "../../../model/portable.ts";
import type { SparseVector } from "./sparse-vector.ts";
import type { State } from "./state.ts";
import { Stretch } from "./stretch.ts";

const LEAST_WEIGHT: number = 1e-4;

/** Where pivots change more than this share of the values, looking at every row is cheaper than keeping a list. */
const DENSE: number = 0.1;
/** The solves for exact weights may fill this many entries for each of the matrix. */
const MEASURING_WORK: number = 20;
/** A poor row costs more pivots than a poor column, so this is longer than the primal method's. */
const LEAST_STRETCH: int = 2000;

export class DualSteepestEdge {
  private readonly state: State;
  /** While `keepsList`, for each row: how far it is outside its bounds, squared; 0 within the tolerance. */
  private readonly squared: Float64Array;
  /** While `keepsList`: holds every infeasible row, and perhaps some that no longer are. */
  private readonly list: Int32Array;
  private readonly isListed: Uint8Array;
  private count: int;
  private readonly stretch: Stretch;
  private keepsList: boolean;

  constructor(state: State) {
    const { rows } = state.lp;
    this.state = state;
    this.squared = new Float64Array(rows);
    this.list = new Int32Array(rows + 1);
    this.isListed = new Uint8Array(rows);
    this.count = 0;
    this.stretch = new Stretch(LEAST_STRETCH);
    this.keepsList = false;
  }

  /** Makes the weights exact, for as long as the solves stay sparse. */
  measure(): void {
    const { state } = this;
    let work = MEASURING_WORK * state.lp.matrix.index.length;
    for (let row = 0; row < state.lp.rows && work > 0; row++) {
      state.computeInverseRow(row);
      state.rowWeight[row] = state.inverseRow.squaredNorm();
      work -= state.inverseRow.count;
    }
  }

  reset(): void {
    this.keepsList = this.state.column.density < DENSE;
    if (!this.keepsList) return;
    this.isListed.fill(0);
    this.count = 0;
    for (let row = 0; row < this.squared.length; row++) this.review(row);
  }

  review(row: int): void {
    const { basicValue, basicLower, basicUpper, tolerance } = this.state;
    const outside = Math.max(basicLower[row] - basicValue[row], basicValue[row] - basicUpper[row]);
    this.squared[row] = outside > tolerance ? outside * outside : 0;
    if (outside <= tolerance || this.isListed[row]) return;
    this.isListed[row] = 1;
    this.list[this.count++] = row;
  }

  /** Takes `step × direction` off the basic values. */
  shift(direction: SparseVector, step: number): void {
    const { values, index, count: entries } = direction;
    const { basicValue, basicLower, basicUpper, column } = this.state;
    // The gap between the two limits keeps it from switching at every pivot.
    if (column.density > 1.5 * DENSE) this.keepsList = false;
    if (!this.keepsList) {
      for (let k = 0; k < entries; k++) basicValue[index[k]] -= step * values[index[k]];
      if (column.density < DENSE) this.reset();
      return;
    }
    const { squared, list, isListed } = this;
    const tolerance = this.state.tolerance;
    let { count } = this;
    for (let k = 0; k < entries; k++) {
      const row = index[k];
      const x = basicValue[row] - step * values[row];
      basicValue[row] = x;
      const below = basicLower[row] - x;
      const above = x - basicUpper[row];
      if (below > tolerance || above > tolerance) {
        squared[row] = below > tolerance ? below * below : above * above;
        list[count] = row;
        count += 1 - isListed[row];
        isListed[row] = 1;
      } else squared[row] = 0;
    }
    this.count = count;
  }

  /** -1 if every row is feasible. */
  choose(): int {
    if (!this.keepsList) return this.bestOfAll();
    const { stretch } = this;
    const best = stretch.advance(this.count, this.state) ? this.bestListed(stretch.from, stretch.to) : -1;
    return best >= 0 ? best : this.bestListed(0, this.count);
  }

  private bestOfAll(): int {
    const { rowWeight, basicValue, basicLower, basicUpper, tolerance } = this.state;
    let best = -1;
    let bestMerit: number = 0;
    for (let row = basicValue.length - 1; row >= 0; row--) {
      const below = basicLower[row] - basicValue[row];
      const above = basicValue[row] - basicUpper[row];
      const needed = bestMerit * rowWeight[row];
      if (below * Math.abs(below) <= needed && above * Math.abs(above) <= needed) continue;
      const outside = below > above ? below : above;
      if (!(outside > tolerance)) continue;
      bestMerit = (outside * outside) / rowWeight[row];
      best = row;
    }
    return best;
  }

  /** Among these places of the list, from which it drops the rows that are feasible. */
  private bestListed(from: int, to: int): int {
    const { squared, list, isListed } = this;
    const { rowWeight } = this.state;
    let { count } = this;
    let best = -1;
    let bestMerit: number = 0;
    for (let k = to - 1; k >= from; k--) {
      const row = list[k];
      if (squared[row] > bestMerit * rowWeight[row]) {
        bestMerit = squared[row] / rowWeight[row];
        best = row;
      } else if (squared[row] === 0) {
        isListed[row] = 0;
        list[k] = list[--count];
      }
    }
    this.count = count;
    return best;
  }

  /** Updates the weights for a pivot in `row` with the state's `column`. `tau` is B⁻¹ times the leaving row of B⁻¹. */
  updateWeights(row: int, tau: Float64Array): void {
    const { rowWeight, column } = this.state;
    const { values, index, count } = column;
    const pivotWeight = rowWeight[row] / (values[row] * values[row]);
    const cross = -2 / values[row];
    for (let k = 0; k < count; k++) {
      const i = index[k];
      const weight = rowWeight[i] + values[i] * (pivotWeight * values[i] + cross * tau[i]);
      rowWeight[i] = weight > LEAST_WEIGHT ? weight : LEAST_WEIGHT;
    }
    rowWeight[row] = Math.max(pivotWeight, LEAST_WEIGHT);
  }
}
