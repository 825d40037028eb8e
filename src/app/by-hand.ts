/** Pivoting by hand. The moves so far are replayed from the start, so Undo is the same list less one. */
import type { ShownStep } from "../reports/tableaus/shown-step.ts";
import { hasTableau, type Move, type TableauStep } from "../simplex/solution.ts";
import { dualLeavingFault, enteringFault, isDual, pivotFault } from "../simplex/step.ts";
import type { Outcome } from "./writing/write-result.ts";

/** The tableau that waits for the user's move, if one does. */
export function waitingStep({ context: { solution } }: Outcome): TableauStep | null {
  const last = solution.history?.at(-1);
  return last && hasTableau(last) && last.reason === "waiting" ? last : null;
}

/** A choice among the columns of `step`, in the names that `shown` gives them. */
export function choiceAsShown(
  step: TableauStep,
  shown: ShownStep,
  { entering, leaving }: Partial<Move>,
): Partial<Move> {
  const short = (name: string): string => shown.step.columns[step.columns.indexOf(name)] ?? name;
  return { entering: entering && short(entering), leaving: leaving && short(leaving) };
}

/** What is wrong with the choice so far; `null` if nothing is. Each part is `undefined` until it is chosen. */
export function choiceFault({ step, terms }: ShownStep, { entering, leaving }: Partial<Move>): string | null {
  if (entering === undefined)
    return isDual(step) && leaving !== undefined ? dualLeavingFault(step, terms, leaving) : null;
  if (leaving !== undefined) return pivotFault(step, terms, { entering, leaving });
  return isDual(step) ? null : enteringFault(step, terms, entering);
}
