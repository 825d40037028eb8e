/**
 * Eliminates what is left after the singletons. Among pivots that reach a threshold share of their column's largest entry,
 * it looks for the least (row count − 1)(column count − 1): Markowitz 1957, with the search of Suhl and Suhl 1990.
 * The active matrix is held by columns with values, and by rows as a pattern alone.
 */
import { LU_PIVOT_TOLERANCE, LU_THRESHOLD } from "../../../../model/tolerances.ts";
import type { int } from "../../../../model/portable.ts";
import type { SparseMatrix } from "../sparse-lp.ts";
import { CountLists } from "./count-lists.ts";
import { Lines } from "./lines.ts";
import type { Pivots } from "./pivots.ts";

/** How many lines are searched once there is a candidate. */
const SEARCH_LIMIT: int = 4;

export class Markowitz {
  threshold: number;
  /** Roughly the entries touched by the last elimination. */
  work: number;
  private readonly matrix: SparseMatrix;
  private readonly pivots: Pivots;
  private readonly columns: Lines;
  private readonly rows: Lines;
  private readonly columnLists: CountLists;
  private readonly rowLists: CountLists;
  /** For each column, its largest entry; -1 where that is not known. */
  private readonly largest: Float64Array;
  /** The pivot column's multipliers by row, and 0 elsewhere. */
  private readonly multiplier: Float64Array;
  /** The last update that found the row already in its column. */
  private readonly seenAt: Int32Array;
  private stamp: int;
  private pivotRow: int;
  private pivotSlot: int;

  constructor(matrix: SparseMatrix, pivots: Pivots) {
    const size = pivots.sequence.length;
    this.threshold = LU_THRESHOLD;
    this.work = 0;
    this.matrix = matrix;
    this.pivots = pivots;
    this.columns = new Lines(size, 4 * size);
    this.rows = new Lines(size, 4 * size);
    this.columnLists = new CountLists(size);
    this.rowLists = new CountLists(size);
    this.largest = new Float64Array(size);
    this.multiplier = new Float64Array(size);
    this.seenAt = new Int32Array(size);
    this.stamp = 0;
    this.pivotRow = 0;
    this.pivotSlot = 0;
  }

  /** Stops early where the basis is singular. */
  eliminate(basis: Int32Array): void {
    this.work = 0;
    if (this.pivots.count === basis.length) return;
    this.load(basis);
    while (this.pivots.count < basis.length && this.search(basis.length - this.pivots.count)) this.pivot();
  }

  private load(basis: Int32Array): void {
    const { start, index, value } = this.matrix;
    const { columns, rows, columnLists, rowLists } = this;
    const { rowOfSlot, slotOfRow, upper } = this.pivots;
    columns.used = rows.used = this.stamp = 0;
    columnLists.head.fill(-1);
    rowLists.head.fill(-1);
    this.largest.fill(-1);
    this.seenAt.fill(0);
    for (let row = 0; row < basis.length; row++) {
      if (slotOfRow[row] < 0) rows.open(row, upper.end[row] - upper.start[row] + 4);
    }
    const { end: rowEnd, index: rowIndex } = rows;
    for (let slot = 0; slot < basis.length; slot++) {
      if (rowOfSlot[slot] >= 0) continue;
      const stop = start[basis[slot] + 1];
      columns.open(slot, stop - start[basis[slot]] + 4);
      for (let p = start[basis[slot]]; p < stop; p++) {
        if (slotOfRow[index[p]] >= 0) continue;
        columns.push(slot, index[p], value[p]);
        rowIndex[rowEnd[index[p]]++] = slot;
      }
      columnLists.add(slot, columns.end[slot] - columns.start[slot]);
    }
    for (let row = 0; row < basis.length; row++)
      if (slotOfRow[row] < 0) rowLists.add(row, rowEnd[row] - rows.start[row]);
  }

  /** Makes `largest[slot]` known. */
  private measure(slot: int): void {
    const { start, end, value } = this.columns;
    let largest: number = 0;
    for (let p = start[slot], stop = end[slot]; p < stop; p++) {
      const size = Math.abs(value[p]);
      if (size > largest) largest = size;
    }
    this.largest[slot] = largest;
  }

