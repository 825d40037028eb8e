/** What every sheet of a report is made from. */
import type { Model } from "../model/model.ts";
import type { Solution } from "../simplex/solution.ts";
import { type Area, cellArea, fullAddress } from "../workbook/address.ts";
import type { LinkCell } from "./sheet-builder.ts";

/** One sheet for each tableau, all on one sheet, or no history at all. */
export type TableauSheets = "each" | "stacked" | "none";

export interface ReportContext {
  readonly model: Model;
  readonly solution: Solution;
  /** The model's ranges. */
  readonly sources: readonly { readonly label: string; readonly area: Area }[];
  readonly tableaus: TableauSheets;
  /** Added to every sheet's name, to keep clear of other sheets. */
  readonly suffix: string;
}

export const SOLUTION_SHEET: string = "Solution";
export const HISTORY_SHEET: string = "Pivot history";
export const STACKED_SHEET: string = "Tableaus";

export function stepTitle(step: number): string {
  return `Tableau ${step + 1}`;
}

export function sheetLink(context: ReportContext, text: string, sheet: string, row: number = 0): LinkCell {
  return { text, target: fullAddress(cellArea(sheet + context.suffix, row, 0)) };
}
