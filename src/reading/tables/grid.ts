/** A part of a sheet, seen so that constraints run along its rows, whichever way the sheet has them. */
import { InputError } from "../../model/input-error.ts";
import { type Area, cellAddress, columnLetters, localAddress, type Rectangle } from "../../workbook/address.ts";
import type { CellBlock, CellValue } from "../../workbook/workbook.ts";
import { type Cell, cellError, isBlank } from "../cells.ts";
import { looksNumeric } from "../numbers.ts";

/** The cells hold nothing like a model's table. */
export class NoTable extends InputError {}

const [BLANK, NUMBER, OTHER] = [0, 1, 2];

export const upTo = (count: number): number[] => [...Array(count).keys()];

export class Grid {
  readonly rows: number[];
  readonly columns: number[];
  readonly transposed: boolean;
  private readonly block: CellBlock;
  private readonly kinds: readonly Uint8Array[];
  /** Within the block. */
  private readonly window: Rectangle;

  private constructor(block: CellBlock, kinds: readonly Uint8Array[], window: Rectangle, transposed: boolean) {
    this.block = block;
    this.kinds = kinds;
    this.window = window;
    this.transposed = transposed;
    this.rows = upTo(transposed ? window.columns : window.rows);
    this.columns = upTo(transposed ? window.rows : window.columns);
  }

  static of(block: CellBlock): Grid {
    // An error stands for the number that its formula should give.
    const kindOf = (value: CellValue): number =>
      isBlank(value) ? BLANK : typeof value === "object" || looksNumeric(value) ? NUMBER : OTHER;
    const kinds = block.values.map((row) => new Uint8Array(row.map(kindOf)));
    return new Grid(block, kinds, { ...block.area, top: 0, left: 0 }, false);
  }

  turned(): Grid {
    return new Grid(this.block, this.kinds, this.window, !this.transposed);
  }

  /** Rows `from` to `to`, the way the sheet has them. */
  part(from: number, to: number): Grid {
    const area = this.area(from, 0, to, this.columns.length - 1);
    const window = { ...area, top: area.top - this.block.area.top, left: area.left - this.block.area.left };
    return new Grid(this.block, this.kinds, window, false);
  }

  private pick<Item>(from: readonly ArrayLike<Item>[] | undefined, r: number, c: number): Item | undefined {
    if (r < 0 || c < 0 || r >= this.rows.length || c >= this.columns.length) return undefined;
    const { top, left } = this.window;
    return this.transposed ? from?.[top + c][left + r] : from?.[top + r][left + c];
  }

  value(r: number, c: number): CellValue {
    return this.pick(this.block.values, r, c) ?? null;
  }

  formula(r: number, c: number): string {
    return this.pick(this.block.formulas, r, c) ?? "";
  }

  isBlank(r: number, c: number): boolean {
    return !this.pick(this.kinds, r, c);
  }

  isNumber(r: number, c: number): boolean {
    return this.pick(this.kinds, r, c) === NUMBER;
  }

  /** Empty for a number. */
  text(r: number, c: number): string {
    return this.pick(this.kinds, r, c) === OTHER ? String(this.value(r, c)).trim() : "";
  }

  isBlankRow(r: number): boolean {
    return this.columns.every((c) => this.isBlank(r, c));
  }

  area(top: number, left: number, bottom: number, right: number): Area {
    const { sheet, top: row, left: column } = this.block.area;
    const [r, c, rows, columns] = this.transposed
      ? [left, top, right - left + 1, bottom - top + 1]
      : [top, left, bottom - top + 1, right - left + 1];
    return { sheet, top: row + this.window.top + r, left: column + this.window.left + c, rows, columns };
  }

  get whole(): Area {
    return this.area(0, 0, this.rows.length - 1, this.columns.length - 1);
  }

  cell(r: number, c: number): Cell {
    const { sheet, top, left } = this.area(r, c, r, c);
    return { sheet, row: top, column: left, value: this.value(r, c), format: this.pick(this.block.formats, r, c) };
  }

  address(r: number, c: number): string {
    const { row, column } = this.cell(r, c);
    return cellAddress(row, column);
  }

  /** What the user calls a row of this view. */
  get rowWord(): string {
    return this.transposed ? "column" : "row";
  }

  /** "row 4", or "column D" in a table on its side. */
  rowName(r: number): string {
    const { row, column } = this.cell(r, 0);
    return `${this.rowWord} ${this.transposed ? columnLetters(column) : row + 1}`;
  }

  error(r: number, c: number, complaint: string): InputError {
    return cellError(this.cell(r, c), complaint);
  }

  noTable(): NoTable {
    return noTableIn(localAddress(this.whole));
  }
}

export function noTableIn(place: string): NoTable {
  return new NoTable(
    `No table was found in ${place}. A table has a row of costs, labelled for example "Max profit", and for each constraint a row of coefficients, a relation such as <= and a limit.`,
  );
}
