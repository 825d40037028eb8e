/**
 * Scales rows and columns by powers of two, which adds no rounding, so that entries, costs and bounds are all near 1
 * and one tolerance suits them all. The scaled matrix also gets a column −e_i for each row's activity: [A −I] x = 0.
 */
import { exponentOf, type int, powerOfTwo, toInt } from "../../../model/portable.ts";
import { type SparseLp, SparseMatrix } from "./sparse-lp.ts";

const MAX_EXPONENT: int = 300;
const PASSES: int = 2;
/** With a lower mean exponent than this, geometric means are tried, and they are kept if they raise it by so much. */
const TINY_ENTRIES: number = -3.5;
const WORTHWHILE_GAIN: number = 1;
/** Bounds of up to about 2 to this power keep their size, and with it a tolerance in the user's own units. */
const ORDINARY_BOUNDS: number = 10;
/** Below this share of the typical cost, all columns are about equally cheap. */
const CHEAP_COST: number = 0.2;
/** Longer rows get no more favour. */
const LONG_ROW: number = 30;
/** Costs move a row's unit by at most 2 to this power, so that the tolerances still suit it. */
const MAX_ROW_SHIFT: number = 2;

function nearestPowerOfTwo(exponent: number): number {
  return powerOfTwo(toInt(Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, Math.floor(exponent + 0.5)))));
}

/** Divides each column by the geometric mean of its extremes, and likewise each row, which undoes any choice of units. */
function balanceExtremes(lp: SparseLp, unit: Float64Array, rowScale: Float64Array): void {
  const { rows, columns } = lp;
  const { start, index, value } = lp.matrix;
  const rowLeast = new Float64Array(rows).fill(Infinity);
  const rowMost = new Float64Array(rows);
  for (let j = 0; j < columns; j++) {
    let least: number = Infinity;
    let most: number = 0;
    for (let p = start[j], stop = start[j + 1]; p < stop; p++) {
      const size = Math.abs(value[p]) * rowScale[index[p]];
      least = Math.min(least, size);
      most = Math.max(most, size);
    }
    if (most > 0) unit[j] = 1 / (Math.sqrt(least) * Math.sqrt(most));
    for (let p = start[j], stop = start[j + 1]; p < stop; p++) {
      const size = Math.abs(value[p]) * unit[j];
      rowLeast[index[p]] = Math.min(rowLeast[index[p]], size);
      rowMost[index[p]] = Math.max(rowMost[index[p]], size);
    }
  }
  for (let i = 0; i < rows; i++) if (rowMost[i] > 0) rowScale[i] = 1 / (Math.sqrt(rowLeast[i]) * Math.sqrt(rowMost[i]));
}

/** Gives each row, and then each column, the length 1. Tiny entries have no say in that, and steepest edge gains by it. */
function balanceLengths(lp: SparseLp, unit: Float64Array, rowScale: Float64Array): void {
  const { rows, columns } = lp;
  const { start, index, value } = lp.matrix;
  rowScale.fill(0);
  for (let j = 0; j < columns; j++) {
    for (let p = start[j], stop = start[j + 1]; p < stop; p++)
      rowScale[index[p]] += value[p] * unit[j] * (value[p] * unit[j]);
  }
  for (let i = 0; i < rows; i++) rowScale[i] = inverseRoot(rowScale[i]);
  for (let j = 0; j < columns; j++) {
    let squares: number = 0;
    for (let p = start[j], stop = start[j + 1]; p < stop; p++) {
      const entry = value[p] * rowScale[index[p]];
      squares += entry * entry;
    }
    unit[j] = inverseRoot(squares);
  }
}

function inverseRoot(squares: number): number {
  return squares > 0 && squares < Infinity ? 1 / Math.sqrt(squares) : 1;
}

/** Sets `unit`, and returns the mean binary exponent of the scaled entries, which is low if many are tiny. */
function equilibrate(lp: SparseLp, unit: Float64Array, geometricPasses: int): number {
  const { rows, columns } = lp;
  const { start, index, value } = lp.matrix;
  const rowScale = new Float64Array(rows).fill(1);
  unit.fill(1);
  for (let pass = 0; pass < geometricPasses; pass++) balanceExtremes(lp, unit, rowScale);
  for (let pass = geometricPasses > 0 ? 1 : 0; pass < PASSES; pass++) balanceLengths(lp, unit, rowScale);
  let exponents: number = 0;
  for (let j = 0; j < columns; j++) {
    let sum = 0;
    for (let p = start[j], stop = start[j + 1]; p < stop; p++)
      sum += exponentOf(value[p] * unit[j] * rowScale[index[p]]);
    exponents += sum;
  }
  for (let i = 0; i < rows; i++) unit[columns + i] = 1 / rowScale[i];
  for (let k = 0; k < unit.length; k++) unit[k] = nearestPowerOfTwo(exponentOf(unit[k] * Math.SQRT2));
  return exponents / Math.max(1, value.length);
}

