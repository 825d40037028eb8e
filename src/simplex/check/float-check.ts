/** The check of a floating-point verdict, for a model as plain data, with its faults in words. */
import { withIntegersFixed } from "../../model/fix-integers.ts";
import { hasIntegers, type Model } from "../../model/model.ts";
import { pack } from "../../model/pack.ts";
import type { Verdict } from "../verdict.ts";
import { Fault, FloatProof } from "./float-proof.ts";

type Numbers = ArrayLike<number>;

/** `null` for none. */
export function faultText({ variables, constraints }: Model, fault: Fault, place: number): string | null {
  switch (fault) {
    case Fault.None:
      return null;
    case Fault.OutsideBounds:
      return `${variables[place].name} is outside its bounds`;
    case Fault.Overflow:
      return "z is beyond the range of floating point";
    case Fault.RowNotMet:
      return `${constraints[place].name} is not met`;
    case Fault.CouldImprove:
      return `${variables[place].name} could still improve z`;
    case Fault.DualityGap:
      return "the prices do not prove the point optimal";
    case Fault.NoContradiction:
      return "the multipliers do not prove a contradiction";
    case Fault.RayMeetsBound:
      return `the ray meets a bound of ${variables[place].name}`;
    case Fault.RayMeetsLimit:
      return `the ray meets the limit of ${constraints[place].name}`;
    case Fault.RayGainsNothing:
      return "the ray does not improve z";
  }
}

function faultIn(model: Model, test: (proof: FloatProof) => Fault): string | null {
  const proof = new FloatProof(pack(model));
  return faultText(model, test(proof), proof.place);
}

/** What keeps the point from being feasible, or `null`. */
export function pointFault(model: Model, values: Numbers): string | null {
  const point = new Float64Array(values);
  if (!hasIntegers(model)) return faultIn(model, (proof) => proof.point(point));
  const fractional = model.variables.find(({ integer }, j) => integer && !Number.isInteger(point[j]));
  return (
    faultIn(model, (proof) => proof.bounds(point)) ??
    // With the integers moved to the right-hand side, no tolerance grows with their coefficients.
    (fractional ? `${fractional.name} is not an integer` : pointFault(withIntegersFixed(model, values), values))
  );
}

/** What is wrong with the verdict, or `null` if it is proved. */
export function floatFault(model: Model, verdict: Verdict<Numbers>): string | null {
  if (verdict.status === "infeasible")
    return faultIn(model, (proof) => proof.infeasibility(new Float64Array(verdict.farkas)));
  return (
    pointFault(model, verdict.values) ??
    faultIn(model, (proof) =>
      verdict.status === "optimal"
        ? proof.optimality(new Float64Array(verdict.values), new Float64Array(verdict.prices))
        : proof.unboundedness(new Float64Array(verdict.ray)),
    )
  );
}
