/**
 * The basis as B = L R₁⁻¹ … Rₖ⁻¹ U, kept up to date by Forrest and Tomlin's method (1972).
 * `factorize` reorders the basis so that the column in slot i has its pivot in row i; one index then serves both.
 */
import { ZERO_MARKER, DROP_TOLERANCE, STRICT_LU_THRESHOLD } from "../../../../model/tolerances.ts";
import { dotLine, type int, subtractLine } from "../../../../model/portable.ts";
import type { SparseMatrix } from "../sparse-lp.ts";
import type { SparseVector } from "../sparse-vector.ts";
import { Lines } from "./lines.ts";
import { Markowitz } from "./markowitz.ts";
import { Pivots } from "./pivots.ts";
import { Singletons } from "./singletons.ts";
import { Triangle } from "./triangle.ts";
import { UnitTriangle } from "./unit-triangle.ts";

const MAX_UPDATES: int = 1000;
/** Vectors that tend to fill less than this share are solved by visiting only their nonzeros. */
const SPARSE: number = 0.2;
/** In a vector that comes in with few entries, each costs about as much as this many of L in a dense solve. */
const SPARSE_ENTRY_COST: int = 150;
/** How many entries added by updates cost as much as one unit of work in a `factorize`. */
const FACTORIZATION_WEIGHT: number = 4;

function isSparse(vector: SparseVector): boolean {
  return vector.density < SPARSE;
}

export class Factor {
  updates: int;
  private readonly size: int;
  private readonly firstLogical: int;
  private readonly inversePivot: Float64Array;
  private readonly lower: UnitTriangle;
  private readonly lowerTransposed: UnitTriangle;
  /** L by rows, on its way into `lowerTransposed`. */
  private readonly lowerRows: Lines;
  private readonly upper: Triangle;
  private readonly upperTransposed: Triangle;
  /** Update k takes its line's multiples of other entries off the entry `etaRow[k]`. */
  private readonly etas: Lines;
  private readonly etaRow: Int32Array;
  private readonly pivots: Pivots;
  private readonly singletons: Singletons;
  private readonly markowitz: Markowitz;
  /** The half-finished solves that the next update needs: the entering column before U, and the leaving row after it. */
  private readonly spike: Lines;
  private readonly scratch: Int32Array;
  /** The cost of the last `factorize`, the entries that updates have added since, and the sum of that over the updates. */
  private factorizationWork: number;
  private growth: number;
  private pastGrowth: number;

  constructor(matrix: SparseMatrix, size: int) {
    const inversePivot = new Float64Array(size + 1);
    const upperTransposed = new Triangle(inversePivot, size + MAX_UPDATES, 8 * size);
    const pivots = new Pivots(new Lines(size, 2 * size), upperTransposed.lines, inversePivot, size);
    this.updates = 0;
    this.size = size;
    this.firstLogical = matrix.start.length - 1 - size;
    this.inversePivot = inversePivot;
    this.lower = new UnitTriangle(size);
    this.lowerTransposed = new UnitTriangle(size);
    this.lowerRows = new Lines(size, size);
    this.upper = new Triangle(inversePivot, size + MAX_UPDATES, 8 * size);
    this.upperTransposed = upperTransposed;
    this.etas = new Lines(MAX_UPDATES, 2 * size);
    this.etaRow = new Int32Array(MAX_UPDATES);
    this.pivots = pivots;
    this.singletons = new Singletons(matrix, pivots);
    this.markowitz = new Markowitz(matrix, pivots);
    this.spike = new Lines(2, 2 * size);
    this.scratch = new Int32Array(size);
    this.factorizationWork = this.growth = this.pastGrowth = 0;
    this.spike.open(0, size);
    this.spike.open(1, size);
  }

  /** True once an iteration costs more than the mean since the last `factorize`, that one included. */
  get needsRefactorization(): boolean {
    return (
      this.updates === MAX_UPDATES ||
      this.updates * this.growth - this.pastGrowth > FACTORIZATION_WEIGHT * this.factorizationWork
    );
  }

  /** Trades sparsity for accuracy from now on. */
  tighten(): void {
    this.markowitz.threshold = STRICT_LU_THRESHOLD;
  }

