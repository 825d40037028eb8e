/** The model in the workbook as LP or MPS text. */
import { type ModelFormat, writeModel } from "../../formats/model-file.ts";
import type { ModelSpec } from "../../reading/spec.ts";
import type { Workbook, WorkbookInfo } from "../../workbook/workbook.ts";
import { readModel } from "../read-model.ts";

export type { ModelFormat };

export interface ExportedModel {
  readonly fileName: string;
  readonly text: string;
}

export async function exportModel(
  workbook: Workbook,
  info: WorkbookInfo,
  spec: ModelSpec,
  format: ModelFormat,
): Promise<ExportedModel> {
  const { model, home } = await readModel(workbook, info, spec);
  return { fileName: `${home.sheet}.${format}`, text: writeModel({ name: home.sheet, ...model }, format) };
}
