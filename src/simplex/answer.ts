/** The fields of a result that state an answer, from a verdict that has passed its check. */
import { activity, type ExactModel, worth } from "../model/exact-model.ts";
import type { Model } from "../model/model.ts";
import type { Rational } from "../model/rational.ts";
import type { Solution, VariableResult } from "./solution.ts";
import type { Verdict } from "./verdict.ts";

export type Answer = Omit<Solution, "engine" | "pivots" | "seconds">;

function named(item: { name: string; cell?: string }, level: Rational | null): VariableResult {
  return {
    name: item.name,
    value: level && level.toNumber(),
    ...(level && { exact: `${level}` }),
    ...(item.cell !== undefined && { cell: item.cell }),
  };
}

function withoutPoint(model: Model): Omit<Answer, "status"> {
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

export function exactAnswer(model: Model, exact: ExactModel, verdict: Verdict<readonly Rational[]>): Answer {
  const { status } = verdict;
  const numbers = (vector: readonly Rational[]): number[] => vector.map((entry) => entry.toNumber());
  if (status === "infeasible") {
    return { status, ...withoutPoint(model), farkas: numbers(verdict.farkas), farkasExact: verdict.farkas.map(String) };
  }
  const point = {
    variables: model.variables.map((variable, j) => named(variable, verdict.values[j])),
    constraints: exact.constraints.map((row, i) =>
      named(model.constraints[i], activity(row, verdict.values).plus(row.constant)),
    ),
  };
  if (status === "unbounded") {
    return { status, objective: null, ...point, ray: numbers(verdict.ray), rayExact: verdict.ray.map(String) };
  }
  const z = worth(exact, verdict.values).plus(exact.constant);
  return { status, objective: z.toNumber(), objectiveExact: `${z}`, ...point };
}
