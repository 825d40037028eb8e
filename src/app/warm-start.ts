/** Solving again after an edit starts from the last optimal basis, where nobody will look at the path. */
import { hasIntegers, type Model } from "../model/model.ts";
import type { SolveOptions } from "../simplex/solution.ts";
import { hasSmallTableau, keepsHistory } from "../simplex/tableau-size.ts";
import { MAX_AUTO_EXACT_CELLS } from "../simplex/work-limits.ts";
import type { Optimum } from "./writing/last-optimum.ts";

type Named = readonly { readonly name: string }[];

const sameNames = (a: Named, b: Named): boolean =>
  a.length === b.length && a.every(({ name }, k) => name === b[k].name);

/** Whether the revised engine gets the model with or without a warm start, and chooses its own pivots. */
function isForRevisedEngine(model: Model, { engine = "auto", rule, start, basis, moves }: SolveOptions): boolean {
  if (rule || basis || moves || (start ?? "two-phase") !== "two-phase" || hasIntegers(model)) return false;
  return engine === "revised" || (engine === "auto" && !hasSmallTableau(model, MAX_AUTO_EXACT_CELLS));
}

export function withWarmStart(model: Model, options: SolveOptions, previous: Optimum | undefined): SolveOptions {
  const warmStart = previous?.solution.basis;
  if (!previous || !warmStart || keepsHistory(model, options) || !isForRevisedEngine(model, options)) return options;
  const { variables, constraints } = previous.model;
  const isSameShape = sameNames(variables, model.variables) && sameNames(constraints, model.constraints);
  return isSameShape ? { ...options, warmStart } : options;
}
