/** Between Univer's cells and ranges and ours. */
import { CellValueType, type ICellData, type IRange, type Nullable, RANGE_TYPE } from "@univerjs/core";
import { ERROR_TYPE_SET, type ErrorType } from "@univerjs/engine-formula";
import { type Rectangle, SHEET_COLUMNS, SHEET_ROWS } from "../address.ts";
import type { CellInput, CellValue } from "../workbook.ts";

export function toCellValue(cell: Nullable<ICellData>): CellValue {
  const richText = cell?.p?.body?.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n");
  if (richText) return richText;
  if (cell?.v === undefined || cell.v === null) return null;
  if (cell.t === CellValueType.BOOLEAN) return Boolean(cell.v);
  if (cell.t === CellValueType.NUMBER && Number.isFinite(Number(cell.v))) return Number(cell.v);
  // Univer has no error type: an error is its text, unless that is marked as text.
  const isError = cell.t !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(cell.v as ErrorType);
  return isError ? { error: String(cell.v) } : cell.v;
}

/** Univer merges this into the old cell, so every kind of content is cleared by name. */
export function toCellData(input: CellInput): ICellData {
  const blank = { v: null, t: null, f: null, si: null, p: null, custom: null };
  if (input === null || input === "") return blank;
  if (typeof input === "object") return { ...blank, f: input.formula };
  if (typeof input === "number") return { ...blank, v: input, t: CellValueType.NUMBER };
  if (typeof input === "boolean") return { ...blank, v: Number(input), t: CellValueType.BOOLEAN };
  // FORCE_STRING is the leading apostrophe. Plain words need none.
  const isWords = /^(?!true$|false$)\p{L}/iu.test(input);
  return { ...blank, v: input, t: isWords ? CellValueType.STRING : CellValueType.FORCE_STRING };
}

/** A Univer sheet is smaller than Excel's, so whole rows and columns are told by the range's type. */
export function toRectangle({ startRow, endRow, startColumn, endColumn, rangeType }: IRange): Rectangle {
  const allRows = rangeType === RANGE_TYPE.COLUMN || rangeType === RANGE_TYPE.ALL;
  const allColumns = rangeType === RANGE_TYPE.ROW || rangeType === RANGE_TYPE.ALL;
  return {
    top: allRows ? 0 : startRow,
    left: allColumns ? 0 : startColumn,
    rows: allRows ? SHEET_ROWS : endRow - startRow + 1,
    columns: allColumns ? SHEET_COLUMNS : endColumn - startColumn + 1,
  };
}

export function toRange({ top, left, rows, columns }: Rectangle): IRange {
  return { startRow: top, endRow: top + rows - 1, startColumn: left, endColumn: left + columns - 1 };
}
