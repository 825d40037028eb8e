/**
 * The primal simplex method: the paper's own, with bounds. It finishes what the dual method leaves. It runs from the start
 * where the first basis is feasible, or where one of the paper's rules is asked for.
 */
import { BLAND_PIVOT_TOLERANCE, PERTURBATION, PIVOT_MISMATCH, pivotTolerance } from "../../../model/tolerances.ts";
import { CoreOutcome, Pricing } from "./outcome.ts";
import type { int } from "../../../model/portable.ts";
import { PrimalSteepestEdge } from "./primal-steepest-edge.ts";
import type { State } from "./state.ts";

/** After this many steps of length 0 in a row, the bounds are perturbed. */
const STALL: int = 50;

export class PrimalSimplex {
  /** The position last chosen to enter. */
  entering: int;
  private readonly state: State;
  private readonly pricing: Pricing;
  private readonly edges: PrimalSteepestEdge;
  /** Set by the ratio test: how far the entering position can move. */
  private step: number;
  private stalled: int;

  constructor(state: State, pricing: Pricing) {
    this.entering = -1;
    this.state = state;
    this.pricing = pricing;
    this.edges = new PrimalSteepestEdge(state);
    this.step = 0;
    this.stalled = 0;
    // With these fixed weights, the largest d²/weight is the largest |c_j − z_j| in the user's own units,
    // which is the largest-coefficient rule (21).
    const { unit } = state.lp;
    if (pricing === Pricing.LargestCoefficient)
      for (let k = 0; k < unit.length; k++) this.edges.weight[k] = unit[k] * unit[k];
  }

  /** Refactorizes, and recomputes the values and reduced costs. */
  private rebuild(): void {
    this.state.refactorize();
    this.state.computeValues();
    this.chooseCosts();
  }

  /** Pivots until a refactorization is due. `Unbounded` leaves its ray in `column`; `Infeasible` is not yet proved. */
  run(): CoreOutcome {
    const { state } = this;
    this.rebuild();
    do {
      const entering = (this.entering = this.chooseEntering());
      if (entering < 0) return this.state.seeksFeasibility ? CoreOutcome.Infeasible : CoreOutcome.Optimal;
      state.computeColumn(entering);
      const row = this.chooseLeaving(entering);
      if (this.step === Infinity) return this.state.seeksFeasibility ? CoreOutcome.Infeasible : CoreOutcome.Unbounded;
      if (row < 0) {
        this.advance(entering);
        state.place(entering, -state.move[entering]);
      } else if (!this.pivot(row, entering)) return CoreOutcome.Running;
      this.stalled = this.step > state.tolerance ? 0 : this.stalled + 1;
      if (this.stalled === STALL) this.perturbBounds();
      if (this.state.seeksFeasibility) this.chooseCosts();
      // The greatest-improvement rule (20) solves for every candidate, so it returns after each slow step.
    } while (!state.factor.needsRefactorization && this.pricing !== Pricing.GreatestImprovement);
    return CoreOutcome.Running;
  }

  /** While any basic value is infeasible, uses phase 1's costs, which minimize the sum of infeasibilities. */
  private chooseCosts(): void {
    const { cost, basis, basicValue, basicLower, basicUpper, lower, upper, lp } = this.state;
    // The ratio test lets values stray by one tolerance, which must not restart phase 1.
    const tolerance = 2 * this.state.tolerance;
    this.state.seeksFeasibility = false;
    cost.fill(0);
    for (let row = 0; row < basis.length; row++) {
      const k = basis[row];
      const pull = basicValue[row] < lower[k] - tolerance ? -1 : basicValue[row] > upper[k] + tolerance ? 1 : 0;
      basicLower[row] = pull < 0 ? -Infinity : pull > 0 ? upper[k] : lower[k];
      basicUpper[row] = pull > 0 ? Infinity : pull < 0 ? lower[k] : upper[k];
      cost[k] = pull;
      if (pull !== 0) this.state.seeksFeasibility = true;
    }
    if (!this.state.seeksFeasibility) cost.set(lp.cost);
    this.state.computeReducedCosts();
    this.state.turnFree(this.state.reducedCost, -1);
    this.edges.reset();
  }

