/** The model while presolve shrinks it. Each entry is in two doubly linked lists, its column's and its row's. */
import { PRESOLVE_EQUAL } from "../../../../model/tolerances.ts";
import type { int } from "../../../../model/portable.ts";
import type { SparseLp, SparseMatrix } from "../sparse-lp.ts";

/** A row with more entries is measured only until that has cost so many passes over the matrix, in all. */
const LONG_ROW: int = 50;
const MEASURING_PASSES: number = 30;

export class WorkingLp {
  readonly columns: int;
  /** The part of cost·x that has been removed. */
  offset: number;
  /** By position, as in `SparseLp`, so that row i is the line `columns + i`. */
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly isGone: Uint8Array;
  readonly count: Int32Array;
  /** For each column: whether neither it nor, as last measured, any of its rows has changed since it was found to stay. */
  readonly isSettled: Uint8Array;
  /** Scratch, for each line. All 0 between uses. */
  readonly mark: Uint8Array;
  /** A line's first node, or -1. Entry e is the node 2e in its column and 2e + 1 in its row. */
  readonly head: Int32Array;
  readonly next: Int32Array;
  /** The line that crosses at a node: a row for a column's node, and a column for a row's. */
  readonly other: Int32Array;
  /** By entry: `value[node >> 1]`. */
  readonly value: Float64Array;
  /** For each row: the finite parts of its least and greatest activity, how many terms are infinite, and its largest entry. */
  readonly least: Float64Array;
  readonly most: Float64Array;
  readonly leastInfinite: Int32Array;
  readonly mostInfinite: Int32Array;
  readonly largest: Float64Array;
  /** The lines that have changed since they were last looked at. */
  private readonly queue: Int32Array;
  private readonly isQueued: Uint8Array;
  private queueStart: int;
  private queued: int;
  private readonly previous: Int32Array;
  private readonly isMeasured: Uint8Array;
  /** For each column: whether all its rows were touched, and none has been measured since. */
  private readonly hasTouchedRows: Uint8Array;
  private measuringLeft: number;
  private entries: int;

  constructor(given: SparseLp) {
    const { rows, columns, matrix, cost, lower, upper } = given;
    const total = rows + columns;
    // Half as much again is room for fill. Substitutions stop when it runs out.
    const capacity = matrix.index.length + (matrix.index.length >> 1) + 100;
    this.columns = columns;
    this.offset = 0;
    this.cost = cost.slice();
    this.lower = lower.slice();
    this.upper = upper.slice();
    this.isGone = new Uint8Array(total);
    this.isSettled = new Uint8Array(total);
    this.mark = new Uint8Array(total);
    this.count = new Int32Array(total);
    this.head = new Int32Array(total).fill(-1);
    this.next = new Int32Array(2 * capacity);
    this.other = new Int32Array(2 * capacity);
    this.value = new Float64Array(capacity);
    this.least = new Float64Array(total);
    this.most = new Float64Array(total);
    this.leastInfinite = new Int32Array(total);
    this.mostInfinite = new Int32Array(total);
    this.largest = new Float64Array(total);
    this.queue = new Int32Array(total);
    this.isQueued = new Uint8Array(total).fill(1);
    this.queueStart = 0;
    this.queued = total;
    this.previous = new Int32Array(2 * capacity);
    this.isMeasured = new Uint8Array(total);
    this.hasTouchedRows = new Uint8Array(total);
    this.measuringLeft = MEASURING_PASSES * matrix.index.length;
    this.entries = 0;
    this.linkAll(matrix);
    const { queue } = this;
    for (let k = 0; k < total; k++) queue[k] = k < rows ? columns + k : k - rows;
  }

  get room(): int {
    return this.value.length - this.entries;
  }

  /** The next line that has changed, or -1. */
  takeChanged(): int {
    if (this.queued === 0) return -1;
    const line = this.queue[this.queueStart];
    this.queueStart = this.queueStart + 1 < this.queue.length ? this.queueStart + 1 : 0;
    this.queued--;
    this.isQueued[line] = 0;
    return line;
  }

  touch(line: int): void {
    this.isMeasured[line] = this.isSettled[line] = 0;
    if (this.isQueued[line]) return;
    this.isQueued[line] = 1;
    this.queue[(this.queueStart + this.queued++) % this.queue.length] = line;
  }

  /** Touches a line and all that cross it. */
  touchAround(line: int): void {
    this.touch(line);
    if (this.hasTouchedRows[line]) return;
    this.hasTouchedRows[line] = +(line < this.columns);
    for (let node = this.head[line]; node >= 0; node = this.next[node]) this.touch(this.other[node]);
  }

