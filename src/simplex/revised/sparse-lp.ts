/**
 * The engine's form: minimize cost·x, with bounds on x and on the rows' activities Ax.
 * Positions 0 … n−1 are the columns, and position n + i is the activity of row i.
 */
import { lowerBound, lowerLimit, type Model, upperBound, upperLimit } from "../../model/model.ts";

/** Line k holds the entries `start[k]` to `start[k + 1]`. */
export interface SparseMatrix {
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
}

export interface SparseLp {
  readonly rows: number;
  readonly columns: number;
  /** By column. */
  readonly matrix: SparseMatrix;
  /** For each position. A row's cost is 0. */
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** Where a position stands. The values are the character codes of the letters in a `Basis`. */
export const BASIC: number = 66;
export const AT_LOWER: number = 76;
export const AT_UPPER: number = 85;
export const AT_ZERO: number = 70;

/** For each position. A row's reduced cost is its price. A fixed position stands on the side that its cost favours. */
export interface BasicSolution {
  readonly value: Float64Array;
  readonly reducedCost: Float64Array;
  readonly status: Uint8Array;
}

/** Turns counts, held one place late, into starts. */
export function accumulate(start: Int32Array): void {
  for (let k = 1; k < start.length; k++) start[k] += start[k - 1];
}

function countRow(start: Int32Array, coefficients: readonly number[], indices: readonly number[] | undefined): void {
  for (let k = 0; k < coefficients.length; k++) if (coefficients[k] !== 0) start[(indices ? indices[k] : k) + 1]++;
}

function placeRow(
  { index, value }: SparseMatrix,
  next: Int32Array,
  row: number,
  coefficients: readonly number[],
  indices: readonly number[] | undefined,
): void {
  for (let k = 0; k < coefficients.length; k++) {
    if (coefficients[k] === 0) continue;
    const place = next[indices ? indices[k] : k]++;
    index[place] = row;
    value[place] = coefficients[k];
  }
}

export function sparseLp({ variables, constraints, sense }: Model): SparseLp {
  const rows = constraints.length;
  const columns = variables.length;
  const cost = new Float64Array(columns + rows);
  const lower = new Float64Array(columns + rows);
  const upper = new Float64Array(columns + rows);
  const sign = sense === "max" ? -1 : 1;
  for (let j = 0; j < columns; j++) {
    cost[j] = sign * variables[j].cost;
    lower[j] = lowerBound(variables[j]);
    upper[j] = upperBound(variables[j]);
  }
  const start = new Int32Array(columns + 1);
  for (let i = 0; i < rows; i++) countRow(start, constraints[i].coefficients, constraints[i].indices);
  accumulate(start);
  const matrix = { start, index: new Int32Array(start[columns]), value: new Float64Array(start[columns]) };
  const next = start.slice();
  for (let i = 0; i < rows; i++) {
    const row = constraints[i];
    placeRow(matrix, next, i, row.coefficients, row.indices);
    lower[columns + i] = lowerLimit(row) - (row.constant ?? 0);
    upper[columns + i] = upperLimit(row) - (row.constant ?? 0);
  }
  return { rows, columns, matrix, cost, lower, upper };
}

export function statusLetters(status: Uint8Array): string {
  return new TextDecoder().decode(status);
}

export function statusCodes(letters: string): Uint8Array {
  return new TextEncoder().encode(letters);
}
