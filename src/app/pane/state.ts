/** All that the pane shows, and the events that change it. Nothing here waits or touches the workbook. */
import {
  EMPTY_FORMULA_SPEC,
  EMPTY_RANGE_SPEC,
  type FoundSpec,
  type ModelSpec,
  type Reading,
} from "../../reading/spec.ts";
import type { Area } from "../../workbook/address.ts";
import type { WorkbookEvent, WorkbookInfo } from "../../workbook/workbook.ts";
import { sameJson } from "../plain-data.ts";
import type { Activity } from "../session.ts";
import type { Method } from "../setup.ts";
import type { SavedModel } from "../storage/saved-models.ts";
import { keepingOriginals, type UndoRecord } from "../writing/undo.ts";
import type { Outcome } from "../writing/write-result.ts";
import { EMPTY_FORM, type Form, refreshForm } from "./form.ts";
import { type Summary, summaryOf } from "./preview.ts";
import { EDITING_RETRY_MILLISECONDS, type Problem } from "./problem.ts";

export type View = "model" | "result";

/** What was understood of the form, or what is wrong with it; `null` while it is incomplete. */
export type Preview = Summary | { readonly problem: Problem } | null;

/** What an action asks before it replaces something of the user's. */
export type Confirmation =
  | { readonly kind: "replace-sheets"; readonly sheets: readonly string[] }
  | { readonly kind: "overwrite-formulas"; readonly cells: readonly Area[] };

/** A request to read the workbook again. */
export interface Refresh {
  readonly cause: WorkbookEvent;
  /** In milliseconds. */
  readonly delay: number;
}

export interface PaneState {
  readonly view: View;
  /** The pane is closed, and its page lives on for the worksheet functions. */
  readonly isHidden: boolean;
  readonly form: Form;
  /** What was typed for the other ways of stating a model. */
  readonly otherSpecs: Readonly<Partial<Record<ModelSpec["kind"], ModelSpec>>>;
  /** Solve has met a question, and goes on once that is answered. */
  readonly isSolveWaiting: boolean;
  readonly preview: Preview;
  /** The spec of the last solve, for as long as the preview is the one which that solve left. */
  readonly solvedSpec: ModelSpec | null;
  readonly refresh: Refresh | null;
  readonly outcome: Outcome | null;
  /** By model id. A record outlasts its outcome, since the answer stays in the cells. */
  readonly undo: Readonly<Record<string, UndoRecord>>;
  readonly activity: Activity | null;
  readonly confirmation: Confirmation | null;
  /** Why the last action failed. */
  readonly problem: Problem | null;
  /** What the user should know of their last click, though nothing failed. */
  readonly notice: string | null;
}

export type PaneEvent =
  | { readonly type: "view-chosen"; readonly view: View }
  | { readonly type: "visibility-changed"; readonly isHidden: boolean }
  /** A change that names another `kind` is a whole spec. */
  | { readonly type: "spec-edited"; readonly change: Partial<ModelSpec> }
  | { readonly type: "method-edited"; readonly change: Partial<Method> }
  | { readonly type: "kind-chosen"; readonly kind: ModelSpec["kind"] }
  | { readonly type: "model-found"; readonly spec: FoundSpec }
  /** The active sheet holds a model of its own, which a blank form stands for. */
  | { readonly type: "model-left" }
  | { readonly type: "solve-questioned"; readonly preview: Summary }
  | { readonly type: "model-opened"; readonly model: SavedModel }
  | { readonly type: "workbook-changed"; readonly cause: WorkbookEvent }
  | { readonly type: "workbook-described"; readonly info: WorkbookInfo }
  | { readonly type: "previewed"; readonly preview: Preview }
  | { readonly type: "preview-kept" }
  | { readonly type: "solved"; readonly outcome: Outcome }
  /** The same saved model was solved with other pivots, so the form stays as it is. */
  | { readonly type: "replayed"; readonly outcome: Outcome }
  | { readonly type: "results-removed" }
  | { readonly type: "values-restored"; readonly model: string; readonly warning?: string }
  | { readonly type: "action-started" }
  | { readonly type: "action-progressed"; readonly activity: Activity }
  | { readonly type: "action-refused"; readonly notice: string }
  | { readonly type: "action-ended"; readonly problem: Problem | null }
  | { readonly type: "asked"; readonly confirmation: Confirmation | null }
  | { readonly type: "cell-editing-ended" };

/** Typing and dragging settle before the workbook is read. */
const SETTLE_MILLISECONDS: number = 250;

export const INITIAL_STATE: PaneState = {
  view: "model",
  isHidden: false,
  form: EMPTY_FORM,
  otherSpecs: {},
  isSolveWaiting: false,
  preview: null,
  solvedSpec: null,
  refresh: { cause: "edit", delay: 0 },
  outcome: null,
  undo: {},
  activity: null,
  confirmation: null,
  problem: null,
  notice: null,
};

/** An edit may have mended the input that the last action refused. */
function withoutInputProblem(state: PaneState): PaneState {
  return state.problem?.isAboutInput ? { ...state, problem: null } : state;
}

/** Each request is a new object, which starts the delay again. */
function refreshAfter(cause: WorkbookEvent): Refresh {
  return { cause, delay: SETTLE_MILLISECONDS };
}

function withSpec(state: PaneState, spec: ModelSpec): PaneState {
  const form = { ...state.form, setup: { ...state.form.setup, spec } };
  return { ...withoutInputProblem(state), form, isSolveWaiting: false, refresh: refreshAfter("edit") };
}

