import type { int } from "./portable.ts";

/**
 * A model's numbers in flat arrays, as they stand, for the floating-point code. It keeps to the dialect in portable.ts.
 * Positions 0 … n−1 are the variables, and position n + i is the left-hand side of row i, its constant included.
 */
export class PackedModel {
  readonly rows: int;
  readonly columns: int;
  readonly maximizes: boolean;
  readonly objectiveConstant: number;
  /** For each variable. */
  readonly cost: Float64Array;
  readonly isInteger: Uint8Array;
  /** For each position. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** For each row. */
  readonly constant: Float64Array;
  /** Row i holds the entries `start[i]` to `start[i + 1]`. An entry may be 0. */
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;

  constructor(rows: int, columns: int, entries: int, maximizes: boolean, objectiveConstant: number) {
    this.rows = rows;
    this.columns = columns;
    this.maximizes = maximizes;
    this.objectiveConstant = objectiveConstant;
    this.cost = new Float64Array(columns);
    this.isInteger = new Uint8Array(columns);
    this.lower = new Float64Array(columns + rows);
    this.upper = new Float64Array(columns + rows);
    this.constant = new Float64Array(rows);
    this.start = new Int32Array(rows + 1);
    this.index = new Int32Array(entries);
    this.value = new Float64Array(entries);
  }
}

/** For each row or column: a sum of products, and the sum of their sizes. */
export class Sums {
  readonly sum: Float64Array;
  readonly size: Float64Array;

  constructor(length: int) {
    this.sum = new Float64Array(length);
    this.size = new Float64Array(length);
  }
}

/** Σ_j a_ij values_j */
export function rowSums(model: PackedModel, values: Float64Array): Sums {
  const { rows, start, index, value } = model;
  const sums = new Sums(rows);
  for (let i = 0; i < rows; i++) {
    let sum: number = 0;
    let size: number = 0;
    for (let p = start[i], stop = start[i + 1]; p < stop; p++) {
      const term = value[p] * values[index[p]];
      sum += term;
      size += Math.abs(term);
    }
    sums.sum[i] = sum;
    sums.size[i] = size;
  }
  return sums;
}

export function largestOf(entries: Float64Array): number {
  let largest: number = 0;
  for (let k = 0; k < entries.length; k++) largest = Math.max(largest, Math.abs(entries[k]));
  return largest;
}
