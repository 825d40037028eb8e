/** The workbook's sheets and names, and what is selected. */
import { parseAreas } from "../address.ts";
import { WorkbookError, type DefinedName, type Selection, type SheetInfo, type WorkbookInfo } from "../workbook.ts";
import { isHostError } from "./errors.ts";

export function describeWorkbook(): Promise<WorkbookInfo> {
  return Excel.run(async (context) => {
    const workbook = context.workbook.load("readOnly");
    const sheets = workbook.worksheets.load("items/name,items/visibility");
    const active = workbook.worksheets.getActiveWorksheet().load("name");
    const protection = workbook.protection.load("protected");
    const names = workbook.names.load("items/name,items/formula");
    await context.sync();
    const details = sheets.items.map(loadSheet);
    await context.sync();
    return {
      sheets: details.map((loaded) => loaded()),
      activeSheet: active.name,
      names: definedNames(names),
      structureProtected: protection.protected,
      readOnly: workbook.readOnly,
    };
  });
}

/** The result is to be called after the next sync. */
function loadSheet(sheet: Excel.Worksheet): () => SheetInfo {
  const protection = sheet.protection.load("protected");
  const names = sheet.names.load("items/name,items/formula");
  const used = sheet.getUsedRangeOrNullObject(true).load("rowIndex,columnIndex,rowCount,columnCount");
  return () => ({
    name: sheet.name,
    visible: sheet.visibility === "Visible",
    protected: protection.protected,
    used: used.isNullObject
      ? null
      : {
          sheet: sheet.name,
          top: used.rowIndex,
          left: used.columnIndex,
          rows: used.rowCount,
          columns: used.columnCount,
        },
    names: definedNames(names),
  });
}

function definedNames(names: Excel.NamedItemCollection): DefinedName[] {
  return names.items.map(({ name, formula }) => ({ name, formula: String(formula) }));
}

export async function readSelection(): Promise<Selection> {
  try {
    return await Excel.run(async (context) => {
      // Loading the areas themselves can hang Excel when a whole sheet is selected.
      const selected = context.workbook.getSelectedRanges().load("address");
      const active = context.workbook.worksheets.getActiveWorksheet().load("name");
      await context.sync();
      const areas = parseAreas(selected.address, active.name);
      if (!areas)
        throw new WorkbookError("other", `Could not read the selection ${selected.address}. Type its address.`);
      return { kind: "cells", areas };
    });
  } catch (error) {
    if (isHostError(error) && error.code === "InvalidSelection") return { kind: "object" };
    throw error;
  }
}
