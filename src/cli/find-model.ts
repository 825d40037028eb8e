/** Which model a file means, given as much or as little as the command line says. */
import { specForSheet } from "../app/find-model.ts";
import { sameJson } from "../app/plain-data.ts";
import { readModel } from "../app/read-model.ts";
import { ownSheets } from "../app/storage/marks.ts";
import { type SavedModel, savedModels } from "../app/storage/saved-models.ts";
import { InputError } from "../model/input-error.ts";
import { TooLarge } from "../model/limits.ts";
import { listed } from "../model/phrases.ts";
import { isMereShape, NeedsAnswer } from "../reading/finding/decisions.ts";
import { NoModel } from "../reading/finding/no-model.ts";
import { findSheet } from "../reading/resolve.ts";
import {
  EMPTY_RANGE_SPEC,
  type FoundSpec,
  type ModelSpec,
  type RangeSpec,
  type Reading,
  type SheetKind,
} from "../reading/spec.ts";
import { asRelation } from "../reading/words.ts";
import { parseArea } from "../workbook/address.ts";
import { linkedWorkbook } from "../workbook/linked-sheets.ts";
import type { Workbook, WorkbookInfo } from "../workbook/workbook.ts";
import { withFlags } from "./questions.ts";

type RangeChoices = Partial<Omit<RangeSpec, "kind">>;

export interface FileChoices extends RangeChoices {
  readonly sheet?: string;
  readonly as?: SheetKind;
  readonly assume?: FoundSpec["answers"];
}

/** A sheet that holds a model, or something like one that cannot be read. */
interface Holder {
  readonly sheet: string;
  readonly spec: ModelSpec;
  /** Of a found model. */
  readonly reading?: Reading;
  readonly error?: InputError;
}

const quoted = (sheets: readonly string[]): string =>
  listed(
    sheets.map((name) => `"${name}"`),
    100,
  );

function sheetsToSearch(info: WorkbookInfo, { sheet, coefficients = "" }: FileChoices): string[] {
  const wanted = sheet ?? (parseArea(coefficients, "")?.sheet || undefined);
  if (wanted === undefined) {
    const results = ownSheets(info).map((own) => own.sheet);
    const filled = info.sheets.filter((each) => each.used && !results.includes(each) && !linkedWorkbook(each));
    return (filled.length > 0 ? filled : info.sheets).map(({ name }) => name);
  }
  const found = findSheet(info, wanted);
  if (!found)
    throw new InputError(`There is no sheet "${wanted}". The file has ${quoted(info.sheets.map(({ name }) => name))}.`);
  return [found.name];
}

function savedOn(info: WorkbookInfo, sheets: readonly string[], choices: FileChoices): SavedModel[] {
  const { models } = savedModels(info);
  return choices.as ? [] : sheets.flatMap((sheet) => models.filter((model) => model.sheet === sheet).slice(0, 1));
}

/** The sheets on which `readFileModel` looks for the model. */
export function candidateSheets(info: WorkbookInfo, choices: FileChoices): string[] {
  const sheets = sheetsToSearch(info, choices);
  const saved = savedOn(info, sheets, choices);
  return saved.length > 0 ? saved.map(({ sheet }) => sheet) : sheets;
}

/** The options that answer a found model's doubts, and the rest, which need its ranges. */
function splitChoices({ sheet: _sheet, as: _as, assume, ...given }: FileChoices): {
  answers: FoundSpec["answers"];
  rest: RangeChoices;
} {
  const { sense, relations, integers, ...others } = given;
  const relation = relations && asRelation(relations);
  const isForAll = /^(all|binary|none)$/.test(integers ?? "");
  const rest = { ...others, ...(relations && !relation && { relations }), ...(integers && !isForAll && { integers }) };
  const own = {
    ...(sense && { sense }),
    ...(relation && { relations: relation }),
    ...(isForAll && { integers: integers! }),
  };
  return { answers: { ...assume, ...own }, rest };
}

async function tryReading(workbook: Workbook, info: WorkbookInfo, sheet: string, spec: FoundSpec): Promise<Holder> {
  try {
    return { sheet, spec, reading: await readModel(workbook, info, spec, sheet) };
  } catch (error) {
    if (error instanceof InputError) return { sheet, spec, error };
    throw error;
  }
}

