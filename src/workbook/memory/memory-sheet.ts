/** One sheet of a `MemoryWorkbook`. */
import { intersection, type Area, type Rectangle } from "../address.ts";
import type { SheetContent } from "../sheet-content.ts";
import { cellKey, type CellSnapshot, type NameSnapshot, type SheetSnapshot } from "../snapshot.ts";
import type { CellBlock, CellInput, ReadOptions, SheetInfo, TableInfo } from "../workbook.ts";

export class MemorySheet {
  name: string;
  names: NameSnapshot[];
  private layout: Omit<SheetSnapshot, "name" | "names" | "cells">;
  private readonly cells: Map<number, CellSnapshot> = new Map();
  /** By the key of the first cell. */
  private readonly arrays: Map<number, Rectangle> = new Map();

  constructor({ name, names, cells, ...layout }: SheetSnapshot) {
    this.name = name;
    this.names = [...names];
    this.layout = layout;
    for (const cell of cells) this.store(cell);
  }

  get visible(): boolean {
    return this.layout.visible;
  }

  snapshot(): SheetSnapshot {
    return { ...this.layout, name: this.name, names: [...this.names], cells: [...this.cells.values()] };
  }

  describe(): SheetInfo {
    const names = this.names.map(({ name, formula }) => ({ name, formula }));
    return { name: this.name, visible: this.visible, protected: false, used: this.used(), names };
  }

  tables(): TableInfo[] {
    return (this.layout.tables ?? []).map(({ at, ...table }) => ({ ...table, area: { ...at, sheet: this.name } }));
  }

  read(area: Area, options: ReadOptions): CellBlock {
    const grid = <T>(pick: (cell: CellSnapshot | undefined) => T): T[][] =>
      Array.from({ length: area.rows }, (_row, i) =>
        Array.from({ length: area.columns }, (_column, j) =>
          pick(this.cells.get(cellKey(area.top + i, area.left + j))),
        ),
      );
    return {
      area,
      values: grid((cell) => cell?.value ?? null),
      ...(options.formulas && {
        formulas: grid((cell) => cell?.formula ?? null),
        arrays: [...this.arrays.values()].filter((at) => intersection(area, { ...at, sheet: area.sheet })),
      }),
      ...(options.formats && { formats: grid((cell) => cell?.format ?? "General") }),
    };
  }

  write(top: number, left: number, values: readonly (readonly CellInput[])[]): void {
    values.forEach((inputs, i) =>
      inputs.forEach((input, j) => {
        const [row, column] = [top + i, left + j];
        const format = this.cells.get(cellKey(row, column))?.format;
        const content =
          typeof input === "object" && input
            ? { value: null, formula: input.formula }
            : { value: input === "" ? null : input };
        this.store({ row, column, ...content, ...(format && { format }) });
      }),
    );
  }

  fill({ values, formats, ...layout }: SheetContent): void {
    formats.forEach((line, row) =>
      line?.forEach((format, column) => format && this.store({ row, column, value: null, format })),
    );
    this.write(0, 0, values);
    const merges = layout.styles
      .filter(({ at, style }) => style.paragraph && at.rows * at.columns > 1)
      .map(({ at }) => at);
    this.layout = { ...layout, merges, visible: this.visible };
  }

  rewriteFormulas(rewrite: (formula: string) => string): void {
    this.names = this.names.map((name) => ({ ...name, formula: rewrite(name.formula) }));
    for (const cell of this.cells.values()) if (cell.formula) this.store({ ...cell, formula: rewrite(cell.formula) });
  }

  private store(cell: CellSnapshot): void {
    const key = cellKey(cell.row, cell.column);
    if (cell.array) this.arrays.set(key, cell.array);
    else this.arrays.delete(key);
    if (cell.value === null && !cell.formula && !cell.format) this.cells.delete(key);
    else this.cells.set(key, cell);
  }

  private used(): Area | null {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    for (const { row, column, value, formula } of this.cells.values()) {
      if (value === null && !formula) continue;
      top = Math.min(top, row);
      left = Math.min(left, column);
      bottom = Math.max(bottom, row);
      right = Math.max(right, column);
    }
    return bottom < 0 ? null : { sheet: this.name, top, left, rows: bottom - top + 1, columns: right - left + 1 };
  }
}
