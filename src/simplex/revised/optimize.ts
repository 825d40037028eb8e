/** Alternates the dual and primal methods until the model's own costs and bounds give a verdict. */
import type { Phase, Rule } from "../solution.ts";
import { type DualEnd, DualSimplex } from "./dual.ts";
import { type PrimalEnd, PrimalSimplex } from "./primal.ts";
import type { State } from "./state.ts";
const E: any = globalThis.process?.env ?? {};

/** In the unscaled terms of the `SparseLp`. At an optimum or a ray's start, the state holds the point. */
export type Ending =
  | { readonly status: "optimal" | "failed" }
  | { readonly status: "infeasible"; readonly farkas: Float64Array }
  | { readonly status: "unbounded"; readonly ray: Float64Array; readonly entering: number };

/** Each round undoes the other method's perturbation. More than a few mean that rounding has the upper hand. */
const MOST_ROUNDS: number = 12;
/** In a certificate, an entry this small a share of the largest is noise. */
const NEGLIGIBLE: number = 1e-12;

/** Work that yields at each rebuild, where it can be stopped. */
export type Optimizing<Result> = Generator<undefined, Result, void>;

export class Optimizer {
  phase: Phase;
  private readonly state: State;
  private readonly dual: DualSimplex;
  private readonly rule: Rule | undefined;
  private primal: PrimalSimplex | null;
  private isPrimalsTurn: boolean;
  /** Far more rebuilds than any healthy run needs. */
  private rebuildsLeft: number;

  constructor(state: State, rule?: Rule) {
    this.phase = "feasibility";
    this.state = state;
    this.dual = new DualSimplex(state);
    this.rule = rule;
    this.primal = null;
    this.isPrimalsTurn = false;
    this.rebuildsLeft = 0;
  }

  get currentPhase(): Phase {
    return this.isPrimalsTurn ? (this.primal!.inFirstPhase ? "feasibility" : "optimization") : this.phase;
  }

  /** Goes on from the state's basis, under its model's current costs and bounds. */
  *solve(): Optimizing<Ending> {
    const { state } = this;
    const { lp } = state;
    this.rebuildsLeft = this.rule ? Infinity : 1000 + 2 * (lp.rows + lp.columns);
    state.cost.set(lp.cost);
    state.useBounds(lp.lower, lp.upper, false);
    state.refactor();
    state.computeValues();
    const startsPrimal = this.rule !== undefined || ((state.isWarm || E.PF) && this.isPrimalFeasible());
    if (!startsPrimal) yield* this.prepareDual();
    for (let round = 0; round < MOST_ROUNDS && this.rebuildsLeft > 0; round++) {
      if (round > 0 || !startsPrimal) {
        const end = yield* this.repeat(this.dual);
        if (end === "infeasible") return { status: "infeasible", farkas: this.farkas() };
        state.cost.set(lp.cost);
        state.computeReducedCosts();
        if (end === "feasible" && this.isDualFeasible()) return { status: "optimal" };
      }
      this.primal ??= new PrimalSimplex(state, this.rule);
      const end = yield* this.repeat(this.primal);
      const ray = end === "unbounded" ? this.ray(this.primal.entering) : null;
      state.cost.set(lp.cost);
      state.useBounds(lp.lower, lp.upper, false);
      state.computeValues();
      if (ray && this.isPrimalFeasible()) return { status: "unbounded", ray, entering: this.primal.entering };
      this.phase = end === "optimal" ? "optimization" : "feasibility";
    }
    return { status: "failed" };
  }

  /** Perturbs the costs, and finds a basis whose reduced costs have the right signs, if there is one. */
  private *prepareDual(): Optimizing<void> {
    const { state, dual } = this;
    dual.perturbCosts();
    state.computeReducedCosts();
    this.phase = dual.needsFirstPhase() ? "feasibility" : "optimization";
    // A first phase has bounds of its own, so its steps would not be points of the user's model.
    if (this.phase === "optimization" || state.listener || E.NOP1) return;
    dual.useFirstPhaseBounds();
    yield* this.repeat(dual);
    if (E.V) console.log("p1", state.pivots);
    state.useBounds(state.lp.lower, state.lp.upper, true);
    this.phase = "optimization";
  }

  /** Runs a method until it ends on fresh factors. */
  private *repeat<End extends DualEnd | PrimalEnd>(method: { rebuild(): void; run(): End }): Optimizing<End> {
    this.isPrimalsTurn = method !== (this.dual as unknown);
    for (;;) {
      method.rebuild();
      const end = method.run();
      if (E.V && end !== "rebuild")
        console.log(this.isPrimalsTurn ? "primal" : "dual", end, this.state.pivots, this.rebuildsLeft);
      if ((end !== "rebuild" && this.state.factor.updates === 0) || --this.rebuildsLeft <= 0) return end;
      yield;
    }
  }

  private isDualFeasible(): boolean {
    const { move, reducedCost, tolerances } = this.state;
    this.state.turnFree(reducedCost, -1);
    for (let k = 0; k < move.length; k++) if (move[k] * reducedCost[k] < -tolerances.dual) return false;
    return true;
  }

  private isPrimalFeasible(): boolean {
    const { basicValue, basicLower, basicUpper, tolerances } = this.state;
    return basicValue.every(
      (x, row) => x >= basicLower[row] - tolerances.primal && x <= basicUpper[row] + tolerances.primal,
    );
  }

  /** The row of B⁻¹ that no position can mend. */
  private farkas(): Float64Array {
    const { inverseRow, lp } = this.state;
    const sign = this.dual.excess < 0 ? 1 : -1;
    return certificate(inverseRow.values.slice(0, lp.rows), (i) => sign / lp.unit[lp.columns + i]);
  }

  /** (19) */
  private ray(entering: number): Float64Array {
    const { column, rowOf, move, lp } = this.state;
    const changes = new Float64Array(lp.columns).map((_, j) =>
      j === entering ? 1 : rowOf[j] < 0 ? 0 : -column.values[rowOf[j]],
    );
    return certificate(changes, (j) => move[entering] * lp.unit[j]);
  }
}

/** Drops the noise from a scaled vector, unscales it, and makes its largest entry ±1. */
function certificate(entries: Float64Array, unitOf: (k: number) => number): Float64Array {
  const largestOf = (vector: Float64Array): number =>
    vector.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  const noise = NEGLIGIBLE * largestOf(entries);
  const unscaled = entries.map((entry, k) => (Math.abs(entry) <= noise ? 0 : entry * unitOf(k)));
  const largest = largestOf(unscaled) || 1;
  return unscaled.map((entry) => entry / largest);
}
