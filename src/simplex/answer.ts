/** The fields of a result that state an answer, from a verdict that has passed its check. */
import { activity, type ExactModel, worth } from "../model/exact-model.ts";
import type { Model } from "../model/model.ts";
import type { Rational } from "../model/rational.ts";
import { rowSums } from "./check/float-check.ts";
import type { Solution, VariableResult } from "./solution.ts";
import type { Verdict } from "./verdict.ts";

/** A sum that is this small a share of its terms is rounding noise. */
const NOISE: number = 1e-13;

/** What an engine hands back. */
export type EngineSolution = Omit<Solution, "seconds">;
export type Answer = Omit<Solution, "engine" | "pivots" | "seconds">;

function result({ name, cell }: { name: string; cell?: string }, value: number | null): VariableResult {
  return cell === undefined ? { name, value } : { name, value, cell };
}

function named(item: { name: string; cell?: string }, level: Rational | null): VariableResult {
  return level ? { ...result(item, level.toNumber()), exact: `${level}` } : result(item, null);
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
    const gain = worth(exact, verdict.ray);
    const ray = {
      ray: numbers(verdict.ray),
      rayExact: verdict.ray.map(String),
      rayGain: gain.toNumber(),
      rayGainExact: `${gain}`,
    };
    return { status, objective: null, ...point, ...ray };
  }
  const z = worth(exact, verdict.values).plus(exact.constant);
  return { status, objective: z.toNumber(), objectiveExact: `${z}`, ...point };
}

/** z and the levels of the variables and constraints at a point. */
export function floatPoint(model: Model, values: ArrayLike<number>): Omit<Answer, "status"> {
  const { sum, size } = rowSums(model, values);
  let z = model.objectiveConstant ?? 0;
  let zSize = Math.abs(z);
  const variables = model.variables.map((variable, j) => {
    z += variable.cost * values[j];
    zSize += Math.abs(variable.cost * values[j]);
    return result(variable, values[j] + 0);
  });
  const constraints = model.constraints.map((row, i) => {
    const level = sum[i] + (row.constant ?? 0);
    return result(row, Math.abs(level - row.rhs) <= NOISE * size[i] ? row.rhs : level);
  });
  return { objective: Math.abs(z) <= NOISE * zSize ? 0 : z, variables, constraints };
}

export function floatAnswer(model: Model, verdict: Verdict<ArrayLike<number>>): Answer {
  const { status } = verdict;
  const numbers = (vector: ArrayLike<number>): number[] => Array.from(vector, (entry) => entry + 0);
  if (status === "infeasible") return { status, ...withoutPoint(model), farkas: numbers(verdict.farkas) };
  const point = floatPoint(model, verdict.values);
  if (status === "optimal") return { status, ...point };
  const rayGain = model.variables.reduce((sum, { cost }, j) => sum + cost * verdict.ray[j], 0);
  return { status, ...point, objective: null, ray: numbers(verdict.ray), rayGain };
}
