import type { int } from "../../../../model/portable.ts";

/** Lines in doubly linked lists by their number of entries, for the Markowitz search. -1 ends a list. */
export class CountLists {
  readonly head: Int32Array;
  readonly next: Int32Array;
  /** The line before, or −2 − count for the first of a list. */
  private readonly previous: Int32Array;

  constructor(size: int) {
    this.head = new Int32Array(size + 2);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
  }

  add(line: int, count: int): void {
    const first = this.head[count];
    this.next[line] = first;
    this.previous[line] = -2 - count;
    this.head[count] = line;
    if (first >= 0) this.previous[first] = line;
  }

  remove(line: int): void {
    const before = this.previous[line];
    const after = this.next[line];
    if (before >= 0) this.next[before] = after;
    else this.head[-2 - before] = after;
    if (after >= 0) this.previous[after] = before;
  }
}