/** The sheets with a saved model, or if there are none, those on which one is found. */
async function holders(
  workbook: Workbook,
  info: WorkbookInfo,
  sheets: readonly string[],
  choices: FileChoices,
): Promise<Holder[]> {
  const saved = savedOn(info, sheets, choices);
  const specs =
    saved.length > 0
      ? saved.map(({ sheet, setup }) => ({ sheet, spec: setup.spec }))
      : sheets.map((sheet) => ({ sheet, spec: { ...specForSheet(sheet), as: choices.as ?? null } }));
  const { answers, rest } = splitChoices(choices);
  const found: Holder[] = [];
  for (const { sheet, spec } of specs) {
    if (spec.kind !== "found") {
      found.push({ sheet, spec });
      continue;
    }
    const answered = { ...spec, answers: { ...spec.answers, ...answers } };
    const holder = await tryReading(workbook, info, sheet, answered);
    // Given ranges say what the rows are for, so a row that they leave out is no longer in doubt.
    const settled =
      Object.keys(rest).length > 0 && holder.error instanceof NeedsAnswer ? holder.error.open.flatMap(leftOut) : [];
    found.push(
      settled.length === 0
        ? holder
        : await tryReading(workbook, info, sheet, {
            ...answered,
            answers: { ...Object.fromEntries(settled), ...answered.answers },
          }),
    );
  }
  if (found.length === 1) return found;
  const rank = ({ error, reading }: Holder): number => {
    if (error instanceof NoModel) return 0;
    if (error instanceof TooLarge || (error instanceof NeedsAnswer && isMereShape(error.open))) return 1;
    // A formula model's data may stand on another sheet, and look like a table there.
    return reading?.spec.kind === "formulas" && saved.length === 0 ? 3 : 2;
  };
  const best = Math.max(1, ...found.map(rank));
  return found.filter((holder) => rank(holder) === best).slice(0, best === 1 ? 1 : undefined);
}

function leftOut({ key, options }: NeedsAnswer["open"][number]): [string, string][] {
  const option = options.find(({ value }) => ["nothing", "yes", "none"].includes(value));
  return option ? [[key, option.value]] : [];
}

/** All three ranges are given. The sheet's own model supplies the rest only if it is in the same cells. */
function fromRanges(
  sheet: string,
  given: RangeChoices,
  known: ModelSpec | undefined,
): { spec: RangeSpec; notes: string[] } {
  const spec = known?.kind === "ranges" ? known : null;
  const isSame = (field: "rhs" | "costs"): boolean =>
    sameJson(parseArea(spec?.[field] ?? "", sheet), parseArea(given[field]!, sheet));
  const base = spec && isSame("rhs") && isSame("costs") ? spec : { ...EMPTY_RANGE_SPEC, sense: null, relations: "" };
  const relations = given.relations ?? base.relations;
  const notes = relations ? [] : ["Every constraint is taken as <=. Give --relations for any other."];
  return { spec: { ...base, ...given, relations: relations || "<=" }, notes };
}

function withChoices(sheet: string, spec: ModelSpec, given: RangeChoices, misplaced: string | undefined): ModelSpec {
  if (spec.kind === "ranges") return { ...spec, ...given };
  if (spec.kind === "formulas" && !misplaced) return { ...spec, sense: given.sense ?? spec.sense };
  const what = spec.kind === "formulas" ? "a formula model" : "a model that ranges cannot state";
  throw new InputError(
    `"${sheet}" holds ${what}, to which --${misplaced} does not apply. Leave it out, or give all three ranges.`,
  );
}

export async function readFileModel(workbook: Workbook, info: WorkbookInfo, choices: FileChoices): Promise<Reading> {
  const { sheet: _sheet, as: _as, assume: _assume, ...given } = choices;
  const sheets = sheetsToSearch(info, choices);
  const found = await holders(workbook, info, sheets, choices);
  const hasRanges = Boolean(given.coefficients && given.rhs && given.costs);
  if (found.length > 1)
    throw new InputError(
      `Several sheets hold a model: ${quoted(found.map(({ sheet }) => sheet))}. Choose one with --sheet.`,
    );
  // Ranges are not laid on one of several sheets just because it is too large to search.
  const [only] = found.filter(({ error }) => !(hasRanges && sheets.length > 1 && error instanceof TooLarge));
  if (!only) {
    const mend = hasRanges
      ? "Choose one with --sheet."
      : "Give --sheet, and if need be --coefficients, --rhs and --costs.";
    throw new InputError(
      `No saved model and no table of costs and constraints was found on ${quoted(sheets)}. ${mend}`,
    );
  }
  const { sheet, reading, error } = only;
  if (error && !hasRanges) throw error instanceof NeedsAnswer ? withFlags(error) : error;
  const { rest } = splitChoices(choices);
  if (reading && Object.keys(rest).length === 0) return reading;

  const known = reading?.stated ?? only.spec;
  const misplaced = Object.keys(reading ? rest : given).find((option) => option !== "sense");
  const { spec, notes } = hasRanges
    ? fromRanges(sheet, given, known)
    : { spec: withChoices(sheet, known, given, misplaced), notes: [] };
  if (spec.kind !== "found" && spec.sense === null)
    throw new InputError(
      'Nothing says whether to maximize or minimize. Give --sense max or --sense min, or put "Max" or "Min" beside the costs.',
    );
  const stated = await readModel(workbook, info, spec, sheet);
  const isAsFound =
    !hasRanges ||
    (known.kind === "ranges" &&
      spec.kind === "ranges" &&
      sameJson(parseArea(spec.costs, sheet), parseArea(known.costs, sheet)));
  const assumed = isAsFound ? (reading?.decisions ?? []).flatMap(({ assumption }) => assumption ?? []) : [];
  return { ...stated, notes: [...new Set([...assumed, ...notes, ...(stated.notes ?? [])])] };
}
