/**
 * A basis of the scaled model with its factors, values and reduced costs: what the primal and dual methods share.
 * Always [A −I] x = 0. The basic values are held by row, the others by position.
 */
import { ZERO_MARKER, FEASIBILITY_TOLERANCE } from "../../../model/tolerances.ts";
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from "../../basis-status.ts";
import type { History } from "./history.ts";
import { Factor } from "./lu/factor.ts";
import { dotLine, type int, subtractLine } from "../../../model/portable.ts";
import { RowCopy } from "./row-copy.ts";
import { ScaledLp } from "./scaling.ts";
import type { BasicSolution, SparseLp } from "./sparse-lp.ts";
import { SparseVector } from "./sparse-vector.ts";

export class State {
  readonly lp: ScaledLp;
  tolerance: number;
  /** The working costs and bounds, which differ from the model's in a first phase and while perturbed. */
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Off the basis; 0 in it. */
  readonly value: Float64Array;
  /** The way a position can move: 1 up, -1 down, 0 if basic or fixed. A free one is turned as needed. */
  readonly move: Int8Array;
  /** Kept up to date only where `move` is not 0. */
  readonly reducedCost: Float64Array;
  readonly basis: Int32Array;
  /** -1 off the basis. */
  readonly rowOf: Int32Array;
  readonly basicValue: Float64Array;
  readonly basicLower: Float64Array;
  readonly basicUpper: Float64Array;
  /** For the dual method: the squared norm of each row of B⁻¹, or an estimate. */
  readonly rowWeight: Float64Array;
  readonly factor: Factor;
  /** B⁻¹ times the entering column; the leaving row of B⁻¹; and that row times [A −I]. */
  readonly column: SparseVector;
  readonly inverseRow: SparseVector;
  readonly tableauRow: SparseVector;
  pivots: int;
  /** How often the basis has turned out singular. The caller may set it to 0. */
  repairs: int;
  /** For reports: the working costs or bounds are those of a first phase. */
  seeksFeasibility: boolean;
  history: History | null;
  readonly rowCopy: RowCopy;
  private readonly dense: SparseVector;
  private readonly weightOf: Float64Array;
  /** The free positions that were off the basis when the bounds were set. */
  private readonly free: Int32Array;
  private freeCount: int;
  private isFactored: boolean;
  private randomState: int;

  /** Starts from the basis of logicals, which are the rows' activities. */
  constructor(lp: ScaledLp) {
    const { rows, columns, matrix } = lp;
    const total = rows + columns;
    this.lp = lp;
    this.tolerance = FEASIBILITY_TOLERANCE;
    this.cost = lp.cost.slice();
    this.lower = lp.lower.slice();
    this.upper = lp.upper.slice();
    this.value = new Float64Array(total);
    this.move = new Int8Array(total);
    this.reducedCost = new Float64Array(total);
    this.basis = new Int32Array(rows);
    this.rowOf = new Int32Array(total).fill(-1);
    this.basicValue = new Float64Array(rows);
    this.basicLower = new Float64Array(rows);
    this.basicUpper = new Float64Array(rows);
    this.rowWeight = new Float64Array(rows).fill(1);
    this.factor = new Factor(matrix, rows);
    this.column = new SparseVector(rows);
    this.inverseRow = new SparseVector(rows);
    this.tableauRow = new SparseVector(total);
    this.pivots = 0;
    this.repairs = 0;
    this.seeksFeasibility = false;
    this.history = null;
    this.rowCopy = new RowCopy(matrix, rows);
    this.dense = new SparseVector(rows);
    this.weightOf = new Float64Array(total);
    this.free = new Int32Array(total);
    this.freeCount = 0;
    this.isFactored = false;
    this.randomState = 0x2545f491;
    for (let row = 0; row < rows; row++) {
      this.basis[row] = columns + row;
      this.rowOf[columns + row] = row;
    }
  }

  /** Takes another basis. Logicals fill or trim one of the wrong size. Follow with `useBounds`. */
  load(status: Uint8Array): void {
    const { basis, rowOf, move } = this;
    let row = 0;
    for (let k = 0; k < status.length; k++) {
      rowOf[k] = status[k] === BASIC && row < basis.length ? row++ : -1;
      move[k] = status[k] === AT_UPPER ? -1 : 1;
    }
    for (let k = status.length - 1; row < basis.length; k--) if (rowOf[k] < 0) rowOf[k] = row++;
    for (let k = 0; k < status.length; k++) if (rowOf[k] >= 0) basis[rowOf[k]] = k;
    this.rowWeight.fill(1);
    this.isFactored = false;
  }

