/** The main job: read the model, solve it, and write the sheets. */
import { InputError } from "../model/input-error.ts";
import { findSheet } from "../reading/resolve.ts";
import type { Reading } from "../reading/spec.ts";
import type { ReportContext } from "../reports/context.ts";
import { buildReport, type ReportSheet, type StepPlace } from "../reports/report.ts";
import type { Move, Progress, Solution, SolveOptions } from "../simplex/solution.ts";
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
import { type Method, type Setup, splitNames } from "./setup.ts";
import { newId } from "./stored-json.ts";
import type { Compute, TaskInput, TaskName, TaskResult } from "./tasks.ts";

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
  /** The pivots that the user chose. */
  readonly moves?: readonly Move[];
}

export interface ByHand {
  readonly moves: readonly Move[];
  /** Wait for the next move instead of finishing by the rule. */
  readonly pause: boolean;
}

interface WriteExtras {
  /** Changes to make before the drafts are written, and just before they take their names. */
  readonly before?: readonly Change[];
  readonly swap?: readonly Change[];
  /** The sheet to show; by default the first. */
  readonly show?: string;
}

/** After a longer solve the user may have changed the workbook, so we look at it again. */
const UNCHANGED_MILLISECONDS: number = 500;

export function solveOptions({ engine, rule, start, basis, tableaus, timeLimit }: Method): SolveOptions {
  return {
    engine,
    rule: rule === "auto" ? undefined : rule,
    start,
    basis: splitNames(basis),
    history: tableaus !== "none",
    timeLimit: timeLimit ?? undefined,
  };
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

/** Writes sheets as drafts, and then gives them their names. */
export async function writeSheets(
  session: Session,
  sheets: readonly ReportSheet[],
  id: RunId,
  { before = [], swap = [], show = sheets[0].name }: WriteExtras = {},
): Promise<void> {
  const { workbook, onActivity } = session;
  const drafts = draftChanges(sheets, id);

  onActivity?.({ stage: "writing" });
  try {
    await workbook.apply([...before, ...drafts.write], (fraction) => onActivity?.({ stage: "writing", fraction }));
    await workbook.apply([...swap, ...drafts.name, { kind: "select", area: cellArea(show, 0, 0) }]);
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
async function writeSolution(
  session: Session,
  info: WorkbookInfo,
  reading: Reading,
  method: Method,
  solution: Solution,
  byHand?: ByHand,
): Promise<Outcome> {
  const { saved, changes: saving } = saveModel(info, { spec: reading.spec, method }, reading);
  const old = ownSheets(info).filter(({ mark }) => mark.model === saved.id);
  const cleared = await clearance(session.workbook, old, session.confirmReplace);
  const staying = info.sheets.filter((sheet) => !cleared.replaced.includes(sheet));

  const subject = {
    model: reading.model,
    solution,
    sources: reading.sources,
    tableaus: byHand ? "each" : method.tableaus,
  };
  const { context, sheets, places } = buildReport(subject, (names) => freeSuffix(staying, names));
  const show = (byHand?.pause && places.get(solution.history!.length - 1)?.sheet) || sheets[0].name;

  session.signal?.throwIfAborted();
  const id = { model: saved.id, run: newId() };
  const swap = [...clearanceChanges(cleared), ...outputChanges(reading, solution)];
  await writeSheets(session, sheets, id, { before: saving, swap, show });
  return { reading, context, saved, id, solutionSheet: sheets[0].name, places, moves: byHand?.moves };
}

/** Runs a task in the session's way, with its progress and Cancel. */
export async function computeFor<Name extends TaskName>(
  session: Session,
  name: Name,
  input: TaskInput<Name>,
): Promise<TaskResult<Name>> {
  const { compute, signal, onActivity } = session;
  onActivity?.({ stage: "solving" });
  const result = await compute(name, input, {
    signal,
    onProgress: (progress) => onActivity?.({ stage: "solving", progress }),
  });
  signal?.throwIfAborted();
  return result;
}

/** `info` is the workbook's state from `describeForWriting`. */
export async function solveReading(
  session: Session,
  info: WorkbookInfo,
  reading: Reading,
  method: Method,
  byHand?: ByHand,
): Promise<Outcome> {
  checkOutputs(info, reading);
  const options = { ...solveOptions(method), ...(byHand && { ...byHand, history: true }) };
  const started = performance.now();
  const solution = await computeFor(session, "solve", { model: reading.model, options });
  const current =
    performance.now() - started > UNCHANGED_MILLISECONDS ? await describeForWriting(session.workbook) : info;
  return writeSolution(session, current, reading, method, solution, byHand);
}

/** Nothing is written if the input is refused. */
export async function solveInWorkbook(
  session: Session,
  info: WorkbookInfo,
  { spec, method }: Setup,
  byHand?: ByHand,
): Promise<Outcome> {
  return solveReading(session, info, await readModel(session.workbook, info, spec), method, byHand);
}
