/** Changes that make an infeasible model feasible. */
import { roundedTo } from "../model/digits.ts";
import {
  lowerBound,
  lowerLimit,
  type Model,
  sparseTerms,
  upperLimit,
  type Variable,
  withoutCosts,
} from "../model/model.ts";
import { Rational } from "../model/rational.ts";
import { RELAXATION_ZERO_TOLERANCE } from "../model/tolerances.ts";
import type { Relief } from "../simplex/solution.ts";
import type { SubSolver } from "./iis.ts";

/** Gives each limit an elastic variable and minimizes their sum. `undefined` if no change to the limits will do. */
export async function feasibilityRelaxation(model: Model, solve: SubSolver): Promise<Relief | undefined> {
  const variables = [...withoutCosts(model).variables];
  const moves: { index: number; sign: number }[] = [];
  const constraints = model.constraints.map((row, index) => {
    const { indices, coefficients } = sparseTerms(row);
    // Raising b_i eases an upper limit, and lowering it a lower one.
    for (const sign of [1, -1].filter((way) => Number.isFinite(way > 0 ? upperLimit(row) : lowerLimit(row)))) {
      indices.push(variables.push({ name: row.name, cost: 1 }) - 1);
      coefficients.push(-sign);
      moves.push({ index, sign });
    }
    return { ...row, indices, coefficients };
  });
  const { objective, variables: found } = await solve({ sense: "min", variables, constraints });
  if (!objective) return undefined;
  const changes = moves.flatMap(({ index, sign }, k) => {
    const { value, exact } = found[model.variables.length + k];
    if (exact === undefined ? value! <= RELAXATION_ZERO_TOLERANCE * objective : exact === "0") return [];
    const change = { name: model.constraints[index].name, index, change: sign * roundedTo(value!, 14) };
    return [exact === undefined ? change : { ...change, exact: `${Rational.parse(exact).signed(sign)}` }];
  });
  return { total: roundedTo(objective, 14), changes };
}

/** Whether the model is feasible once its variables may be negative. A binary variable stays what it is. */
export async function needsOnlyNegatives(model: Model, solve: SubSolver): Promise<boolean> {
  const isLifted = (variable: Variable): boolean =>
    lowerBound(variable) === 0 && !(variable.integer && variable.upper === 1);
  if (!model.variables.some(isLifted)) return false;
  const variables = model.variables.map((variable) => (isLifted(variable) ? { ...variable, lower: null } : variable));
  return (await solve(withoutCosts({ ...model, variables }))).status === "optimal";
}
