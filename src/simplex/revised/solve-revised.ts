/** The revised engine, from a model to a checked answer. */
import { InputError } from "../../model/input-error.ts";
import type { Model } from "../../model/model.ts";
import type { PackedModel } from "../../model/packed-model.ts";
import type { Settled } from "../../model/settle.ts";
import { TIGHT_FEASIBILITY_TOLERANCE, TIGHTEST_FEASIBILITY_TOLERANCE } from "../../model/tolerances.ts";
import {
  type Answer,
  type EngineSolution,
  failedCheck,
  infeasibleAnswer,
  noAnswer,
  planPoint,
  unboundedAnswer,
  withNotes,
} from "../answer.ts";
import { faultText } from "../check/float-check.ts";
import type { Driver } from "../drive.ts";
import { type Basis, hasVerdict, type Progress, type Rule, type SolveOptions } from "../solution.ts";
import { keepsHistory } from "../tableau-size.ts";
import { WARM_PIVOTS_PER_ROW, WARM_SPARE_PIVOTS } from "../work-limits.ts";
import { CoreFailure, type CoreSolver, withSolver } from "./compiled-core.ts";
import { CoreOutcome, Pricing } from "./core/outcome.ts";
import { stepsFrom } from "./steps.ts";
import { statusCodes, statusLetters, userObjective } from "./to-core.ts";

export interface RevisedResult {
  readonly solution: EngineSolution;
  /** Of an optimum: whether rounding has visibly cost the plan some digits. */
  readonly hasLostDigits?: boolean;
}

type Solving<Result> = Generator<Progress | undefined, Result, void>;

const PRICINGS: Readonly<Record<Rule, Pricing>> = {
  "largest-coefficient": Pricing.LargestCoefficient,
  "greatest-improvement": Pricing.GreatestImprovement,
  bland: Pricing.Bland,
};

function warmStatus({ variables, constraints }: Basis, { rows, columns }: PackedModel): Uint8Array {
  if (variables?.length !== columns || constraints?.length !== rows || /[^BLUF]/.test(variables + constraints)) {
    throw new InputError(
      `The warm start must have one of the letters B, L, U and F for each of ${columns} variables and ${rows} constraints.`,
    );
  }
  return statusCodes({ variables, constraints });
}

class Run {
  isRecording: boolean = false;
  private readonly model: Model;
  private readonly options: SolveOptions;
  private readonly packed: PackedModel;
  private readonly core: CoreSolver;
  private fault: string = "the arithmetic did not settle";

  constructor({ model, packed }: Settled, options: SolveOptions, core: CoreSolver) {
    this.model = model;
    this.options = options;
    this.packed = packed;
    this.core = core;
  }

  *solve(): Solving<Answer> {
    const answer = this.core.isCrossed() ? this.answerFor(CoreOutcome.Infeasible) : yield* this.attempts();
    return answer ?? failedCheck(this.model, this.fault);
  }

  private *attempts(): Solving<Answer | null> {
    const { core } = this;
    const { history = false, rule, warmStart } = this.options;
    const pricing = rule ? PRICINGS[rule] : Pricing.Automatic;
    if (warmStart) core.status.set(warmStatus(warmStart, this.packed));
    this.isRecording = history;
    if (history || rule) {
      core.start(false, pricing, warmStart !== undefined, history);
      return yield* this.solveWhole();
    }
    if (warmStart) {
      // A basis that proves far from the optimum, or unsound, is given up for a fresh start with presolve.
      core.start(false, pricing, true, false);
      const answer = yield* this.solveWhole(WARM_PIVOTS_PER_ROW * this.packed.rows + WARM_SPARE_PIVOTS);
      if (answer) return answer;
    }
    if (core.start(true, pricing, false, false)) {
      // Any other verdict needs its proof in the user's own rows, so the whole model is solved for it.
      const isOptimal = (yield* this.optimize()) === CoreOutcome.Optimal;
      let answer = isOptimal ? this.answerFor(CoreOutcome.Optimal) : null;
      if (isOptimal && !answer) {
        core.restart(TIGHT_FEASIBILITY_TOLERANCE);
        if ((yield* this.optimize()) === CoreOutcome.Optimal) answer = this.answerFor(CoreOutcome.Optimal);
      }
      if (answer) return answer;
      core.start(false, pricing, isOptimal, false);
    }
    return yield* this.solveWhole();
  }