  /** In the basis of logicals, gives each row the column named for it, if that is not -1. Follow with `useBounds`. */
  replaceLogicals(columnOf: Int32Array): void {
    const { basis, rowOf } = this;
    for (let row = 0; row < basis.length; row++) {
      if (columnOf[row] < 0) continue;
      rowOf[basis[row]] = -1;
      basis[row] = columnOf[row];
      rowOf[basis[row]] = row;
    }
    this.isFactored = false;
  }

  /** Whether the basis is any other than the first one, of logicals. */
  isWarm(): boolean {
    for (let row = 0; row < this.basis.length; row++) if (this.basis[row] < this.lp.columns) return true;
    return false;
  }

  /** In [0, 1), and the same on every run. */
  random(): number {
    let x = this.randomState;
    x ^= x << 13;
    x ^= x >>> 17;
    this.randomState = x ^= x << 5;
    return (1 / 2147483648.0) * (x & 0x7fffffff);
  }

  /** Puts a position that is off the basis on a bound: the one that lets it move that way, if it has it. */
  place(k: int, direction: int): void {
    const lower = this.lower[k];
    const upper = this.upper[k];
    const atUpper = upper < Infinity && (direction < 0 || lower === -Infinity);
    this.value[k] = atUpper ? upper : lower > -Infinity ? lower : 0;
    this.move[k] = lower === upper ? 0 : atUpper ? -1 : 1;
    if (this.history) this.history!.touch(k);
  }

  /** Takes new working bounds. Each position keeps its side, or with `byCost` takes the one that its cost favours. */
  useBounds(lower: Float64Array, upper: Float64Array, byCost: boolean): void {
    const { move, rowOf, value, reducedCost } = this;
    this.lower.set(lower);
    this.upper.set(upper);
    this.freeCount = 0;
    for (let k = 0; k < move.length; k++) {
      if (rowOf[k] >= 0) {
        value[k] = 0;
        move[k] = 0;
        if (this.history) this.history!.touch(k);
      } else {
        this.place(k, byCost ? (reducedCost[k] < 0 ? -1 : 1) : move[k]);
        if (lower[k] === -Infinity && upper[k] === Infinity) this.free[this.freeCount++] = k;
      }
    }
    this.rowCopy.reset(move);
  }

  /** A free position can move either way. Gives `move` the sign of `sign × along[k]` for each that is off the basis. */
  turnFree(along: Float64Array, sign: int): void {
    const { free, move } = this;
    for (let k = 0; k < this.freeCount; k++)
      if (move[free[k]] !== 0) move[free[k]] = along[free[k]] * sign < 0 ? -1 : 1;
  }

  /** Computes new LU factors, unless it has not changed. */
  refactorize(): void {
    if (this.isFactored && this.factor.updates === 0) return;
    const { basis, rowOf, rowWeight, weightOf } = this;
    for (let row = 0; row < basis.length; row++) weightOf[basis[row]] = rowWeight[row];
    const replaced = this.factor.factorize(basis);
    if (replaced > 0) rowOf.fill(-1);
    for (let row = 0; row < basis.length; row++) {
      rowOf[basis[row]] = row;
      rowWeight[row] = weightOf[basis[row]] > 0 ? weightOf[basis[row]] : 1;
    }
    this.isFactored = true;
    if (replaced === 0) return;
    this.repairs++;
    this.factor.tighten();
    this.useBounds(this.lower, this.upper, false);
  }

  computeValues(): void {
    const { basis, lower, upper, basicValue, basicLower, basicUpper } = this;
    for (let row = 0; row < basis.length; row++) {
      basicValue[row] = 0;
      basicLower[row] = lower[basis[row]];
      basicUpper[row] = upper[basis[row]];
    }
    this.correctValues();
    // A tighter tolerance follows a failed check, which the rounding of one solve may have caused.
    if (this.tolerance < FEASIBILITY_TOLERANCE) this.correctValues();
  }

  /** Moves the basic values so that they take up what is left of each row. */
  correctValues(): void {
    const { start, index, value: entry } = this.lp.matrix;
    const { value, dense, basis, basicValue } = this;
    const sums = dense.values.fill(0);
    for (let k = 0; k < value.length; k++)
      if (value[k] !== 0) subtractLine(sums, value[k], index, entry, start[k], start[k + 1]);
    for (let row = 0; row < basis.length; row++)
      if (basicValue[row] !== 0)
        subtractLine(sums, basicValue[row], index, entry, start[basis[row]], start[basis[row] + 1]);
    dense.treatAsFull();
    this.factor.ftran(dense, false);
    for (let row = 0; row < basis.length; row++) basicValue[row] += sums[row];
  }

  computeReducedCosts(): void {
    const { start, index, value: entry } = this.lp.matrix;
    const { cost, dense, basis, rowOf, reducedCost } = this;
    const prices = dense.values;
    let priced = 0;
    for (let row = 0; row < basis.length; row++) {
      prices[row] = cost[basis[row]];
      priced += +(prices[row] !== 0);
    }
    if (priced === 0) {
      reducedCost.set(cost);
      return;
    }
    dense.treatAsFull();
    this.factor.btran(dense, false);
    for (let k = 0; k < cost.length; k++) {
      reducedCost[k] = rowOf[k] < 0 ? cost[k] - dotLine(prices, index, entry, start[k], start[k + 1]) : 0;
    }
  }

