/**
 * Prices, and how far each cost and right-hand side can move before the basis changes. One pass over the rows of B⁻¹
 * gives both: a row holds its basic position's rate against every right-hand side, and times A against every cost.
 */
import { roundedTo } from "../../../../model/digits.ts";
import type { int } from "../../../../model/portable.ts";
import { VERTEX_CANCELLATION, VERTEX_DIGITS, VERTEX_ZERO_TOLERANCE } from "../../../../model/tolerances.ts";
import type { State } from "../state.ts";
import type { RefinedBasis } from "./refined-basis.ts";

/** Rows that one `step` takes. */
const ROWS_PER_STEP: int = 256;

/** How far `to` is above `from`: 0 if it is not, or only by rounding. */
function distance(from: number, to: number): number {
  const gap = to - from;
  return gap === Infinity || gap > VERTEX_CANCELLATION * Math.abs(to) ? gap : 0;
}

export class Ranging {
  /** By position, once `step` has returned true: the change in the user's z for one unit more, and the allowable changes. */
  readonly price: Float64Array;
  readonly increase: Float64Array;
  readonly decrease: Float64Array;
  isDegenerate: boolean;
  private readonly state: State;
  private readonly maximizes: boolean;
  /** By position, scaled: a basic one's room below and above, and for another how far its reduced cost can fall and rise. */
  private readonly below: Float64Array;
  private readonly above: Float64Array;
  private nextRow: int;

  constructor(basis: RefinedBasis, maximizes: boolean) {
    const total = basis.refined.length;
    this.price = basis.reducedCosts();
    this.increase = new Float64Array(total).fill(Infinity);
    this.decrease = new Float64Array(total).fill(Infinity);
    this.isDegenerate = false;
    this.state = basis.state;
    this.maximizes = maximizes;
    this.below = new Float64Array(total);
    this.above = new Float64Array(total);
    this.nextRow = 0;
    this.measureRoom(basis.values());
  }

  /** Returns whether all is done. */
  step(): boolean {
    const { state } = this;
    const { rows, columns } = state.lp;
    for (let taken = 0; taken < ROWS_PER_STEP && this.nextRow < rows; taken++) {
      const row = this.nextRow++;
      const basic = state.basis[row];
      state.computeInverseRow(row);
      this.limitRightHandSides(basic);
      if (basic < columns) this.limitCost(basic);
    }
    if (this.nextRow < rows) return false;
    this.finish();
    return true;
  }

  private measureRoom(values: Float64Array): void {
    const { state, below, above, price } = this;
    const { lower, upper, unit, costUnit } = state.lp;
    for (let k = 0; k < unit.length; k++) {
      if (state.rowOf[k] >= 0) {
        below[k] = distance(lower[k], values[k] / unit[k]);
        above[k] = distance(values[k] / unit[k], upper[k]);
        if (below[k] === 0 || above[k] === 0) this.isDegenerate = true;
        continue;
      }
      const reducedCost = (price[k] * unit[k]) / costUnit;
      const isFixed = distance(lower[k], upper[k]) === 0;
      const isFree = lower[k] === -Infinity && upper[k] === Infinity;
      below[k] = !isFixed && (isFree || state.move[k] > 0) ? Math.max(reducedCost, 0) : Infinity;
      above[k] = !isFixed && (isFree || state.move[k] < 0) ? Math.max(-reducedCost, 0) : Infinity;
    }
  }

  /** The primal ratio test (16), of one basic position against each row that is off the basis. */
  private limitRightHandSides(basic: int): void {
    const { increase, decrease } = this;
    const { rowOf, inverseRow } = this.state;
    const { values, index, count } = inverseRow;
    const columns = this.state.lp.columns;
    const below = this.below[basic];
    const above = this.above[basic];
    for (let p = 0; p < count; p++) {
      const k = columns + index[p];
      const rate = values[index[p]];
      const speed = Math.abs(rate);
      if (speed <= VERTEX_ZERO_TOLERANCE || rowOf[k] >= 0) continue;
      const forRise = rate > 0 ? above : below;
      const forFall = rate > 0 ? below : above;
      if (forRise < increase[k] * speed) increase[k] = forRise / speed;
      if (forFall < decrease[k] * speed) decrease[k] = forFall / speed;
    }
  }

  /** The dual ratio test, both ways. */
  private limitCost(basic: int): void {
    const { state, below, above } = this;
    state.computeTableauRow();
    const { values, index, count } = state.tableauRow;
    let rise: number = Infinity;
    let fall: number = Infinity;
    for (let p = 0; p < count; p++) {
      const k = index[p];
      const speed = Math.abs(values[k]);
      if (speed <= VERTEX_ZERO_TOLERANCE) continue;
      const forRise = values[k] > 0 ? below[k] : above[k];
      const forFall = values[k] > 0 ? above[k] : below[k];
      if (forRise < rise * speed) rise = forRise / speed;
      if (forFall < fall * speed) fall = forFall / speed;
    }
    this.increase[basic] = rise;
    this.decrease[basic] = fall;
  }

  /** Adds the positions that limit themselves, and turns all into the user's units and signs. */
  private finish(): void {
    const { price, increase, decrease, below, above, maximizes } = this;
    const { rowOf } = this.state;
    const { columns, unit, costUnit } = this.state.lp;
    for (let k = 0; k < unit.length; k++) {
      const isCost = k < columns;
      const isBasic = rowOf[k] >= 0;
      // A row in the basis stays where it is, and its limit comes towards it.
      const rise = isCost === isBasic ? increase[k] : isCost ? above[k] : below[k];
      const fall = isCost === isBasic ? decrease[k] : isCost ? below[k] : above[k];
      const scale = isCost ? costUnit / unit[k] : unit[k];
      increase[k] = shown((isCost && maximizes ? fall : rise) * scale);
      decrease[k] = shown((isCost && maximizes ? rise : fall) * scale);
      price[k] = shown(maximizes ? -price[k] : price[k]);
    }
  }
}

function shown(value: number): number {
  return value === Infinity ? value : roundedTo(value, VERTEX_DIGITS);
}