  insert(row: int, column: int, coefficient: number): void {
    const entry = this.entries++;
    this.value[entry] = coefficient;
    this.link(2 * entry, column, row);
    this.link(2 * entry + 1, row, column);
  }

  /** Removes a node's entry from both of its lines. The node still leads on to the next. */
  erase(node: int): void {
    this.unlink(node);
    this.unlink(node ^ 1);
  }

  remove(line: int): void {
    this.isGone[line] = 1;
    for (let node = this.head[line]; node >= 0; node = this.next[node]) this.unlink(node ^ 1);
  }

  /** Takes a constant off both limits of a row. What is left of a cancellation is 0. */
  shiftLimits(row: int, constant: number): void {
    const noise = PRESOLVE_EQUAL * Math.abs(constant);
    this.lower[row] = Math.abs(this.lower[row] - constant) <= noise ? 0 : this.lower[row] - constant;
    this.upper[row] = Math.abs(this.upper[row] - constant) <= noise ? 0 : this.upper[row] - constant;
  }

  /** Takes a constant off a cost. What is left of a cancellation is 0. */
  lowerCost(column: int, amount: number): void {
    const rest = this.cost[column] - amount;
    this.cost[column] = Math.abs(rest) <= PRESOLVE_EQUAL * Math.abs(amount) ? 0 : rest;
  }

  /** Brings the row's `least`, `most` and `largest` up to date. False if it is long and that has become too dear. */
  measure(row: int): boolean {
    if (this.isMeasured[row]) return true;
    if (this.count[row] > LONG_ROW) {
      if (this.measuringLeft < 0) return false;
      this.measuringLeft -= this.count[row];
    }
    const { next, other, value, lower, upper, isSettled, hasTouchedRows } = this;
    let least: number = 0;
    let most: number = 0;
    let leastInfinite = 0;
    let mostInfinite = 0;
    let largest: number = 0;
    for (let node = this.head[row]; node >= 0; node = next[node]) {
      const a = value[node >> 1];
      const column = other[node];
      const low = a * (a > 0 ? lower[column] : upper[column]);
      const high = a * (a > 0 ? upper[column] : lower[column]);
      isSettled[column] = hasTouchedRows[column] = 0;
      if (low === -Infinity) leastInfinite++;
      else least += low;
      if (high === Infinity) mostInfinite++;
      else most += high;
      if (Math.abs(a) > largest) largest = Math.abs(a);
    }
    this.least[row] = least;
    this.most[row] = most;
    this.leastInfinite[row] = leastInfinite;
    this.mostInfinite[row] = mostInfinite;
    this.largest[row] = largest;
    this.isMeasured[row] = 1;
    return true;
  }

  /** `insert` for every entry. A column's nodes follow one another, so only the rows' lists need their heads. */
  private linkAll(matrix: SparseMatrix): void {
    const { start, index } = matrix;
    const { columns, head, next, previous, other, count } = this;
    this.value.set(matrix.value);
    this.entries = index.length;
    for (let j = columns - 1; j >= 0; j--) {
      const from = start[j];
      const to = start[j + 1];
      if (from === to) continue;
      for (let p = from; p < to; p++) {
        const row = columns + index[p];
        const node = 2 * p;
        const first = head[row];
        other[node] = row;
        next[node] = node + 2;
        previous[node] = node - 2;
        other[node + 1] = j;
        next[node + 1] = first;
        previous[node + 1] = -1;
        if (first >= 0) previous[first] = node + 1;
        head[row] = node + 1;
        count[row]++;
      }
      head[j] = 2 * from;
      count[j] = to - from;
      previous[2 * from] = next[2 * to - 2] = -1;
    }
  }

  private link(node: int, line: int, crossing: int): void {
    const first = this.head[line];
    this.other[node] = crossing;
    this.next[node] = first;
    this.previous[node] = -1;
    if (first >= 0) this.previous[first] = node;
    this.head[line] = node;
    this.count[line]++;
  }

  private unlink(node: int): void {
    const line = this.other[node ^ 1];
    const before = this.previous[node];
    const after = this.next[node];
    if (before >= 0) this.next[before] = after;
    else this.head[line] = after;
    if (after >= 0) this.previous[after] = before;
    this.count[line]--;
    this.touch(line);
  }
}

export function nearlyEqual(a: number, b: number): boolean {
  return Math.abs(a - b) <= PRESOLVE_EQUAL * Math.min(Math.abs(a), Math.abs(b)) && Math.abs(a) < Infinity;
}
