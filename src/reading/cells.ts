/** Cells that have been read, looked up by position. */
import { InputError } from "../model/input-error.ts";
import { type Area, cellAddress, cellArea, fullAddress } from "../workbook/address.ts";
import type { CellBlock, CellValue } from "../workbook/workbook.ts";

export interface Cell {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
  readonly value: CellValue;
  /** Where formats were read. */
  readonly format?: string;
  /** What to call a value that has no address, as in a function's argument. */
  readonly place?: string;
}

export class Cells {
  private readonly blocks: readonly CellBlock[];

  constructor(blocks: readonly CellBlock[]) {
    this.blocks = blocks;
  }

  /** A cell outside every block is blank. */
  at(sheet: string, row: number, column: number): Cell {
    for (const { area, values, formats } of this.blocks) {
      const value = area.sheet === sheet ? values[row - area.top]?.[column - area.left] : undefined;
      if (value !== undefined)
        return { sheet, row, column, value, format: formats?.[row - area.top]?.[column - area.left] };
    }
    return { sheet, row, column, value: null };
  }

  /** The k-th cell of an area that is one row or one column. */
  along(line: Area, k: number): Cell {
    return line.rows === 1
      ? this.at(line.sheet, line.top, line.left + k)
      : this.at(line.sheet, line.top + k, line.left);
  }
}

export function isBlank(value: CellValue): boolean {
  return value === null || (typeof value === "string" && value.trim() === "");
}

export function areaOf(cell: Cell): Area {
  return cellArea(cell.sheet, cell.row, cell.column);
}

/** `the text "n/a"`, `the error #DIV/0!` */
export function describeValue(value: CellValue): string {
  if (value === null) return "nothing";
  if (typeof value === "object") return `the error ${value.error}`;
  if (typeof value !== "string") return String(value).toUpperCase();
  return `the text "${value.length > 40 ? `${value.slice(0, 40)}…` : value}"`;
}

/** An error whose message starts with the cell's address. */
export function cellError(cell: Cell, complaint: string): InputError {
  if (cell.place) return new InputError(`${cell.place} ${complaint}`);
  return new InputError(`${cellAddress(cell.row, cell.column)} ${complaint}`, fullAddress(areaOf(cell)));
}