/** Lengths alone give fewer pivots, but only geometric means undo badly chosen units. `isSafe` always takes those first. */
function chooseUnits(lp: SparseLp, isSafe: boolean): Float64Array {
  const unit = new Float64Array(lp.cost.length);
  const byLengths = isSafe ? -Infinity : equilibrate(lp, unit, 0);
  if (byLengths > TINY_ENTRIES) return unit;
  const geometric = new Float64Array(lp.cost.length);
  return equilibrate(lp, geometric, PASSES) > byLengths + WORTHWHILE_GAIN ? geometric : unit;
}

/** The mean binary exponent of the entries that are neither 0 nor infinite. */
function meanExponent(values: Float64Array): number {
  let sum: number = 0;
  let count: number = 0;
  for (let k = 0; k < values.length; k++) {
    if (values[k] === 0 || Math.abs(values[k]) === Infinity) continue;
    sum += exponentOf(values[k] * Math.SQRT2);
    count += 1;
  }
  return count > 0 ? sum / count : 0;
}

/**
 * The rows' units are the metric in which dual steepest edge measures a step. A cheap column stops a step sooner than a
 * dear one, so it counts for more in the length of its rows. That saves pivots, as does some favour for long rows.
 */
function weighRowsByCosts(lp: SparseLp, unit: Float64Array): void {
  const { rows, columns } = lp;
  const { start, index, value } = lp.matrix;
  const cost = new Float64Array(columns);
  for (let j = 0; j < columns; j++) cost[j] = Math.abs(lp.cost[j] * unit[j]);
  const typical = nearestPowerOfTwo(meanExponent(cost));
  const change = new Float64Array(rows);
  const entries = new Int32Array(rows);
  for (let j = 0; j < columns; j++) {
    const weight = 1 / (CHEAP_COST + cost[j] / typical);
    for (let p = start[j], stop = start[j + 1]; p < stop; p++) {
      const entry = (value[p] * unit[j]) / unit[columns + index[p]];
      change[index[p]] += entry * entry * weight;
      entries[index[p]]++;
    }
  }
  for (let i = 0; i < rows; i++) change[i] = Math.sqrt(change[i] / Math.sqrt(Math.min(1.0 + entries[i], LONG_ROW)));
  const mean = meanExponent(change);
  for (let i = 0; i < rows; i++) {
    const exponent = exponentOf(change[i] * Math.SQRT2) - mean;
    unit[columns + i] *= nearestPowerOfTwo(Math.max(-MAX_ROW_SHIFT, Math.min(MAX_ROW_SHIFT, exponent)));
  }
}

function multiply(values: Float64Array, factor: number): void {
  if (factor !== 1) for (let k = 0; k < values.length; k++) values[k] *= factor;
}

function withLogicals(lp: SparseLp, unit: Float64Array): SparseMatrix {
  const { rows, columns, matrix } = lp;
  const entries = matrix.index.length;
  const start = new Int32Array(columns + rows + 1);
  const index = new Int32Array(entries + rows);
  const value = new Float64Array(entries + rows).fill(-1, entries);
  const given = matrix.value;
  start.set(matrix.start);
  index.set(matrix.index);
  for (let j = 0; j < columns; j++) {
    for (let p = start[j], stop = start[j + 1]; p < stop; p++)
      value[p] = (given[p] * unit[j]) / unit[columns + index[p]];
  }
  for (let i = 0; i < rows; i++) {
    index[entries + i] = i;
    start[columns + i + 1] = entries + i + 1;
  }
  return new SparseMatrix(start, index, value);
}

export class ScaledLp {
  readonly rows: int;
  readonly columns: int;
  readonly matrix: SparseMatrix;
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** For each position: the true value is the scaled one times this. */
  readonly unit: Float64Array;
  /** The true z is the scaled one times this. */
  readonly costUnit: number;

  constructor(lp: SparseLp, isSafe: boolean) {
    const total = lp.cost.length;
    const unit = chooseUnits(lp, isSafe);
    if (!isSafe) weighRowsByCosts(lp, unit);
    const matrix = withLogicals(lp, unit);

    const cost = new Float64Array(total);
    const bounds = new Float64Array(2 * total);
    for (let k = 0; k < total; k++) {
      cost[k] = lp.cost[k] * unit[k];
      bounds[k] = lp.lower[k] / unit[k];
      bounds[total + k] = lp.upper[k] / unit[k];
    }
    const costUnit = nearestPowerOfTwo(meanExponent(cost));
    const boundExponent = meanExponent(bounds);
    const boundUnit = nearestPowerOfTwo(boundExponent - Math.max(0, Math.min(ORDINARY_BOUNDS, boundExponent)));
    multiply(cost, 1 / costUnit);
    multiply(bounds, 1 / boundUnit);
    multiply(unit, boundUnit);

    this.rows = lp.rows;
    this.columns = lp.columns;
    this.matrix = matrix;
    this.cost = cost;
    this.lower = bounds.slice(0, total);
    this.upper = bounds.slice(total);
    this.unit = unit;
    this.costUnit = costUnit * boundUnit;
  }
}
