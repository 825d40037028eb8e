/** Partial pricing: where pivots are far cheaper than a scan of all candidates, each looks at the next stretch of their list. */
import type { int } from "../../../model/portable.ts";
import type { State } from "./state.ts";

/** Candidates that are looked at for each entry in the last pivot's row and column. */
const STRETCH_PER_ENTRY: int = 8;

export class Stretch {
  from: int;
  to: int;
  private readonly least: int;

  /** `least` candidates are looked at in any case. */
  constructor(least: int) {
    this.from = this.to = 0;
    this.least = least;
  }

  /** Moves toward the front of a list of `count` candidates, and round again. False where the list is short enough. */
  advance(count: int, state: State): boolean {
    const length = this.least + STRETCH_PER_ENTRY * (state.column.count + state.tableauRow.count);
    if (count <= 2 * length) return false;
    this.to = this.from >= length && this.from <= count ? this.from : count;
    this.from = this.to - length;
    return true;
  }
}
