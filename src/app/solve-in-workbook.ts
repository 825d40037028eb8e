/** The main job: read the model, solve it, and write the sheets. */
import { InputError } from "../model/input-error.ts";
import { findSheet } from "../reading/resolve.ts";
import type { Reading } from "../reading/spec.ts";
import type { ReportContext } from "../reports/context.ts";
import { buildReport, type ReportSheet, type StepPlace } from "../reports/report.ts";
import type { Progress, Solution, SolveOptions } from "../simplex/solution.ts";
import { cellArea, fullAddress } from "../workbook/address.ts";
import type { Change, Workbook, WorkbookInfo } from "../workbook/workbook.ts";
import { ownSheets } from "./marks.ts";
import { readModel } from "./read-model.ts";
import {
  clearance,
  clearanceChanges,
  type ConfirmReplace,
  draftChanges,
  freeSuffix,
  hasDrafts,
  type RunId,
  settleDrafts,
} from "./result-sheets.ts";
import { type SavedModel, saveModel } from "./saved-models.ts";
import type { Method, Setup } from "./setup.ts";
import { newId } from "./stored-json.ts";
import type { Compute } from "./tasks.ts";

export type Activity =
  | { readonly stage: "reading" | "writing"; readonly fraction?: number }
  | { readonly stage: "solving"; readonly progress?: Progress };

/** What an action works with. */
export interface Session {
  readonly workbook: Workbook;
  readonly compute: Compute;
  readonly confirmReplace: ConfirmReplace;
  readonly signal?: AbortSignal;
  readonly onActivity?: (activity: Activity) => void;
}

export interface Outcome {
  readonly reading: Reading;
  readonly context: ReportContext;
  readonly saved: SavedModel;
  readonly id: RunId;
  readonly solutionSheet: string;
  readonly places: ReadonlyMap<number, StepPlace>;
}

/** After a longer solve the user may have changed the workbook, so we look at it again. */
const UNCHANGED_MILLISECONDS: number = 500;

export function solveOptions({ engine, rule, start, tableaus, timeLimit }: Method): SolveOptions {
  return { engine, rule, start, history: tableaus !== "none", timeLimit: timeLimit ?? undefined };
}

/** The workbook's state, once it is known that sheets can be added and nothing is left of an interrupted write. */
export async function describeForWriting(workbook: Workbook): Promise<WorkbookInfo> {
  const info = await workbook.describe();
  if (info.readOnly)
    throw new InputError("The workbook is read-only. Choose Enable Editing or save a copy, then try again.");
  if (info.structureProtected) {
    throw new InputError(
      "The workbook's structure is protected, so no sheet can be added. Turn off Review > Protect Workbook, then try again.",
    );
  }
  if (!hasDrafts(info)) return info;
  await settleDrafts(workbook, info);
  return workbook.describe();
}

function checkOutputs(info: WorkbookInfo, { outputs }: Reading): void {
  const locked = outputs.find(({ area }) => findSheet(info, area.sheet)?.protected)?.area;
  if (!locked) return;
  const mend = "Choose Review > Unprotect Sheet, then try again.";
  throw new InputError(`The answer cannot go into "${locked.sheet}", which is protected. ${mend}`, fullAddress(locked));
}

function outputChanges({ outputs }: Reading, { status, variables }: Solution): Change[] {
  if (status !== "optimal") return [];
  return outputs.map(({ area, variables: grid }) => ({
    kind: "write",
    area,
    values: grid.map((row) => row.map((j) => variables[j].value)),
  }));
}

/** Writes sheets as drafts, makes the changes in `swap`, names the drafts and shows the first. */
export async function writeSheets(
  session: Session,
  sheets: readonly ReportSheet[],
  id: RunId,
  before: readonly Change[] = [],
  swap: readonly Change[] = [],
): Promise<void> {
  const { workbook, onActivity } = session;
  const drafts = draftChanges(sheets, id);
  const show: Change = { kind: "select", area: cellArea(sheets[0].name, 0, 0) };
  onActivity?.({ stage: "writing" });
  try {
    await workbook.apply([...before, ...drafts.write], (fraction) => onActivity?.({ stage: "writing", fraction }));
    await workbook.apply([...swap, ...drafts.name, show]);
  } catch (error) {
    // If this fails too, the next action settles the drafts.
    await workbook
      .describe()
      .then((info) => settleDrafts(workbook, info))
      .catch(() => undefined);
    throw error;
  }
}

/** Saves the model, replaces its result sheets and fills its output range. */
export async function writeSolution(
  session: Session,
  info: WorkbookInfo,
  reading: Reading,
  method: Method,
  solution: Solution,
): Promise<Outcome> {
  const { saved, changes: saving } = saveModel(info, { spec: reading.spec, method }, reading);
  const old = ownSheets(info).filter(({ mark }) => mark.model === saved.id);
  const cleared = await clearance(session.workbook, old, session.confirmReplace);
  const staying = info.sheets.filter((sheet) => !cleared.replaced.includes(sheet));

  const subject = { model: reading.model, solution, sources: reading.sources, tableaus: method.tableaus };
  const { context, sheets, places } = buildReport(subject, (names) => freeSuffix(staying, names));

  session.signal?.throwIfAborted();
  const id = { model: saved.id, run: newId() };
  await writeSheets(session, sheets, id, saving, [...clearanceChanges(cleared), ...outputChanges(reading, solution)]);
  return { reading, context, saved, id, solutionSheet: sheets[0].name, places };
}

/** `info` is the workbook's state from `describeForWriting`. Nothing is written if the input is refused. */
export async function solveInWorkbook(session: Session, info: WorkbookInfo, { spec, method }: Setup): Promise<Outcome> {
  const { workbook, compute, signal, onActivity } = session;
  const reading = await readModel(workbook, info, spec);
  checkOutputs(info, reading);
  onActivity?.({ stage: "solving" });
  const started = performance.now();
  const onProgress = (progress: Progress): void => onActivity?.({ stage: "solving", progress });
  const solution = await compute(
    "solve",
    { model: reading.model, options: solveOptions(method) },
    { signal, onProgress },
  );
  signal?.throwIfAborted();
  const current = performance.now() - started > UNCHANGED_MILLISECONDS ? await describeForWriting(workbook) : info;
  return writeSolution(session, current, reading, method, solution);
}
