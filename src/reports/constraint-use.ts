/** How much of each constraint a plan uses. */
import { intended } from "../model/intended.ts";
import { type Constraint, lowerLimit, type Relation, upperLimit } from "../model/model.ts";
import { Rational } from "../model/rational.ts";
import type { ConstraintResult } from "../simplex/solution.ts";

export const RELATION_SIGNS: Readonly<Record<Relation, string>> = { "<=": "≤", ">=": "≥", "=": "=" };

/** The distance to the nearest limit: 0 where the constraint binds. */
export function slackOf(constraint: Constraint, { exact }: ConstraintResult): number {
  const limits = [lowerLimit(constraint), upperLimit(constraint)].filter(Number.isFinite);
  return Math.min(...limits.map((limit) => intended(limit).minus(Rational.parse(exact!)).abs().toNumber()));
}
