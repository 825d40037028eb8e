/** Each model's last optimum, kept while its workbook is open in the pane. */
import type { ReportContext } from "../../reports/context.ts";
import type { Workbook } from "../../workbook/workbook.ts";

export type Optimum = NonNullable<ReportContext["previous"]>;

const optima: WeakMap<Workbook, Map<string, Optimum>> = new WeakMap();

export function lastOptimum(workbook: Workbook, modelId: string): Optimum | undefined {
  return optima.get(workbook)?.get(modelId);
}

export function keepOptimum(workbook: Workbook, modelId: string, { model, solution }: Optimum): void {
  if (solution.status !== "optimal") return;
  const kept = optima.get(workbook) ?? new Map<string, Optimum>();
  optima.set(workbook, kept.set(modelId, { model, solution: { ...solution, history: undefined } }));
}