/** A found model gives its ranges or its formulas to start from. */
function withKind(state: PaneState, kind: ModelSpec["kind"]): PaneState {
  const { form, preview, otherSpecs } = state;
  const { spec } = form.setup;
  const stated = spec.kind === "found" && preview && "reading" in preview ? preview.reading?.stated : undefined;
  const empty = kind === "formulas" ? EMPTY_FORMULA_SPEC : EMPTY_RANGE_SPEC;
  const next = stated?.kind === kind ? stated : (otherSpecs[kind] ?? empty);
  return { ...withSpec(state, next), otherSpecs: { ...otherSpecs, [spec.kind]: spec } };
}

/** With a `reading` the model has just been read, and is not read again. */
function withModel(state: PaneState, base: SavedModel, reading?: Reading): PaneState {
  const others = state.form.models.filter(
    ({ id, sheet, order }) => sheet !== base.sheet || (id !== base.id && !(order === 0 && base.isSolvers)),
  );
  return {
    ...state,
    form: { ...state.form, setup: base.setup, base, models: [base, ...others] },
    otherSpecs: { ...state.otherSpecs, found: undefined },
    isSolveWaiting: false,
    solvedSpec: reading ? base.setup.spec : null,
    preview: reading ? summaryOf(reading) : null,
    refresh: reading ? null : refreshAfter("edit"),
  };
}

function withUndo(state: PaneState, model: string, record: UndoRecord | undefined): PaneState {
  const { [model]: _replaced, ...others } = state.undo;
  return { ...state, undo: record ? { ...others, [model]: record } : others };
}

function withOutcome(state: PaneState, outcome: Outcome): PaneState {
  const { id, answer, reading } = outcome;
  const earlier: UndoRecord | undefined = state.undo[id.model];
  // A solve with no answer leaves the earlier one in the cells. Its record holds if they are still the answer cells.
  const hasSameCells = sameJson(
    earlier?.writes.map(({ area }) => area),
    reading.outputs.map(({ area }) => area),
  );
  const record = answer ? keepingOriginals(answer, earlier) : hasSameCells ? earlier : undefined;
  return { ...withUndo(state, id.model, record), outcome };
}

export function reduce(state: PaneState, event: PaneEvent): PaneState {
  const { form } = state;
  const { spec, method } = form.setup;
  switch (event.type) {
    case "view-chosen":
      return { ...state, view: state.outcome ? event.view : "model" };
    case "visibility-changed":
      if (event.isHidden === state.isHidden) return state;
      // No edit was seen meanwhile.
      return { ...state, isHidden: event.isHidden, refresh: { cause: "edit", delay: 0 } };
    case "spec-edited":
      return withSpec(state, {
        ...((event.change.kind ?? spec.kind) === spec.kind && spec),
        ...event.change,
      } as ModelSpec);
    case "method-edited":
      return {
        ...withoutInputProblem(state),
        form: { ...form, setup: { spec, method: { ...method, ...event.change } } },
      };
    case "kind-chosen":
      return event.kind === spec.kind ? state : withKind(state, event.kind);
    case "model-found":
      return withSpec(state, event.spec);
    case "model-left":
      return {
        ...state,
        form: { ...form, base: null, setup: { spec: EMPTY_RANGE_SPEC, method } },
        preview: null,
        view: "model",
      };
    case "solve-questioned":
      return { ...state, preview: event.preview, refresh: null, isSolveWaiting: true, view: "model" };
    case "model-opened":
      return { ...withModel(state, event.model), view: "model" };
    case "workbook-changed":
      if (event.cause === "edit") return { ...withoutInputProblem(state), refresh: refreshAfter("edit") };
      return { ...state, refresh: refreshAfter(state.refresh?.cause ?? "selection") };
    case "workbook-described":
      return { ...state, form: refreshForm(form, event.info) };
    case "previewed": {
      const { preview } = event;
      const isEditing = preview && "problem" in preview && preview.problem.isEditing;
      const refresh: Refresh | null = isEditing ? { cause: "edit", delay: EDITING_RETRY_MILLISECONDS } : null;
      return { ...state, preview, solvedSpec: null, refresh };
    }
    case "preview-kept":
      return { ...state, refresh: null };
    case "solved": {
      const { outcome } = event;
      const next = withOutcome(withModel(state, outcome.saved, outcome.reading), outcome);
      // A gap or a time limit that was typed during the solve is meant for the next one.
      const isSameModel = !form.base || form.base.id === outcome.saved.id;
      const setup = isSameModel ? { ...next.form.setup, method } : next.form.setup;
      return { ...next, form: { ...next.form, setup }, view: "result" };
    }
    case "replayed":
      return withOutcome(state, event.outcome);
    case "results-removed":
      return { ...state, outcome: null, view: "model" };
    case "values-restored":
      return { ...withUndo(state, event.model, undefined), notice: event.warning ?? state.notice };
    case "action-started":
      return { ...state, problem: null, notice: null };
    case "action-progressed":
      return { ...state, activity: event.activity };
    case "action-refused":
      return { ...state, notice: event.notice };
    case "action-ended":
      return { ...state, activity: null, problem: event.problem };
    case "asked":
      return { ...state, confirmation: event.confirmation };
    case "cell-editing-ended":
      return { ...state, problem: null };
  }
}
