/** A proved verdict on a model without integers. HiGHS only proposes: the check decides. */
import {
  type Constraint,
  lowerBound,
  lowerLimit,
  type Model,
  sparseTerms,
  upperBound,
  upperLimit,
  type Variable,
  withoutCosts,
} from "../../model/model.ts";
import { pack } from "../../model/pack.ts";
import { HIGHS_CERTIFICATE_DROP_TOLERANCES } from "../../model/tolerances.ts";
import { floatFault } from "../check/float-check.ts";
import { cleanPoint } from "../clean-point.ts";
import type { Basis } from "../solution.ts";
import type { Verdict } from "../verdict.ts";
import type { Runner, Settings } from "./runner.ts";

/** What to try, in order, until an answer passes its check. */
const ATTEMPTS: readonly Settings[] = [
  {},
  { tight: true },
  { tight: true, rescale: true, skipPresolve: true },
  { tight: true, skipPresolve: true },
];

export interface Proof {
  readonly verdict: Verdict<Float64Array>;
  readonly basis?: Basis;
}

/** An elastic model: minimizes the scaled violations. At 0 its point is feasible; above 0 its prices prove that none is. */
function leastViolation(model: Model): Model {
  const variables: Variable[] = [...withoutCosts(model).variables];
  const constraints = model.constraints.map((row): Constraint => {
    const { indices, coefficients } = sparseTerms(row);
    const largest = coefficients.reduce((size, coefficient) => Math.max(size, Math.abs(coefficient)), 0);
    for (const sign of [1, -1]) {
      if (!Number.isFinite(sign > 0 ? lowerLimit(row) : upperLimit(row))) continue;
      indices.push(variables.push({ name: "", cost: 1 }) - 1);
      coefficients.push(sign * (largest || 1));
    }
    return { ...row, indices, coefficients };
  });
  return { sense: "min", variables, constraints };
}

/** The best direction in the unit box that no bound or limit ever stops. */
function bestDirection({ sense, variables, constraints }: Model): Model {
  return {
    sense,
    variables: variables.map((variable) => ({
      ...variable,
      lower: Number.isFinite(lowerBound(variable)) ? 0 : -1,
      upper: Number.isFinite(upperBound(variable)) ? 0 : 1,
    })),
    constraints: constraints.map(({ name, coefficients, indices, relation, otherLimit }) => ({
      name,
      coefficients,
      indices,
      relation: otherLimit === undefined ? relation : "=",
      rhs: 0,
    })),
  };
}

/** A ray or multipliers get no tolerance for an entry that should be 0, so they are offered with the noise taken out. */
function* denoised(vector: Float64Array): Generator<Float64Array> {
  const largest = vector.reduce((size, entry) => Math.max(size, Math.abs(entry)), 0);
  for (const level of HIGHS_CERTIFICATE_DROP_TOLERANCES)
    yield vector.map((entry) => (Math.abs(entry) <= level * largest ? 0 : entry));
}

function* contradictions({ constraints }: Model, multipliers: Float64Array): Generator<Proof> {
  const usable = multipliers.map((y, i) =>
    Number.isFinite((y > 0 ? upperLimit : lowerLimit)(constraints[i])) ? y : 0,
  );
  for (const farkas of denoised(usable)) yield { verdict: { status: "infeasible", farkas } };
}

async function* proposals(model: Model, runner: Runner, settings: Settings): AsyncGenerator<Proof> {
  const claim = await runner.run(model, settings);
  if (!claim || claim.status === "stopped") return;
  if (claim.values) {
    yield {
      verdict: { status: "optimal", values: cleanPoint(pack(model), claim.values), prices: claim.prices },
      basis: claim.basis,
    };
    // A first optimum that fails is most likely just inexact.
    if (!settings.tight) return;
  }
  if (claim.farkas) yield* contradictions(model, claim.farkas);
  const nearest = await runner.run(leastViolation(model), settings);
  if (!nearest?.values) return;
  yield* contradictions(
    model,
    nearest.prices.map((price) => -price),
  );
  const direction = await runner.run(bestDirection(model), settings);
  if (!direction?.values) return;
  const values = cleanPoint(pack(model), nearest.values.slice(0, model.variables.length));
  for (const ray of denoised(direction.values)) yield { verdict: { status: "unbounded", values, ray } };
}

/** Without a proof, the first fault found. The caller asks the driver whether that is because work was stopped. */
export async function proveContinuous(model: Model, runner: Runner): Promise<Proof | { readonly fault: string }> {
  // Limits that cross need no multipliers, and HiGHS may refuse them.
  const crossed = { status: "infeasible", farkas: new Float64Array(model.constraints.length) } as const;
  if (!floatFault(model, crossed)) return { verdict: crossed };
  let firstFault: string | null = null;
  for (const settings of ATTEMPTS) {
    for await (const proof of proposals(model, runner, settings)) {
      const fault = floatFault(model, proof.verdict);
      if (!fault) return proof;
      firstFault ??= fault;
    }
    if (runner.isStopped) break;
  }
  return { fault: firstFault ?? "HiGHS reached no verdict" };
}
