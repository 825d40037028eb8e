/** Names from the text beside a range. */
import { type Area, SHEET_COLUMNS } from "../workbook/address.ts";
import type { CellValue } from "../workbook/workbook.ts";
import type { Cells } from "./cells.ts";
import { looksNumeric } from "./numbers.ts";
import { asRelation, meansNoBound } from "./words.ts";

/** How many rows or columns away a label may stand. */
const REACH: number = 8;

export function asLabel(value: CellValue): string | null {
  if (typeof value !== "string" || looksNumeric(value) || asRelation(value) || meansNoBound(value)) return null;
  return value.normalize().trim().replace(/\s+/g, " ") || null;
}

/** The lines above an area, which may name its columns, or left of it, which may name its rows. Nearest first. */
export function linesBefore(area: Area, naming: "columns" | "rows"): Area[] {
  const count = Math.min(REACH, naming === "columns" ? area.top : area.left);
  return Array.from({ length: count }, (_, k) =>
    naming === "columns"
      ? { ...area, top: area.top - 1 - k, rows: 1 }
      : { ...area, left: area.left - 1 - k, columns: 1 },
  );
}

/** The lines that may name the cells of one row or column: before it, or else just after a column. */
export function linesBeside(line: Area): Area[] {
  if (line.columns > 1) return linesBefore(line, "columns");
  const after = line.rows > 1 && line.left + 1 < SHEET_COLUMNS ? [{ ...line, left: line.left + 1 }] : [];
  return line.rows > 1 ? [...linesBefore(line, "rows"), ...after] : [];
}

export function isYear(value: CellValue): boolean {
  return typeof value !== "object" && /^(19|20|21)\d\d$/.test(String(value).trim());
}

/** The labels at `positions` along the line that tells the most items apart; of equals, the first. */
export function bestLabels(cells: Cells, lines: readonly Area[], positions: readonly number[]): (string | null)[] {
  let best = new Array<string | null>(positions.length).fill(null);
  let mostDistinct = 0;
  for (const line of lines) {
    const values = positions.map((k) => cells.along(line, k).value);
    // Among real labels, text such as 1/2 is a label too.
    const isHeader = values.filter(asLabel).length * 2 >= values.length;
    const labels = values.map(
      (value) => asLabel(value) ?? (isHeader && typeof value === "string" && looksNumeric(value) ? value.trim() : null),
    );
    const present = labels.filter((label) => label !== null);
    // A title or a note fills one cell of a line, and names nothing.
    const distinct = present.length * 2 > positions.length ? new Set(present).size : 0;
    if (distinct > mostDistinct) [best, mostDistinct] = [labels, distinct];
  }
  return best;
}
