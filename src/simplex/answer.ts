/** The fields of a result that state an answer, from a verdict that has passed its check. */
import { activity, type ExactModel, objectiveValue } from "../model/exact-model.ts";
import type { Model } from "../model/model.ts";
import { pack } from "../model/pack.ts";
import type { Rational } from "../model/rational.ts";
import { FloatPlan } from "./float-plan.ts";
import type { Solution, VariableResult } from "./solution.ts";
import type { Verdict } from "./verdict.ts";

/** What an engine hands back. */
export type EngineSolution = Omit<Solution, "seconds">;
export type Answer = Omit<Solution, "engine" | "pivots" | "seconds">;
/** z and the levels of the variables and constraints. */
export type Point = Pick<Answer, "objective" | "objectiveExact" | "variables" | "constraints">;
export type ShownPlan = Pick<FloatPlan, "objective" | "values" | "levels">;

function result({ name, cell }: { name: string; cell?: string }, value: number | null): VariableResult {
  return cell === undefined ? { name, value } : { name, value, cell };
}

function named(item: { name: string; cell?: string }, level: Rational | null): VariableResult {
  return level ? { ...result(item, level.toNumber()), exact: `${level}` } : result(item, null);
}

function withoutPoint(model: Model): Point {
  return {
    objective: null,
    variables: model.variables.map((variable) => named(variable, null)),
    constraints: model.constraints.map((constraint) => named(constraint, null)),
  };
}

export function noAnswer(model: Model, status: "limit" | "failed", message: string): Answer {
  return { status, message, ...withoutPoint(model) };
}

export function failedCheck(model: Model, fault: string): Answer {
  return noAnswer(model, "failed", `The answer failed its independent check (${fault}), so it is not shown.`);
}

/** An integer model that a search has found to be infeasible, so that there are no Farkas multipliers. */
export function infeasibleBySearch(model: Model, message: string): Answer {
  return { status: "infeasible", message, ...withoutPoint(model) };
}

/** An integer model whose relaxation is feasible. `finding` ends the sentence. */
export function onlyIntegersInTheWay(model: Model, finding: string): Answer {
  const message = `Only the integer requirement is in the way: the constraints can be met with fractions, but ${finding}.`;
  return infeasibleBySearch(model, message);
}

export function noPlanSoFar(model: Model, reason: string): Answer {
  return noAnswer(model, "limit", `${reason} No point in whole numbers was found so far.`);
}

/** A plan in whole numbers that is not known to be the best. `gap` is infinite where nothing bounds z. */
export function bestSoFar({ objective, variables, constraints }: Point, gap: number, reason: string): Answer {
  const isKnown = Number.isFinite(gap);
  const within = isKnown ? `, within ${Number((100 * gap).toPrecision(3))}% of the best possible` : "";
  const message =
    `${reason} The best point found so far has z = ${Number(objective?.toPrecision(12))}${within}.`.trim();
  return { status: "limit", message, objective: null, variables, constraints, ...(isKnown && { gap }) };
}

export function exactPoint(model: Model, exact: ExactModel, values: readonly Rational[]): Point {
  const z = objectiveValue(exact, values).plus(exact.constant);
  return {
    objective: z.toNumber(),
    objectiveExact: `${z}`,
    variables: model.variables.map((variable, j) => named(variable, values[j])),
    constraints: exact.constraints.map((row, i) =>
      named(model.constraints[i], activity(row, values).plus(row.constant)),
    ),
  };
}

export function exactAnswer(model: Model, exact: ExactModel, verdict: Verdict<readonly Rational[]>): Answer {
  const { status } = verdict;
  const numbers = (vector: readonly Rational[]): number[] => vector.map((entry) => entry.toNumber());
  if (status === "infeasible") {
    return { status, ...withoutPoint(model), farkas: numbers(verdict.farkas), farkasExact: verdict.farkas.map(String) };
  }
  const point = exactPoint(model, exact, verdict.values);
  if (status === "optimal") return { status, ...point };
  const gain = objectiveValue(exact, verdict.ray);
  return {
    status,
    objective: null,
    variables: point.variables,
    constraints: point.constraints,
    ray: numbers(verdict.ray),
    rayExact: verdict.ray.map(String),
    rayGain: gain.toNumber(),
    rayGainExact: `${gain}`,
  };
}

function results(items: readonly { name: string; cell?: string }[], values: Float64Array): VariableResult[] {
  return items.map((item, k) => result(item, values[k] + 0));
}

export function planPoint(model: Model, { objective, values, levels }: ShownPlan): Point {
  return { objective, variables: results(model.variables, values), constraints: results(model.constraints, levels) };
}

export function floatPoint(model: Model, values: ArrayLike<number>): Point {
  return planPoint(model, new FloatPlan(pack(model), new Float64Array(values)));
}

const plainNumbers = (vector: ArrayLike<number>): number[] => Array.from(vector, (entry) => entry + 0);

export function infeasibleAnswer(model: Model, farkas: ArrayLike<number>): Answer {
  return { status: "infeasible", ...withoutPoint(model), farkas: plainNumbers(farkas) };
}

export function unboundedAnswer(model: Model, start: Point, ray: ArrayLike<number>): Answer {
  const rayGain = model.variables.reduce((sum, { cost }, j) => sum + cost * ray[j], 0);
  return { status: "unbounded", ...start, objective: null, ray: plainNumbers(ray), rayGain };
}

export function floatAnswer(model: Model, verdict: Verdict<ArrayLike<number>>): Answer {
  if (verdict.status === "infeasible") return infeasibleAnswer(model, verdict.farkas);
  const point = floatPoint(model, verdict.values);
  return verdict.status === "optimal" ? { status: "optimal", ...point } : unboundedAnswer(model, point, verdict.ray);
}

export function withNotes(solution: EngineSolution, notes: readonly string[]): EngineSolution {
  return notes.length > 0 ? { ...solution, notes: [...(solution.notes ?? []), ...notes] } : solution;
}
