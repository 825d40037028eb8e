/** One tableau, laid out as it is worked by hand. */
import type { Sense } from "../model/model.ts";
import { Rational } from "../model/rational.ts";
import type { FormSummary, TableauStep } from "../simplex/solution.ts";
import { exactCell } from "./numbers.ts";
import type { Entry, SheetBuilder } from "./sheet-builder.ts";
import { ratiosFor } from "./step-words.ts";
import { STYLES } from "./theme.ts";

/** The columns before the first P_j: the basis, its costs and P_0. */
export const LEADING_COLUMNS: number = 3;

/** Adds the grid and returns the row of its header. */
export function addTableau(sheet: SheetBuilder, step: TableauStep): number {
  const { columns, basis, costs, gains } = step;
  const enteringColumn = step.entering === null ? -1 : columns.indexOf(step.entering);
  const leavingRow = step.leaving === null ? -1 : basis.indexOf(step.leaving);
  const ratios = enteringColumn >= 0 && step.reason !== "clear-artificial" ? ratiosFor(step, enteringColumn) : null;
  const width = LEADING_COLUMNS + columns.length + (ratios ? 1 : 0);
  const worths = costs.map((cost, j) => Rational.parse(cost).minus(Rational.parse(gains[j])).toString());

  const top = sheet.row(
    [null, null, null, ...columns.map((_, j) => (j === enteringColumn ? "▼ enters" : null))],
    STYLES.enteringMark,
  );
  sheet.row([null, null, "cⱼ", ...costs.map(exactCell)], STYLES.note);
  const header = sheet.row(["Basis", "cᵢ", "P₀ (λᵢ)", ...columns, ...(ratios ? ["Ratio λᵢ/xᵢⱼ"] : [])], STYLES.header);
  basis.forEach((name, i) => {
    const entries: Entry[] = [name, ...[costs[columns.indexOf(name)], step.weights[i], ...step.rows[i]].map(exactCell)];
    if (ratios) entries.push(ratios[i] === null ? "–" : exactCell(ratios[i]));
    sheet.row(i === leavingRow ? [...entries, "◀ leaves"] : entries);
  });
  const totals = sheet.row(["zⱼ", null, exactCell(step.value), ...worths.map(exactCell)]);
  sheet.row(["cⱼ − zⱼ", null, null, ...gains.map(exactCell)], STYLES.strong);

  const body = { top: header + 1, rows: basis.length };
  sheet.style({ top, left: 1, rows: sheet.next - top, columns: width - 1 }, { align: "center" });
  sheet.style({ top: totals, left: 0, rows: 2, columns: width }, { ...STYLES.summary, border: "top" });
  sheet.style({ ...body, left: 0, columns: 1 }, STYLES.strong);
  sheet.style(
    { ...body, rows: basis.length + 2, left: LEADING_COLUMNS - 1, columns: 1 },
    { bold: true, border: "right" },
  );
  const column = { left: LEADING_COLUMNS + enteringColumn, columns: 1 };
  const row = { top: body.top + leavingRow, rows: 1 };
  if (enteringColumn >= 0) sheet.style({ ...body, ...column, rows: basis.length + 2 }, STYLES.entering);
  if (leavingRow >= 0) {
    sheet.style({ ...row, left: 0, columns: width }, STYLES.leaving);
    sheet.style({ ...row, left: width, columns: 1 }, STYLES.leavingMark);
    sheet.style({ ...row, ...column }, STYLES.pivot);
  }
  return header;
}

/** How to read the grid above. */
export function tableauKey(step: TableauStep, sense: Sense, form: FormSummary): string {
  const sum = sense === "max" ? "minus the sum" : "the sum";
  const z =
    step.phase === "feasibility" ? `In this phase z is ${sum} of the artificial weights, which must reach 0. ` : "";
  const constant =
    step.phase === "optimization" && form.constant !== "0" ? ` It includes the constant ${form.constant}.` : "";
  const pivot = step.leaving === null ? "" : " The boxed entry is the pivot.";
  return `${z}Column P₀ holds the weight λᵢ of each column in the basis, and z below them.${constant} All other weights are 0.${pivot}`;
}
