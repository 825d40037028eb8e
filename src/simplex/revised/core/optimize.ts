/** Alternates the dual and primal methods until the model's own costs and bounds give a verdict. */
import { largestOf } from "../../../model/packed-model.ts";
import { CERTIFICATE_DROP_TOLERANCE } from "../../../model/tolerances.ts";
import { addLooseBounds } from "./boxing.ts";
import { Crash } from "./crash.ts";
import { DualSimplex } from "./dual.ts";
import { CoreOutcome, Pricing } from "./outcome.ts";
import type { int } from "../../../model/portable.ts";
import { PrimalSimplex } from "./primal.ts";
import type { State } from "./state.ts";

/** Each round undoes the other method's perturbation. More than a few mean a numerical failure. */
const MAX_ROUNDS: int = 12;
/** A crash that fills a smaller share of the rows saves less than it costs. */
const LEAST_CRASH_SHARE: number = 0.3;

enum Method {
  DualFirstPhase,
  Dual,
  Primal,
}

export class Optimizer {
  /** The position that has no limit, after `Unbounded`; else -1. */
  unlimited: int;
  private readonly state: State;
  private readonly dual: DualSimplex;
  /** Made when it is first needed, which is seldom. */
  private primal: PrimalSimplex | null;
  private readonly pricing: Pricing;
  /** By position, unscaled: the rows' multipliers after `Infeasible`, and the columns' ray after `Unbounded`. */
  private readonly certificate: Float64Array;
  private method: Method;
  private rounds: int;
  private refactorizations: int;

  constructor(state: State, pricing: Pricing, certificate: Float64Array) {
    this.unlimited = -1;
    this.state = state;
    this.dual = new DualSimplex(state);
    this.primal = null;
    this.pricing = pricing;
    this.certificate = certificate;
    this.method = Method.Dual;
    this.rounds = 0;
    this.refactorizations = 0;
  }

  /**
   * Prepares to go on from the state's basis, under its model's current costs and bounds. With `mayAddBounds`, only the
   * verdict `Optimal` comes with a proof for those bounds.
   */
  begin(mayAddBounds: boolean): void {
    const { state, dual } = this;
    const { lp } = state;
    this.rounds = this.refactorizations = 0;
    this.unlimited = -1;
    this.restoreModel();
    state.repairs = 0;
    state.computeReducedCosts();
    const isWarm = state.isWarm();
    const hasCrashed = !isWarm && !state.history && this.pricing === Pricing.Automatic && this.crash();
    const suitsPrimal = !hasCrashed && (isWarm || dual.needsFirstPhase()) && this.isPrimalFeasible();
    this.method = suitsPrimal || this.pricing !== Pricing.Automatic ? Method.Primal : Method.Dual;
    if (this.method === Method.Primal) return;
    if (mayAddBounds) {
      addLooseBounds(lp);
      state.useBounds(lp.lower, lp.upper, true);
    }
    dual.perturbCosts();
    state.computeReducedCosts();
    state.seeksFeasibility = dual.needsFirstPhase();
    // A first phase has bounds of its own, so its steps would not be points of the user's model, and it would leave a
    // warm basis far behind. Shifted costs serve there.
    if (!state.seeksFeasibility || state.history || isWarm) return;
    dual.useFirstPhaseBounds();
    this.method = Method.DualFirstPhase;
  }

  /** Works on one factorization. A verdict counts only if it is reached on fresh factors, or survives a correction. */
  step(): CoreOutcome {
    const { state } = this;
    const { lp } = state;
    if (this.method === Method.Primal && !this.primal) this.primal = new PrimalSimplex(state, this.pricing);
    const outcome = this.method === Method.Primal ? this.primal!.run() : this.dual.run();
    // Far more refactorizations than any healthy run needs, though one of the paper's rules may take any number.
    const isEndless = ++this.refactorizations > 1000 + 2 * lp.cost.length && this.pricing === Pricing.Automatic;
    if (isEndless || this.rounds > MAX_ROUNDS) return CoreOutcome.Failed;
    if (outcome === CoreOutcome.Running) return outcome;
    if (this.method === Method.DualFirstPhase) {
      state.computeReducedCosts();
      state.useBounds(lp.lower, lp.upper, true);
      state.seeksFeasibility = false;
      this.method = Method.Dual;
      return CoreOutcome.Running;
    }
    if (state.factor.updates > 0 && !this.survivesCorrection(outcome)) return CoreOutcome.Running;
    return this.method === Method.Dual ? this.afterDual(outcome) : this.afterPrimal(outcome);
  }

