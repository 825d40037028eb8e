/** Finds the model on a sheet. Each recognizer proposes, and this decides, or asks one question. */
import { InputError } from "../../model/input-error.ts";
import { MAX_FORMATTED_CELLS } from "../../model/limits.ts";
import { lowerBound, type Model, upperBound } from "../../model/model.ts";
import { listed } from "../../model/phrases.ts";
import { type Area, cellCount, displayAddress, intersection, localAddress } from "../../workbook/address.ts";
import type { Workbook, WorkbookInfo } from "../../workbook/workbook.ts";
import { checkCellCount, findSheet, resolveArea } from "../resolve.ts";
import {
  type FormulaSpec,
  type FoundSpec,
  type Reading,
  type ReadingOptions,
  SHEET_KINDS,
  type SheetKind,
} from "../spec.ts";
import { withKind } from "../variable-kind.ts";
import { type Candidate, type Recognizer, type Search, Support } from "./candidate.ts";
import { Decisions, INTEGER_OPTIONS, NeedsAnswer } from "./decisions.ts";
import { findAlgebra } from "./kinds/algebra/algebra.ts";
import { recognizeFormulas } from "./kinds/formulas/recognizer.ts";
import { recognizeTables } from "./kinds/table/recognize-table.ts";
import { findAssignment } from "./kinds/matrices/assignment.ts";
import { findGame } from "./kinds/matrices/game.ts";
import { findTransport } from "./kinds/matrices/transport.ts";
import { findTableau } from "./kinds/first-tableau/tableau.ts";
import { accountForRest } from "./leftovers.ts";
import { withoutLiveResults } from "./live-results.ts";
import { NoModel } from "./no-model.ts";
import { SheetView } from "./sheet-view.ts";

const RECOGNIZERS: Readonly<Record<SheetKind, Recognizer>> = {
  table: recognizeTables,
  transport: findTransport,
  assignment: findAssignment,
  game: findGame,
  tableau: findTableau,
  algebra: findAlgebra,
  formulas: recognizeFormulas,
};

interface Found extends Candidate {
  readonly kind: SheetKind;
}

async function candidates(search: Search, kinds: readonly SheetKind[]): Promise<Found[]> {
  const found: Found[] = [];
  for (const kind of kinds) for (const candidate of await RECOGNIZERS[kind](search)) found.push({ ...candidate, kind });
  return found;
}

/** Algebra comes before the tableau that is made from it, and a tableau before the formulas that work it on. */
const PRECEDENCE: readonly SheetKind[] = ["formulas", "tableau", "algebra"];

function outranks(one: Found, other: Found): boolean {
  const [a, b] = [one, other].map(({ kind }) => PRECEDENCE.indexOf(kind));
  return one.support > other.support || (one.support === Support.Structure && b >= 0 && a === b + 1);
}

/** The candidates that no stronger one overlaps. Where any has more than its shape for it, those that have not are dropped. */
function strongest(found: readonly Found[]): Found[] {
  const standing = found.filter(
    (one) => !found.some((other) => outranks(other, one) && intersection(one.area, other.area)),
  );
  const supported = standing.filter(({ support }) => support > Support.Shape);
  // A sheet that computes with formulas is read through them, though its data may look like a table of its own.
  const computing = supported.filter(({ kind, support }) => kind === "formulas" && support === Support.Structure);
  return computing.length > 0 ? computing : supported.length > 0 ? supported : standing;
}

function choose(found: readonly Found[], spec: FoundSpec, where: Area, decisions: Decisions): Found {
  const here = found.filter(({ area }) => intersection(area, where));
  let rivals = strongest(here.length > 0 ? here : found);
  const places = rivals.filter((one, k) => rivals.findIndex((other) => intersection(one.area, other.area)) === k);
  if (places.length > 1) {
    const options = places.map(({ area }) => ({ value: localAddress(area), label: localAddress(area) }));
    const question = `${listed(options.map(({ label }) => label))} each hold a model. Which is to be solved?`;
    const chosen = decisions.decide({ key: "cells", question, options, area: places[1].area });
    const { area } = places[options.findIndex(({ value }) => value === chosen)];
    rivals = rivals.filter((rival) => intersection(rival.area, area));
  }
  const [first] = rivals;
  if (spec.as || (rivals.every(({ kind }) => kind === first.kind) && first.support > Support.Shape)) return first;
  const kinds = rivals.filter((one, k) => rivals.findIndex(({ kind }) => kind === one.kind) === k);
  const options = kinds.map(({ kind, description }) => ({
    value: kind,
    label: description[0].toUpperCase() + description.slice(1),
  }));
  const question = `Is ${localAddress(first.area)} ${kinds.map(({ description }) => description).join(" or ")}?`;
  const kind = decisions.decide({ key: "as", question, options, area: first.area });
  return kinds.find((rival) => rival.kind === kind)!;
}

