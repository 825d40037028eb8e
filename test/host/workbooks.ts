/** Whole workbooks on the host, and their formulas calculated. Both work with `bootExcel` and with `openPane`. */
import type { Rectangle } from "../../src/workbook/address.ts";
import { emptySheet } from "../../src/workbook/snapshot.ts";
import type { CellSnapshot, NameSnapshot, SheetSnapshot, WorkbookSnapshot } from "../../src/workbook/snapshot.ts";
import type { Book } from "./book.ts";
import { engine } from "./engine.ts";
import type { ExcelHost } from "./host.ts";
import { Layer, mapCells, type HostName, type HostSheet } from "./sheet.ts";

const toHostName = ({ name, formula, hidden }: NameSnapshot) => ({ name, formula, visible: !hidden });
const fromHostName = ({ name, formula, visible }: HostName) => ({ name, formula, hidden: !visible });

/** Replaces the host's sheets and names. Formulas keep their stored results until a cell changes. */
export function loadSnapshot(host: ExcelHost, snapshot: WorkbookSnapshot) {
  const { book } = host;
  book.sheets.length = 0;
  for (const sheet of snapshot.sheets) loadSheet(book.addSheet(sheet.name), sheet);
  book.names = snapshot.names.map(toHostName);
  const visible = book.sheets.filter((sheet) => sheet.visibility === "Visible");
  book.active = visible.find(({ name }) => name === snapshot.activeSheet) ?? visible[0];
  return host;
}

function loadSheet(sheet: HostSheet, { cells, names, tables = [], merges, rowHeights, visible }: SheetSnapshot) {
  sheet.visibility = visible ? "Visible" : "Hidden";
  sheet.names = names.map(toHostName);
  sheet.tables = [...tables];
  sheet.merges = [...merges];
  for (const { row, height } of rowHeights) if (height === 0) sheet.hiddenRows[row] = true;
  for (const { row, column, value, formula, format } of cells) {
    sheet.put(row, column, formula ? (value ?? 0) : value, formula);
    sheet.formats.set(row, column, format);
  }
  for (const { array, formula, spills } of cells) {
    if (!array) continue;
    sheet.arrays.push(array);
    if (!spills) mapCells(array, (row, column) => sheet.put(row, column, sheet.values.get(row, column) ?? 0, formula));
  }
}

/**
 * From now on formulas follow changed cells: at once, or on request under manual calculation. An array formula keeps
 * the extent that it was loaded with.
 */
export function recalculating(host: ExcelHost) {
  engine();
  host.book.calculate = calculate;
  return host;
}

function calculate(book: Book) {
  const sheets = book.sheets.map(withoutResults);
  const formulas = sheets.flatMap(({ cells }, k) =>
    cells.filter(({ formula }) => formula).map(({ row, column }) => ({ sheet: book.sheets[k], row, column })),
  );
  if (formulas.length === 0) return;
  engine()({ sheets, names: book.names.map(fromHostName) }).forEach((values, k) => {
    const { sheet, row, column } = formulas[k];
    values.forEach((line, i) => line.forEach((value, j) => sheet.values.set(row + i, column + j, value ?? 0)));
  });
}

function withoutResults(sheet: HostSheet): SheetSnapshot {
  const arrays = new Layer<Rectangle>();
  for (const at of sheet.arrays) {
    if (sheet.formulas.get(at.top, at.left)) mapCells(at, (row, column) => arrays.set(row, column, at));
  }
  const cells: CellSnapshot[] = [];
  sheet.values.forEach((value, row, column) => {
    const [formula, array] = [sheet.formulas.get(row, column), arrays.get(row, column)];
    if (array && (row > array.top || column > array.left)) return;
    cells.push(formula ? { row, column, value: null, formula, array } : { row, column, value });
  });
  return { ...emptySheet(sheet.name), cells, names: sheet.names.map(fromHostName), tables: sheet.tables };
}
