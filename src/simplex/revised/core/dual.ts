/**
 * The dual simplex method (Lemke 1954, as in Koberstein's thesis of 2005). Every reduced cost has its right sign
 * throughout, if need be through a shift of its working cost, and each pivot removes one primal infeasibility.
 */
import {
  MAX_PIVOT_TOLERANCE,
  PERTURBATION,
  PIVOT_MISMATCH,
  pivotTolerance,
  PIVOT_TOLERANCE_AFTER_UPDATES,
  SIFTED_PIVOT_TOLERANCE,
} from "../../../model/tolerances.ts";
import { DualRatioTest } from "./dual-ratio.ts";
import { DualSteepestEdge } from "./dual-steepest-edge.ts";
import { CoreOutcome } from "./outcome.ts";
import { type int, powerOfTwo } from "../../../model/portable.ts";
import { Sifter } from "./sifter.ts";
import { SparseVector } from "./sparse-vector.ts";
import type { State } from "./state.ts";

/** A row is chosen again if its stored steepest-edge weight was below this share of the true one. */
const WEIGHT_DRIFT: number = 0.25;
/** A column's perturbation grows with its length, up to this many times. */
const MAX_LENGTH_FACTOR: number = 20;

export class DualSimplex {
  /** After `Infeasible`: how far the infeasible row is above (> 0) or below its bound. */
  excess: number;
  private readonly state: State;
  private readonly pricing: DualSteepestEdge;
  private readonly ratioTest: DualRatioTest;
  private readonly sifter: Sifter;
  private readonly flipped: SparseVector;
  private readonly tau: SparseVector;

  constructor(state: State) {
    this.excess = 0;
    this.state = state;
    this.pricing = new DualSteepestEdge(state);
    this.ratioTest = new DualRatioTest(state);
    this.sifter = new Sifter(state);
    this.flipped = new SparseVector(state.lp.rows);
    this.tau = new SparseVector(state.lp.rows);
  }

  /** Moves each cost a little, the way that keeps its reduced cost feasible, so that few breakpoints tie, and short columns win those that did. */
  perturbCosts(): void {
    const { state } = this;
    const { cost, reducedCost, move, lower, upper } = state;
    const { start } = state.lp.matrix;
    // Ties matter less than accuracy once the tolerance has been tightened.
    const base = Math.min(PERTURBATION, 50 * state.tolerance);
    for (let j = 0; j < state.lp.columns; j++) {
      const size =
        base *
        (1 + state.random()) *
        (1 + Math.abs(cost[j])) *
        Math.min(1 + start[j + 1] - start[j], MAX_LENGTH_FACTOR);
      // A basic cost would move the prices, and with them every reduced cost, either way.
      if (move[j] === 0) continue;
      if (lower[j] > -Infinity)
        cost[j] += upper[j] === Infinity || reducedCost[j] + move[j] * state.tolerance >= 0 ? size : -size;
      else if (upper[j] < Infinity) cost[j] -= size;
    }
  }

  measureEdges(): void {
    this.pricing.measure();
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

  /** Recomputes the values and reduced costs. */
  private refresh(): void {
    const { state } = this;
    state.computeReducedCosts();
    const mended = this.restoreDualFeasibility();
    state.computeValues();
    this.pricing.reset();
    this.sifter.sift(mended);
  }

  /** Pivots until a refactorization is due. `Optimal` is for the working costs; `Infeasible` leaves its proof in `inverseRow`. */
  run(): CoreOutcome {
    this.state.refactorize();
    this.refresh();
    const outcome = this.iterate();
    this.sifter.wakeAll();
    return outcome;
  }

  private iterate(): CoreOutcome {
    const { state, sifter } = this;
    const { factor } = state;
    const smallest = pivotTolerance(state.tolerance);
    do {
      if (sifter.isDue) this.refresh();
      let row = this.chooseRow();
      if (row < 0 && sifter.isOn) {
        this.refresh();
        row = this.chooseRow();
      }
      if (row < 0) return CoreOutcome.Optimal;
      const x = state.basicValue[row];
      this.excess = x < state.basicLower[row] ? x - state.basicLower[row] : x - state.basicUpper[row];
      let entering = this.chooseEntering();
      if (sifter.isOn && !sifter.allows(this.dualStep(entering))) {
        if (!sifter.isFresh) continue;
        // With more columns to choose from, a larger pivot may lie at a longer step.
        for (let cleared: number = 0; Math.abs(this.dualStep(entering)) > cleared;) {
          cleared = Math.abs(this.dualStep(entering));
          if (sifter.wakeBlockers(this.dualStep(entering))) entering = this.chooseEntering();
        }
      }
      if (entering < 0) return CoreOutcome.Infeasible;
      state.computeColumnAndTau(entering, this.tau);
      const byColumn = state.column.values[row];
      if (Math.abs(byColumn - state.tableauRow.values[entering]) > PIVOT_MISMATCH * Math.abs(byColumn)) {
        if (factor.updates < 10) factor.tighten();
        if (factor.updates > 0) return CoreOutcome.Running;
        // On fresh factors, a pivot that is about 0 when computed by column was only rounding in the row.
        if (Math.abs(byColumn) < 0.1 * smallest) return CoreOutcome.Infeasible;
      }
      this.pivot(row, entering);
      sifter.isFresh = false;
    } while (!factor.needsRefactorization);
    return CoreOutcome.Running;
  }

  /** The ratio test, on the columns that are awake. */
  private chooseEntering(): int {
    const { state } = this;
    state.computeTableauRow();
    const usual = state.factor.updates < 10 ? pivotTolerance(state.tolerance) : PIVOT_TOLERANCE_AFTER_UPDATES;
    // A basis that keeps turning singular comes from a pivot that was only rounding, and would be taken again.
    const wary = Math.min(
      pivotTolerance(state.tolerance) * powerOfTwo(state.repairs < 20 ? 3 * state.repairs : 60),
      MAX_PIVOT_TOLERANCE,
    );
    return this.ratioTest.choose(this.excess, Math.max(usual, wary));
  }

  /** The multiple of `tableauRow` that a pivot takes off the reduced costs. It has no end unless the pivot is sound. */
  private dualStep(entering: int): number {
    const { reducedCost, tableauRow } = this.state;
    if (entering < 0 || Math.abs(tableauRow.values[entering]) < SIFTED_PIVOT_TOLERANCE) return this.excess * Infinity;
    return reducedCost[entering] / tableauRow.values[entering];
  }

  /** Where a reduced cost has the wrong sign: moves a boxed position to its other bound, or else shifts its cost. Returns how many. */
  private restoreDualFeasibility(): int {
    const { state } = this;
    const { reducedCost, move, cost, lower, upper } = state;
    const tolerance = state.tolerance;
    state.turnFree(reducedCost, -1);
    let count = 0;
    for (let k = 0; k < move.length; k++) {
      if (move[k] * reducedCost[k] >= -tolerance) continue;
      count++;
      if (upper[k] - lower[k] < Infinity) {
        state.place(k, -move[k]);
        continue;
      }
      const isFree = lower[k] === -Infinity && upper[k] === Infinity;
      const mended: number = isFree ? 0 : move[k] * (1 + state.random()) * tolerance;
      cost[k] += mended - reducedCost[k];
      reducedCost[k] = mended;
    }
    return count;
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
    pricing.updateWeights(row, tau.values);
    pricing.shift(state.column, step);
    state.exchange(row, entering, state.value[entering] + step, this.excess < 0 ? 1 : -1);
    pricing.review(row);
  }
}