  /** Sets `pivotRow` and `pivotSlot`, or returns false if no entry will do. */
  private search(active: int): boolean {
    const { start, end, index, value } = this.columns;
    const { start: rowStart, end: rowEnd, index: rowIndex } = this.rows;
    const { columnLists, rowLists, largest, threshold } = this;
    let best: number = Infinity;
    let searched = 0;
    for (let count = 1; count <= active; count++) {
      for (let slot = columnLists.head[count]; slot >= 0; slot = columnLists.next[slot]) {
        if (largest[slot] < 0) this.measure(slot);
        const least = Math.max(threshold * largest[slot], LU_PIVOT_TOLERANCE);
        for (let p = start[slot], stop = end[slot]; p < stop; p++) {
          const merit = (count - 1) * (rowEnd[index[p]] - rowStart[index[p]] - 1);
          if (merit >= best || Math.abs(value[p]) < least) continue;
          best = merit;
          this.pivotRow = index[p];
          this.pivotSlot = slot;
        }
        if (best <= (count - 1) * (count - 1) || (best < Infinity && ++searched >= SEARCH_LIMIT)) return true;
      }
      for (let row = rowLists.head[count]; row >= 0; row = rowLists.next[row]) {
        for (let q = rowStart[row], stop = rowEnd[row]; q < stop; q++) {
          const slot = rowIndex[q];
          const merit = (count - 1) * (end[slot] - start[slot] - 1);
          if (merit >= best) continue;
          if (largest[slot] < 0) this.measure(slot);
          let p = start[slot];
          while (index[p] !== row) p++;
          if (Math.abs(value[p]) < Math.max(threshold * largest[slot], LU_PIVOT_TOLERANCE)) continue;
          best = merit;
          this.pivotRow = row;
          this.pivotSlot = slot;
        }
        if (best <= count * (count - 1) || (best < Infinity && ++searched >= SEARCH_LIMIT)) return true;
      }
    }
    return best < Infinity;
  }

  private pivot(): void {
    const { columns, rows, columnLists, rowLists, multiplier, pivotRow, pivotSlot, pivots } = this;
    const { lower, upper } = pivots;
    const pivot = columns.remove(pivotSlot, pivotRow);
    this.dropFromRow(pivotRow, pivotSlot);
    columnLists.remove(pivotSlot);
    rowLists.remove(pivotRow);
    pivots.add(pivotRow, pivotSlot, pivot);

    lower.open(pivotRow, columns.end[pivotSlot] - columns.start[pivotSlot]);
    for (let p = columns.start[pivotSlot], stop = columns.end[pivotSlot]; p < stop; p++) {
      const row = columns.index[p];
      multiplier[row] = columns.value[p] / pivot;
      if (multiplier[row] !== 0) lower.push(pivotRow, row, multiplier[row]);
      this.dropFromRow(row, pivotSlot);
    }

    upper.open(pivotRow, rows.end[pivotRow] - rows.start[pivotRow] + 1);
    for (let q = rows.start[pivotRow], stop = rows.end[pivotRow]; q < stop; q++) this.updateColumn(rows.index[q]);

    for (let p = columns.start[pivotSlot], stop = columns.end[pivotSlot]; p < stop; p++) {
      const row = columns.index[p];
      multiplier[row] = 0;
      rowLists.remove(row);
      rowLists.add(row, rows.end[row] - rows.start[row]);
    }
  }

  private dropFromRow(row: int, slot: int): void {
    const { start, end, index } = this.rows;
    let q = start[row];
    while (index[q] !== slot) q++;
    index[q] = index[--end[row]];
  }

  /** Moves the column's entry in the pivot row to U, and takes that multiple of the pivot column off it. */
  private updateColumn(slot: int): void {
    const { columns, rows, multiplier, seenAt, pivotRow } = this;
    const { lower, upper } = this.pivots;
    const entry = columns.remove(slot, pivotRow);
    const first = lower.start[pivotRow];
    const last = lower.end[pivotRow];
    const before = columns.end[slot] - columns.start[slot];
    this.largest[slot] = -1;
    if (entry !== 0) upper.push(pivotRow, slot, entry);
    if (entry !== 0 && last > first) {
      const stamp = ++this.stamp;
      const { index, value } = columns;
      let fill = last - first;
      for (let p = columns.start[slot], stop = columns.end[slot]; p < stop; p++) {
        const row = index[p];
        value[p] -= entry * multiplier[row];
        seenAt[row] = stamp;
        fill -= +(multiplier[row] !== 0);
      }
      if (fill > 0) columns.makeRoom(slot, fill);
      for (let p = first; fill > 0; p++) {
        const row = lower.index[p];
        if (seenAt[row] === stamp) continue;
        fill--;
        columns.push(slot, row, -entry * multiplier[row]);
        if (rows.end[row] === rows.limit[row]) rows.makeRoom(row, 4);
        rows.index[rows.end[row]++] = slot;
      }
    }
    this.work += before + last - first;
    this.columnLists.remove(slot);
    this.columnLists.add(slot, columns.end[slot] - columns.start[slot]);
  }
}