  /** Solves the model as it was started, without presolve, under ever tighter tolerances until the check is passed. */
  private *solveWhole(maxPivots: number = Infinity): Solving<Answer | null> {
    let answer = this.answerFor(yield* this.optimize(maxPivots));
    for (const tolerance of [TIGHT_FEASIBILITY_TOLERANCE, TIGHTEST_FEASIBILITY_TOLERANCE]) {
      if (answer || this.core.pivots() > maxPivots) break;
      this.core.restart(tolerance);
      answer = this.answerFor(yield* this.optimize(maxPivots));
    }
    return answer;
  }

  private *optimize(maxPivots: number = Infinity): Solving<CoreOutcome> {
    const { core } = this;
    for (let outcome = core.step(); ; outcome = core.step()) {
      if (outcome !== CoreOutcome.Running) return outcome;
      if (core.pivots() > maxPivots) return CoreOutcome.Failed;
      yield (
        this.options.onProgress && {
          engine: "revised",
          phase: core.seeksFeasibility() ? "feasibility" : "optimization",
          pivots: core.pivots(),
          value: userObjective(this.model, core.objective()),
        }
      );
    }
  }

  /** `null` unless the outcome is a verdict that passes its check. */
  private answerFor(outcome: CoreOutcome): Answer | null {
    const { core, model } = this;
    const { columns } = this.packed;
    if (outcome === CoreOutcome.Failed) return null;
    const fault = faultText(model, core.check(outcome), core.faultPlace());
    if (fault) {
      this.fault = fault;
      return null;
    }
    if (outcome === CoreOutcome.Infeasible) return infeasibleAnswer(model, core.certificate.subarray(columns));
    const point = planPoint(model, core.plan!);
    if (outcome === CoreOutcome.Unbounded) return unboundedAnswer(model, point, core.certificate.subarray(0, columns));
    return { status: "optimal", ...point, basis: statusLetters(core.status, columns) };
  }
}

export function solveRevised(settled: Settled, options: SolveOptions, driver: Driver): Promise<RevisedResult> {
  return withSolver(settled.packed, async (core, refusal) => {
    const result = await solveOn(core, settled, options, driver);
    if (refusal === undefined) return result;
    const note = `WebAssembly could not start (${refusal}), so the engine ran as slower JavaScript.`;
    return { ...result, solution: withNotes(result.solution, [note]) };
  }).catch((error: unknown) => {
    if (!(error instanceof CoreFailure)) throw error;
    return { solution: { ...noAnswer(settled.model, "failed", error.message), engine: "revised", pivots: 0 } };
  });
}

export async function solveOn(
  core: CoreSolver,
  settled: Settled,
  options: SolveOptions,
  driver: Driver,
): Promise<RevisedResult> {
  const { model } = settled;
  const isRecorded = keepsHistory(model, options);
  const run = new Run(settled, { ...options, history: isRecorded }, core);
  const driven = await driver.run(run.solve());
  const answer = "stopped" in driven ? noAnswer(model, "limit", driven.stopped) : driven.result;
  const steps = run.isRecording ? stepsFrom(model, core.finishedLog()) : [];
  // Without a verdict, the last basis is no step of the method.
  const history = hasVerdict(answer) ? steps : steps.slice(0, -1);
  return {
    solution: {
      ...answer,
      engine: "revised",
      ...(options.rule && { rule: options.rule }),
      pivots: core.pivots(),
      ...(isRecorded && { history }),
    },
    hasLostDigits: answer.status === "optimal" && core.planHasLostDigits(),
  };
}
