/** How references in formulas follow changes to the workbook. */
import { fullAddress, localAddress, parseArea, sameSheetName, type Area } from "../../src/workbook/address.ts";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../src/workbook/address.ts";
import type { Axis } from "./sheet.ts";

const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const CELLS = String.raw`${CELL}(?::${CELL})?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+`;
const PREFIX = String.raw`(?:'(?:[^']|'')+'|[\p{L}\p{N}_.]+)!`;
const STRING_OR_REFERENCE = new RegExp(
  String.raw`"(?:[^"]|"")*"|(?<![\p{L}\p{N}_.!])(${PREFIX})?(${CELLS})(?![\p{L}\p{N}_(!])`,
  "giu",
);

/** Excel quotes a sheet's name only where it must. */
export function sheetPrefix(sheet: string) {
  const plain = /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(sheet) && !/^([A-Z]{1,3}\d+|R\d*C?\d*|C\d*)$/i.test(sheet);
  const quoted = fullAddress({ sheet, top: 0, left: 0, rows: 1, columns: 1 }).replace(/A1$/, "");
  return plain ? `${sheet}!` : quoted;
}

/** The new place of an area, or what has been deleted. */
export type Move = (area: Area) => Area | "cells deleted" | "sheet deleted";

/** Moves the references to `sheet` in a formula that lives on `home`. */
export function moveReferences(formula: string, home: string, sheet: string, move: Move) {
  return formula.replace(STRING_OR_REFERENCE, (text, prefix?: string, cells?: string) => {
    const area = cells && parseArea(text, home);
    if (!area || !sameSheetName(area.sheet, sheet)) return text;
    const moved = move(area);
    if (moved === "sheet deleted") return `#REF!${cells}`;
    if (moved === "cells deleted") return `${prefix ?? ""}#REF!`;
    const address = localAddress(moved) === localAddress(area) ? cells : localAddress(moved, cells.includes("$"));
    return (prefix ? sheetPrefix(moved.sheet) : "") + address;
  });
}

/** Inserts (`count` > 0) or deletes (`count` < 0) rows or columns at `index`. */
export function shifted(axis: Axis, index: number, count: number): Move {
  const [start, limit] = axis === "rows" ? (["top", SHEET_ROWS] as const) : (["left", SHEET_COLUMNS] as const);
  return (area) => {
    if (area[axis] === limit) return area;
    const end = area[start] + area[axis];
    const from = area[start] < index ? area[start] : Math.max(index, area[start] + count);
    const to = end <= index ? end : Math.max(index, end + count);
    return to > from ? { ...area, [start]: from, [axis]: to - from } : "cells deleted";
  };
}
