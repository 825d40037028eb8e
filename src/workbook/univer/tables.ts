/** Tables, which the grid does not draw but its formulas can refer to. */
import type { Injector, Workbook as UniverModel } from "@univerjs/core";
import { ISuperTableService } from "@univerjs/engine-formula";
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
