/**
 * Partial pricing for the dual method on wide models. A column whose reduced cost is above a cut-off is far from entering,
 * so it sleeps: tableau rows leave it out while the prices stay near where they were. One that has turned attractive all
 * the same is mended like any other once the reduced costs are fresh, so sifting changes the path and never the verdict.
 */
import { dotLine, type int, toInt } from "../../../model/portable.ts";
import type { State } from "./state.ts";

/** The cut-off is this many from the bottom of a sample. */
const SAMPLE_RANK: int = 24;
/** The fewest columns that stay awake: so many for each row, and some more. A model must have twice that to be sifted. */
const AWAKE_PER_ROW: int = 3;
const AWAKE_BESIDES: int = 200;

export class Sifter {
  /** Whether some columns sleep. */
  isOn: boolean;
  /** Whether their reduced costs are still exact. */
  isFresh: boolean;
  private readonly state: State;
  private readonly awake: Int8Array;
  private readonly smallest: Float64Array;
  /** How far each price has moved since the last `sift`. */
  private readonly drift: Float64Array;
  /** The work of one `sift`, with the pricing of every column before it. Infinite where the model is not wide. */
  private readonly fullWork: number;
  private readonly fewest: number;
  /** How many columns are to be awake. */
  private size: number;
  /** How far a price may drift, as a share of the cut-off and in itself. */
  private trust: number;
  private radius: number;
  private hasLeftRadius: boolean;

  constructor(state: State) {
    const { rows, columns, matrix } = state.lp;
    const fewest = AWAKE_PER_ROW * rows + AWAKE_BESIDES;
    this.isOn = false;
    this.isFresh = false;
    this.state = state;
    this.awake = new Int8Array(rows + columns);
    this.smallest = new Float64Array(SAMPLE_RANK);
    this.drift = new Float64Array(rows);
    this.fullWork = columns > 2 * fewest ? 1.5 * (matrix.index.length + 4.0 * columns) : Infinity;
    this.fewest = fewest;
    this.size = columns;
    this.trust = 2;
    this.radius = 0;
    this.hasLeftRadius = false;
  }

  /** Whether the choice of columns should be made again. */
  get isDue(): boolean {
    return this.hasLeftRadius || (this.size > this.fewest && this.state.rowCopy.work > 3 * this.fullWork);
  }

  /** Every reduced cost must be fresh and feasible. `mended` of them were not. */
  sift(mended: int): void {
    if (this.fullWork === Infinity) return;
    const { state, awake } = this;
    const { move, reducedCost, rowCopy } = state;
    const { rows, columns } = state.lp;
    if (this.radius > 0) this.trust *= mended * 8 > rows ? 0.5 : mended > 0 ? 0.9 : 1.05;
    // Pricing the awake columns should cost about as much as choosing them.
    if (rowCopy.work > this.fullWork)
      this.size = Math.max(this.fewest, (rowCopy.work > 2 * this.fullWork ? 0.5 : 0.8) * this.size);
    else if (this.hasLeftRadius && 2 * rowCopy.work < this.fullWork) this.size = Math.min(columns, 1.5 * this.size);
    rowCopy.work = 0;
    this.hasLeftRadius = false;
    this.radius = 0;
    if (2 * this.size > columns) {
      this.wakeAll();
      return;
    }
    const cutOff = this.cutOff();
    for (let j = 0; j < columns; j++) awake[j] = move[j] * +(move[j] * reducedCost[j] <= cutOff);
    for (let k = columns; k < move.length; k++) awake[k] = move[k];
    rowCopy.reset(awake);
    this.drift.fill(0);
    this.radius = this.trust * cutOff;
    this.isOn = this.isFresh = true;
  }

  wakeAll(): void {
    if (this.isOn) this.state.rowCopy.reset(this.state.move);
    this.isOn = this.hasLeftRadius = false;
  }

  /** Moves the prices by `step` along the state's `inverseRow`. Returns whether they are still within the radius. */
  allows(step: number): boolean {
    const { drift, radius } = this;
    const { values, index, count } = this.state.inverseRow;
    for (let k = 0; k < count; k++) {
      const i = index[k];
      drift[i] += step * values[i];
      if (!(Math.abs(drift[i]) <= radius)) this.hasLeftRadius = true;
    }
    return !this.hasLeftRadius;
  }

  /** Wakes the columns whose reduced costs that step would take past 0. They must be fresh. Returns whether there was one. */
  wakeBlockers(step: number): boolean {
    let hasWoken = false;
    const { state, awake } = this;
    const { move, reducedCost, inverseRow, rowCopy } = state;
    const { start, index, value } = state.lp.matrix;
    for (let j = 0, columns = state.lp.columns; j < columns; j++) {
      if (awake[j] !== 0 || move[j] === 0) continue;
      const fall = step * dotLine(inverseRow.values, index, value, start[j], start[j + 1]);
      if (!(move[j] * (reducedCost[j] - fall) < 0)) continue;
      awake[j] = move[j];
      rowCopy.add(j);
      hasWoken = true;
    }
    return hasWoken;
  }

  /** About `size` columns have a reduced cost of at most this. */
  private cutOff(): number {
    const { smallest, state } = this;
    const { move, reducedCost } = state;
    const stride = this.size / SAMPLE_RANK;
    smallest.fill(Infinity);
    for (let from: number = 0; from + stride <= state.lp.columns; from += stride) {
      const j = toInt(from + stride * state.random());
      const room = move[j] * reducedCost[j];
      let place = SAMPLE_RANK - 1;
      if (move[j] === 0 || room >= smallest[place]) continue;
      for (; place > 0 && smallest[place - 1] > room; place--) smallest[place] = smallest[place - 1];
      smallest[place] = room;
    }
    return Math.max(smallest[SAMPLE_RANK - 1], state.tolerance);
  }
}
