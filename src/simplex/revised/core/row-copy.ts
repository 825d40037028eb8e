/** The matrix by rows, with the columns that may enter the basis first in each row, for computing a tableau row. */
import { ZERO_MARKER } from "../../../model/tolerances.ts";
import { type int, subtractLine } from "../../../model/portable.ts";
import { accumulate, type SparseMatrix } from "./sparse-lp.ts";
import type { SparseVector } from "./sparse-vector.ts";

export class RowCopy {
  /** About the entries that pricing has touched. The caller may set it to 0. */
  work: number;
  private readonly matrix: SparseMatrix;
  private readonly start: Int32Array;
  /** Where each row's active entries end. */
  private readonly end: Int32Array;
  private readonly index: Int32Array;
  private readonly value: Float64Array;
  /** From an entry of `matrix` to its place here, and back. */
  private readonly placeOf: Int32Array;
  private readonly entryAt: Int32Array;
  private readonly isActive: Uint8Array;
  /** The choice of active columns that has yet to be carried out. */
  private pending: Int8Array | null;

  constructor(matrix: SparseMatrix, rows: int) {
    const { index } = matrix;
    const start = new Int32Array(rows + 1);
    for (let p = 0; p < index.length; p++) start[index[p] + 1]++;
    accumulate(start);
    this.work = 0;
    this.isActive = new Uint8Array(matrix.start.length - 1);
    this.pending = null;
    this.matrix = matrix;
    this.start = start;
    this.end = start.slice();
    this.index = new Int32Array(index.length);
    this.value = new Float64Array(index.length);
    this.placeOf = new Int32Array(index.length);
    this.entryAt = new Int32Array(index.length);
  }

  /** Makes exactly those columns active whose entry is not 0 at the next `price`. */
  reset(wanted: Int8Array): void {
    this.pending = wanted;
  }

  add(column: int): void {
    if (this.pending) return;
    this.isActive[column] = 1;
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
    if (this.pending) return;
    this.isActive[column] = 0;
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
    const { index: rows, count } = multipliers;
    const { start, end } = this;
    if (this.pending) this.catchUp(this.pending!);
    let work = 0;
    for (let k = 0; k < count; k++) work += end[rows[k]] - start[rows[k]];
    if (work > 1.2 * result.values.length) this.priceDense(multipliers, result);
    else this.priceSparse(multipliers, result);
    this.work += work + 4 * result.count;
  }

  /** Starts from nothing where fewer columns stay than go. */
  private catchUp(wanted: Int8Array): void {
    const { isActive } = this;
    this.pending = null;
    let surplus = 0;
    for (let column = 0; column < wanted.length; column++)
      surplus += isActive[column] * (wanted[column] === 0 ? 1 : -1);
    if (surplus > 0) {
      this.end.set(this.start);
      isActive.fill(0);
    }
    for (let column = 0; column < wanted.length; column++) {
      if ((wanted[column] !== 0) === (isActive[column] !== 0)) continue;
      if (isActive[column]) this.remove(column);
      else this.add(column);
    }
  }

  private priceDense(multipliers: SparseVector, result: SparseVector): void {
    const { values: factors, index: rows, count } = multipliers;
    const { start, end, index, value } = this;
    for (let k = 0; k < count; k++)
      subtractLine(result.values, -factors[rows[k]], index, value, start[rows[k]], end[rows[k]]);
    result.relist();
  }

  private priceSparse(multipliers: SparseVector, result: SparseVector): void {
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
