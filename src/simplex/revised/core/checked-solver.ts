/** The solver for a user's model, whose verdicts go to the independent check before anyone sees them. */
import type { PackedModel } from "../../../model/packed-model.ts";
import type { int } from "../../../model/portable.ts";
import { AT_LOWER, AT_UPPER } from "../../basis-status.ts";
import { Fault, FloatProof, hasCrossedLimits } from "../../check/float-proof.ts";
import { cleanPoint, hasLostDigits } from "../../clean-point.ts";
import { FloatPlan } from "../../float-plan.ts";
import { CoreOutcome } from "./outcome.ts";
import { Solver } from "./solver.ts";
import { sparseLp } from "./sparse-lp.ts";

export class CheckedSolver extends Solver {
  /** After an `Optimal` or `Unbounded` that has passed. */
  plan: FloatPlan | null;
  private readonly model: PackedModel;
  private readonly proof: FloatProof;

  constructor(model: PackedModel) {
    super(sparseLp(model));
    this.plan = null;
    this.model = model;
    this.proof = new FloatProof(model);
  }

  /** Such a model is `Infeasible` with no multipliers, and must not be started. */
  isCrossed(): boolean {
    return hasCrossedLimits(this.model);
  }

  /** `outcome` is the verdict that the last `step` reached. */
  check(outcome: CoreOutcome): Fault {
    const { proof, certificate, model } = this;
    if (outcome === CoreOutcome.Infeasible) return proof.infeasibility(certificate.slice(model.columns));
    const values = this.point();
    let fault = proof.point(values);
    if (fault !== Fault.None) return fault;
    if (outcome === CoreOutcome.Optimal) fault = proof.optimality(values, this.prices());
    else fault = proof.unboundedness(certificate.slice(0, model.columns));
    if (fault === Fault.None) this.plan = new FloatPlan(model, values);
    return fault;
  }

  faultPlace(): int {
    return this.proof.place;
  }

  planHasLostDigits(): boolean {
    return hasLostDigits(this.model, this.plan!.values);
  }

  /** The variables, exactly within their bounds. */
  private point(): Float64Array {
    const { lower, upper, columns } = this.model;
    const { value, status } = this.solution;
    const point = value.slice(0, columns);
    for (let j = 0; j < columns; j++) {
      if (status[j] === AT_LOWER || point[j] < lower[j]) point[j] = lower[j];
      else if (status[j] === AT_UPPER || point[j] > upper[j]) point[j] = upper[j];
    }
    return cleanPoint(this.model, point);
  }

  private prices(): Float64Array {
    const prices = this.solution.reducedCost.slice(this.model.columns);
    if (this.model.maximizes) for (let i = 0; i < prices.length; i++) prices[i] = -prices[i];
    return prices;
  }
}
