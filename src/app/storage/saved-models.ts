/** The models in a workbook: ours, and those of Excel's Solver. A new revision is complete before the old one is deleted. */
import { InputError } from "../../model/input-error.ts";
import { findSheet, resolveAreas } from "../../reading/resolve.ts";
import { solverSpec } from "../../reading/solver-names.ts";
import type { ModelSpec, Reading } from "../../reading/spec.ts";
import { fullAddress, intersection } from "../../workbook/address.ts";
import type { Change, SheetInfo, WorkbookInfo } from "../../workbook/workbook.ts";
import { fingerprint, ownSheets } from "./marks.ts";
import { asSetup, DEFAULT_METHOD, type Setup } from "../setup.ts";
import { isRecord, sameJson } from "../plain-data.ts";
import { newId } from "../new-id.ts";
import { deleteNames, readJson, STORED_VERSION, writeJson } from "./stored-json.ts";
import { restoreAddresses, trackAddresses } from "./tracked-addresses.ts";

const PREFIX: string = "_simplex_model_";
const KEY: RegExp = new RegExp(`^${PREFIX}[0-9a-f]+_[0-9a-f]+(?=_)`);
/** Stored in place of a spec that is Solver's own, so that later changes made in Solver are followed. */
const AS_IN_SOLVER: string = "solver";
/** Adds `ignoreIntegers`, which a reader of version 1 would pass over, and so solve another model. */
const RELAXING_VERSION: number = 2;
/** Adds found models, and "auto" for the tableaus. */
const NEWEST_VERSION: number = 3;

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
  readonly key: string;
  /** It lacks piece 0, as after an interrupted save. */
  readonly isPartial: boolean;
  /** The formula of its first address. */
  readonly firstArea?: string;
}