  /** Reorders `basis`. Where it is singular, logical columns take the place of dependent ones; returns how many. */
  factorize(basis: Int32Array): int {
    const { pivots, size, scratch } = this;
    pivots.clear();
    this.singletons.peel(basis);
    this.markowitz.eliminate(basis);
    const missing = size - pivots.count;
    scratch.set(basis);
    for (let row = 0; row < size; row++) {
      const slot = pivots.slotOfRow[row];
      basis[row] = slot >= 0 ? scratch[slot] : this.firstLogical + row;
      if (slot >= 0) continue;
      pivots.sequence[pivots.count++] = row;
      pivots.upper.open(row, 0);
      this.inversePivot[row] = -1;
    }
    this.renumberUpper();
    const entries =
      this.upper.lines.transposeFrom(pivots.upper, scratch, 0) + this.lowerRows.transposeFrom(pivots.lower, scratch, 0);
    this.lower.load(pivots.lower, pivots.sequence, false);
    this.lowerTransposed.load(this.lowerRows, pivots.sequence, true);
    this.upper.arrange(pivots.sequence, MAX_UPDATES, true);
    this.upperTransposed.arrange(pivots.sequence, 0, false);
    this.upper.countLineless();
    this.updates = this.etas.used = 0;
    this.growth = this.pastGrowth = 0;
    this.factorizationWork = this.markowitz.work + (10 * size + 5 * entries + this.firstLogical);
    return missing;
  }

  /** Solves B x = vector in place. With `entering`, x is the column that the next `update` brings in. */
  ftran(vector: SparseVector, entering: boolean): void {
    this.solveLower(vector, entering);
    if (isSparse(vector)) this.upper.solveSparse(vector);
    else this.upper.solveDense(vector, this.upper.first);
    vector.noteDensity();
  }

  /** `ftran` of an entering column and of another vector, whose result is read only where the column's is not 0. */
  ftranTwice(column: SparseVector, other: SparseVector): void {
    if (isSparse(column) || isSparse(other)) {
      this.ftran(column, true);
      this.ftran(other, false);
      return;
    }
    this.solveLower(column, true);
    this.solveLower(other, false);
    this.upper.solveDenseTwice(column, other.values);
    column.noteDensity();
    other.treatAsFull();
    other.density = column.density;
  }

  /** Solves y B = vector in place. With `leaving`, the vector is the unit row that the next `update` replaces. */
  btran(vector: SparseVector, leaving: boolean): void {
    if (isSparse(vector)) {
      this.upperTransposed.solveSparse(vector);
      if (leaving) this.keep(1, vector);
      this.applyEtasTransposed(vector);
      this.lowerTransposed.solveSparse(vector);
      vector.prune();
    } else {
      // Everything before the one entry of a unit row stays 0.
      this.upperTransposed.solveDense(vector, leaving ? this.upperTransposed.rank[vector.index[0]] : 0);
      if (leaving) this.keep(1, vector);
      this.sweepEtasTransposed(vector.values);
      this.lowerTransposed.solveDense(vector.values);
      vector.relist();
    }
    vector.noteDensity();
  }

  /** Replaces the column in `row`. `alpha` is the entering column's entry there, in terms of the old basis. */
  update(row: int, alpha: number): void {
    const { spike, etas, upper, upperTransposed } = this;
    const columns = upper.lines;
    const rows = upperTransposed.lines;
    let growth = columns.start[row] - columns.end[row] + rows.start[row] - rows.end[row];
    for (let p = columns.start[row], stop = columns.end[row]; p < stop; p++) rows.remove(columns.index[p], row);
    for (let p = rows.start[row], stop = rows.end[row]; p < stop; p++) columns.remove(rows.index[p], row);
    rows.end[row] = rows.start[row];

    columns.open(row, spike.end[0] - spike.start[0]);
    for (let p = spike.start[0], stop = spike.end[0]; p < stop; p++) {
      const other = spike.index[p];
      if (other === row) continue;
      columns.push(row, other, spike.value[p]);
      if (rows.end[other] === rows.limit[other]) rows.makeRoom(other, 2);
      rows.push(other, row, spike.value[p]);
    }
    const eta = this.updates++;
    const oldPivot = 1 / this.inversePivot[row];
    etas.open(eta, spike.end[1] - spike.start[1]);
    for (let p = spike.start[1], stop = spike.end[1]; p < stop; p++) {
      if (spike.index[p] !== row) etas.push(eta, spike.index[p], -spike.value[p] * oldPivot);
    }
    this.etaRow[eta] = row;
    this.inversePivot[row] /= alpha;
    upper.moveTo(row, --upper.first);
    upperTransposed.moveTo(row, upperTransposed.last++);

    growth += columns.end[row] - columns.start[row] + etas.end[eta] - etas.start[eta] + 4;
    this.growth += growth;
    this.pastGrowth += this.growth;
  }

