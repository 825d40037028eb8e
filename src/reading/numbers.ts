/** Numbers in cells, also where they are stored as text. */
import type { CellValue } from "../workbook/workbook.ts";
import { type Cell, cellError, describeValue, isBlank } from "./cells.ts";

const DECIMAL: RegExp = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** `null` for anything that is not a number or a fraction. */
export function asNumber(value: CellValue): number | null {
  if (typeof value === "number") return value;
  if (typeof value !== "string") return null;
  const parts = value.split("/").map((part) => part.trim());
  if (parts.length > 2 || !parts.every((part) => DECIMAL.test(part))) return null;
  const quotient = Number(parts[0]) / Number(parts[1] ?? 1);
  return Number.isFinite(quotient) ? quotient : null;
}

/** The number in a cell, or `null` if it is blank. `role` is what belongs there, such as "a coefficient". */
export function numberIn(cell: Cell, role: string): number | null {
  if (isBlank(cell.value)) return null;
  const number = asNumber(cell.value);
  if (number !== null) return number;
  const mend =
    typeof cell.value === "object"
      ? "Mend its formula, or type a number."
      : "Type a number there, or leave labels out of the range.";
  throw cellError(cell, `holds ${describeValue(cell.value)} where ${role} belongs. ${mend}`);
}
