/** Keeps the form and its preview in step with the workbook. */
import type { Workbook } from "../../workbook/workbook.ts";
import { sameJson } from "../plain-data.ts";
import { ownSheets } from "../storage/marks.ts";
import { hasMovedToNewModel, preview, withoutRecalculating } from "./preview.ts";
import { EDITING_RETRY_MILLISECONDS, problemFrom } from "./problem.ts";
import type { PaneEvent, PaneState, Refresh } from "./state.ts";

type Stop = () => void;

export interface StateContainer {
  readonly getState: () => PaneState;
  readonly dispatch: (event: PaneEvent) => void;
  readonly subscribe: (listener: () => void) => Stop;
}

/** Keeps a job going while `select` gives something, and starts it afresh whenever that changes. */
function whileSelected<T>(
  store: StateContainer,
  select: (state: PaneState) => T | null,
  start: (value: T) => Stop,
): Stop {
  let current: T | null = null;
  let stop: Stop | undefined;
  const update = (): void => {
    const next = select(store.getState());
    if (next === current) return;
    current = next;
    stop?.();
    stop = next === null ? undefined : start(next);
  };
  const unsubscribe = store.subscribe(update);
  update();
  return () => {
    unsubscribe();
    stop?.();
  };
}

async function readAgain(
  store: StateContainer,
  workbook: Workbook,
  { cause }: Refresh,
  isCurrent: () => boolean,
): Promise<PaneEvent> {
  const kept: PaneEvent = { type: "preview-kept" };
  const before = store.getState().form;
  if (cause === "selection") {
    const selection = await workbook.selection();
    if (selection.kind !== "cells" || selection.areas[0].sheet === before.activeSheet) return kept;
  }
  const info = await workbook.describe();
  if (!isCurrent()) return kept;
  store.dispatch({ type: "workbook-described", info });
  if ((await hasMovedToNewModel(workbook, info, store.getState().form)) && isCurrent())
    store.dispatch({ type: "model-left" });
  const { base, setup } = store.getState().form;
  // A saved model's addresses name their sheets, so it reads the same from any sheet.
  if (cause === "selection" && base?.id === before.base?.id && setup.spec === base?.setup.spec) return kept;
  const summary = await preview(workbook, info, setup.spec);
  // The events of our own writing come late. For a model that only a solve can read, they must not outdate the result.
  const isOnResults = ownSheets(info).some(({ sheet }) => sheet.name === info.activeSheet);
  if (!summary?.reading && isOnResults && sameJson(setup.spec, store.getState().solvedSpec)) return kept;
  return { type: "previewed", preview: summary };
}

function scheduleRefresh(store: StateContainer, workbook: Workbook, refresh: Refresh): Stop {
  let isCurrent = true;
  const timer = setTimeout(async () => {
    try {
      const event = await readAgain(store, workbook, refresh, () => isCurrent);
      if (isCurrent) store.dispatch(event);
    } catch (error) {
      if (isCurrent) store.dispatch({ type: "previewed", preview: { problem: problemFrom("Read the model", error) } });
    }
  }, refresh.delay);
  return () => {
    isCurrent = false;
    clearTimeout(timer);
  };
}

/** Leaving a cell with Esc raises no event, so the workbook is asked until it answers. */
function awaitEndOfEditing(store: StateContainer, workbook: Workbook): Stop {
  let isCurrent = true;
  const ended = (): void => void (isCurrent && store.dispatch({ type: "cell-editing-ended" }));
  const timer = setInterval(() => void workbook.selection().then(ended, () => undefined), EDITING_RETRY_MILLISECONDS);
  return () => {
    isCurrent = false;
    clearInterval(timer);
  };
}

/** During an activity the workbook's events are our own doing, so it is neither watched nor read. Nor is it while hidden. */
export function followWorkbook(store: StateContainer, workbook: Workbook): Stop {
  const stops = [
    whileSelected(
      store,
      ({ activity, isHidden }) => (activity || isHidden ? null : workbook),
      () => workbook.watch((cause) => store.dispatch({ type: "workbook-changed", cause })),
    ),
    whileSelected(
      store,
      ({ activity, isHidden, refresh }) => (activity || isHidden ? null : refresh),
      (refresh) => scheduleRefresh(store, withoutRecalculating(workbook), refresh),
    ),
    whileSelected(
      store,
      ({ problem, isHidden }) => (problem?.isEditing && !isHidden ? problem : null),
      () => awaitEndOfEditing(store, workbook),
    ),
  ];
  return () => stops.forEach((stop) => stop());
}
