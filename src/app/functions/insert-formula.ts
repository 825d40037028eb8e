/** Insert as a live formula: labels and the formula, in empty cells from the selected one on. */
import { InputError } from "../../model/input-error.ts";
import { selectedArea } from "../../reading/resolve.ts";
import type { ModelSpec } from "../../reading/spec.ts";
import {
  type Area,
  cellArea,
  fullAddress,
  intersection,
  localAddress,
  SHEET_COLUMNS,
  SHEET_ROWS,
} from "../../workbook/address.ts";
import type { Workbook, WorkbookInfo } from "../../workbook/workbook.ts";
import { orActiveSheet } from "../find-model.ts";
import { readModel } from "../read-model.ts";
import { ownSheets } from "../storage/marks.ts";
import { type LiveFormula, liveFormula } from "./live-formula.ts";

export const NEEDS_MANIFEST: string =
  "Worksheet functions come with a manifest of their own, “Simplex with functions”. The site's install page has it.";

/** The labels and, after them, the spill. */
function blockAt({ sheet, top, left }: Area, { labels, runsDown }: LiveFormula): Area {
  const [rows, columns] = runsDown ? [labels.length, 2] : [2, labels.length];
  return { sheet, top, left, rows, columns };
}

async function checkRoom(workbook: Workbook, info: WorkbookInfo, block: Area, taken: readonly Area[]): Promise<void> {
  const refuse = (reason: string, at: Area = block): InputError =>
    new InputError(
      `The formula and its labels need ${localAddress(block)}, but ${reason}. Select a cell with ${block.rows} rows and ${block.columns} columns free.`,
      fullAddress(at),
    );
  if (block.top + block.rows > SHEET_ROWS || block.left + block.columns > SHEET_COLUMNS)
    throw new InputError("The formula and its labels would run off the sheet. Select a cell further from its edge.");
  if (ownSheets(info).some(({ sheet }) => sheet.name === block.sheet))
    throw refuse("the next solve replaces this sheet");
  if (taken.some((area) => intersection(area, block))) throw refuse("the model has cells there");
  const table = (await workbook.tables()).find(({ area }) => intersection(area, block));
  if (table) throw refuse(`no formula can spill within the table ${table.name}`);
  const [{ values, formulas }] = await workbook.read([block], { formulas: true });
  values.forEach((row, i) => {
    const j = row.findIndex((value, k) => value !== null || formulas?.[i][k]);
    const cell = cellArea(block.sheet, block.top + i, block.left + j);
    if (j >= 0) throw refuse(`${localAddress(cell)} is not empty`, cell);
  });
}

/** Returns the cells that it has filled. */
export async function insertLiveFormula(workbook: Workbook, spec: ModelSpec, at?: Area): Promise<Area> {
  const corner = at ?? selectedArea(await workbook.selection(), "formula");
  const info = await workbook.describe();
  const reading = await readModel(workbook, info, orActiveSheet(spec, info));
  const formula = await liveFormula(workbook, info, reading);
  const block = blockAt(corner, formula);
  await checkRoom(workbook, info, block, [...formula.inputs, ...reading.outputs.map(({ area }) => area)]);

  const { labels, runsDown } = formula;
  const labelArea = { ...block, ...(runsDown ? { columns: 1 } : { rows: 1 }) };
  const cell = cellArea(block.sheet, block.top + (runsDown ? 0 : 1), block.left + (runsDown ? 1 : 0));
  await workbook.apply([{ kind: "write", area: cell, values: [[{ formula: formula.on(block.sheet) }]] }]);
  const [[result]] = (await workbook.read([cell], { mayBeStale: true }))[0].values;
  if (typeof result === "object" && result?.error.startsWith("#NAME")) {
    await workbook.apply([{ kind: "write", area: cell, values: [[null]] }]);
    throw new InputError(`This Excel does not know the function, so nothing was inserted. ${NEEDS_MANIFEST}`);
  }
  await workbook.apply([
    { kind: "write", area: labelArea, values: runsDown ? labels.map((label) => [label]) : [labels] },
  ]);
  return block;
}