  private chooseEntering(): int {
    const { pricing } = this;
    if (pricing === Pricing.Automatic || pricing === Pricing.LargestCoefficient)
      return this.edges.choose(pricing === Pricing.Automatic);
    const { move, reducedCost, tolerance } = this.state;
    let best = -1;
    let bestImprovement: number = -1;
    for (let k = 0; k < move.length; k++) {
      const gain = -move[k] * reducedCost[k];
      if (gain <= tolerance) continue;
      if (pricing === Pricing.Bland) return k;
      const improvement = gain * this.longestStep(k);
      if (improvement > bestImprovement) {
        bestImprovement = improvement;
        best = k;
      }
    }
    return best;
  }

  /** The step length θ_0 that the greatest-improvement rule (20) needs. */
  private longestStep(k: int): number {
    this.state.computeColumn(k);
    this.chooseLeaving(k);
    return this.step;
  }

  /** Harris's ratio test on `column`. Sets `step`, and returns -1 if the entering position reaches its own bound first. */
  private chooseLeaving(entering: int): int {
    const { column, basis, basicValue, basicLower, basicUpper, move, lower, upper, tolerance } = this.state;
    const { values, index, count } = column;
    const direction = move[entering];
    const smallest = pivotTolerance(tolerance);
    let bound: number = Infinity;
    for (let k = 0; k < count; k++) {
      const row = index[k];
      const fall = direction * values[row];
      const room = fall > 0 ? basicValue[row] - basicLower[row] : basicUpper[row] - basicValue[row];
      const rate = Math.abs(fall);
      if (rate > smallest && room + tolerance < bound * rate) bound = Math.max(room + tolerance, 0) / rate;
    }
    this.step = upper[entering] - lower[entering];
    if (this.step <= bound) return -1;

    let leaving = -1;
    let bestMerit: number = 0;
    for (let k = 0; k < count; k++) {
      const row = index[k];
      const fall = direction * values[row];
      const room = fall > 0 ? basicValue[row] - basicLower[row] : basicUpper[row] - basicValue[row];
      const rate = Math.abs(fall);
      if (rate <= smallest || room / rate > bound) continue;
      // Bland's rule takes the lowest index, though not at the price of a tiny pivot.
      const merit: number =
        this.pricing === Pricing.Bland && rate > BLAND_PIVOT_TOLERANCE ? 1 + move.length - basis[row] : rate;
      if (merit <= bestMerit) continue;
      bestMerit = merit;
      leaving = row;
      this.step = Math.max(room / rate, 0);
    }
    return leaving;
  }

  private advance(entering: int): void {
    const { column, basicValue, move } = this.state;
    const { values, index, count } = column;
    const step = move[entering] * this.step;
    for (let k = 0; k < count; k++) basicValue[index[k]] -= step * values[index[k]];
  }

  /** Returns false, with nothing changed, if the factors have lost their accuracy. */
  private pivot(row: int, entering: int): boolean {
    const { state } = this;
    const leaving = state.basis[row];
    const alpha = state.column.values[row];
    state.computeInverseRow(row);
    state.computeTableauRow();
    const isAccurate = Math.abs(alpha - state.tableauRow.values[entering]) <= PIVOT_MISMATCH * Math.abs(alpha);
    if (!isAccurate && state.factor.updates > 0) return false;
    state.tableauRow.values[entering] = alpha;

    const step = state.move[entering] * this.step;
    const reached = state.move[entering] * alpha > 0 ? state.basicLower[row] : state.basicUpper[row];
    if (state.history) state.history!.note(state, false, entering, leaving, step);
    this.advance(entering);
    const stopped = state.basicValue[row];
    state.updateReducedCosts(row, entering);
    if (this.pricing === Pricing.Automatic) this.edges.updateWeights(row);
    state.exchange(row, entering, state.value[entering] + step, reached === state.lower[leaving] ? 1 : -1);
    this.edges.review(leaving);
    // It stays where it is, perhaps just past its bound, so that the equations still hold.
    if (this.step === 0) state.value[leaving] = stopped;
    return true;
  }

  /** Against degeneracy: widens the bounds of the basis at random, so that the next steps have some length. */
  private perturbBounds(): void {
    const { state } = this;
    const { basis, lower, upper, basicLower, basicUpper } = state;
    const base = Math.min(PERTURBATION, 5 * state.tolerance);
    for (let row = 0; row < basis.length; row++) {
      const k = basis[row];
      if (lower[k] === upper[k]) continue;
      lower[k] -= base * (1 + state.random()) * (1 + Math.abs(lower[k]));
      basicLower[row] = lower[k];
      upper[k] += base * (1 + state.random()) * (1 + Math.abs(upper[k]));
      basicUpper[row] = upper[k];
    }
    this.stalled = 0;
  }
}
