/** The main job, in three steps: read the model, solve it, and write the result. */
import { InputError } from "../model/input-error.ts";
import type { Reading } from "../reading/spec.ts";
import type { Solution, SolveOptions } from "../simplex/solution.ts";
import { MAX_AUTO_HISTORY_CELLS } from "../simplex/work-limits.ts";
import type { WorkbookInfo } from "../workbook/workbook.ts";
import { withBigMCell } from "./big-m-cell.ts";
import { sameJson } from "./plain-data.ts";
import { afterRestoring, readWithConsent } from "./read-for-solving.ts";
import { modelName } from "./report-names.ts";
import { computeFor, type Session } from "./session.ts";
import { type Method, type Setup, solveOptions } from "./setup.ts";
import { currentVersion, modelIdAt } from "./storage/saved-models.ts";
import { solveUntilStopped } from "./stoppable-solve.ts";
import type { TaskInput } from "./tasks.ts";
import { withWarmStart } from "./warm-start.ts";
import { cellsOf, checkWritable } from "./writing/answer-cells.ts";
import { lastOptimum } from "./writing/last-optimum.ts";
import { type ByHand, type Outcome, writeResult } from "./writing/write-result.ts";
import { describeForWriting } from "./writing/write-sheets.ts";

/** After a longer solve the user may have changed the workbook, so we look at it again. */
const UNCHANGED_MILLISECONDS: number = 500;

/** Changes when rows or columns are inserted or deleted, or sheets renamed, under the model's addresses. */
function layoutOf(info: WorkbookInfo, { sources, outputs }: Reading): unknown {
  const sheets = new Set([...sources, ...outputs].map(({ area }) => area.sheet));
  return info.sheets.filter(({ name }) => sheets.has(name)).map(({ name, used }) => [name, used]);
}

/** Solves a model that was read from cells. A message about a big M names its cell. */
export async function solveReading(
  session: Session,
  reading: Reading,
  options: SolveOptions,
  solve = (input: TaskInput<"solve">): Promise<Solution> => computeFor(session, "solve", input),
): Promise<Solution> {
  const basis = options.basis?.map((name) => modelName(reading, name));
  // In a game, the prices are the other player's mix.
  const wanted = { ...options, basis, ...(reading.game && { sensitivity: true }) };
  const solution = await solve({ model: reading.model, options: wanted });
  return withBigMCell(session.workbook, cellsOf(reading).areas, solution);
}

/** What is asked of one solve beyond its setup, and is not saved with the model. */
export interface Request {
  readonly byHand?: ByHand;
  /** List the pivots, however large the model. */
  readonly listsPivots?: boolean;
}

export function optionsFor(method: Method, { byHand, listsPivots }: Request = {}): SolveOptions {
  const options = solveOptions(method);
  if (byHand || listsPivots) return { ...options, ...byHand, history: true };
  // Whoever chooses a rule wants to see its pivots.
  const isAutomatic = method.tableaus === "auto" && method.rule === "auto";
  return isAutomatic ? { ...options, maxHistoryCells: MAX_AUTO_HISTORY_CELLS } : options;
}

/** `described` is the workbook's state from `describeForWriting`. Nothing is written if the input is refused. */
export async function solveInWorkbook(
  session: Session,
  described: WorkbookInfo,
  { spec, method }: Setup,
  request: Request = {},
): Promise<Outcome> {
  const { byHand } = request;
  const { workbook } = session;
  const info = await afterRestoring(workbook, described, spec);
  const { reading, isProbed } = await readWithConsent(session, info, spec);
  const outputs = reading.outputs.map(({ area }) => area);
  checkWritable(info, outputs);
  const previous = lastOptimum(workbook, modelIdAt(info, reading.home));
  const options = withWarmStart(reading.model, optionsFor(method, request), previous);
  const started = performance.now();
  const solution = await solveReading(session, reading, options, (input) => solveUntilStopped(session, input));
  const tookLong = isProbed || performance.now() - started > UNCHANGED_MILLISECONDS;
  const current = tookLong ? await describeForWriting(workbook) : info;
  if (!sameJson(layoutOf(current, reading), layoutOf(info, reading))) {
    throw new InputError("The model's sheet changed while it was being solved, so nothing was written. Solve again.");
  }
  checkWritable(current, outputs);
  return writeResult(session, current, reading, solution, {
    method,
    tableaus: byHand ? "each" : method.tableaus,
    style: method.style,
    formulas: method.formulas,
    numbers: method.numbers,
    byHand,
  });
}

/** Solves the model of an earlier result as its cells stand now, and replaces that result. */
export async function solveAgain(session: Session, earlier: Outcome, request: Request): Promise<Outcome> {
  const info = await describeForWriting(session.workbook);
  return solveInWorkbook(session, info, currentVersion(info, earlier.saved).setup, request);
}
