/** The command line's job, on a file's bytes. */
import type { RuleRun } from "../analysis/compare-rules.ts";
import type { WhatIf } from "../analysis/what-if.ts";
import { readCsv } from "../formats/csv.ts";
import { formatOfName, readModelFile } from "../formats/model-file.ts";
import { readXlsx } from "../formats/xlsx-reader.ts";
import { writeXlsx } from "../formats/xlsx-writer.ts";
import { InputError } from "../model/input-error.ts";
import type { Model } from "../model/model.ts";
import { withKind } from "../reading/variable-kind.ts";
import { asKindOfAll } from "../reading/words.ts";
import { COMPARISON_SHEET, comparisonSheet } from "../reports/comparison-sheet.ts";
import type { ReportContext } from "../reports/context.ts";
import { buildReport } from "../reports/report.ts";
import { WHAT_IF_SHEET, whatIfSheet } from "../reports/what-if-sheet.ts";
import type { Solution } from "../simplex/solution.ts";
import { cellArea } from "../workbook/address.ts";
import { MemoryWorkbook } from "../workbook/memory/memory-workbook.ts";
import type { SheetContent } from "../workbook/sheet-content.ts";
import type { WorkbookSnapshot } from "../workbook/snapshot.ts";
import type { Change } from "../workbook/workbook.ts";
import { cellsOf, readOriginals } from "./answer-cells.ts";
import { type FileChoices, findModel } from "./find-model.ts";
import { DUAL_SHEET, DUAL_STORY, insertModelSheet } from "./model-sheet.ts";
import { readModel } from "./read-model.ts";
import { freeSuffix } from "./result-sheets.ts";

export { dualModel } from "../analysis/dual-model.ts";
export type { FileChoices };

export interface FileModel extends Pick<ReportContext, "model" | "sources" | "areas" | "originals"> {
  /** The cells that the model came from, if it came from cells. */
  readonly cells?: WorkbookSnapshot;
  /** What was taken for granted in reading them. */
  readonly notes?: readonly string[];
}

/** What was asked for besides the solution. */
export interface Extras {
  readonly comparison?: readonly RuleRun[];
  readonly whatIf?: WhatIf;
  readonly dual?: Model;
}

async function modelFromCells(cells: WorkbookSnapshot, choices: FileChoices): Promise<FileModel> {
  const workbook = new MemoryWorkbook(cells);
  const info = await workbook.describe();
  const { spec, sheet, notes } = await findModel(workbook, info, choices);
  const reading = await readModel(workbook, info, spec, sheet);
  const { originals } = await readOriginals(workbook, reading);
  return { ...cellsOf(reading), originals, cells, notes: [...notes, ...(reading.notes ?? [])] };
}

export async function modelFromFile(fileName: string, bytes: Uint8Array, choices: FileChoices): Promise<FileModel> {
  const extension = fileName.toLowerCase().split(".").pop();
  if (extension === "csv" || extension === "tsv") return modelFromCells(readCsv(bytes, "Model"), choices);
  if (extension === "xlsx" || extension === "xlsm") return modelFromCells(await readXlsx(bytes), choices);
  if (!formatOfName(fileName))
    throw new InputError(
      `${fileName} is not a kind of file that Simplex reads. Give an .xlsx, .xlsm, .csv, .tsv, .lp, .mps, .lp.gz or .mps.gz file.`,
    );
  const { sense, integers = "", ...ranges } = choices;
  const [misplaced] = Object.keys(ranges);
  if (misplaced) throw new InputError(`--${misplaced} applies to spreadsheets, not to ${fileName}. Leave it out.`);
  const kind = asKindOfAll(integers);
  if (!kind || /none/i.test(integers)) {
    throw new InputError(
      `--integers ${integers} applies to spreadsheets, not to ${fileName}. Give all or binary, or leave it out.`,
    );
  }
  const model = await readModelFile(fileName, bytes);
  const variables = model.variables.map((variable) => withKind(variable, kind));
  return { model: { ...model, variables, sense: sense ?? model.sense }, sources: [] };
}

/** A new workbook: the model's cells, if it came from cells, and then the add-in's sheets. */
export async function resultFile(
  { cells, ...input }: FileModel,
  solution: Solution,
  { comparison, whatIf, dual }: Extras = {},
): Promise<Uint8Array> {
  const workbook = new MemoryWorkbook(cells);
  const { sheets: existing } = await workbook.describe();
  const sheets = [
    ...buildReport({ ...input, solution, tableaus: "each" }, (names) => freeSuffix(existing, names)).sheets,
  ];
  const add = (title: string, content: SheetContent): number =>
    sheets.push({ name: title + freeSuffix(existing, [title]), content });
  if (comparison) add(COMPARISON_SHEET, comparisonSheet(comparison));
  if (whatIf) add(WHAT_IF_SHEET, whatIfSheet(input.model, whatIf));
  if (dual) await insertModelSheet(workbook, dual, DUAL_SHEET, DUAL_STORY);
  await workbook.apply([
    ...sheets.flatMap(({ name, content }): Change[] => [
      { kind: "add-sheet", sheet: name },
      { kind: "fill-sheet", sheet: name, content },
    ]),
    ...(cells ? [] : existing.map(({ name }): Change => ({ kind: "delete-sheet", sheet: name }))),
    { kind: "select", area: cellArea(sheets[0].name, 0, 0) },
  ]);
  return writeXlsx(workbook.snapshot());
}
