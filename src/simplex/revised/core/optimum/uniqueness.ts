/** Whether a floating-point optimum is the only one: it is if nothing can move once each position with a reduced cost is fixed. */
import type { int } from "../../../../model/portable.ts";
import {
  DISTINCT_OPTIMUM_DISTANCE,
  PERTURBED_OPTIMUM_DISTANCE,
  VERTEX_ZERO_TOLERANCE,
} from "../../../../model/tolerances.ts";
import { Optimizer } from "../optimize.ts";
import { CoreOutcome, Pricing, Uniqueness } from "../outcome.ts";
import type { State } from "../state.ts";

export class OptimalFace {
  private readonly state: State;
  private readonly start: Float64Array;
  /** The positions off the basis that can move at no cost, and the cost that pushes each. */
  private readonly unpriced: Int32Array;
  private readonly push: Float64Array;
  private readonly hasFree: boolean;
  private optimizer: Optimizer | null;
  /** Free positions have no bound to be pushed off, so they are left alone (0), then pushed down (1) and up (-1). */
  private freeWay: int;

  /** It takes over the state, and changes its model. */
  constructor(state: State) {
    const { move, reducedCost } = state;
    const { lower, upper } = state.lp;
    const start = new Float64Array(move.length);
    const unpriced = new Int32Array(move.length);
    const push = new Float64Array(move.length);
    let count = 0;
    let hasFree = false;
    for (let k = 0; k < move.length; k++) {
      start[k] = state.valueAt(k);
      if (move[k] === 0) continue;
      if (Math.abs(reducedCost[k]) > VERTEX_ZERO_TOLERANCE) {
        lower[k] = upper[k] = start[k];
        continue;
      }
      unpriced[count++] = k;
      const isFree = lower[k] === -Infinity && upper[k] === Infinity;
      if (isFree) hasFree = true;
      // Random weights do not cancel.
      if (isFree) push[k] = 1 + state.random();
      else push[k] = -move[k];
    }
    this.state = state;
    this.start = start;
    this.unpriced = unpriced.slice(0, count);
    this.push = push;
    this.hasFree = hasFree;
    this.optimizer = null;
    this.freeWay = 0;
  }

  /** Works on one factorization. */
  step(): Uniqueness {
    if (this.unpriced.length === 0) return Uniqueness.Unique;
    if (!this.optimizer) {
      if (this.hasOpenEdge()) return Uniqueness.NotUnique;
      this.optimizer = new Optimizer(this.state, Pricing.Automatic, new Float64Array(this.start.length));
      this.beginPush();
    }
    const outcome = this.optimizer!.step();
    if (outcome === CoreOutcome.Infeasible || outcome === CoreOutcome.Failed) return Uniqueness.Unknown;
    // On the way the bounds may be perturbed, so only a long move counts early.
    const enough = outcome === CoreOutcome.Running ? PERTURBED_OPTIMUM_DISTANCE : DISTINCT_OPTIMUM_DISTANCE;
    if (outcome === CoreOutcome.Unbounded || this.hasMoved(enough)) return Uniqueness.NotUnique;
    if (outcome === CoreOutcome.Running) return Uniqueness.Running;
    if (!this.hasFree || this.freeWay < 0) return Uniqueness.Unique;
    this.freeWay = this.freeWay === 0 ? 1 : -1;
    this.beginPush();
    return Uniqueness.Running;
  }

  /** Whether one of the first unpriced positions can go a long way with no change of basis, as is usual. */
  private hasOpenEdge(): boolean {
    const { state, unpriced, start } = this;
    const { column, basicValue, basicLower, basicUpper, move, lower, upper } = state;
    for (let place = 0; place < unpriced.length && place < basicValue.length; place++) {
      const k = unpriced[place];
      const distance = PERTURBED_OPTIMUM_DISTANCE * (1 + Math.abs(start[k]));
      let isOpen = distance <= upper[k] - lower[k];
      state.computeColumn(k);
      for (let p = 0; p < column.count && isOpen; p++) {
        const row = column.index[p];
        const rise = -column.values[row] * move[k] * distance;
        isOpen = rise > 0 ? basicValue[row] + rise <= basicUpper[row] : basicValue[row] + rise >= basicLower[row];
      }
      if (isOpen) return true;
    }
    return false;
  }

  private beginPush(): void {
    const { unpriced, push } = this;
    const { cost, lower, upper } = this.state.lp;
    cost.fill(0);
    for (let place = 0; place < unpriced.length; place++) {
      const k = unpriced[place];
      cost[k] = lower[k] === -Infinity && upper[k] === Infinity ? push[k] * this.freeWay : push[k];
    }
    this.optimizer!.begin(false);
  }

  private hasMoved(enough: number): boolean {
    const { state, unpriced, start } = this;
    if (state.seeksFeasibility) return false;
    for (let place = 0; place < unpriced.length; place++) {
      const k = unpriced[place];
      if (Math.abs(state.valueAt(k) - start[k]) > enough * (1 + Math.abs(start[k]))) return true;
    }
    return false;
  }
}
