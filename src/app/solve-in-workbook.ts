/** The main job: read the model, solve it, and write the sheets. */
import { InputError } from "../model/input-error.ts";
import type { Reading } from "../reading/spec.ts";
import type { ReportContext } from "../reports/context.ts";
import { buildReport, type ReportSheet, type StepPlace } from "../reports/report.ts";
import type { Move, Progress, Solution, SolveOptions } from "../simplex/solution.ts";
import { type Area, cellArea } from "../workbook/address.ts";
import type { Change, Workbook, WorkbookInfo } from "../workbook/workbook.ts";
import {
  answerAreas,
  answerWrites,
  cellsOf,
  checkWritable,
  disagreement,
  readOriginals,
  type Write,
} from "./answer-cells.ts";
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
import { newId, sameJson } from "./stored-json.ts";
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
  /** Where the answer went into the user's cells: what was written, what would undo it, and the ranges as they stood. */
  readonly answer?: {
    readonly writes: readonly Write[];
    readonly undo: readonly Write[];
    readonly areas: readonly Area[];
  };
  /** Set where the workbook does not compute our z from the answer. */
  readonly warning?: string;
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
  /** What takes back the part of `swap` that changes the user's cells. */
  readonly undo?: readonly Change[];
  /** The sheet to show; by default the first. */
  readonly show?: string;
}

/** After a longer solve the user may have changed the workbook, so we look at it again. */
const UNCHANGED_MILLISECONDS: number = 500;

export function solveOptions({ engine, rule, start, basis, tableaus, sensitivity, timeLimit }: Method): SolveOptions {
  return {
    engine,
    rule: rule === "auto" ? undefined : rule,
    start,
    basis: splitNames(basis),
    history: tableaus !== "none",
    sensitivity,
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

/** Writes sheets as drafts, and then gives them their names. */
export async function writeSheets(
  session: Session,
  sheets: readonly ReportSheet[],
  id: RunId,
  { before = [], swap = [], undo = [], show = sheets[0].name }: WriteExtras = {},
): Promise<void> {
  const { workbook, onActivity } = session;
  const drafts = draftChanges(sheets, id);

  onActivity?.({ stage: "writing" });
  let undoNow: readonly Change[] = [];
  try {
    await workbook.apply([...before, ...drafts.write], (fraction) => onActivity?.({ stage: "writing", fraction }));
    undoNow = undo;
    await workbook.apply([...swap, ...drafts.name, { kind: "select", area: cellArea(show, 0, 0) }]);
  } catch (error) {
    if (undoNow.length > 0) await workbook.apply(undoNow).catch(() => undefined);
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

  const { undo, originals } = await readOriginals(session.workbook, reading);
  const subject = {
    ...cellsOf(reading),
    solution,
    originals,
    tableaus: byHand ? "each" : method.tableaus,
  };
  const { context, sheets, places } = buildReport(subject, (names) => freeSuffix(staying, names));
  const show = (byHand?.pause && places.get(solution.history!.length - 1)?.sheet) || sheets[0].name;

  session.signal?.throwIfAborted();
  const id = { model: saved.id, run: newId() };
  const writes = answerWrites(reading, solution);
  await writeSheets(session, sheets, id, {
    before: saving,
    swap: [...clearanceChanges(cleared), ...writes],
    undo: writes.length > 0 ? undo : [],
    show,
  });
  const answer = writes.length > 0 ? { writes, undo, areas: answerAreas(info, reading.spec, saved.sheet) } : undefined;
  const warning = await disagreement(session.workbook, reading, solution);
  return { reading, context, saved, id, solutionSheet: sheets[0].name, places, answer, warning, moves: byHand?.moves };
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

/** Changes when rows or columns are inserted or deleted, or sheets renamed, under the model's addresses. */
function layoutOf(info: WorkbookInfo, { sources, outputs }: Reading): unknown {
  const sheets = new Set([...sources, ...outputs].map(({ area }) => area.sheet));
  return info.sheets.filter(({ name }) => sheets.has(name)).map(({ name, used }) => [name, used]);
}

/** `info` is the workbook's state from `describeForWriting`. Nothing is written if the input is refused. */
export async function solveInWorkbook(
  session: Session,
  info: WorkbookInfo,
  { spec, method }: Setup,
  byHand?: ByHand,
): Promise<Outcome> {
  const { workbook, signal, onActivity } = session;
  const onProgress = (fraction: number): void => onActivity?.({ stage: "reading", fraction });
  const reading = await readModel(workbook, info, spec, info.activeSheet, { mayProbe: true, signal, onProgress });
  checkWritable(
    info,
    reading.outputs.map(({ area }) => area),
  );
  const options = { ...solveOptions(method), ...(byHand && { ...byHand, history: true }) };
  const started = performance.now();
  const solution = await computeFor(session, "solve", { model: reading.model, options });
  const current = performance.now() - started > UNCHANGED_MILLISECONDS ? await describeForWriting(workbook) : info;
  if (!sameJson(layoutOf(current, reading), layoutOf(info, reading))) {
    throw new InputError("The model's sheet changed while it was being solved, so nothing was written. Solve again.");
  }
  return writeSolution(session, current, reading, method, solution, byHand);
}

/** After a second solve, "Restore my values" still means the user's own and not the first answer. */
export function keepingOriginals(outcome: Outcome, earlier: Outcome | null): Outcome {
  if (!earlier?.answer || earlier.id.model !== outcome.id.model) return outcome;
  if (!outcome.answer)
    return sameJson(outcome.reading.outputs, earlier.reading.outputs)
      ? { ...outcome, answer: earlier.answer }
      : outcome;
  const wasUntouched = sameJson(outcome.answer.undo, earlier.answer.writes);
  return wasUntouched ? { ...outcome, answer: { ...outcome.answer, undo: earlier.answer.undo } } : outcome;
}
