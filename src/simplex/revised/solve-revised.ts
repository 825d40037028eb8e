/** The revised engine, from a model to a checked answer. */
import { InputError } from "../../model/input-error.ts";
import type { Model } from "../../model/model.ts";
import { type Answer, type EngineSolution, failedCheck, floatAnswer, noAnswer } from "../answer.ts";
import { floatFault } from "../check/float-check.ts";
import type { Driver } from "../drive.ts";
import type { Basis, Progress, SolveOptions } from "../solution.ts";
import type { Verdict } from "../verdict.ts";
import { type Ending, Optimizer } from "./optimize.ts";
import { presolve } from "./presolve/presolve.ts";
import { Recorder, userObjective } from "./recorder.ts";
import { scaled } from "./scaling.ts";
import {
  AT_LOWER,
  AT_UPPER,
  type BasicSolution,
  type SparseLp,
  sparseLp,
  statusCodes,
  statusLetters,
} from "./sparse-lp.ts";
import { State } from "./state.ts";
import { TIGHT, TIGHTEST, USUAL } from "./tolerances.ts";
const E: any = globalThis.process?.env ?? {};

type Solving<Result> = Generator<Progress | undefined, Result, void>;

function warmStatus({ variables, constraints }: Basis, lp: SparseLp): Uint8Array {
  if (variables?.length !== lp.columns || constraints?.length !== lp.rows || /[^BLUF]/.test(variables + constraints)) {
    throw new InputError(
      `The warm start must have one of the letters B, L, U and F for each of ${lp.columns} variables and ${lp.rows} constraints.`,
    );
  }
  return statusCodes(variables + constraints);
}

class Run {
  readonly recorder: Recorder | null;
  private readonly model: Model;
  private readonly options: SolveOptions;
  private readonly lp: SparseLp;
  private readonly states: State[] = [];
  private fault: string = "the arithmetic did not settle";

  constructor(model: Model, options: SolveOptions) {
    this.recorder = options.history ? new Recorder(model) : null;
    this.model = model;
    this.options = options;
    this.lp = sparseLp(model);
  }

  get pivots(): number {
    return this.states.reduce((sum, state) => sum + state.pivots, 0);
  }

  *solve(): Solving<Answer> {
    const { lp, model } = this;
    const { history, rule, warmStart } = this.options;
    if (lp.lower.some((lower, k) => lower > lp.upper[k])) {
      return (
        this.checked({ status: "infeasible", farkas: new Float64Array(lp.rows) }) ?? failedCheck(model, this.fault)
      );
    }
    let status = warmStart && warmStatus(warmStart, lp);
    const presolved = history || rule || warmStart || E.NOPRE ? null : presolve(lp);
    if (presolved) {
      if (E.V)
        console.log(
          "presolved",
          lp.rows,
          lp.columns,
          lp.matrix.index.length,
          "->",
          presolved.lp.rows,
          presolved.lp.columns,
          presolved.lp.matrix.index.length,
        );
      const state = this.start(presolved.lp);
      // Any other verdict needs its proof in the user's own rows, so the whole model is solved for it.
      if ((yield* this.optimize(state, new Optimizer(state), presolved.offset)).status === "optimal") {
        const solution = presolved.restore(state.solution());
        const answer = this.optimum(solution);
        if (answer) return answer;
        status = solution.status;
      }
    }
    return (yield* this.solveWhole(status)) ?? failedCheck(model, this.fault);
  }

  /** Solves on with tighter tolerances for as long as the answer fails its check. */
  private *solveWhole(status: Uint8Array | undefined): Solving<Answer | null> {
    const { recorder } = this;
    const state = this.start(this.lp);
    if (status) state.load(status);
    const optimizer = new Optimizer(state, this.options.rule);
    if (recorder)
      state.listener = (entering, leaving, step, method) =>
        recorder.note(state, optimizer.currentPhase, method, entering, leaving, step);
    for (const tolerances of [USUAL, TIGHT, TIGHTEST]) {
      state.tolerances = tolerances;
      const ending = yield* this.optimize(state, optimizer);
      const answer = this.answerFor(ending, state);
      if (answer) {
        const [phase, method] =
          ending.status === "infeasible" ? (["feasibility", "dual"] as const) : (["optimization", "primal"] as const);
        recorder?.note(state, phase, method, ending.status === "unbounded" ? ending.entering : -1, -1, 0);
        return answer;
      }
      state.factor.tighten();
    }
    return null;
  }

  private start(lp: SparseLp): State {
    const state = new State(scaled(lp));
    this.states.push(state);
    return state;
  }

  private *optimize(state: State, optimizer: Optimizer, offset: number = 0): Solving<Ending> {
    const work = optimizer.solve();
    for (;;) {
      const next = work.next();
      if (next.done) return next.value;
      yield (
        this.options.onProgress && {
          engine: "revised",
          phase: optimizer.currentPhase,
          pivots: this.pivots,
          value: userObjective(this.model, state.objective() + offset),
        }
      );
    }
  }

  private answerFor(ending: Ending, state: State): Answer | null {
    switch (ending.status) {
      case "optimal":
        return this.optimum(state.solution());
      case "unbounded":
        return this.checked({ status: "unbounded", values: this.point(state.solution()), ray: ending.ray });
      case "infeasible":
        return this.checked(ending);
      case "failed":
        return null;
    }
  }

  /** The variables, exactly within their bounds. */
  private point({ value, status }: BasicSolution): Float64Array {
    const { lower, upper, columns } = this.lp;
    const point = new Float64Array(columns);
    for (let j = 0; j < columns; j++) {
      point[j] =
        status[j] === AT_LOWER
          ? lower[j]
          : status[j] === AT_UPPER
            ? upper[j]
            : Math.min(Math.max(value[j], lower[j]), upper[j]);
    }
    return point;
  }

  private optimum(solution: BasicSolution): Answer | null {
    const { columns } = this.lp;
    const prices = solution.reducedCost.slice(columns);
    if (this.model.sense === "max") for (let i = 0; i < prices.length; i++) prices[i] = -prices[i];
    const answer = this.checked({ status: "optimal", values: this.point(solution), prices });
    const letters = statusLetters(solution.status);
    return (
      answer && { ...answer, basis: { variables: letters.slice(0, columns), constraints: letters.slice(columns) } }
    );
  }

  private checked(verdict: Verdict<Float64Array>): Answer | null {
    const fault = floatFault(this.model, verdict);
    if (fault && E.V) console.log("FAULT", fault);
    if (fault) this.fault = fault;
    return fault ? null : floatAnswer(this.model, verdict);
  }
}

export async function solveRevised(model: Model, options: SolveOptions, driver: Driver): Promise<EngineSolution> {
  const run = new Run(model, options);
  const driven = await driver.run(run.solve());
  return {
    ...("stopped" in driven ? noAnswer(model, "limit", driven.stopped) : driven.result),
    engine: "revised",
    ...(options.rule && { rule: options.rule }),
    pivots: run.pivots,
    ...(run.recorder && { history: run.recorder.steps }),
  };
}
