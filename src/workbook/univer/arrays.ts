import { type Injector, type IRange, ObjectMatrix, type Worksheet } from "@univerjs/core";
import { FormulaDataModel } from "@univerjs/engine-formula";
import type { Rectangle } from "../address.ts";
import { toRectangle } from "./cells.ts";

/** The cells that each array formula fills, as of the last calculation. */
export function arraysOn(injector: Injector, sheet: Worksheet): Rectangle[] {
  const ranges = injector.get(FormulaDataModel).getArrayFormulaRange()[sheet.getUnitId()]?.[sheet.getSheetId()];
  const arrays: Rectangle[] = [];
  new ObjectMatrix<IRange>(ranges ?? {}).forValue((row, column, range) => {
    const cell = sheet.getCellRaw(row, column);
    if (range && (cell?.f || cell?.si)) arrays.push(toRectangle(range));
  });
  return arrays;
}
