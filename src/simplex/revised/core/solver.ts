/** Presolves, scales, optimizes and postsolves, in steps between which the caller can stop. */
import { History } from "./history.ts";
import { Optimizer } from "./optimize.ts";
import { CoreOutcome, type Pricing } from "./outcome.ts";
import type { int } from "../../../model/portable.ts";
import { presolve, type Presolved } from "./presolve/presolve.ts";
import { ScaledLp } from "./scaling.ts";
import { BasicSolution, type SparseLp } from "./sparse-lp.ts";
import { State } from "./state.ts";

export class Solver {
  readonly lp: SparseLp;
  /** The point after `Optimal` or `Unbounded`. */
  readonly solution: BasicSolution;
  /** By position: the rows' multipliers after `Infeasible`, and the columns' ray after `Unbounded`. */
  readonly certificate: Float64Array;
  private presolved: Presolved | null;
  private state: State | null;
  private optimizer: Optimizer | null;
  private earlierPivots: int;

  constructor(lp: SparseLp) {
    this.lp = lp;
    this.solution = new BasicSolution(lp.cost.length);
    this.certificate = new Float64Array(lp.cost.length);
    this.presolved = null;
    this.state = null;
    this.optimizer = null;
    this.earlierPivots = 0;
  }

  /** By position: the basis of a verdict, and the one that a warm `start` takes. */
  get status(): Uint8Array {
    return this.solution.status;
  }

  /** Returns whether presolve shrank the model, in which case only `Optimal` comes with its proof. */
  start(presolves: boolean, pricing: Pricing, isWarm: boolean, records: boolean): boolean {
    this.earlierPivots = this.pivots();
    const presolved: Presolved | null = presolves ? presolve(this.lp) : null;
    const state = new State(presolved ? new ScaledLp(presolved.lp, false) : new ScaledLp(this.lp, true));
    if (isWarm) state.load(this.solution.status);
    if (records) state.history = new History(this.lp.rows, this.lp.columns);
    this.presolved = presolved;
    this.state = state;
    this.optimizer = new Optimizer(state, pricing, this.certificate);
    this.optimizer!.begin(presolved !== null);
    return presolved !== null;
  }

  /** Goes on from the current basis, with this tolerance. */
  restart(tolerance: number): void {
    const state = this.state!;
    if (tolerance < state.tolerance) state.factor.tighten();
    state.tolerance = tolerance;
    this.optimizer!.begin(false);
  }

  step(): CoreOutcome {
    const { presolved, solution } = this;
    const state = this.state!;
    const outcome = this.optimizer!.step();
    if (!presolved) {
      if (outcome === CoreOutcome.Optimal || outcome === CoreOutcome.Unbounded) state.writeSolution(solution);
    } else if (outcome === CoreOutcome.Optimal) {
      const reduced = new BasicSolution(presolved.lp.cost.length);
      state.writeSolution(reduced);
      presolved.restore(reduced, solution);
    }
    return outcome;
  }

  pivots(): int {
    const { state } = this;
    return this.earlierPivots + (state ? state.pivots : 0);
  }

  /** cost·x at the current basis. */
  objective(): number {
    const { presolved } = this;
    return this.state!.objective() + (presolved ? presolved.offset : 0);
  }

  seeksFeasibility(): boolean {
    return this.state!.seeksFeasibility;
  }

  /** Adds the last basis to the history, and returns its log. */
  finishedLog(): Float64Array {
    const state = this.state!;
    const history = state.history!;
    history.note(state, state.seeksFeasibility, this.optimizer!.unlimited, -1, 0);
    return history.log.slice(0, history.length);
  }
}
