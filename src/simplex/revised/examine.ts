/** What the core can add to a floating-point optimum of either engine: lost digits, prices, ranges and uniqueness. */
import type { Model } from "../../model/model.ts";
import type { Settled } from "../../model/settle.ts";
import { type EngineSolution, planPoint } from "../answer.ts";
import type { Driver } from "../drive.ts";
import type { ConstraintResult, VariableResult } from "../solution.ts";
import { type CoreExaminer, CoreFailure, type Ranges, withExaminer } from "./compiled-core.ts";
import { Uniqueness } from "./core/outcome.ts";
import { statusCodes } from "./to-core.ts";

export interface PriceRequest {
  readonly driver: Driver;
  /** Gets the refined solution before the prices are worked out. */
  readonly onRefined?: (solution: EngineSolution) => void;
}

const finiteOrNull = (limit: number): number | null => (limit < Infinity ? limit : null);

function pricedVariables(results: readonly VariableResult[], { price, increase, decrease }: Ranges): VariableResult[] {
  return results.map(({ name, value, cell }, j) => {
    const allowableIncrease = finiteOrNull(increase[j]);
    const allowableDecrease = finiteOrNull(decrease[j]);
    return cell === undefined
      ? { name, value, reducedCost: price[j], allowableIncrease, allowableDecrease }
      : { name, value, cell, reducedCost: price[j], allowableIncrease, allowableDecrease };
  });
}

function pricedConstraints(
  results: readonly ConstraintResult[],
  { price, increase, decrease }: Ranges,
): ConstraintResult[] {
  const first = price.length - results.length;
  return results.map(({ name, value, cell }, i) => {
    const allowableIncrease = finiteOrNull(increase[first + i]);
    const allowableDecrease = finiteOrNull(decrease[first + i]);
    return cell === undefined
      ? { name, value, shadowPrice: price[first + i], allowableIncrease, allowableDecrease }
      : { name, value, cell, shadowPrice: price[first + i], allowableIncrease, allowableDecrease };
  });
}

function* priced(core: CoreExaminer, solution: EngineSolution): Generator<undefined, EngineSolution, void> {
  while (!core.stepRanging()) yield;
  const ranges = core.ranging!;
  return {
    ...solution,
    variables: pricedVariables(solution.variables, ranges),
    constraints: pricedConstraints(solution.constraints, ranges),
    degenerate: ranges.isDegenerate,
  };
}

function* uniqueness(core: CoreExaminer): Generator<undefined, Uniqueness, void> {
  for (;;) {
    const found = core.stepUniqueness();
    if (found !== Uniqueness.Running) return found;
    yield;
  }
}

export async function examineOn(
  core: CoreExaminer,
  model: Model,
  given: EngineSolution,
  pricing?: PriceRequest,
): Promise<EngineSolution> {
  core.status.set(statusCodes(given.basis!));
  const solution = core.refine(given.objective!) ? { ...given, ...planPoint(model, core.plan!) } : given;
  if (!pricing) return solution;
  pricing.onRefined?.(solution);
  const ranged = await pricing.driver.run(priced(core, solution));
  if ("stopped" in ranged) return { ...solution, noSensitivity: ranged.stopped };
  const only = await pricing.driver.run(uniqueness(core));
  if ("stopped" in only || only.result === Uniqueness.Unknown) return ranged.result;
  return { ...ranged.result, unique: only.result === Uniqueness.Unique };
}

/** `solution` is optimal and has a basis. Without `pricing`, only its plan is refined. */
export function examine(
  { model, packed }: Settled,
  solution: EngineSolution,
  pricing?: PriceRequest,
): Promise<EngineSolution> {
  return withExaminer(packed, (core) => examineOn(core, model, solution, pricing)).catch((error: unknown) => {
    if (!(error instanceof CoreFailure)) throw error;
    return pricing ? { ...solution, noSensitivity: error.message } : solution;
  });
}
