/** The mark by which we know a sheet of ours, and whether the user has made it theirs since. */
import type { Change, CellValue, SheetInfo, Workbook, WorkbookInfo } from "../workbook/workbook.ts";
import { deleteNames, isRecord, readJson, STORED_VERSION, writeJson } from "./stored-json.ts";

const KEY: string = "_simplex_result";

export interface Mark {
  /** The saved model's id. */
  readonly model: string;
  /** The same on all sheets of one solve. */
  readonly run: string;
  /** The name that we gave the sheet, and the one that it has while it is being written. */
  readonly name: string;
  readonly draft: string;
  /** Of the values that we wrote. */
  readonly fingerprint: string;
}

export interface OwnSheet {
  readonly sheet: SheetInfo;
  readonly mark: Mark;
}

/** FNV-1a over the position and content of each cell that holds something. */
export function fingerprint(values: readonly (readonly CellValue[])[], top: number = 0, left: number = 0): string {
  let hash = 0x811c9dc5;
  values.forEach((row, i) =>
    row.forEach((value, j) => {
      if (value === null || value === "") return;
      // A host may keep no more than 15 digits.
      const text = `${top + i},${left + j}:${typeof value === "number" ? Math.fround(value) : JSON.stringify(value)};`;
      for (let k = 0; k < text.length; k++) hash = Math.imul(hash ^ text.charCodeAt(k), 0x01000193);
    }),
  );
  return (hash >>> 0).toString(16);
}

export function addMark(mark: Mark): Change[] {
  return writeJson(mark.draft, KEY, { version: STORED_VERSION, ...mark });
}

/** Leaves the sheet to the user. */
export function removeMark(sheet: SheetInfo): Change[] {
  return deleteNames(sheet, KEY);
}

/** A sheet whose mark we cannot read is not ours to touch. */
export function ownSheets(info: WorkbookInfo): OwnSheet[] {
  return info.sheets.flatMap((sheet) => {
    const mark = readJson(sheet, KEY);
    if (!isRecord(mark) || mark.version !== STORED_VERSION) return [];
    const isWhole = ["model", "run", "name", "draft", "fingerprint"].every((field) => typeof mark[field] === "string");
    return isWhole ? [{ sheet, mark: mark as unknown as Mark }] : [];
  });
}

export function isDraft({ sheet, mark }: OwnSheet): boolean {
  return sheet.name === mark.draft;
}

/** Those that the user has renamed, copied or written on. */
export async function touchedSheets(workbook: Workbook, sheets: readonly OwnSheet[]): Promise<OwnSheet[]> {
  const named = sheets.filter(({ sheet, mark }) => sheet.name === mark.name && sheet.used);
  const blocks = named.length > 0 ? await workbook.read(named.map(({ sheet }) => sheet.used!)) : [];
  const intact = named.filter(
    ({ mark }, k) => fingerprint(blocks[k].values, blocks[k].area.top, blocks[k].area.left) === mark.fingerprint,
  );
  return sheets.filter((own) => !isDraft(own) && !intact.includes(own));
}