function revisionsOn(sheet: SheetInfo, solvers: ModelSpec | null): Revision[] {
  const formulas = new Map(sheet.names.map(({ name, formula }) => [name, formula]));
  const keys = new Set(sheet.names.flatMap(({ name }) => KEY.exec(name) ?? []));
  return [...keys].flatMap((key): Revision[] => {
    const [id] = key.slice(PREFIX.length).split("_");
    const json = readJson(sheet, key);
    const stored = isRecord(json) ? json : {};
    const given = restoreAddresses(stored.setup, sheet, key);
    const isSolvers = isRecord(given) && given.spec === AS_IN_SOLVER;
    const isNewer = Number(stored.version) > NEWEST_VERSION;
    if (isSolvers && !solvers && !isNewer) return [];
    const isKnown = [STORED_VERSION, RELAXING_VERSION, NEWEST_VERSION].some((version) => version === stored.version);
    const setup = isKnown ? asSetup(isSolvers ? { ...given, spec: solvers } : given) : null;
    const [isPartial, firstArea] = [!formulas.has(`${key}_0`), formulas.get(`${key}_area0`)];
    const place = { id, key, sheet: sheet.name, savedOn: stored.sheet, firstArea };
    return [{ ...place, setup, order: Number(stored.order) || 1, isSolvers, isNewer, isPartial }];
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
  const solved = new Set(ownSheets(info).map(({ mark }) => mark.model));
  const isChosenAgain = (lost: Revision): boolean =>
    readable.some((other) => same(lost)(other) || (other.sheet === lost.sheet && other.firstArea === lost.firstArea));
  // Part of a record is all that an interrupted first save leaves, and such a model has no results.
  const lost = revisions.filter(
    (revision) => revision.isNewer || (!isChosenAgain(revision) && (!revision.isPartial || solved.has(revision.id))),
  );
  return { models: [...models, ...unsolved], warnings: [...new Set(lost.map(warningFor))] };
}

/** The field that holds the cells by which a model is known. */
export function homeField(spec: ModelSpec): string {
  return spec.kind === "ranges" ? spec.coefficients : spec.kind === "found" ? spec.cells : spec.variables;
}

/** The model that shares cells with `home`, or else one on its sheet whose cells were deleted. */
function modelAt(info: WorkbookInfo, models: readonly SavedModel[], home: Reading["home"]): SavedModel | undefined {
  const areasOf = ({ sheet, setup }: SavedModel): Reading["home"][] | null => {
    try {
      return resolveAreas(info, sheet, homeField(setup.spec), "model");
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  };
  const ours = models.filter(({ order }) => order > 0);
  return (
    ours.find((model) => areasOf(model)?.some((area) => intersection(area, home))) ??
    ours.find((model) => model.sheet === home.sheet && !areasOf(model))
  );
}

/** On a protected sheet a model may go unsaved, so there its place ties it to its results. */
function firstId(info: WorkbookInfo, models: readonly SavedModel[], home: Reading["home"]): string {
  const byPlace = fingerprint([[fullAddress(home)]]);
  const isNeeded = findSheet(info, home.sheet)?.protected || ownSheets(info).some(({ mark }) => mark.model === byPlace);
  return isNeeded && !models.some(({ id }) => id === byPlace) ? byPlace : newId();
}

/** Revisions that are damaged or newer stay. */
function deleteRevisions(info: WorkbookInfo, { id, sheet }: SavedModel): Change[] {
  const found = findSheet(info, sheet)!;
  return revisionsOn(found, solverSpec(info, sheet))
    .filter((revision) => revision.id === id && (revision.setup || revision.isPartial))
    .sort((a, b) => a.order - b.order)
    .flatMap(({ key }) => deleteNames(found, `${key}_`));
}

/** The oldest that can hold the setup. A spec that is Solver's own is not stored. */
function versionFor({ spec, method }: Setup, isSolvers: boolean): number {
  if (method.start === "artificial" || method.start === "dual") return NEWEST_VERSION;
  if ((method.style ?? "paper") !== "paper" || method.formulas || method.numbers) return NEWEST_VERSION;
  if (spec.kind === "found" || method.gap || method.tableaus === "auto") return NEWEST_VERSION;
  return !isSolvers && spec.kind === "formulas" && spec.ignoreIntegers ? RELAXING_VERSION : STORED_VERSION;
}

function idFor(
  info: WorkbookInfo,
  models: readonly SavedModel[],
  home: Reading["home"],
  previous: ReturnType<typeof modelAt>,
): string {
  return previous && !previous.isCopy ? previous.id : firstId(info, models, home);
}

/** The id that the model in these cells has, or will get when it is saved. */
export function modelIdAt(info: WorkbookInfo, home: Reading["home"]): string {
  const { models } = savedModels(info);
  return idFor(info, models, home, modelAt(info, models, home));
}

/** The changes that save the setup, over the model that it is a new version of. Without a method, that model's stays. */
export function saveModel(
  info: WorkbookInfo,
  { spec, method }: Pick<Setup, "spec"> & Partial<Setup>,
  reading: Pick<Reading, "home">,
): { saved: SavedModel; changes: Change[] } {
  const { models } = savedModels(info);
  const previous = modelAt(info, models, reading.home);
  const setup = { spec, method: method ?? previous?.setup.method ?? DEFAULT_METHOD };
  const id = idFor(info, models, reading.home, previous);
  const { sheet } = reading.home;
  const key = `${PREFIX}${id}_${newId()}`;
  const order = (models[0]?.order ?? 0) + 1;

  const isSolvers = sameJson(setup.spec, solverSpec(info, sheet));
  const { tracked, changes } = trackAddresses(isSolvers ? { ...setup, spec: AS_IN_SOLVER } : setup, sheet, key);
  const version = versionFor(setup, isSolvers);
  changes.push(...writeJson(sheet, key, { version, sheet, order, setup: tracked }));
  if (previous) changes.push(...deleteRevisions(info, previous));
  return { saved: { id, sheet, setup, order, isCopy: false, isSolvers }, changes };
}

/** A saved model as it stands now, after any inserted rows and renamed sheets. */
export function currentVersion(info: WorkbookInfo, saved: SavedModel): SavedModel {
  const current = savedModels(info).models.find((model) => model.id === saved.id && !model.isCopy);
  // The host may have refused to save the latest setup.
  if (findSheet(info, saved.sheet)?.protected && (current?.order ?? 0) < saved.order) return saved;
  if (!current) throw new InputError("The model's sheet is gone. Choose its cells again, and solve.");
  return current;
}
