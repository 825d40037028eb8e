/** Tables, which the grid does not draw but its formulas can refer to. */
import { ICommandService, type Injector, type IRange, type Workbook as UniverModel } from "@univerjs/core";
import { type ISuperTable, ISuperTableService, SetSuperTableMutation } from "@univerjs/engine-formula";
import { InsertColMutation, InsertRowMutation, RemoveColMutation, RemoveRowMutation } from "@univerjs/sheets";
import type { TableSnapshot } from "../snapshot.ts";
import type { TableInfo } from "../workbook.ts";
import { toRange, toRectangle } from "./cells.ts";

export function tablesIn(injector: Injector, model: UniverModel): TableInfo[] {
  const tables = injector.get(ISuperTableService).getTableMap(model.getUnitId()) ?? [];
  return [...tables].flatMap(([name, { sheetId, range, titleMap, showHeader, showFooter }]) => {
    const sheet = model.getSheetBySheetId(sheetId)?.getName();
    if (sheet === undefined) return [];
    const columns = [...titleMap.keys()];
    return [
      {
        name,
        area: { sheet, ...toRectangle(range) },
        columns,
        hasHeader: showHeader ?? true,
        hasTotals: showFooter ?? false,
      },
    ];
  });
}

export function addTables(injector: Injector, unitId: string, sheetId: string, tables: readonly TableSnapshot[]): void {
  for (const { name, at, columns, hasHeader, hasTotals } of tables) {
    injector.get(ISuperTableService).registerTable(unitId, name, {
      sheetId,
      range: toRange(at),
      titleMap: new Map(columns.map((column, k) => [column, k])),
      showHeader: hasHeader,
      showFooter: hasTotals,
    });
  }
}

/** Makes tables follow inserted and deleted rows and columns, which Univer leaves to a plugin. */
export function moveTablesWithCells(injector: Injector): void {
  const [commands, tables] = [injector.get(ICommandService), injector.get(ISuperTableService)];
  const ids = [InsertRowMutation.id, RemoveRowMutation.id, InsertColMutation.id, RemoveColMutation.id];
  commands.onCommandExecuted(({ id, params }) => {
    if (!ids.includes(id)) return;
    const { unitId, subUnitId, range } = params as { unitId: string; subUnitId: string; range: IRange };
    const inserted = id === InsertRowMutation.id || id === InsertColMutation.id;
    const move = id === InsertRowMutation.id || id === RemoveRowMutation.id ? withRowsMoved : withColumnsMoved;
    for (const [tableName, table] of [...(tables.getTableMap(unitId) ?? [])]) {
      if (table.sheetId !== subUnitId) continue;
      const reference = move(table, range, inserted);
      const { rows, columns } = toRectangle(reference.range);
      if (rows < 1 || columns < 1) tables.remove(unitId, tableName);
      else commands.syncExecuteCommand(SetSuperTableMutation.id, { unitId, tableName, reference }, { onlyLocal: true });
    }
  });
}

/** The new ends of `start..end` once `from..to` has been inserted or deleted. */
function moved(start: number, end: number, from: number, to: number, inserted: boolean): [number, number] {
  const count = to - from + 1;
  if (inserted) return [start < from ? start : start + count, end < from ? end : end + count];
  return [start < from ? start : Math.max(from, start - count), end < from ? end : Math.max(from - 1, end - count)];
}

function withRowsMoved(table: ISuperTable, { startRow: from, endRow: to }: IRange, inserted: boolean): ISuperTable {
  const { range } = table;
  const [startRow, endRow] = moved(range.startRow, range.endRow, from, to, inserted);
  const stays = (row: number): boolean => inserted || row < from || row > to;
  return {
    ...table,
    range: { ...range, startRow, endRow },
    showHeader: table.showHeader && stays(range.startRow),
    showFooter: table.showFooter && stays(range.endRow),
  };
}

function withColumnsMoved(
  table: ISuperTable,
  { startColumn: from, endColumn: to }: IRange,
  inserted: boolean,
): ISuperTable {
  const { range, titleMap } = table;
  const [startColumn, endColumn] = moved(range.startColumn, range.endColumn, from, to, inserted);
  const titles = [...titleMap.keys()].filter(
    (_, k) => inserted || range.startColumn + k < from || range.startColumn + k > to,
  );
  for (let n = 1; titles.length <= endColumn - startColumn; n++) {
    if (!titleMap.has(`Column${n}`)) titles.splice(from - startColumn, 0, `Column${n}`);
  }
  return {
    ...table,
    range: { ...range, startColumn, endColumn },
    titleMap: new Map(titles.map((title, k) => [title, k])),
  };
}
