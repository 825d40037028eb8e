/** The matrix by rows, with the columns that may enter the basis first in each row, for computing a tableau row. */
import { ZERO_MARKER } from "../../../model/tolerances.ts";
import type { int } from "../../../model/portable.ts";
import { accumulate, type SparseMatrix } from "./sparse-lp.ts";
import type { SparseVector } from "./sparse-vector.ts";

export class RowCopy {
  private readonly matrix: SparseMatrix;
  private readonly start: Int32Array;
  /** Where each row's active entries end. */
  private readonly end: Int32Array;
  private readonly index: Int32Array;
  private readonly value: Float64Array;
  /** From an entry of `matrix` to its place here, and back. */
  private readonly placeOf: Int32Array;
  private readonly entryAt: Int32Array;

  constructor(matrix: SparseMatrix, rows: int) {
    const { index } = matrix;
    const start = new Int32Array(rows + 1);
    for (let p = 0; p < index.length; p++) start[index[p] + 1]++;
    accumulate(start);
    this.matrix = matrix;
    this.start = start;
    this.end = start.slice();
    this.index = new Int32Array(index.length);
    this.value = new Float64Array(index.length);
    this.placeOf = new Int32Array(index.length);
    this.entryAt = new Int32Array(index.length);
  }

  /** Makes exactly those columns active whose `move` is not 0. */
  reset(move: Int8Array): void {
    this.end.set(this.start);
    for (let column = 0; column < move.length; column++) if (move[column] !== 0) this.add(column);
  }

  add(column: int): void {
    const { start, index: rowOf, value: given } = this.matrix;
    const { end, index, value, placeOf, entryAt } = this;
    for (let p = start[column], stop = start[column + 1]; p < stop; p++) {
      const place = end[rowOf[p]]++;
      index[place] = column;
      value[place] = given[p];
      entryAt[place] = p;
      placeOf[p] = place;
    }
  }

  remove(column: int): void {
    const { start, index: rowOf } = this.matrix;
    const { end, index, value, placeOf, entryAt } = this;
    for (let p = start[column], stop = start[column + 1]; p < stop; p++) {
      const place = placeOf[p];
      const last = --end[rowOf[p]];
      index[place] = index[last];
      value[place] = value[last];
      entryAt[place] = entryAt[last];
      placeOf[entryAt[last]] = place;
    }
  }

  /** result = multipliers × the active columns. The result must be clear. */
  price(multipliers: SparseVector, result: SparseVector): void {
    const { values: factors, index: rows, count } = multipliers;
    const { start, end, index, value } = this;
    const { values, index: found } = result;
    let filled = 0;
    for (let k = 0; k < count; k++) {
      const row = rows[k];
      const factor = factors[row];
      for (let p = start[row], stop = end[row]; p < stop; p++) {
        const column = index[p];
        const old = values[column];
        found[filled] = column;
        filled += +(old === 0);
        values[column] = old + factor * value[p] + ZERO_MARKER;
      }
    }
    result.count = filled;
  }
}
