/** From what the user typed or selected to one area of the workbook. */
import { InputError } from "../model/input-error.ts";
import { MAX_CELLS, tooLarge } from "../model/limits.ts";
import {
  type Area,
  displayAddress,
  fullAddress,
  intersection,
  localAddress,
  parseAreas,
  sameSheetName,
  SHEET_COLUMNS,
  SHEET_ROWS,
} from "../workbook/address.ts";
import type { CellValue, Selection, SheetInfo, Workbook, WorkbookInfo } from "../workbook/workbook.ts";
import { looksNumeric } from "./numbers.ts";
import { asRelation } from "./words.ts";

export function findSheet(info: WorkbookInfo, name: string): SheetInfo | undefined {
  return info.sheets.find((sheet) => sameSheetName(sheet.name, name));
}

/** The formula of a defined name, as seen from `sheet`. */
export function lookUpName(info: WorkbookInfo, sheet: string, name: string): string | undefined {
  const names = [...(findSheet(info, sheet)?.names ?? []), ...info.names];
  return names.find((defined) => defined.name.toLowerCase() === name.trim().toLowerCase())?.formula;
}

/** `part` names the field in messages, such as "coefficients". */
export function resolveAreas(info: WorkbookInfo, sheet: string, text: string, part: string): Area[] {
  if (text.trim() === "") throw new InputError(`Choose the cells that hold the ${part}.`);
  const reference = lookUpName(info, sheet, text) ?? text;
  if (reference.includes("#REF!"))
    throw new InputError(`The cells that held the ${part} were deleted. Choose them again.`);
  const areas = parseAreas(reference, sheet);
  if (!areas) {
    throw new InputError(
      `"${text}" is not a range, so the ${part} cannot be read. Give an address such as B2:D4, or a range's name.`,
    );
  }
  return areas.map((area) => {
    const found = findSheet(info, area.sheet);
    if (!found) throw new InputError(`There is no sheet "${area.sheet}". Choose the ${part} again.`);
    return { ...area, sheet: found.name };
  });
}

function onlyArea(areas: readonly Area[], part: string): Area {
  if (areas.length === 1) return areas[0];
  const listed = areas
    .slice(0, 3)
    .map((area) => localAddress(area))
    .join(", ");
  throw new InputError(
    `${listed}${areas.length > 3 ? ", …" : ""} are ${areas.length} separate ranges. Select the ${part} as one block.`,
    fullAddress(areas[0]),
  );
}

export function resolveArea(info: WorkbookInfo, sheet: string, text: string, part: string): Area {
  return onlyArea(resolveAreas(info, sheet, text, part), part);
}

export function selectedAreas(selection: Selection, part: string): readonly Area[] {
  if (selection.kind === "cells") return selection.areas;
  throw new InputError(`A chart or picture is selected. Select the cells that hold the ${part}.`);
}

export function selectedArea(selection: Selection, part: string): Area {
  return onlyArea(selectedAreas(selection, part), part);
}

export function isWholeLines(area: Area): boolean {
  return area.rows === SHEET_ROWS || area.columns === SHEET_COLUMNS;
}

export function emptyRangeError(area: Area, part: string): InputError {
  return new InputError(`${displayAddress(area)} is empty. Select the cells that hold the ${part}.`, fullAddress(area));
}

/** To be called before the area is read. */
export function checkCellCount(area: Area, mend: string): void {
  if (area.rows * area.columns > MAX_CELLS)
    throw tooLarge(`${displayAddress(area)} has too many cells`, MAX_CELLS, mend, fullAddress(area));
}

/** Cuts whole rows or columns down to their numbers and relations. The sizes must still match afterwards. */
export async function clipToData(workbook: Workbook, info: WorkbookInfo, area: Area, part: string): Promise<Area> {
  if (!isWholeLines(area)) return area;
  const used = findSheet(info, area.sheet)?.used;
  const inUse = used && intersection(area, used);
  if (!inUse) throw emptyRangeError(area, part);
  checkCellCount(inUse, `Select just the cells that hold the ${part}.`);
  const [{ values }] = await workbook.read([inUse]);
  const isData = (value: CellValue): boolean => looksNumeric(value) || asRelation(value) !== null;
  const span = (holdsData: boolean[]): [number, number] => {
    const first = holdsData.indexOf(true);
    if (first < 0) throw emptyRangeError(area, part);
    return [first, holdsData.lastIndexOf(true) - first + 1];
  };
  const [top, rows] = span(values.map((row) => row.some(isData)));
  const [left, columns] = span(values[0].map((_, j) => values.some((row) => isData(row[j]))));
  return {
    ...area,
    ...(area.rows === SHEET_ROWS && { top: inUse.top + top, rows }),
    ...(area.columns === SHEET_COLUMNS && { left: inUse.left + left, columns }),
  };
}