  /** Returns whether it has changed the basis. The reduced costs stay as they are. */
  private crash(): boolean {
    const { state } = this;
    const crash = new Crash(state);
    const tooFew = LEAST_CRASH_SHARE * state.lp.rows;
    if (crash.mostTaken <= tooFew || crash.choose() <= tooFew) return false;
    state.replaceLogicals(crash.columnOf);
    this.restoreModel();
    this.dual.measureEdges();
    return true;
  }

  /** Whether the dual method's optimum is still feasible once the rounding of its updates is taken out of the values. */
  private survivesCorrection(outcome: CoreOutcome): boolean {
    if (outcome !== CoreOutcome.Optimal || this.method !== Method.Dual) return false;
    this.state.correctValues();
    return this.isPrimalFeasible();
  }

  private afterDual(outcome: CoreOutcome): CoreOutcome {
    const { state } = this;
    state.seeksFeasibility = outcome === CoreOutcome.Infeasible;
    if (outcome === CoreOutcome.Infeasible) {
      this.writeFarkas();
      return outcome;
    }
    state.cost.set(state.lp.cost);
    state.computeReducedCosts();
    this.method = Method.Primal;
    return this.isDualFeasible() ? CoreOutcome.Optimal : CoreOutcome.Running;
  }

  /** Hands over to the dual method, which removes infeasibilities that the perturbed bounds hid, or proves them. */
  private afterPrimal(outcome: CoreOutcome): CoreOutcome {
    if (outcome === CoreOutcome.Unbounded) this.writeRay(this.primal!.entering);
    this.restoreModel();
    if (outcome === CoreOutcome.Unbounded && this.isPrimalFeasible()) {
      this.unlimited = this.primal!.entering;
      return outcome;
    }
    this.method = Method.Dual;
    this.rounds++;
    return CoreOutcome.Running;
  }

  private restoreModel(): void {
    const { state } = this;
    state.cost.set(state.lp.cost);
    state.useBounds(state.lp.lower, state.lp.upper, false);
    state.refactorize();
    state.computeValues();
  }

  private isDualFeasible(): boolean {
    const { move, reducedCost, tolerance } = this.state;
    this.state.turnFree(reducedCost, -1);
    for (let k = 0; k < move.length; k++) if (reducedCost[k] * move[k] < -tolerance) return false;
    return true;
  }

  private isPrimalFeasible(): boolean {
    const { basicValue, basicLower, basicUpper, tolerance } = this.state;
    for (let row = 0; row < basicValue.length; row++) {
      if (basicValue[row] < basicLower[row] - tolerance || basicValue[row] > basicUpper[row] + tolerance) return false;
    }
    return true;
  }

  /** The Farkas multipliers: the row of B⁻¹ whose infeasibility no entering position can reduce. */
  private writeFarkas(): void {
    const { inverseRow, lp } = this.state;
    const sign = this.dual.excess < 0 ? 1 : -1;
    this.certificate.fill(0);
    for (let i = 0; i < lp.rows; i++) this.certificate[lp.columns + i] = inverseRow.values[i] * sign;
    this.unscaleCertificate(false);
  }

  /** The unbounded ray (19): how the columns change as the entering position moves. */
  private writeRay(entering: int): void {
    const { column, rowOf, move, lp } = this.state;
    this.certificate.fill(0);
    for (let j = 0; j < lp.columns; j++) {
      if (j === entering) this.certificate[j] = move[entering];
      else if (rowOf[j] >= 0) this.certificate[j] = -column.values[rowOf[j]] * move[entering];
    }
    this.unscaleCertificate(true);
  }

  /** Also drops its tiny entries, and makes its largest entry ±1. */
  private unscaleCertificate(isRay: boolean): void {
    const { certificate } = this;
    const { unit } = this.state.lp;
    const noise = CERTIFICATE_DROP_TOLERANCE * largestOf(certificate);
    for (let k = 0; k < unit.length; k++) {
      const entry = certificate[k];
      certificate[k] = Math.abs(entry) <= noise ? 0 : isRay ? entry * unit[k] : entry / unit[k];
    }
    const largest = largestOf(certificate);
    if (largest > 0) for (let k = 0; k < unit.length; k++) certificate[k] /= largest;
  }
}