function limitsOf({ variables, constraints }: Model): Set<number> {
  const limits = constraints.flatMap(({ rhs, otherLimit = rhs }) => [rhs, otherLimit]);
  return new Set([...limits, ...variables.flatMap((variable) => [lowerBound(variable), upperBound(variable)])]);
}

/** Any model's variables can be made whole by the user, whether or not its recognizer had a doubt about that. */
function withChosenIntegers(model: Model, decisions: Decisions, answers: FoundSpec["answers"]): Model {
  if (answers.integers === undefined || decisions.made.some(({ key }) => key === "integers")) return model;
  const doubt = { key: "integers", question: "Must the variables be whole numbers?", options: INTEGER_OPTIONS };
  const choice = decisions.decide({ ...doubt, subject: "variables" }, { value: "none" });
  const kind = choice === "all" ? "integer" : choice === "binary" ? "binary" : "continuous";
  return {
    ...model,
    variables: model.variables.map((variable) => withKind({ ...variable, integer: undefined }, kind)),
  };
}

function withIntegerConstraints({ stated, outputs }: Pick<Reading, "stated" | "outputs">, choice: string): FormulaSpec {
  const spec = stated as FormulaSpec;
  const kept = spec.constraints.filter(({ relation }) => relation !== "integer");
  const relation = choice === "binary" ? "binary" : "integer";
  const added =
    choice === "none" ? [] : outputs.map(({ area }) => ({ lhs: displayAddress(area), relation, rhs: "" }) as const);
  return { ...spec, constraints: [...kept, ...added] };
}

/**
 * Throws `NoModel` where the cells hold nothing like one, `NeedsAnswer` where they leave real doubt, and another
 * `InputError` where a cell cannot be used. `sheet` is the sheet of an address that names none.
 */
export async function readFoundModel(
  workbook: Workbook,
  info: WorkbookInfo,
  spec: FoundSpec,
  sheet: string,
  options: ReadingOptions = {},
): Promise<Reading> {
  const where = resolveArea(info, sheet, spec.cells, "model");
  const used = findSheet(info, where.sheet)?.used;
  const area = used && (spec.isConfined ? intersection(used, where) : used);
  const place = spec.isConfined ? `in ${localAddress(where)}` : `on the sheet "${where.sheet}"`;
  if (!area) throw new NoModel(place, spec.as);
  checkCellCount(area, "Clear any stray cell far from the model, or give just the model's ranges.");
  const [block] = await workbook.read([area], { formulas: true, formats: true, onProgress: options.onProgress });
  options.signal?.throwIfAborted();
  const view = SheetView.of(withoutLiveResults(info, block));
  const found = await candidates(
    { view, workbook, info, answers: spec.answers, isNamed: spec.as !== null },
    spec.as ? [spec.as] : SHEET_KINDS,
  );
  if (found.length === 0) throw new NoModel(place, spec.as);

  const decisions = new Decisions(spec.answers);
  const chosen = choose(found, spec, where, decisions);
  // Further doubts depend on which model is meant.
  if (decisions.open.some(({ options }) => options.length > 1)) throw new NeedsAnswer(decisions.open);
  const { explained, pinned, ...proposal } = await chosen.read(decisions, options);
  const model = withChosenIntegers(proposal.model, decisions, spec.answers);
  if (model.variables.length === 0) throw new InputError(`${localAddress(chosen.area)} has no variables.`);
  const otherModels = found.flatMap(({ area, support }) =>
    support > Support.Shape && !intersection(area, chosen.area) ? [area] : [],
  );
  const apart = accountForRest(view, explained, limitsOf(model), otherModels, decisions);
  if (decisions.open.length > 0) throw new NeedsAnswer(decisions.open);

  const assumptions = decisions.made.flatMap(({ assumption }) => assumption ?? []);
  const notes = [...new Set([...assumptions, ...(proposal.notes ?? []), ...apart])];
  // The kind and the place are fields of the spec from here on.
  const { as: _as, cells: _cells, ...answers }: FoundSpec["answers"] = { ...spec.answers, ...pinned };
  const again = { ...spec, as: chosen.kind, cells: displayAddress(spec.isConfined ? where : chosen.area), answers };
  const stated =
    proposal.stated?.kind === "formulas" && model !== proposal.model
      ? withIntegerConstraints(proposal, answers.integers)
      : proposal.stated;
  return {
    ...proposal,
    model,
    // The answer goes into a formula model's cells, so those are settled once and for all.
    spec: stated?.kind === "formulas" ? stated : again,
    found: again,
    formatted: cellCount(area) <= MAX_FORMATTED_CELLS && chosen.kind !== "formulas" ? [block] : undefined,
    stated,
    decisions: decisions.made.filter(({ key }) => key !== "as" && key !== "cells"),
    notes,
  };
}
