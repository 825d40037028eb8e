/** How much of each constraint a plan uses. */
import { intended } from "../model/intended.ts";
import { type Constraint, lowerLimit, type Relation, upperLimit } from "../model/model.ts";
import { Rational } from "../model/rational.ts";
import type { ConstraintResult } from "../simplex/solution.ts";

export const RELATION_SIGNS: Readonly<Record<Relation, string>> = { "<=": "≤", ">=": "≥", "=": "=" };

/** Relative: a floating-point level this close to a limit is on it. */
const BINDING: number = 1e-9;

/** The distance to the nearest limit: 0 where the constraint binds. */
export function slackOf(constraint: Constraint, { exact, value }: ConstraintResult): number {
  const distance = (limit: number): number => {
    if (exact !== undefined) return intended(limit).minus(Rational.parse(exact)).abs().toNumber();
    const inside = limit === upperLimit(constraint) ? limit - value! : value! - limit;
    return constraint.relation === "=" || inside <= BINDING * Math.abs(limit) ? 0 : inside;
  };
  return Math.min(...[lowerLimit(constraint), upperLimit(constraint)].filter(Number.isFinite).map(distance));
}