  /** Adds a multiple of the matrix's column at `k`. */
  addColumn(vector: SparseVector, k: int, multiple: number): void {
    const { start, index, value: entry } = this.lp.matrix;
    const { values, index: found } = vector;
    for (let p = start[k], stop = start[k + 1]; p < stop; p++) {
      const row = index[p];
      if (values[row] === 0) {
        found[vector.count] = row;
        vector.count++;
      }
      values[row] = values[row] + multiple * entry[p] + ZERO_MARKER;
    }
  }

  /** Fills `column`. */
  computeColumn(k: int): void {
    this.column.clear();
    this.addColumn(this.column, k, 1);
    this.factor.ftran(this.column, true);
  }

  /** Fills `column`, and in the same pass makes `tau` B⁻¹ times `inverseRow`. */
  computeColumnAndTau(k: int, tau: SparseVector): void {
    this.column.clear();
    this.addColumn(this.column, k, 1);
    tau.copyFrom(this.inverseRow);
    this.factor.ftranTwice(this.column, tau);
  }

  /** Fills `inverseRow`. */
  computeInverseRow(row: int): void {
    this.inverseRow.setUnit(row);
    this.factor.btran(this.inverseRow, true);
  }

  /** Fills `tableauRow` from `inverseRow`, for the positions that can move. */
  computeTableauRow(): void {
    this.tableauRow.clear();
    this.rowCopy.price(this.inverseRow, this.tableauRow);
  }

  /** Updates the reduced costs along `tableauRow`, for a pivot in which that of `entering` falls to 0. */
  updateReducedCosts(row: int, entering: int): void {
    const { values, index, count } = this.tableauRow;
    const { reducedCost } = this;
    const step = reducedCost[entering] / values[entering];
    if (step !== 0) for (let k = 0; k < count; k++) reducedCost[index[k]] -= step * values[index[k]];
    reducedCost[entering] = 0;
    reducedCost[this.basis[row]] = -step;
  }

  /** Changes the basis. `column` and `inverseRow` must be this pivot's. The leaving position can then move in `direction`. */
  exchange(row: int, entering: int, enteringValue: number, direction: int): void {
    const leaving = this.basis[row];
    this.factor.update(row, this.column.values[row]);
    this.basis[row] = entering;
    this.rowOf[entering] = row;
    this.rowOf[leaving] = -1;
    this.basicValue[row] = enteringValue;
    this.basicLower[row] = this.lower[entering];
    this.basicUpper[row] = this.upper[entering];
    this.value[entering] = 0;
    this.move[entering] = 0;
    if (this.history) this.history!.touch(entering);
    this.place(leaving, direction);
    this.rowCopy.remove(entering);
    if (this.move[leaving] !== 0) this.rowCopy.add(leaving);

    this.pivots++;
  }

  /** The scaled value at any position. */
  valueAt(k: int): number {
    return this.rowOf[k] < 0 ? this.value[k] : this.basicValue[this.rowOf[k]];
  }

  /** The model's own cost·x, unscaled. */
  objective(): number {
    const { cost, columns, costUnit } = this.lp;
    let sum: number = 0;
    for (let j = 0; j < columns; j++) if (cost[j] !== 0) sum += cost[j] * this.valueAt(j);
    return sum * costUnit;
  }

  statusAt(k: int): int {
    if (this.rowOf[k] >= 0) return BASIC;
    if (this.lower[k] === -Infinity) return this.upper[k] === Infinity ? AT_ZERO : AT_UPPER;
    return this.move[k] < 0 ? AT_UPPER : AT_LOWER;
  }

  /** Unscaled. The reduced costs must be fresh. */
  writeSolution(solution: BasicSolution): void {
    const { unit, costUnit } = this.lp;
    const { value, reducedCost, status } = solution;
    for (let k = 0; k < unit.length; k++) {
      value[k] = this.valueAt(k) * unit[k];
      reducedCost[k] = (this.reducedCost[k] * costUnit) / unit[k];
      status[k] = this.move[k] === 0 && reducedCost[k] < 0 ? AT_UPPER : this.statusAt(k);
    }
  }
}

/** The model at a given basis, factored, with its values and reduced costs. */
export function stateAt(lp: SparseLp, status: Uint8Array): State {
  const state = new State(new ScaledLp(lp, true));
  state.load(status);
  state.useBounds(state.lp.lower, state.lp.upper, false);
  state.refactorize();
  state.computeValues();
  state.computeReducedCosts();
  return state;
}
