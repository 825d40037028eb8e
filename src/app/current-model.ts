/** Which saved model the pane shows, and how it keeps up with the workbook. */
import type { WorkbookInfo } from "../workbook/workbook.ts";
import { ownSheets } from "./marks.ts";
import { type SavedModel, savedModels } from "./saved-models.ts";
import { EMPTY_SETUP, type Setup } from "./setup.ts";

export interface Form {
  readonly setup: Setup;
  /** The saved model that the setup started from. */
  readonly base: SavedModel | null;
  /** The sheet that was active when the workbook was last looked at. */
  readonly activeSheet: string | null;
  /** Every model in the workbook, the most recent first. */
  readonly models: readonly SavedModel[];
  readonly warnings: readonly string[];
}

export const EMPTY_FORM: Form = { setup: EMPTY_SETUP, base: null, activeSheet: null, models: [], warnings: [] };

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The models of the active sheet, or the one whose results it shows. */
function modelsInView(info: WorkbookInfo, models: readonly SavedModel[]): SavedModel[] {
  const owner = ownSheets(info).find(({ sheet }) => sheet.name === info.activeSheet)?.mark.model;
  return models.filter(({ sheet, id, isCopy }) => sheet === info.activeSheet || (id === owner && !isCopy));
}

/** Takes the saved model's new addresses into each field that the user has not changed. */
function followed(setup: Setup, base: SavedModel, moved: SavedModel): Setup {
  const fields = Object.entries(setup.spec).map(([field, text]) => {
    const key = field as keyof Setup["spec"];
    return [field, same(text, base.setup.spec[key]) ? moved.setup.spec[key] : text];
  });
  return { ...setup, spec: Object.fromEntries(fields) as Setup["spec"] };
}

/** The form after a fresh look at the workbook. Nothing that the user has typed is lost. */
export function refreshForm(form: Form, info: WorkbookInfo): Form {
  const { models, warnings } = savedModels(info);
  const twins = models.filter(({ id }) => id === form.base?.id);
  const moved = twins.find(({ sheet }) => sheet === form.base?.sheet) ?? twins.find(({ isCopy }) => !isCopy);
  const setup = form.base && moved ? followed(form.setup, form.base, moved) : form.setup;
  const next: Form = { setup, base: moved ?? null, activeSheet: info.activeSheet, models, warnings };

  const isEdited = !same(form.setup.spec, (form.base?.setup ?? EMPTY_SETUP).spec);
  const inView = modelsInView(info, models);
  if (isEdited || info.activeSheet === form.activeSheet || (moved && inView.includes(moved))) return next;
  const shown = inView[0] ?? (form.activeSheet === null ? models[0] : undefined);
  return shown ? { ...next, setup: shown.setup, base: shown } : next;
}
