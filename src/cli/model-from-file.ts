/** The model in a file. What only spreadsheets need is loaded for them alone. */
import { formatOfName, readModelFile } from "../formats/model-file.ts";
import { refuseOtherSpreadsheet } from "../formats/other-spreadsheets.ts";
import { InputError } from "../model/input-error.ts";
import type { Model } from "../model/model.ts";
import { withKind } from "../reading/variable-kind.ts";
import { asKindOfAll } from "../reading/words.ts";
import type { MemoryWorkbook } from "../workbook/memory/memory-workbook.ts";
import type { WorkbookSnapshot } from "../workbook/snapshot.ts";
import type { FileChoices } from "./find-model.ts";
import type { Reading } from "../reading/spec.ts";

export interface FileModel {
  readonly model: Model;
  /** A spreadsheet file's contents, and where in them the model was read. */
  readonly workbook?: MemoryWorkbook;
  readonly reading?: Reading;
  /** What was taken for granted in reading the file. */
  readonly notes?: readonly string[];
  /** What the file holds besides its cells, and a written workbook does not. */
  readonly leftOut?: readonly string[];
}

async function modelFromCells(cells: WorkbookSnapshot, choices: FileChoices): Promise<FileModel> {
  const [{ readFileModel }, { MemoryWorkbook }] = await Promise.all([
    import("./find-model.ts"),
    import("../workbook/memory/memory-workbook.ts"),
  ]);
  const workbook = new MemoryWorkbook(cells);
  const reading = await readFileModel(workbook, await workbook.describe(), choices);
  return { model: reading.model, workbook, reading, notes: reading.notes };
}

/** Unless `needs` is "all", the result's workbook may lack sheets, and is not fit to be written out. */
export async function modelFromFile(
  fileName: string,
  bytes: Uint8Array,
  choices: FileChoices,
  needs: "model" | "all" = "all",
): Promise<FileModel> {
  refuseOtherSpreadsheet(fileName, bytes);
  const extension = fileName.toLowerCase().split(".").pop();
  if (extension === "csv" || extension === "tsv") {
    const { readCsv } = await import("../formats/csv.ts");
    return modelFromCells(readCsv(bytes, "Model"), choices);
  }
  if (extension === "xlsx" || extension === "xlsm") {
    const part = needs === "model" && (await (await import("./needed-sheets.ts")).readFromNeededSheets(bytes, choices));
    if (part) return { ...part, model: part.reading.model, notes: part.reading.notes };
    const { openXlsx } = await import("../formats/xlsx/xlsx-reader.ts");
    const { snapshot, extras } = await openXlsx(bytes);
    return { ...(await modelFromCells(snapshot, choices)), leftOut: extras };
  }
  if (!formatOfName(fileName) && extension !== "ltx")
    throw new InputError(
      `${fileName} is not a kind of file that Simplex reads. Give an .xlsx, .xlsm, .csv, .tsv, .lp, .ltx, .mps, .lp.gz or .mps.gz file.`,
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
  const { notes, ...model } = await readModelFile(fileName, bytes);
  const variables = model.variables.map((variable) => withKind(variable, kind));
  return { model: { ...model, variables, sense: sense ?? model.sense }, notes };
}
