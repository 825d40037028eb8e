/**
 * Scales rows and columns by powers of two, which adds no rounding, so that entries, costs and bounds are all near 1
 * and one tolerance suits them all. The scaled matrix also gets a column −e_i for each row's activity: [A −I] x = 0.
 */
import type { SparseLp, SparseMatrix } from "./sparse-lp.ts";

export interface ScaledLp extends SparseLp {
  /** For each position: the true value is the scaled one times this. */
  readonly unit: Float64Array;
  /** The true z is the scaled one times this. */
  readonly costUnit: number;
}

const PASSES: number = 3;
/** A matrix whose entries all lie within this factor of 1 is left alone. */
const WELL_SCALED: number = 5;

const BITS: Float64Array = new Float64Array(1);
const WORDS: Int32Array = new Int32Array(BITS.buffer);

/** Through the bits, since `Math.log2` may round differently from one JavaScript engine to the next. */
function exponentOf(size: number): number {
  BITS[0] = size * Math.SQRT2;
  return ((WORDS[1] >> 20) & 0x7ff) - 1023;
}

function powerOfTwo(exponent: number): number {
  WORDS[0] = 0;
  WORDS[1] = (Math.max(-300, Math.min(300, exponent)) + 1023) << 20;
  return BITS[0];
}

function isWellScaled(value: Float64Array): boolean {
  for (let p = 0; p < value.length; p++) {
    const size = Math.abs(value[p]);
    if (size > WELL_SCALED || size < 1 / WELL_SCALED) return false;
  }
  return true;
}

/** Divides each column by the geometric mean of its extremes, and gathers the rows' extremes that result. */
function scaleColumns(
  { start, index, value }: SparseMatrix,
  columnScale: Float64Array,
  rowScale: Float64Array,
  rowLeast: Float64Array,
  rowMost: Float64Array,
): void {
  for (let j = 0; j < columnScale.length; j++) {
    const end = start[j + 1];
    let least = Infinity;
    let most = 0;
    for (let p = start[j]; p < end; p++) {
      const size = Math.abs(value[p]) * rowScale[index[p]];
      if (size < least) least = size;
      if (size > most) most = size;
    }
    const scale = most > 0 ? 1 / (Math.sqrt(least) * Math.sqrt(most)) : 1;
    columnScale[j] = scale;
    for (let p = start[j]; p < end; p++) {
      const i = index[p];
      const size = Math.abs(value[p]) * scale;
      if (size < rowLeast[i]) rowLeast[i] = size;
      if (size > rowMost[i]) rowMost[i] = size;
    }
  }
}

function equilibrate({ rows, columns, matrix }: SparseLp, unit: Float64Array): void {
  const rowScale = new Float64Array(rows).fill(1);
  const rowLeast = new Float64Array(rows);
  const rowMost = new Float64Array(rows);
  for (let pass = 0; pass < PASSES; pass++) {
    scaleColumns(matrix, unit.subarray(0, columns), rowScale, rowLeast.fill(Infinity), rowMost.fill(0));
    for (let i = 0; i < rows; i++)
      if (rowMost[i] > 0) rowScale[i] = 1 / (Math.sqrt(rowLeast[i]) * Math.sqrt(rowMost[i]));
  }
  for (let i = 0; i < rows; i++) unit[columns + i] = 1 / rowScale[i];
  for (let k = 0; k < unit.length; k++) unit[k] = powerOfTwo(exponentOf(unit[k]));
}

/** The mean binary exponent of the entries that are neither 0 nor infinite. */
function meanExponent(values: Float64Array): number {
  let sum = 0;
  let count = 0;
  for (let k = 0; k < values.length; k++) {
    if (values[k] === 0 || Math.abs(values[k]) === Infinity) continue;
    sum += exponentOf(values[k]);
    count++;
  }
  return count > 0 ? Math.round(sum / count) : 0;
}

function multiply(values: Float64Array, factor: number): void {
  if (factor !== 1) for (let k = 0; k < values.length; k++) values[k] *= factor;
}

function withLogicals({ rows, columns, matrix }: SparseLp, unit: Float64Array): SparseMatrix {
  const entries = matrix.start[columns];
  const start = new Int32Array(columns + rows + 1);
  const index = new Int32Array(entries + rows);
  const value = new Float64Array(entries + rows).fill(-1, entries);
  const given = matrix.value;
  start.set(matrix.start);
  index.set(matrix.index);
  for (let j = 0; j < columns; j++) {
    for (let p = start[j], end = start[j + 1]; p < end; p++) value[p] = (given[p] * unit[j]) / unit[columns + index[p]];
  }
  for (let i = 0; i < rows; i++) {
    index[entries + i] = i;
    start[columns + i + 1] = entries + i + 1;
  }
  return { start, index, value };
}

export function scaled(lp: SparseLp): ScaledLp {
  const { rows, columns } = lp;
  const total = rows + columns;
  const unit = new Float64Array(total).fill(1);
  if (!isWellScaled(lp.matrix.value)) equilibrate(lp, unit);
  const matrix = withLogicals(lp, unit);

  const cost = lp.cost.slice();
  const bounds = new Float64Array(2 * total);
  for (let k = 0; k < total; k++) {
    cost[k] *= unit[k];
    bounds[k] = lp.lower[k] / unit[k];
    bounds[total + k] = lp.upper[k] / unit[k];
  }
  const costUnit = powerOfTwo(meanExponent(cost));
  // Ordinary bounds keep their size, and with it an absolute tolerance in the user's own units.
  const boundExponent = meanExponent(bounds);
  const boundUnit = powerOfTwo(boundExponent - Math.max(0, Math.min(10, boundExponent)));
  multiply(cost, 1 / costUnit);
  multiply(bounds, 1 / boundUnit);
  multiply(unit, boundUnit);
  return {
    rows,
    columns,
    matrix,
    cost,
    lower: bounds.slice(0, total),
    upper: bounds.slice(total),
    unit,
    costUnit: costUnit * boundUnit,
  };
}
