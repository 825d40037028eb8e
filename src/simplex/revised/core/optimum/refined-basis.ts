/** A basis with its refined values and reduced costs, in which what is left of rounding is made 0. */
import type { PackedModel } from "../../../../model/packed-model.ts";
import { REFINED_ZERO_TOLERANCE, VERTEX_ZERO_TOLERANCE } from "../../../../model/tolerances.ts";
import { sparseLp } from "../sparse-lp.ts";
import { type State, stateAt } from "../state.ts";
import { Refiner } from "./refine.ts";

export class RefinedBasis {
  readonly state: State;
  /** By position, unscaled, straight from the refinement. */
  readonly refined: Float64Array;
  private readonly refiner: Refiner;

  constructor(model: PackedModel, status: Uint8Array) {
    const lp = sparseLp(model);
    const state = stateAt(lp, status);
    const refiner = new Refiner(model, lp, state);
    this.state = state;
    this.refined = refiner.values();
    this.refiner = refiner;
  }

  /** By position, unscaled. One that is next to a bound or to 0 is put there. */
  values(): Float64Array {
    const { unit, lower, upper } = this.state.lp;
    const values = this.refined.slice();
    for (let k = 0; k < unit.length; k++) {
      const x = values[k] / unit[k];
      const near = x < lower[k] || x > upper[k] ? VERTEX_ZERO_TOLERANCE : REFINED_ZERO_TOLERANCE;
      if (Math.abs(x - lower[k]) <= near) values[k] = lower[k] * unit[k];
      else if (Math.abs(x - upper[k]) <= near) values[k] = upper[k] * unit[k];
      else if (Math.abs(x) <= near) values[k] = 0;
    }
    return values;
  }

  /** By position, unscaled and for a minimization. */
  reducedCosts(): Float64Array {
    const { move } = this.state;
    const { unit, costUnit } = this.state.lp;
    const reducedCosts = this.refiner.reducedCosts();
    for (let k = 0; k < unit.length; k++) {
      const scaled = (reducedCosts[k] * unit[k]) / costUnit;
      if (Math.abs(scaled) <= (scaled * move[k] < 0 ? VERTEX_ZERO_TOLERANCE : REFINED_ZERO_TOLERANCE))
        reducedCosts[k] = 0;
    }
    return reducedCosts;
  }
}
