/** The pane without its views: the state, and the actions that change it. */
import { NeedsAnswer } from "../../reading/finding/decisions.ts";
import type { FoundSpec } from "../../reading/spec.ts";
import type { TableauStyle } from "../../reports/tableaus/style.ts";
import type { Area } from "../../workbook/address.ts";
import type { Move } from "../../simplex/solution.ts";
import type { Workbook, WorkbookInfo } from "../../workbook/workbook.ts";
import { orActiveSheet } from "../find-model.ts";
import { logError } from "../log.ts";
import { removeResults } from "../result-actions.ts";
import type { Session } from "../session.ts";
import type { Setup } from "../setup.ts";
import { type Request, solveAgain, solveInWorkbook } from "../solve-in-workbook.ts";
import type { SavedModel } from "../storage/saved-models.ts";
import type { Compute } from "../tasks.ts";
import { restoreValues, type UndoRecord } from "../writing/undo.ts";
import type { ByHand, Outcome } from "../writing/write-result.ts";
import { describeForWriting } from "../writing/write-sheets.ts";
import { ActionRunner, type Run } from "./action-runner.ts";
import { followWorkbook, type StateContainer } from "./follow-workbook.ts";
import { hasMovedToNewModel, summaryOfQuestion } from "./preview.ts";
import { INITIAL_STATE, type PaneEvent, type PaneState, reduce } from "./state.ts";

/** Keeps the tableau style beyond one workbook. */
export interface StyleMemory {
  recall(): TableauStyle | undefined;
  keep(style: TableauStyle): void;
}

export class PaneStore implements StateContainer {
  readonly workbook: Workbook;
  readonly run: Run;
  readonly cancel: () => void;
  /** Ends a solve, and writes the activity's `interim` as its result. */
  readonly stop: () => void;
  /** Replies to the state's `confirmation`. */
  readonly answer: (agreed: boolean) => void;
  private state: PaneState = INITIAL_STATE;
  private readonly listeners: Set<() => void> = new Set();
  private readonly memory?: StyleMemory;
  /** For a model that has no style of its own. */
  private lastStyle?: TableauStyle;

  constructor(workbook: Workbook, compute: Compute, memory?: StyleMemory) {
    this.memory = memory;
    this.lastStyle = memory?.recall();
    this.workbook = workbook;
    const runner = new ActionRunner(workbook, compute, this.dispatch);
    this.run = runner.run;
    this.cancel = runner.cancel;
    this.stop = runner.stop;
    this.answer = runner.answer;
  }

  readonly getState = (): PaneState => this.state;

  readonly dispatch = (event: PaneEvent): void => {
    this.state = reduce(this.state, event);
    if (event.type === "method-edited" && event.change.style) this.memory?.keep(event.change.style);
    const { style } = this.state.form.setup.method;
    if (style) this.lastStyle = style;
    else if (this.lastStyle)
      this.state = reduce(this.state, { type: "method-edited", change: { style: this.lastStyle } });
    for (const listener of [...this.listeners]) listener();
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** Starts to follow the workbook, and returns the way to stop. */
  connect(): () => void {
    return followWorkbook(this, this.workbook);
  }

  /** Brings the form up to date with the workbook, and returns its setup. */
  currentSetup(info: WorkbookInfo): Setup {
    this.dispatch({ type: "workbook-described", info });
    return this.state.form.setup;
  }

  /** Solves the form as it is when its turn comes. With a blank form, it solves the model on the active sheet. */
  solve(name: string = "Solve", byHand?: ByHand): void {
    const action = async (session: Session): Promise<void> => {
      session.onActivity?.({ stage: "reading" });
      const info = await describeForWriting(session.workbook);
      this.currentSetup(info);
      if (await hasMovedToNewModel(session.workbook, info, this.state.form)) this.dispatch({ type: "model-left" });
      const { spec: given, method } = this.state.form.setup;
      const spec = orActiveSheet(given, info);
      try {
        this.dispatch({ type: "solved", outcome: await solveInWorkbook(session, info, { spec, method }, { byHand }) });
      } catch (error) {
        if (!(error instanceof NeedsAnswer && spec.kind === "found")) throw error;
        this.dispatch({ type: "solve-questioned", preview: summaryOfQuestion(spec, error) });
      }
    };
    this.run(name, action, { activity: { stage: "reading" }, waits: true });
  }

  /** Settles doubts about a found model. It is solved at once if Solve was waiting for that, or its result is in view. */
  decide(spec: FoundSpec, answers: FoundSpec["answers"]): void {
    const solves = this.state.isSolveWaiting || this.state.view === "result";
    this.dispatch({ type: "model-found", spec: { ...spec, answers: { ...spec.answers, ...answers } } });
    if (solves) this.solve();
  }

  /** Selects cells. It is no action, since that would clear the last message. */
  readonly show = (area: Area): void =>
    void this.workbook.apply([{ kind: "select", area }]).catch((error: unknown) => logError("Show the cells", error));

  solveAgain(name: string, earlier: Outcome, request: Request): void {
    this.run(name, async (session) =>
      this.dispatch({ type: "replayed", outcome: await solveAgain(session, earlier, request) }),
    );
  }

  /** Writes the sheets for these moves. Without `pause`, the rule makes the rest. */
  replay(name: string, earlier: Outcome, moves: readonly Move[], pause: boolean): void {
    this.solveAgain(name, earlier, { byHand: { moves, pause } });
  }

  /** Opens the model that `insert` puts on a new sheet: an example, an import or a dual. */
  insertModel(name: string, insert: (session: Session) => Promise<SavedModel>): void {
    this.run(name, async (session) => this.dispatch({ type: "model-opened", model: await insert(session) }), {
      activity: { stage: "writing" },
    });
  }

  removeResults({ id }: Outcome): void {
    this.run("Remove the sheets", async (session) => {
      await removeResults(session, id.model);
      this.dispatch({ type: "results-removed" });
    });
  }

  restoreValues(record: UndoRecord): void {
    this.run("Restore my values", async () => {
      const warning = await restoreValues(this.workbook, record);
      this.dispatch({ type: "values-restored", model: record.saved.id, warning });
    });
  }
}
