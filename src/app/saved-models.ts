/** The models in a workbook: ours, and those of Excel's Solver. A new revision is complete before the old one is deleted. */
import { InputError } from "../model/input-error.ts";
import { findSheet, resolveAreas } from "../reading/resolve.ts";
import { solverSpec } from "../reading/solver-names.ts";
import type { ModelSpec, Reading } from "../reading/spec.ts";
import { intersection } from "../workbook/address.ts";
import type { Change, SheetInfo, WorkbookInfo } from "../workbook/workbook.ts";
import { asSetup, DEFAULT_METHOD, type Setup } from "./setup.ts";
import { deleteNames, isRecord, newId, readJson, sameJson, STORED_VERSION, writeJson } from "./stored-json.ts";
import { restoreAddresses, trackAddresses } from "./tracked-addresses.ts";

const PREFIX: string = "_simplex_model_";
const FIRST_PIECE: RegExp = new RegExp(`^(${PREFIX}([0-9a-f]+)_[0-9a-f]+)_0$`);
/** Stored in place of a spec that is Solver's own, so that later changes made in Solver are followed. */
const AS_IN_SOLVER: string = "solver";

export interface SavedModel {
  /** Ties the model to its result sheets. */
  readonly id: string;
  readonly sheet: string;
  readonly setup: Setup;
  /** Higher is more recent. 0 for a model of Solver's that we have never solved. */
  readonly order: number;
  /** On a copy of the sheet where it was saved, so the id and the results belong to the original. */
  readonly isCopy: boolean;
  /** Its spec is read from Solver's names. */
  readonly isSolvers: boolean;
}

export interface SavedModels {
  /** The most recent first. */
  readonly models: readonly SavedModel[];
  /** What could not be opened. */
  readonly warnings: readonly string[];
}

interface Revision extends Omit<SavedModel, "isCopy" | "setup"> {
  /** `null` where it cannot be read. */
  readonly setup: Setup | null;
  readonly savedOn: unknown;
  readonly isNewer: boolean;
}

function revisionsOn(sheet: SheetInfo, solvers: ModelSpec | null): Revision[] {
  return sheet.names.flatMap(({ name }): Revision[] => {
    const [, key, id] = FIRST_PIECE.exec(name) ?? [];
    if (!key) return [];
    const json = readJson(sheet, key);
    const stored = isRecord(json) ? json : {};
    const given = restoreAddresses(stored.setup, sheet, key);
    const isSolvers = isRecord(given) && given.spec === AS_IN_SOLVER;
    if (isSolvers && !solvers) return [];
    const setup = stored.version === STORED_VERSION ? asSetup(isSolvers ? { ...given, spec: solvers } : given) : null;
    const isNewer = Number(stored.version) > STORED_VERSION;
    return [
      { id, sheet: sheet.name, setup, order: Number(stored.order) || 1, savedOn: stored.sheet, isSolvers, isNewer },
    ];
  });
}

function warningFor({ sheet, isNewer }: Revision): string {
  return isNewer
    ? `A model on "${sheet}" was saved by a newer version of Simplex. Update Simplex to open it, or choose its ranges again.`
    : `A model saved on "${sheet}" is damaged. Its cells are unharmed: choose its ranges again.`;
}

export function savedModels(info: WorkbookInfo): SavedModels {
  const revisions: Revision[] = [];
  const unsolved: SavedModel[] = [];
  for (const sheet of info.sheets) {
    const spec = solverSpec(info, sheet.name);
    const ours = revisionsOn(sheet, spec);
    revisions.push(...ours);
    if (!spec || ours.some(({ isSolvers, setup }) => isSolvers && setup)) continue;
    const setup = { spec, method: DEFAULT_METHOD };
    unsolved.push({
      id: `${AS_IN_SOLVER} ${sheet.name}`,
      sheet: sheet.name,
      setup,
      order: 0,
      isCopy: false,
      isSolvers: true,
    });
  }
  const same = (a: Revision) => (b: Revision) => a.id === b.id && a.sheet === b.sheet;
  const readable = revisions.filter(({ setup }) => setup).sort((a, b) => b.order - a.order);
  const latest = readable.filter((revision, k) => readable.findIndex(same(revision)) === k);
  const models = latest.map(({ id, sheet, setup, order, isSolvers }): SavedModel => {
    const twins = latest.filter((twin) => twin.id === id);
    const original = twins.find((twin) => twin.savedOn === twin.sheet) ?? twins[0];
    return { id, sheet, setup: setup!, order, isSolvers, isCopy: original.sheet !== sheet };
  });
  const lost = revisions.filter((revision) => revision.isNewer || !readable.some(same(revision)));
  return { models: [...models, ...unsolved], warnings: [...new Set(lost.map(warningFor))] };
}

/** The field that holds the cells by which a model is known. */
export function homeField(spec: ModelSpec): string {
  return spec.kind === "ranges" ? spec.coefficients : spec.variables;
}

/** Whether the reading is of this model: it shares cells with it, or replaces cells that were deleted. */
function isSameModel(info: WorkbookInfo, saved: SavedModel, { home }: Pick<Reading, "home">): boolean {
  try {
    return resolveAreas(info, saved.sheet, homeField(saved.setup.spec), "model").some((area) =>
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
  const previous = models.find((model) => model.order > 0 && isSameModel(info, model, reading));
  const id = previous && !previous.isCopy ? previous.id : newId();
  const { sheet } = reading.home;
  const key = `${PREFIX}${id}_${newId()}`;
  const order = (models[0]?.order ?? 0) + 1;

  const isSolvers = sameJson(setup.spec, solverSpec(info, sheet));
  const { tracked, changes } = trackAddresses(isSolvers ? { ...setup, spec: AS_IN_SOLVER } : setup, sheet, key);
  changes.push(...writeJson(sheet, key, { version: STORED_VERSION, sheet, order, setup: tracked }));
  const previousSheet = previous && findSheet(info, previous.sheet);
  if (previousSheet) changes.push(...deleteNames(previousSheet, `${PREFIX}${previous.id}_`));
  return { saved: { id, sheet, setup, order, isCopy: false, isSolvers }, changes };
}

/** A saved model as it stands now, after any inserted rows and renamed sheets. */
export function currentVersion(info: WorkbookInfo, { id }: SavedModel): SavedModel {
  const current = savedModels(info).models.find((model) => model.id === id && !model.isCopy);
  if (!current) throw new InputError("The model's sheet is gone. Choose its cells again, and solve.");
  return current;
}
