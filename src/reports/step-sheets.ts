/** Which steps get a tableau in the workbook, and the sheets that hold them. */
import type { Step } from "../simplex/solution.ts";
import type { SheetContent } from "../workbook/sheet-content.ts";
import { HISTORY_SHEET, type ReportContext, sheetLink, stepTitle } from "./context.ts";
import { type LinkCell, SheetBuilder } from "./sheet-builder.ts";
import { stepHeadline, stepSentence } from "./step-words.ts";
import { addTableau, LEADING_ROWS, tableauKey } from "./tableau-sheet.ts";
import { STYLES } from "./theme.ts";

/** A tableau with more x_ij than this is too large to read. */
export const MOST_TABLEAU_CELLS: number = 5000;
/** Of a longer run, this many tableaus are written from each end. */
export const STEPS_FROM_EACH_END: number = 25;

/** On a step's own sheet, the row of the first basis column: below the title, the sentence and the grid's head. */
export const GRID_TOP: number = 2 + LEADING_ROWS;
/** A tableau with more columns than this scrolls sideways, so the basis is kept in view. */
const WIDE: number = 7;
const TAB_COLOR: string = "#9DC3E6";

export function isReadable(step: Step): boolean {
  return step.rows.length * step.columns.length <= MOST_TABLEAU_CELLS;
}

/** The steps whose tableaus are written without being asked for. */
export function writtenSteps({ solution: { history = [] }, tableaus }: ReportContext): number[] {
  if (tableaus === "none") return [];
  const isNearAnEnd = (k: number): boolean => k < STEPS_FROM_EACH_END || k >= history.length - STEPS_FROM_EACH_END;
  return [...history.keys()].filter((k) => isNearAnEnd(k) && isReadable(history[k]));
}

export function stepSheet(context: ReportContext, index: number, step: Step): SheetContent {
  const { model, solution } = context;
  const neighbours = context.tableaus === "each" ? writtenSteps(context) : [];
  const link = (k: number | undefined, text: (title: string) => string): LinkCell | null =>
    k === undefined ? null : sheetLink(context, text(stepTitle(k)), stepTitle(k));
  const sheet = new SheetBuilder();
  sheet.title(
    `${stepTitle(index)}${solution.status === "limit" ? "" : ` of ${solution.history!.length}`}: ${stepHeadline(step)}`,
  );
  sheet.paragraph(stepSentence(step, model.sense, solution.rule));
  addTableau(sheet, step);
  sheet.freeze = { rows: GRID_TOP, columns: step.columns.length > WIDE ? 1 : 0 };
  sheet.row();
  sheet.paragraph(tableauKey(step, model.sense, solution.form!), STYLES.note);
  sheet.row();
  const links = [
    link(
      neighbours.find((k) => k > index),
      (title) => `Next: ${title} →`,
    ),
    link(neighbours.filter((k) => k < index).pop(), (title) => `← Back: ${title}`),
    sheetLink(context, HISTORY_SHEET, HISTORY_SHEET),
  ];
  for (const entry of links) if (entry) sheet.row([entry], undefined, 0);
  return sheet.finish(TAB_COLOR);
}

/** All written steps on one sheet, with the row where each begins. */
export function stackedSheet(context: ReportContext): { content: SheetContent; rows: Map<number, number> } {
  const { model, solution } = context;
  const sheet = new SheetBuilder();
  const rows = new Map<number, number>();
  sheet.title("Tableaus");
  sheet.row([sheetLink(context, HISTORY_SHEET, HISTORY_SHEET)]);
  for (const index of writtenSteps(context)) {
    const step = solution.history![index];
    sheet.heading(`${stepTitle(index)}: ${stepHeadline(step)}`);
    rows.set(index, sheet.next - 1);
    sheet.paragraph(stepSentence(step, model.sense, solution.rule));
    addTableau(sheet, step);
    if (step.phase === solution.history![index - 1]?.phase) continue;
    sheet.paragraph(tableauKey(step, model.sense, solution.form!), STYLES.note);
  }
  return { content: sheet.finish(TAB_COLOR), rows };
}
