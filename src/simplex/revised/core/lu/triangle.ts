/**
 * U or its transpose, solved in place. The unknowns are taken in `order`: each is divided by its pivot and then
 * subtracted along its line, which reaches only unknowns later in the order.
 */
import { DROP_TOLERANCE } from "../../../../model/tolerances.ts";
import { type int, lowestBit, subtractLine, subtractLineTwice } from "../../../../model/portable.ts";
import type { SparseVector } from "../sparse-vector.ts";
import { Lines } from "./lines.ts";

export class Triangle {
  readonly lines: Lines;
  /** The unknowns are `order[first]` to `order[last]`. One that has moved leaves the vectors' spare entry in its place. */
  readonly order: Int32Array;
  readonly rank: Int32Array;
  first: int;
  last: int;
  private readonly inversePivot: Float64Array;
  /** One bit for each rank that may hold a nonzero. All clear between solves. */
  private readonly pending: Int32Array;
  /** How many unknowns at the end of the order have no line. */
  private lineless: int;

  /** `inversePivot` has a spare entry, as the vectors do. */
  constructor(inversePivot: Float64Array, ranks: int, capacity: int) {
    const size = inversePivot.length - 1;
    this.lines = new Lines(size, capacity);
    this.order = new Int32Array(ranks);
    this.rank = new Int32Array(size);
    this.first = 0;
    this.last = 0;
    this.inversePivot = inversePivot;
    this.pending = new Int32Array((ranks >> 5) + 1);
    this.lineless = 0;
  }

  /** Orders the unknowns as `sequence` does, or in reverse, from the rank `first` on. */
  arrange(sequence: Int32Array, first: int, reversed: boolean): void {
    const { order, rank } = this;
    const last = first + sequence.length;
    for (let k = 0; k < sequence.length; k++) {
      const place = reversed ? last - 1 - k : first + k;
      order[place] = sequence[k];
      rank[sequence[k]] = place;
    }
    this.first = first;
    this.last = last;
  }

  /** Only for a triangle whose updates put nothing at the end of the order. */
  countLineless(): void {
    const { order, first, last } = this;
    const { start, end } = this.lines;
    let place = last;
    while (place > first && start[order[place - 1]] === end[order[place - 1]]) place--;
    this.lineless = last - place;
  }

  moveTo(unknown: int, place: int): void {
    this.order[this.rank[unknown]] = this.rank.length;
    this.order[place] = unknown;
    this.rank[unknown] = place;
  }

  /** Visits every unknown from the rank `from` on. Needs no index on the way in. */
  solveDense(vector: SparseVector, from: int): void {
    const { order, inversePivot } = this;
    const last = this.last - this.lineless;
    const { start, end, index, value } = this.lines;
    const { values, index: found } = vector;
    let count = 0;
    for (let place = from; place < last; place++) {
      const unknown = order[place];
      let x = values[unknown];
      if (Math.abs(x) > DROP_TOLERANCE) {
        values[unknown] = x *= inversePivot[unknown];
        found[count++] = unknown;
        subtractLine(values, x, index, value, start[unknown], end[unknown]);
      } else values[unknown] = 0;
    }
    vector.count = count;
    this.divideLineless(vector);
  }

  /** `solveDense` for two vectors in one pass. The second gets no index. */
  solveDenseTwice(vector: SparseVector, other: Float64Array): void {
    const { order, inversePivot } = this;
    const last = this.last - this.lineless;
    const { start, end, index, value } = this.lines;
    const { values, index: found } = vector;
    let count = 0;
    for (let place = this.first; place < last; place++) {
      const unknown = order[place];
      let x = values[unknown];
      let y = other[unknown];
      if (Math.abs(x) > DROP_TOLERANCE) {
        values[unknown] = x *= inversePivot[unknown];
        other[unknown] = y *= inversePivot[unknown];
        found[count++] = unknown;
        subtractLineTwice(values, x, other, y, index, value, start[unknown], end[unknown]);
        continue;
      }
      values[unknown] = 0;
      if (Math.abs(y) <= DROP_TOLERANCE) continue;
      other[unknown] = y *= inversePivot[unknown];
      subtractLine(other, y, index, value, start[unknown], end[unknown]);
    }
    for (let place = last, stop = this.last; place < stop; place++) other[order[place]] *= inversePivot[order[place]];
    vector.count = count;
    this.divideLineless(vector);
  }

  /** Ends a dense solve. With nothing to subtract, it needs no branch on whether an entry is 0. */
  private divideLineless(vector: SparseVector): void {
    const { order, inversePivot, last } = this;
    const { values, index: found } = vector;
    let { count } = vector;
    for (let place = last - this.lineless; place < last; place++) {
      const unknown = order[place];
      const isKept = +(Math.abs(values[unknown]) > DROP_TOLERANCE);
      values[unknown] *= inversePivot[unknown] * isKept;
      found[count] = unknown;
      count += isKept;
    }
    vector.count = count;
  }

  /**
   * Visits only the unknowns that are reached. A bitmap of ranks yields them in order within the one numeric pass,
   * where a depth-first search would need a pass of its own.
   */
  solveSparse(vector: SparseVector): void {
    const { order, rank, inversePivot, pending } = this;
    const { start, end, index, value } = this.lines;
    const { values, index: found } = vector;
    // Only the words between these ranks are scanned, so that a short solve in a large model is quick.
    let lowest = this.last;
    let highest = 0;
    for (let k = 0, given = vector.count; k < given; k++) {
      const place = rank[found[k]];
      pending[place >> 5] |= 1 << place;
      lowest = place < lowest ? place : lowest;
      highest = place > highest ? place : highest;
    }
    let count = 0;
    for (let word = lowest >> 5; word <= highest >> 5; word++) {
      for (let bits = pending[word]; bits !== 0; bits = pending[word]) {
        pending[word] = bits & (bits - 1);
        const unknown = order[(word << 5) + lowestBit(bits)];
        let x = values[unknown];
        if (Math.abs(x) > DROP_TOLERANCE) {
          values[unknown] = x *= inversePivot[unknown];
          found[count++] = unknown;
          for (let p = start[unknown], stop = end[unknown]; p < stop; p++) {
            const reached = index[p];
            const place = rank[reached];
            values[reached] -= x * value[p];
            pending[place >> 5] |= 1 << place;
            highest = place > highest ? place : highest;
          }
        } else values[unknown] = 0;
      }
    }
    vector.count = count;
  }
}
