/**
 * The engine's form: minimize cost·x, with bounds on x and on the rows' activities Ax.
 * Positions 0 … n−1 are the columns, and position n + i is the activity of row i.
 */
import { AT_LOWER, AT_UPPER } from "../../basis-status.ts";
import type { PackedModel } from "../../../model/packed-model.ts";
import type { int } from "../../../model/portable.ts";

/** Column j holds the entries `start[j]` to `start[j + 1]`. */
export class SparseMatrix {
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;

  constructor(start: Int32Array, index: Int32Array, value: Float64Array) {
    this.start = start;
    this.index = index;
    this.value = value;
  }
}

export class SparseLp {
  readonly rows: int;
  readonly columns: int;
  readonly matrix: SparseMatrix;
  /** For each position. A row's cost is 0. */
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;

  constructor(matrix: SparseMatrix, cost: Float64Array, lower: Float64Array, upper: Float64Array) {
    this.columns = matrix.start.length - 1;
    this.rows = cost.length - matrix.start.length + 1;
    this.matrix = matrix;
    this.cost = cost;
    this.lower = lower;
    this.upper = upper;
  }
}

/** The bound at which a fixed position counts as standing, so that its reduced cost has the right sign. */
export function sideFor(reducedCost: number): int {
  return reducedCost < 0 ? AT_UPPER : AT_LOWER;
}

/** For each position. A row's reduced cost is its price. A fixed position stands on the side that its cost favours. */
export class BasicSolution {
  readonly value: Float64Array;
  readonly reducedCost: Float64Array;
  readonly status: Uint8Array;

  constructor(positions: int) {
    this.value = new Float64Array(positions);
    this.reducedCost = new Float64Array(positions);
    this.status = new Uint8Array(positions);
  }
}

/** Prefix sums: turns the count of each line k, held in `start[k + 1]`, into the start of each line. */
export function accumulate(start: Int32Array): void {
  for (let k = 1; k < start.length; k++) start[k] += start[k - 1];
}

function byColumns(model: PackedModel): SparseMatrix {
  const { rows, columns, start: rowStart, index: columnOf, value: given } = model;
  const start = new Int32Array(columns + 1);
  for (let p = 0; p < given.length; p++) if (given[p] !== 0) start[columnOf[p] + 1]++;
  accumulate(start);
  const index = new Int32Array(start[columns]);
  const value = new Float64Array(start[columns]);
  const next = start.slice();
  for (let i = 0; i < rows; i++) {
    for (let p = rowStart[i], stop = rowStart[i + 1]; p < stop; p++) {
      if (given[p] === 0) continue;
      const place = next[columnOf[p]]++;
      index[place] = i;
      value[place] = given[p];
    }
  }
  return new SparseMatrix(start, index, value);
}

export function sparseLp(model: PackedModel): SparseLp {
  const { rows, columns, constant } = model;
  const cost = new Float64Array(columns + rows);
  const lower = model.lower.slice();
  const upper = model.upper.slice();
  for (let j = 0; j < columns; j++) cost[j] = model.maximizes ? -model.cost[j] : model.cost[j];
  for (let i = 0; i < rows; i++) {
    lower[columns + i] -= constant[i];
    upper[columns + i] -= constant[i];
  }
  return new SparseLp(byColumns(model), cost, lower, upper);
}
