/**
 * The dual simplex method (Lemke 1954, as in Koberstein's thesis of 2005). Every reduced cost has its right sign
 * throughout, if need be through a shift of its working cost, and each pivot removes one primal infeasibility.
 */
import {
  PERTURBATION,
  PIVOT_MISMATCH,
  pivotTolerance,
  PIVOT_TOLERANCE_AFTER_UPDATES,
} from "../../../model/tolerances.ts";
import { DualRatioTest } from "./dual-ratio.ts";
import { DualSteepestEdge } from "./dual-steepest-edge.ts";
import { CoreOutcome } from "./outcome.ts";
import type { int } from "../../../model/portable.ts";
import { SparseVector } from "./sparse-vector.ts";
import type { State } from "./state.ts";

/** A row is chosen again if its stored steepest-edge weight was below this share of the true one. */
const WEIGHT_DRIFT: number = 0.25;

export class DualSimplex {
  /** After `Infeasible`: how far the infeasible row is above (> 0) or below its bound. */
  excess: number;
  private readonly state: State;
  private readonly pricing: DualSteepestEdge;
  private readonly ratioTest: DualRatioTest;
  private readonly flipped: SparseVector;
  private readonly tau: SparseVector;

  constructor(state: State) {
    this.excess = 0;
    this.state = state;
    this.pricing = new DualSteepestEdge(state);
    this.ratioTest = new DualRatioTest(state);
    this.flipped = new SparseVector(state.lp.rows);
    this.tau = new SparseVector(state.lp.rows);
  }

  /** Moves each cost a little, the way that keeps its reduced cost feasible, so that few breakpoints tie. */
  perturbCosts(): void {
    const { state } = this;
    const { cost, lower, upper } = state;
    // Ties matter less than accuracy once the tolerance has been tightened.
    const base = Math.min(PERTURBATION, 50 * state.tolerance);
    for (let j = 0; j < state.lp.columns; j++) {
      const size = base * (1 + state.random()) * (1 + Math.abs(cost[j]));
      if (lower[j] === upper[j]) continue;
      if (lower[j] > -Infinity) cost[j] += upper[j] === Infinity || cost[j] >= 0 ? size : -size;
      else if (upper[j] < Infinity) cost[j] -= size;
    }
  }

  /** Whether some reduced cost has a wrong sign that no bound flip can correct. */
  needsFirstPhase(): boolean {
    const { reducedCost, lower, upper, tolerance } = this.state;
    for (let k = 0; k < reducedCost.length; k++) {
      if (reducedCost[k] < -tolerance ? upper[k] === Infinity : reducedCost[k] > tolerance && lower[k] === -Infinity)
        return true;
    }
    return false;
  }

  /** Bounds under which an optimal basis has the least dual infeasibility in the real model. */
  useFirstPhaseBounds(): void {
    const { lp } = this.state;
    const lower = new Float64Array(lp.lower.length);
    const upper = new Float64Array(lp.lower.length);
    for (let k = 0; k < lower.length; k++) {
      // A wide box makes a free position enter the basis early.
      const width = lp.lower[k] === -Infinity && lp.upper[k] === Infinity ? 1000 : 1;
      if (lp.lower[k] === -Infinity) lower[k] = -width;
      if (lp.upper[k] === Infinity) upper[k] = width;
    }
    this.state.useBounds(lower, upper, true);
  }

  /** Refactorizes, and recomputes the values and reduced costs. */
  private rebuild(): void {
    const { state } = this;
    state.refactorize();
    state.computeReducedCosts();
    this.restoreDualFeasibility();
    state.computeValues();
    this.pricing.reset();
  }

