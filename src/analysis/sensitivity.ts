/** An exact optimum's prices, and how far each cost and right-hand side can move before the basis changes. Signs follow Excel's report. */
import type { Model } from "../model/model.ts";
import type { Rational } from "../model/rational.ts";
import type { EngineSolution } from "../simplex/answer.ts";
import { BASIC } from "../simplex/basis-status.ts";
import type { ConstraintResult, Ranging, Solution, VariableResult } from "../simplex/solution.ts";
import type { Vertex } from "../simplex/vertex.ts";
import { costLimit, type Limit, rhsLimit, roomOf } from "./ratio-tests.ts";

type Sensitivity = Pick<Solution, "variables" | "constraints" | "degenerate">;

export function* sensitivity(
  model: Model,
  solution: EngineSolution,
  vertex: Vertex<Rational>,
): Generator<undefined, Sensitivity, void> {
  const { math, status, reducedCost } = vertex;
  // From a minimization's costs to the user's.
  const sign = model.sense === "max" ? -1 : 1;
  const ranging = (rise: Limit<Rational>, fall: Limit<Rational>): Ranging => ({
    allowableIncrease: rise && math.toNumber(rise.step),
    allowableDecrease: fall && math.toNumber(fall.step),
    allowableIncreaseExact: rise && math.exact(rise.step),
    allowableDecreaseExact: fall && math.exact(fall.step),
  });

  const variables: VariableResult[] = [];
  for (const [j, result] of solution.variables.entries()) {
    const cost = math.signed(reducedCost[j], sign);
    variables.push({
      ...result,
      reducedCost: math.toNumber(cost),
      reducedCostExact: math.exact(cost),
      ...ranging(costLimit(vertex, j, sign), costLimit(vertex, j, -sign)),
    });
    if (status[j] === BASIC) yield;
  }
  const constraints: ConstraintResult[] = [];
  for (const [i, result] of solution.constraints.entries()) {
    const k = variables.length + i;
    const price = math.signed(reducedCost[k], sign);
    constraints.push({
      ...result,
      shadowPrice: math.toNumber(price),
      shadowPriceExact: math.exact(price),
      ...ranging(rhsLimit(vertex, k, 1), rhsLimit(vertex, k, -1)),
    });
    yield;
  }
  const touches = (k: number, direction: number): boolean => {
    const room = roomOf(vertex, k, direction);
    return room !== null && math.sign(room) <= 0;
  };
  return {
    variables,
    constraints,
    degenerate: status.some((code, k) => code === BASIC && (touches(k, 1) || touches(k, -1))),
  };
}
