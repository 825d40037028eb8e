/**
 * A first basis in which columns have already taken the place of equations' logicals (Gould and Reid 1989). Those would
 * all have to leave, one pivot each. The basis is triangular, so it needs no elimination, and its columns have no
 * cost, so the prices stay 0.
 */
import type { int } from "../../../model/portable.ts";
import type { State } from "./state.ts";

/** A pivot is at least this share of its column's largest entry. */
const PIVOT_SHARE: number = 0.4;
/** No column of B⁻¹ has sizes that add up to more. It keeps a long chain of rows both accurate and sparse. */
const MAX_GROWTH: number = 100;

export class Crash {
  /** For each row: the column that takes it, or -1. */
  readonly columnOf: Int32Array;
  /** The most rows that `choose` could give a column. */
  readonly mostTaken: int;
  private taken: int;
  private readonly state: State;
  /** The equations that may still get a column, and for each column its entries in them. */
  private readonly isOpen: Uint8Array;
  private readonly openEntries: Int32Array;
  /** The columns that have come down to one such entry. */
  private readonly queue: Int32Array;
  private queued: int;
  /** For each row: a bound on that sum for its column of B⁻¹. */
  private readonly growth: Float64Array;

  /** The state must have the basis of logicals. */
  constructor(state: State) {
    const { rows, columns, lower, upper, cost } = state.lp;
    const { start, index } = state.lp.matrix;
    const isOpen = new Uint8Array(rows);
    const openEntries = new Int32Array(columns + rows);
    const queue = new Int32Array(columns);
    let queued = 0;
    let equations = 0;
    let candidates = 0;
    for (let i = 0; i < rows; i++) {
      isOpen[i] = +(lower[columns + i] === upper[columns + i]);
      equations += isOpen[i];
    }
    for (let j = 0; j < columns && equations > 0; j++) {
      if (lower[j] === upper[j] || cost[j] !== 0) continue;
      for (let p = start[j], stop = start[j + 1]; p < stop; p++) openEntries[j] += isOpen[index[p]];
      if (openEntries[j] === 1) queue[queued++] = j;
      candidates += +(openEntries[j] > 0);
    }
    this.mostTaken = candidates < equations ? candidates : equations;
    this.columnOf = new Int32Array(rows).fill(-1);
    this.taken = 0;
    this.state = state;
    this.isOpen = isOpen;
    this.openEntries = openEntries;
    this.queue = queue;
    this.queued = queued;
    this.growth = new Float64Array(rows).fill(1);
  }

  /** Where no column is down to one open row, a row keeps its logical. Returns how many rows got a column. */
  choose(): int {
    let next = 0;
    for (let row = this.isOpen.length - 1; row >= 0; row--) {
      for (; next < this.queued; next++) if (this.openEntries[this.queue[next]] === 1) this.offer(this.queue[next]);
      if (this.isOpen[row]) this.close(row);
    }
    return this.taken;
  }

  private offer(column: int): void {
    const { start, index, value } = this.state.lp.matrix;
    let row = -1;
    let pivot: number = 0;
    let largest: number = 0;
    let reach: number = 1;
    for (let p = start[column], stop = start[column + 1]; p < stop; p++) {
      const size = Math.abs(value[p]);
      if (size > largest) largest = size;
      if (this.isOpen[index[p]]) {
        row = index[p];
        pivot = size;
      } else reach += size * this.growth[index[p]];
    }
    if (pivot < PIVOT_SHARE * largest || reach > MAX_GROWTH * pivot) return;
    this.columnOf[row] = column;
    this.growth[row] = reach / pivot;
    this.taken++;
    this.close(row);
  }

  private close(row: int): void {
    const { state, openEntries, queue } = this;
    this.isOpen[row] = 0;
    state.inverseRow.setUnit(row);
    state.computeTableauRow();
    const { index, count } = state.tableauRow;
    for (let k = 0; k < count; k++) if (--openEntries[index[k]] === 1) queue[this.queued++] = index[k];
  }
}
