/**
 * Models saved in the workbook. Each address is a hidden name of its own, so that the host moves it when rows are
 * inserted or sheets renamed. A new revision is complete before the old one is deleted.
 */
import { findSheet, resolveAreas } from "../reading/resolve.ts";
import type { Reading } from "../reading/spec.ts";
import { InputError } from "../model/input-error.ts";
import { displayAddress, fullAddress, intersection, parseAreas } from "../workbook/address.ts";
import type { Change, SheetInfo, WorkbookInfo } from "../workbook/workbook.ts";
import { asSetup, type Setup } from "./setup.ts";
import { deleteNames, isRecord, newId, readJson, STORED_VERSION, writeJson } from "./stored-json.ts";

const PREFIX: string = "_simplex_model_";
const FIRST_PIECE: RegExp = new RegExp(`^(${PREFIX}([0-9a-f]+)_[0-9a-f]+)_0$`);

export interface SavedModel {
  /** Ties the model to its result sheets. */
  readonly id: string;
  readonly sheet: string;
  readonly setup: Setup;
  /** Higher is more recent. */
  readonly order: number;
  /** On a copy of the sheet where it was saved, so the id and the results belong to the original. */
  readonly isCopy: boolean;
}

export interface SavedModels {
  /** The most recent first. */
  readonly models: readonly SavedModel[];
  /** What could not be opened. */
  readonly warnings: readonly string[];
}

function restoreAddresses(stored: unknown, sheet: SheetInfo, key: string): unknown {
  return JSON.parse(JSON.stringify(stored ?? null), (_, value: unknown) => {
    if (!isRecord(value) || !Array.isArray(value.areas)) return value;
    const formulas = value.areas.map((k) => sheet.names.find(({ name }) => name === `${key}_area${k}`)?.formula ?? "");
    return formulas.map((formula) => parseAreas(formula, sheet.name)?.map(displayAddress) ?? "#REF!").join(", ");
  });
}

export function savedModels(info: WorkbookInfo): SavedModels {
  const found: (Omit<SavedModel, "isCopy"> & { savedOn: unknown })[] = [];
  const unreadable: { id: string; sheet: string; isNewer: boolean }[] = [];
  for (const sheet of info.sheets) {
    for (const [, key, id] of sheet.names.map(({ name }) => FIRST_PIECE.exec(name)).filter((match) => match !== null)) {
      const json = readJson(sheet, key);
      const stored = isRecord(json) ? json : {};
      const setup = stored.version === STORED_VERSION ? asSetup(restoreAddresses(stored.setup, sheet, key)) : null;
      if (setup) found.push({ id, sheet: sheet.name, setup, order: Number(stored.order) || 0, savedOn: stored.sheet });
      else unreadable.push({ id, sheet: sheet.name, isNewer: Number(stored.version) > STORED_VERSION });
    }
  }
  type Place = { id: string; sheet: string };
  const same = (a: Place) => (b: Place) => a.id === b.id && a.sheet === b.sheet;
  const latest = found.sort((a, b) => b.order - a.order).filter((model, k) => found.findIndex(same(model)) === k);
  const models = latest.map(({ savedOn: _savedOn, ...model }) => {
    const twins = latest.filter(({ id }) => id === model.id);
    return { ...model, isCopy: (twins.find((twin) => twin.savedOn === twin.sheet) ?? twins[0]).sheet !== model.sheet };
  });
  const warnings = unreadable
    .filter((model) => model.isNewer || !found.some(same(model)))
    .map(({ sheet, isNewer }) =>
      isNewer
        ? `A model on "${sheet}" was saved by a newer version of Simplex. Update Simplex to open it, or choose its ranges again.`
        : `A model saved on "${sheet}" is damaged. Its cells are unharmed: choose its ranges again.`,
    );
  return { models, warnings: [...new Set(warnings)] };
}

/** Whether the reading is of this model: it shares cells with it, or replaces cells that were deleted. */
function isSameModel(info: WorkbookInfo, saved: SavedModel, { home }: Pick<Reading, "home">): boolean {
  try {
    return resolveAreas(info, saved.sheet, saved.setup.spec.coefficients, "model").some((area) =>
      intersection(area, home),
    );
  } catch (error) {
    if (error instanceof InputError) return saved.sheet === home.sheet;
    throw error;
  }
}

/** The changes that save the setup, over the model that it is a new version of. */
export function saveModel(
  info: WorkbookInfo,
  setup: Setup,
  reading: Pick<Reading, "home">,
): { saved: SavedModel; changes: Change[] } {
  const { models } = savedModels(info);
  const previous = models.find((model) => isSameModel(info, model, reading));
  const id = previous && !previous.isCopy ? previous.id : newId();
  const { sheet } = reading.home;
  const key = `${PREFIX}${id}_${newId()}`;
  const order = (models[0]?.order ?? 0) + 1;

  const changes: Change[] = [];
  const tracked: unknown = JSON.parse(JSON.stringify(setup), (_, value: unknown) => {
    const areas = typeof value === "string" && value.includes("!") ? parseAreas(value, sheet) : null;
    if (!areas) return value;
    const positions = areas.map((area) => {
      const name = `${key}_area${changes.length}`;
      return changes.push({ kind: "add-name", sheet, name, formula: `=${fullAddress(area, true)}` }) - 1;
    });
    return { areas: positions };
  });
  changes.push(...writeJson(sheet, key, { version: STORED_VERSION, sheet, order, setup: tracked }));
  const previousSheet = previous && findSheet(info, previous.sheet);
  if (previousSheet) changes.push(...deleteNames(previousSheet, `${PREFIX}${previous.id}_`));
  return { saved: { id, sheet, setup, order, isCopy: false }, changes };
}
