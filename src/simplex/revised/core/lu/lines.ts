import type { int } from "../../../../model/portable.ts";

/** Sparse rows or columns in one pool. A line that outgrows its place moves to the pool's end. */
export class Lines {
  /** Line k holds the entries `start[k]` to `end[k]`, and has room up to `limit[k]`. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly limit: Int32Array;
  /** Replaced when the pool grows, so a copy in a local is good only until the next `open` or `makeRoom`. */
  index: Int32Array;
  value: Float64Array;
  used: int;

  constructor(lines: int, capacity: int) {
    this.start = new Int32Array(lines + 1);
    this.end = new Int32Array(lines + 1);
    this.limit = new Int32Array(lines + 1);
    this.index = new Int32Array(capacity);
    this.value = new Float64Array(capacity);
    this.used = 0;
  }

  clear(): void {
    this.start.fill(0);
    this.end.fill(0);
    this.limit.fill(0);
    this.used = 0;
  }

  /** Makes the line empty, with room for so many entries. */
  open(line: int, room: int): void {
    if (this.used + room > this.index.length) this.grow(room);
    this.start[line] = this.end[line] = this.used;
    this.used += room;
    this.limit[line] = this.used;
  }

  /** Opens every line, line k with `counts[k] + spare` places. */
  openAll(counts: Int32Array, spare: int): void {
    const { start, end, limit } = this;
    let used = 0;
    for (let line = 0; line < counts.length; line++) {
      start[line] = end[line] = used;
      limit[line] = used += counts[line] + spare;
    }
    this.used = 0;
    if (used > this.index.length) this.grow(used);
    this.used = used;
  }

  makeRoom(line: int, extra: int): void {
    const from = this.start[line];
    const length = this.end[line] - from;
    if (from + length + extra <= this.limit[line]) return;
    this.open(line, length + extra + (length >> 1) + 4);
    const { index, value } = this;
    const to = this.start[line];
    for (let k = 0; k < length; k++) {
      index[to + k] = index[from + k];
      value[to + k] = value[from + k];
    }
    this.end[line] = to + length;
  }

  /** The line must have room. */
  push(line: int, index: int, value: number): void {
    const place = this.end[line]++;
    this.index[place] = index;
    this.value[place] = value;
  }

  /** Takes out an entry that is there, and returns its value. */
  remove(line: int, wanted: int): number {
    const { index, value } = this;
    const last = --this.end[line];
    let place = this.start[line];
    while (index[place] !== wanted) place++;
    const removed = value[place];
    index[place] = index[last];
    value[place] = value[last];
    return removed;
  }

  /** Becomes the transpose of `other`, and returns the number of entries. `counts` is scratch, one for each line. */
  transposeFrom(other: Lines, counts: Int32Array, spare: int): int {
    const { start: givenStart, end: givenEnd, index: givenIndex, value: givenValue } = other;
    counts.fill(0);
    for (let line = 0; line < counts.length; line++) {
      for (let p = givenStart[line], stop = givenEnd[line]; p < stop; p++) counts[givenIndex[p]]++;
    }
    this.openAll(counts, spare);
    const { end, index, value } = this;
    for (let line = 0; line < counts.length; line++) {
      for (let p = givenStart[line], stop = givenEnd[line]; p < stop; p++) {
        const place = end[givenIndex[p]]++;
        index[place] = line;
        value[place] = givenValue[p];
      }
    }
    return this.used - spare * counts.length;
  }

  private grow(room: int): void {
    const { index, value } = this;
    this.index = new Int32Array(2 * index.length + room);
    this.value = new Float64Array(this.index.length);
    this.index.set(index);
    this.value.set(value);
  }
}
