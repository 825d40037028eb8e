/** The core's second entry point: what can be said of an optimal basis, in steps between which the caller can stop. */
import type { PackedModel } from "../../../model/packed-model.ts";
import { REFINED_OBJECTIVE_TOLERANCE } from "../../../model/tolerances.ts";
import { BASIC } from "../../basis-status.ts";
import { Fault, FloatProof } from "../../check/float-proof.ts";
import { cleanPoint } from "../../clean-point.ts";
import { FloatPlan } from "../../float-plan.ts";
import { Ranging } from "./optimum/ranging.ts";
import { RefinedBasis } from "./optimum/refined-basis.ts";
import { OptimalFace } from "./optimum/uniqueness.ts";
import type { Uniqueness } from "./outcome.ts";

/** Call its methods in the order in which they stand. */
export class Examiner {
  /** By position: the basis, which the caller writes. */
  readonly status: Uint8Array;
  plan: FloatPlan | null;
  ranging: Ranging | null;
  private readonly model: PackedModel;
  private basis: RefinedBasis | null;
  private face: OptimalFace | null;

  constructor(model: PackedModel) {
    this.status = new Uint8Array(model.lower.length);
    this.plan = null;
    this.ranging = null;
    this.model = model;
    this.basis = null;
    this.face = null;
  }

  /** Gives the plan back the digits that cancellation took. Returns whether `plan` is feasible, with the z that was proved. */
  refine(provedObjective: number): boolean {
    const { model, status } = this;
    const basis = new RefinedBasis(model, status);
    this.basis = basis;
    const point = basis.refined.slice(0, model.columns);
    for (let j = 0; j < point.length; j++) {
      // A singular basis has had columns replaced.
      if ((status[j] === BASIC) !== basis.state.rowOf[j] >= 0) return false;
      point[j] = Math.min(Math.max(point[j], model.lower[j]), model.upper[j]);
    }
    const plan = new FloatPlan(model, cleanPoint(model, point));
    this.plan = plan;
    const isSame = Math.abs(plan.objective - provedObjective) <= REFINED_OBJECTIVE_TOLERANCE * (1 + plan.objectiveSize);
    return isSame && new FloatProof(model).point(plan.values) === Fault.None;
  }

  /** Returns whether `ranging` is complete. */
  stepRanging(): boolean {
    if (!this.ranging) this.ranging = new Ranging(this.basis!, this.model.maximizes);
    return this.ranging!.step();
  }

  stepUniqueness(): Uniqueness {
    if (!this.face) this.face = new OptimalFace(this.basis!.state);
    return this.face!.step();
  }
}
