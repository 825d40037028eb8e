import type { int } from "../../../model/portable.ts";
import { DROP_TOLERANCE } from "../../../model/tolerances.ts";

/** A dense array that is zero, or as good as zero, outside the listed indices. */
export class SparseVector {
  /** One longer than the vector: the last entry stays 0, and stands in for the gaps in a `Triangle`'s order. */
  readonly values: Float64Array;
  readonly index: Int32Array;
  count: int;
  /** A running mean of the share of entries that results have filled, which chooses the next solve's method. */
  density: number;
  /** Whether some entries outside the index may be other than 0. */
  private isUnlisted: boolean;

  constructor(size: int) {
    this.values = new Float64Array(size + 1);
    this.index = new Int32Array(size + 1);
    this.count = 0;
    this.density = 0.01;
    this.isUnlisted = false;
  }

  clear(): void {
    const { values, index, count } = this;
    if (this.isUnlisted || count * 8 > values.length) values.fill(0);
    else for (let k = 0; k < count; k++) values[index[k]] = 0;
    this.isUnlisted = false;
    this.count = 0;
  }

  setUnit(position: int): void {
    this.clear();
    this.values[position] = 1;
    this.index[0] = position;
    this.count = 1;
  }

  /** For a vector whose `values` were written without the index. A solve with the factors lists them again. */
  treatAsFull(): void {
    this.density = 1;
    this.count = this.values.length - 1;
    this.isUnlisted = true;
  }

  /** Lists the entries again from `values`. Those that are too small to list are left as they are. */
  relist(): void {
    const { values, index } = this;
    let count = 0;
    for (let k = 0, size = values.length - 1; k < size; k++) {
      index[count] = k;
      count += +(Math.abs(values[k]) > DROP_TOLERANCE);
    }
    this.count = count;
    this.isUnlisted = true;
  }

  /** Takes the entries that have cancelled off the list. */
  prune(): void {
    const { values, index } = this;
    let count = 0;
    for (let k = 0, listed = this.count; k < listed; k++) {
      const i = index[k];
      index[count] = i;
      if (Math.abs(values[i]) > DROP_TOLERANCE) count++;
      else values[i] = 0;
    }
    this.count = count;
  }

  copyFrom(other: SparseVector): void {
    this.clear();
    const { values, index } = this;
    const { values: givenValues, index: givenIndex, count } = other;
    for (let k = 0; k < count; k++) {
      const i = givenIndex[k];
      index[k] = i;
      values[i] = givenValues[i];
    }
    this.count = count;
  }

  squaredNorm(): number {
    const { values, index, count } = this;
    let sum: number = 0;
    for (let k = 0; k < count; k++) sum += values[index[k]] * values[index[k]];
    return sum;
  }

  noteDensity(): void {
    this.density = 0.9 * this.density + (0.1 * this.count) / this.values.length;
  }
}