  /** All of an `ftran` before U. A vector that tends to be dense is left without an index. */
  private solveLower(vector: SparseVector, entering: boolean): void {
    const isShort = vector.count < this.size && vector.count * SPARSE_ENTRY_COST < this.lower.entries;
    if (isSparse(vector) || isShort) {
      this.lower.solveSparse(vector);
      this.applyEtas(vector);
    } else {
      this.lower.solveDense(vector.values);
      vector.count = 0;
      this.applyEtas(vector);
      if (entering) vector.relist();
    }
    if (entering) this.keep(0, vector);
  }

  /** From slots to pivot rows, leaving out any column that has been dropped as dependent. */
  private renumberUpper(): void {
    const { rowOfSlot, upper } = this.pivots;
    const { start, end, index, value } = upper;
    for (let row = 0; row < this.size; row++) {
      let kept = start[row];
      for (let p = kept, stop = end[row]; p < stop; p++) {
        const column = rowOfSlot[index[p]];
        if (column < 0) continue;
        index[kept] = column;
        value[kept++] = value[p];
      }
      end[row] = kept;
    }
  }

  private keep(line: int, vector: SparseVector): void {
    const { values, index, count } = vector;
    const { index: keptIndex, value: keptValue } = this.spike;
    let place = this.spike.start[line];
    for (let k = 0; k < count; k++) {
      const entry = values[index[k]];
      if (Math.abs(entry) <= DROP_TOLERANCE) continue;
      keptIndex[place] = index[k];
      keptValue[place++] = entry;
    }
    this.spike.end[line] = place;
  }

  private applyEtas(vector: SparseVector): void {
    const { start, end, index, value } = this.etas;
    const { etaRow, updates } = this;
    const { values, index: found } = vector;
    let { count } = vector;
    for (let eta = 0; eta < updates; eta++) {
      const sum = dotLine(values, index, value, start[eta], end[eta]);
      // A sum of markers could cancel the marker below, and its row would then be listed twice.
      if (Math.abs(sum) <= DROP_TOLERANCE) continue;
      const row = etaRow[eta];
      if (values[row] === 0) found[count++] = row;
      values[row] = values[row] - sum + ZERO_MARKER;
    }
    vector.count = count;
  }

  private sweepEtasTransposed(values: Float64Array): void {
    const { start, end, index, value } = this.etas;
    const { etaRow } = this;
    for (let eta = this.updates - 1; eta >= 0; eta--) {
      const x = values[etaRow[eta]];
      if (Math.abs(x) > DROP_TOLERANCE) subtractLine(values, x, index, value, start[eta], end[eta]);
    }
  }

  private applyEtasTransposed(vector: SparseVector): void {
    const { start, end, index, value } = this.etas;
    const { etaRow } = this;
    const { values, index: found } = vector;
    let { count } = vector;
    for (let eta = this.updates - 1; eta >= 0; eta--) {
      const x = values[etaRow[eta]];
      if (Math.abs(x) <= DROP_TOLERANCE) continue;
      for (let p = start[eta], stop = end[eta]; p < stop; p++) {
        const row = index[p];
        const old = values[row];
        found[count] = row;
        count += +(old === 0);
        values[row] = old - x * value[p] + ZERO_MARKER;
      }
    }
    vector.count = count;
  }
}
