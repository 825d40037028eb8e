import type { int } from "../../../../model/portable.ts";
import type { Lines } from "./lines.ts";

/** The factors as elimination produces them. A column is known by its slot in the basis until it has a pivot row. */
export class Pivots {
  /** By pivot row: the multipliers below the pivot, and the rest of the pivot's row, by slot. */
  readonly lower: Lines;
  readonly upper: Lines;
  readonly inversePivot: Float64Array;
  /** The pivot rows in order. */
  readonly sequence: Int32Array;
  /** -1 until pivoted. */
  readonly rowOfSlot: Int32Array;
  readonly slotOfRow: Int32Array;
  count: int;

  constructor(lower: Lines, upper: Lines, inversePivot: Float64Array, size: int) {
    this.lower = lower;
    this.upper = upper;
    this.inversePivot = inversePivot;
    this.sequence = new Int32Array(size);
    this.rowOfSlot = new Int32Array(size);
    this.slotOfRow = new Int32Array(size);
    this.count = 0;
  }

  clear(): void {
    this.lower.clear();
    this.rowOfSlot.fill(-1);
    this.slotOfRow.fill(-1);
    this.count = 0;
  }

  add(row: int, slot: int, pivot: number): void {
    this.sequence[this.count++] = row;
    this.rowOfSlot[slot] = row;
    this.slotOfRow[row] = slot;
    this.inversePivot[row] = 1 / pivot;
  }
}