  /** Pivots until a refactorization is due. `Optimal` is for the working costs; `Infeasible` leaves its proof in `inverseRow`. */
  run(): CoreOutcome {
    const { state, ratioTest } = this;
    const { factor } = state;
    const smallest = pivotTolerance(state.tolerance);
    this.rebuild();
    do {
      const row = this.chooseRow();
      if (row < 0) return CoreOutcome.Optimal;
      const x = state.basicValue[row];
      this.excess = x < state.basicLower[row] ? x - state.basicLower[row] : x - state.basicUpper[row];
      state.computeTableauRow();
      const entering = ratioTest.choose(this.excess, factor.updates < 10 ? smallest : PIVOT_TOLERANCE_AFTER_UPDATES);
      if (entering < 0) return CoreOutcome.Infeasible;
      state.computeColumn(entering);
      const byColumn = state.column.values[row];
      if (Math.abs(byColumn - state.tableauRow.values[entering]) > PIVOT_MISMATCH * Math.abs(byColumn)) {
        if (factor.updates < 10) factor.tighten();
        if (factor.updates > 0) return CoreOutcome.Running;
        // On fresh factors, a pivot that is about 0 when computed by column was only rounding in the row.
        if (Math.abs(byColumn) < 0.1 * smallest) return CoreOutcome.Infeasible;
      }
      this.pivot(row, entering);
    } while (!factor.needsRefactorization);
    return CoreOutcome.Running;
  }

  /** Where a reduced cost has the wrong sign: moves a boxed position to its other bound, or else shifts its cost. */
  private restoreDualFeasibility(): void {
    const { state } = this;
    const { reducedCost, move, cost, lower, upper } = state;
    const tolerance = state.tolerance;
    state.turnFree(reducedCost, -1);
    for (let k = 0; k < move.length; k++) {
      if (move[k] * reducedCost[k] >= -tolerance) continue;
      if (upper[k] - lower[k] < Infinity) {
        state.place(k, -move[k]);
        continue;
      }
      const isFree = lower[k] === -Infinity && upper[k] === Infinity;
      const mended: number = isFree ? 0 : move[k] * (1 + state.random()) * tolerance;
      cost[k] += mended - reducedCost[k];
      reducedCost[k] = mended;
    }
  }

  /** Leaves the chosen row of B⁻¹ in the state. */
  private chooseRow(): int {
    const { state } = this;
    for (let row = this.pricing.choose(); row >= 0; row = this.pricing.choose()) {
      state.computeInverseRow(row);
      const stored = state.rowWeight[row];
      state.rowWeight[row] = state.inverseRow.squaredNorm();
      if (!(stored < WEIGHT_DRIFT * state.rowWeight[row])) return row;
    }
    return -1;
  }

  private flipBounds(): void {
    const { state, flipped, ratioTest } = this;
    flipped.clear();
    for (let k = 0; k < ratioTest.flips; k++) {
      const j = ratioTest.position[k];
      const before = state.value[j];
      state.place(j, -state.move[j]);
      state.addColumn(flipped, j, state.value[j] - before);
    }
    state.factor.ftran(flipped, false);
    this.pricing.shift(flipped, 1);
  }

  private pivot(row: int, entering: int): void {
    const { state, pricing, tau } = this;
    if (this.ratioTest.flips > 0) this.flipBounds();
    const bound = this.excess < 0 ? state.basicLower[row] : state.basicUpper[row];
    const step = (state.basicValue[row] - bound) / state.column.values[row];
    if (state.history) state.history!.note(state, true, entering, state.basis[row], step);

    // A reduced cost that is already just past 0 would make the step go backwards.
    if (state.move[entering] * state.reducedCost[entering] < 0) {
      state.cost[entering] -= state.reducedCost[entering];
      state.reducedCost[entering] = 0;
    }
    state.updateReducedCosts(row, entering);
    tau.copyFrom(state.inverseRow);
    state.factor.ftran(tau, false);
    pricing.updateWeights(row, tau.values);
    pricing.shift(state.column, step);
    state.exchange(row, entering, state.value[entering] + step, this.excess < 0 ? 1 : -1);
    pricing.review(row);
  }
}
