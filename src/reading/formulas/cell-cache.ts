/** The workbook's values and formulas, fetched in a few large reads as the formulas lead to them. */
import { MAX_CELLS, tooLarge } from "../../model/limits.ts";
import { type Area, cellCount, displayAddress, fullAddress, intersection } from "../../workbook/address.ts";
import type { CellBlock, CellValue, TableInfo, Workbook, WorkbookInfo } from "../../workbook/workbook.ts";
import type { CellPlace } from "./place.ts";

/** A sheet with no more cells in use than this is read whole. */
const SMALL_SHEET: number = 500_000;
/** Each further read also takes other sheets, up to this many cells and four times as many as the read before. */
const FIRST_READ_AHEAD: number = 20_000;

export class CellCache {
  readonly info: WorkbookInfo;
  readonly calculates: boolean;
  private readonly workbook: Workbook;
  private readonly used: Map<string, Area | null>;
  /** One for each sheet. It starts at the first cell in use, so that labels and array formulas before a cell are in it. */
  private readonly blocks: Map<string, CellBlock> = new Map();
  private readonly variables: readonly Area[];
  /** How many rows and columns of each sheet hold anything, blank variable cells included. */
  private readonly extents: Map<string, Pick<Area, "rows" | "columns">> = new Map();
  private tableList?: Promise<TableInfo[]>;
  private readAhead: number = 0;

  constructor(workbook: Workbook, info: WorkbookInfo, variables: readonly Area[]) {
    this.workbook = workbook;
    this.info = info;
    this.calculates = workbook.calculates;
    this.used = new Map(info.sheets.map(({ name, used }) => [name, used]));
    this.variables = variables;
  }

  tables(): Promise<TableInfo[]> {
    return (this.tableList ??= this.workbook.tables());
  }

  /** Cuts off the blank rows and columns that end an area, sparing as many as any of `sheets` uses. */
  trim(area: Area, sheets: Iterable<string> = [area.sheet]): Area {
    let [rows, columns] = [1, 1];
    for (const sheet of sheets) {
      rows = Math.max(rows, this.extent(sheet).rows - area.top);
      columns = Math.max(columns, this.extent(sheet).columns - area.left);
    }
    return { ...area, rows: Math.min(rows, area.rows), columns: Math.min(columns, area.columns) };
  }

  block(sheet: string): CellBlock | undefined {
    return this.blocks.get(sheet);
  }

  value({ sheet, row, column }: CellPlace): CellValue {
    const block = this.blocks.get(sheet);
    return block?.values[row - block.area.top]?.[column - block.area.left] ?? null;
  }

  formula({ sheet, row, column }: CellPlace): string | null {
    const block = this.blocks.get(sheet);
    return block?.formulas?.[row - block.area.top]?.[column - block.area.left] ?? null;
  }

  /** Call this before `value` or `formula` for any cell of the areas. */
  async load(areas: readonly Area[]): Promise<void> {
    const wanted = new Map<string, Area>();
    for (const area of areas) {
      const larger = this.enlarged(wanted.get(area.sheet) ?? this.blocks.get(area.sheet)?.area, area);
      if (larger) wanted.set(area.sheet, larger);
    }
    if (wanted.size === 0) return;
    const kept = [...this.blocks.values()].map(({ area }) => area).filter(({ sheet }) => !wanted.has(sheet));
    const total = [...kept, ...wanted.values()].reduce((sum, area) => sum + cellCount(area), 0);
    if (total > MAX_CELLS) {
      const largest = [...wanted.values()].reduce((a, b) => (cellCount(b) > cellCount(a) ? b : a));
      const what = `With ${displayAddress(largest)}, the model has too many cells to read`;
      throw tooLarge(what, MAX_CELLS, "Make its formulas refer to smaller ranges.", fullAddress(largest));
    }
    let room = Math.min(this.readAhead, MAX_CELLS / 2 - total);
    const others = this.info.sheets.flatMap(({ used, isPacked }) => (used && !isPacked ? [used] : []));
    for (const area of others.sort((a, b) => cellCount(a) - cellCount(b))) {
      if (wanted.has(area.sheet) || this.blocks.has(area.sheet)) continue;
      room -= cellCount(area);
      if (room >= 0) wanted.set(area.sheet, area);
    }
    this.readAhead = this.readAhead * 4 || FIRST_READ_AHEAD;
    const blocks = await this.workbook.read([...wanted.values()], { formulas: true });
    [...wanted.keys()].forEach((sheet, k) => this.blocks.set(sheet, blocks[k]));
  }

  /** From A1 to the last used cell or variable. */
  private extent(sheet: string): Pick<Area, "rows" | "columns"> {
    if (!this.extents.has(sheet)) {
      const areas = [this.used.get(sheet) ?? [], this.variables.filter((area) => area.sheet === sheet)].flat();
      const rows = areas.reduce((most, area) => Math.max(most, area.top + area.rows), 1);
      const columns = areas.reduce((most, area) => Math.max(most, area.left + area.columns), 1);
      this.extents.set(sheet, { rows, columns });
    }
    return this.extents.get(sheet)!;
  }

  /** A larger area to read, covering both `held` and `area`; `null` if `held` is enough. */
  private enlarged(held: Area | undefined, area: Area): Area | null {
    const used = this.used.get(area.sheet);
    if (!used || held === used) return null;
    if (cellCount(used) <= SMALL_SHEET) return held ? null : used;
    const needed = intersection(area, used);
    if (!needed) return null;
    const [rows, columns] = [needed.top + needed.rows - used.top, needed.left + needed.columns - used.left];
    if (held && rows <= held.rows && columns <= held.columns) return null;
    // Doubling keeps the reads few.
    const grown = (need: number, have: number, all: number): number => (need <= have ? have : Math.min(2 * need, all));
    const [heldRows, heldColumns] = [held?.rows ?? 0, held?.columns ?? 0];
    const doubled = {
      ...used,
      rows: grown(rows, heldRows, used.rows),
      columns: grown(columns, heldColumns, used.columns),
    };
    return cellCount(doubled) <= MAX_CELLS
      ? doubled
      : { ...used, rows: Math.max(rows, heldRows), columns: Math.max(columns, heldColumns) };
  }
}
