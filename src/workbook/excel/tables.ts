/** The workbook's tables, in two round trips however many there are. */
import type { TableInfo } from "../workbook.ts";

export function readTables(): Promise<TableInfo[]> {
  return Excel.run(async (context) => {
    const tables = context.workbook.tables.load("items/name,items/showHeaders,items/showTotals");
    await context.sync();
    const details = tables.items.map(loadTable);
    await context.sync();
    return details.map((loaded) => loaded());
  });
}

/** The result is to be called after the next sync. */
function loadTable(table: Excel.Table): () => TableInfo {
  const sheet = table.worksheet.load("name");
  const range = table.getRange().load("rowIndex,columnIndex,rowCount,columnCount");
  const columns = table.columns.load("items/name");
  return () => ({
    name: table.name,
    area: {
      sheet: sheet.name,
      top: range.rowIndex,
      left: range.columnIndex,
      rows: range.rowCount,
      columns: range.columnCount,
    },
    columns: columns.items.map(({ name }) => name),
    hasHeader: table.showHeaders,
    hasTotals: table.showTotals,
  });
}
