/**
 * The dual ratio test. As the dual step grows, reduced costs reach 0 one after another. A boxed position can be
 * flipped to its other bound instead of entering, for as long as the leaving row stays infeasible (Fourer 1994).
 * Breakpoints are passed in groups within the dual tolerance, so that a large pivot can be chosen (Harris 1973).
 */
import { BREAKPOINT_MARGIN } from "../../../model/tolerances.ts";
import type { int } from "../../../model/portable.ts";
import type { State } from "./state.ts";

/** A pivot is good enough at this share of the largest on offer. */
const FAIR_PIVOT: number = 0.1;
/** Once this many groups are passed, the rest are bisected down to `SHORT_LIST`, since each group costs a scan of them all. */
const MANY_GROUPS: int = 8;
const SHORT_LIST: int = 32;

export class DualRatioTest {
  /** The candidates. After `choose`, the first `flips` of them are to be flipped. */
  readonly position: Int32Array;
  flips: int;
  /** For each candidate: the rate at which its reduced cost nears 0, and how far it has to go. */
  private readonly rate: Float64Array;
  private readonly slack: Float64Array;
  private readonly groupEnd: Int32Array;
  private readonly state: State;
  private count: int;
  /** The longest step that leaves every candidate still to be passed within the tolerance. */
  private bound: number;

  constructor(state: State) {
    const size = state.move.length;
    this.position = new Int32Array(size + 1);
    this.flips = 0;
    this.rate = new Float64Array(size + 1);
    this.slack = new Float64Array(size + 1);
    this.groupEnd = new Int32Array(size + 2);
    this.state = state;
    this.count = 0;
    this.bound = 0;
  }

  /** The entering position, or -1 if none. `excess` is how far the leaving row is above (> 0) or below its bound. */
  choose(excess: number, pivotTolerance: number): int {
    this.gather(excess > 0 ? 1 : -1, pivotTolerance);
    if (this.count === 0) return -1;
    const { groupEnd } = this;
    let slope = Math.abs(excess);
    let groups = 0;
    let bisected = -1;
    while (slope > 0 && groupEnd[groups] < this.count) {
      if (groups === 2) this.dropFarCandidates(groupEnd[groups], slope);
      const from = groupEnd[groups];
      const skipped = groups === MANY_GROUPS ? this.bisect(from, slope) : from;
      if (skipped > from) bisected = groups;
      groupEnd[++groups] = skipped > from ? skipped : this.passUpTo(from, this.bound);
      slope -= this.slopeOf(from, groupEnd[groups]);
    }
    return this.largePivot(groups, bisected);
  }

  private gather(sign: int, pivotTolerance: number): void {
    const { move, reducedCost, tableauRow, tolerance } = this.state;
    const { values, index, count: entries } = tableauRow;
    const { position, rate, slack } = this;
    this.state.turnFree(values, sign);
    let count = 0;
    for (let k = 0; k < entries; k++) {
      const j = index[k];
      const speed = values[j] * (sign * move[j]);
      position[count] = j;
      rate[count] = speed;
      count += +(speed > pivotTolerance);
    }
    let bound: number = Infinity;
    for (let k = 0; k < count; k++) {
      const room = move[position[k]] * reducedCost[position[k]];
      slack[k] = room;
      if (room + tolerance < bound * rate[k]) bound = (room + tolerance) / rate[k];
    }
    this.count = count;
    this.bound = bound;
  }

  /** Moves the candidates that a step passes to the front of those from `from` on. Returns where they end. */
  private passUpTo(from: int, step: number): int {
    const { position, rate, slack, count } = this;
    const tolerance = this.state.tolerance;
    const reach = step + BREAKPOINT_MARGIN * Math.abs(step);
    let end = from;
    let bound: number = Infinity;
    for (let k = from; k < count; k++) {
      const speed = rate[k];
      const room = slack[k];
      if (room <= reach * speed) {
        const j = position[k];
        position[k] = position[end];
        rate[k] = rate[end];
        slack[k] = slack[end];
        position[end] = j;
        rate[end] = speed;
        slack[end++] = room;
      } else if (room + tolerance < bound * speed) bound = (room + tolerance) / speed;
    }
    this.bound = bound;
    return end;
  }

  /** How much of the leaving row's infeasibility is removed by flipping these candidates. */
  private slopeOf(from: int, to: int): number {
    const { lower, upper } = this.state;
    const { position, rate } = this;
    let sum: number = 0;
    for (let k = from; k < to; k++) sum += rate[k] * (upper[position[k]] - lower[position[k]]);
    return sum;
  }

  /** Finds in a few long strides how far the step can go at most, so that a long row is not scanned for each group. */
  private dropFarCandidates(from: int, slope: number): void {
    const nearest = this.bound;
    let end = from;
    for (let left = slope; left > 0 && end < this.count;) {
      const passed = this.passUpTo(end, Math.max(this.bound, 4 * this.bound));
      left -= this.slopeOf(end, passed);
      end = passed;
    }
    this.count = end;
    this.bound = nearest;
  }

  /**
   * Narrows the candidates down to those around the step's end. Those that the step surely passes come to the front,
   * and it returns where they end.
   */
  private bisect(from: int, slope: number): int {
    const { rate, slack } = this;
    let end = from;
    let left = slope;
    while (this.count - end > SHORT_LIST) {
      const middle = (end + this.count) >> 1;
      const passed = this.passUpTo(end, slack[middle] / rate[middle]);
      if (passed === this.count || passed === end) break;
      const fall = this.slopeOf(end, passed);
      if (fall >= left) this.count = passed;
      else {
        left -= fall;
        end = passed;
      }
    }
    const tolerance = this.state.tolerance;
    let bound: number = Infinity;
    for (let k = end; k < this.count; k++) bound = Math.min(bound, (slack[k] + tolerance) / rate[k]);
    this.bound = bound;
    return end;
  }

  /** Flips those of a bisected group that the step to `best` passes. Returns the entering position. */
  private splitGroup(group: int, best: int): int {
    const { position, rate, slack, groupEnd } = this;
    const entering = position[best];
    const step = slack[best] / rate[best];
    slack[best] = Infinity;
    this.count = groupEnd[group + 1];
    this.flips = this.passUpTo(groupEnd[group], step);
    return entering;
  }

  /** The largest pivot of the last group that has one large enough. */
  private largePivot(groups: int, bisected: int): int {
    const { position, rate, groupEnd } = this;
    let largest: number = 0;
    for (let k = 0; k < groupEnd[groups]; k++) if (rate[k] > largest) largest = rate[k];
    const fair = Math.min(1, FAIR_PIVOT * largest);
    for (let group = groups - 1; ; group--) {
      let best = groupEnd[group];
      for (let k = best + 1; k < groupEnd[group + 1]; k++) if (rate[k] > rate[best]) best = k;
      if (rate[best] < fair && group > 0) continue;
      if (group === bisected) return this.splitGroup(group, best);
      this.flips = groupEnd[group];
      return position[best];
    }
  }
}
