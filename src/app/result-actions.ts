/** What the user can do with a result once it is there. */
import type { RuleRun } from "../analysis/compare-rules.ts";
import { dualModel } from "../analysis/dual-model.ts";
import type { Question, WhatIf } from "../analysis/what-if.ts";
import { InputError } from "../model/input-error.ts";
import { COMPARISON_SHEET, comparisonSheet } from "../reports/comparison-sheet.ts";
import { SENSITIVITY_SHEET, stepTitle } from "../reports/context.ts";
import { counted } from "../model/phrases.ts";
import { tableauSize } from "../reports/written-steps.ts";
import { WHAT_IF_SHEET, whatIfSheet } from "../reports/what-if-sheet.ts";
import { hasTableau } from "../simplex/solution.ts";
import { cellArea } from "../workbook/address.ts";
import { isDraft, ownSheets } from "./storage/marks.ts";
import { DUAL_SHEET, DUAL_STORY, insertModelSheet } from "./writing/model-sheet.ts";
import { hasTitle, leaveOwnSheets, planRemoval, removalChanges } from "./writing/result-sheets.ts";
import type { SavedModel } from "./storage/saved-models.ts";
import { computeFor, type Session } from "./session.ts";
import { solveOptions } from "./setup.ts";
import { type Outcome, addResultSheet } from "./writing/write-result.ts";
import { describeForWriting } from "./writing/write-sheets.ts";

const MAX_REQUESTED_CELLS: number = 2_000_000;
const MAX_REQUESTED_COLUMNS: number = 16_000;

/** Shows the result's sheet called `name`, whatever the user has renamed it to. Returns whether it is there. */
async function showOwnSheet({ workbook }: Session, outcome: Outcome, name: string, row: number = 0): Promise<boolean> {
  const copies = ownSheets(await workbook.describe()).filter(
    (own) => own.mark.run === outcome.id.run && hasTitle(own, name) && !isDraft(own),
  );
  const own = copies.find(({ sheet, mark }) => sheet.name === mark.name) ?? copies.at(0);
  if (own && !own.sheet.visible) {
    throw new InputError(`The sheet "${own.sheet.name}" is hidden. Right-click any sheet's tab and choose Unhide.`);
  }
  if (own) await workbook.apply([{ kind: "select", area: cellArea(own.sheet.name, row, 0) }]);
  return own !== undefined;
}

export async function compareRulesOn(session: Session, outcome: Outcome): Promise<RuleRun[]> {
  const options = solveOptions(outcome.saved.setup.method);
  const runs = await computeFor(session, "compareRules", { model: outcome.context.model, options });
  await addResultSheet(session, outcome, COMPARISON_SHEET, comparisonSheet(runs));
  return runs;
}

export async function askWhatIf(session: Session, outcome: Outcome, question: Question): Promise<WhatIf> {
  const { model } = outcome.context;
  const curve = await computeFor(session, "whatIf", {
    model,
    question,
    options: solveOptions(outcome.saved.setup.method),
  });
  await addResultSheet(session, outcome, WHAT_IF_SHEET, whatIfSheet(model, curve));
  return curve;
}

/** The dual is a model of the user's from then on, and no later solve removes it. */
export function insertDual({ workbook }: Session, outcome: Outcome): Promise<SavedModel> {
  return insertModelSheet(workbook, dualModel(outcome.context.model), DUAL_SHEET, DUAL_STORY);
}

export async function showSensitivity(session: Session, outcome: Outcome): Promise<void> {
  if (await showOwnSheet(session, outcome, SENSITIVITY_SHEET + outcome.context.suffix)) return;
  throw new InputError("The Sensitivity sheet is gone. Solve again to write it.");
}

/** Shows a step's tableau, and writes it first if it is not in the workbook. */
export async function showStep(session: Session, outcome: Outcome, index: number): Promise<void> {
  const { context, places } = outcome;
  const place = places.get(index) ?? { sheet: stepTitle(index) + context.suffix, row: 0 };
  if (await showOwnSheet(session, outcome, place.sheet, place.row)) return;
  const {
    model,
    solution: { history = [] },
  } = context;
  const step = history[index];
  const { cells, columns } = tableauSize(context, step);
  if (cells > MAX_REQUESTED_CELLS || columns > MAX_REQUESTED_COLUMNS) {
    const size = `${counted(cells, "entry", "entries")} in ${counted(columns, "column")}`;
    throw new InputError(
      `${stepTitle(index)} has ${size}, too many for a sheet. The library's tableauAt can rebuild it.`,
    );
  }
  const tableau = hasTableau(step)
    ? step
    : await computeFor(session, "tableauAt", { model, history: history.slice(0, index + 1), index });
  const { stepSheet } = await import("../reports/step-sheets.ts");
  await addResultSheet(session, outcome, stepTitle(index), stepSheet(context, index, tableau, true));
}

export async function showSolution(session: Session, outcome: Outcome): Promise<void> {
  if (await showOwnSheet(session, outcome, outcome.solutionSheet)) return;
  throw new InputError("The Solution sheet is gone. Solve again to write it.");
}

/** Deletes all the sheets that we wrote for a model. */
export async function removeResults({ workbook, confirmReplace }: Session, model: string): Promise<void> {
  const info = await describeForWriting(workbook);
  const own = ownSheets(info).filter(({ mark }) => mark.model === model);
  const removal = await planRemoval(workbook, info, own, confirmReplace);
  await workbook.apply([...leaveOwnSheets(info), ...removalChanges(removal)]);
}
