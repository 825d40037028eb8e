/** The formula that keeps solving a table, and the labels that go with it. */
import { InputError } from "../../model/input-error.ts";
import { type Constraint, forEachTerm, lowerBound, type Model, upperBound } from "../../model/model.ts";
import { type ModelArguments, readArgumentModel } from "../../reading/arguments/argument-model.ts";
import { type RangeLayout, rangeLayout } from "../../reading/range-layout.ts";
import { readRangeModel } from "../../reading/range-model.ts";
import type { Reading } from "../../reading/spec.ts";
import { type Area, cellCount, fullAddress, localAddress } from "../../workbook/address.ts";
import { type Argument, NAMESPACE } from "../../workbook/functions.ts";
import type { Workbook, WorkbookInfo } from "../../workbook/workbook.ts";
import { sameJson } from "../plain-data.ts";
import type { ParameterName } from "./catalog.ts";

export interface LiveFormula {
  /** As it is written on the given sheet. */
  readonly on: (sheet: string) => string;
  /** One for each cell of the spill; `null` beside blank spacing. */
  readonly labels: readonly (string | null)[];
  readonly runsDown: boolean;
  /** The cells that it reads. */
  readonly inputs: readonly Area[];
}

/** Cells, a value, or `null` to omit it. In the order of the function's parameters. */
type Sources = Readonly<Record<ParameterName<"MAXIMIZE">, Area | string | number | null>>;

const NO_BOUND: string = "none";
const MEND: string =
  "Lay it out with the costs in one row or column, the constraints in one block, and each sign before its limit.";

const isArea = (source: Sources[keyof Sources]): source is Area => typeof source === "object" && source !== null;

function sourcesOf({ areas, relation, lower, upper, kind }: RangeLayout): Sources {
  return {
    costs: areas.costs,
    coefficients: areas.coefficients,
    relations: areas.relations ?? relation,
    rhs: areas.rhs,
    lower: areas.lower ?? (lower === 0 ? null : (lower ?? NO_BOUND)),
    upper: areas.upper ?? upper,
    integers: areas.integers ?? (kind === "continuous" ? null : kind === "integer" ? "all" : kind),
  };
}

function formulaOn(sheet: string, id: string, sources: Sources): string {
  const texts = Object.entries(sources).map(([name, source]) => {
    if (!isArea(source)) return typeof source === "string" ? `"${source}"` : String(source ?? "").toUpperCase();
    const address = source.sheet === sheet ? localAddress(source, true) : fullAddress(source, true);
    // In a table a blank means no upper bound, and to a function it is 0.
    return name === "upper" ? `IF(${address}="","${NO_BOUND}",${address})` : address;
  });
  return `=${NAMESPACE}.${id}(${texts.join(",").replace(/,+$/, "")})`;
}

/** What the formula would hand to the function. */
async function argumentsOf(workbook: Workbook, { sense }: Model, sources: Sources): Promise<ModelArguments> {
  const blocks = await workbook.read(Object.values(sources).filter(isArea));
  const args = Object.entries(sources).map(([name, source]): [string, Argument] => {
    if (!isArea(source)) return [name, source === null ? null : [[source]]];
    const { values } = blocks.shift()!;
    const blank = name === "upper" ? NO_BOUND : 0;
    return [name, values.map((row) => row.map((value) => (value === null || value === "" ? blank : value)))];
  });
  return Object.fromEntries([...args, ["sense", [[sense]]]]) as ModelArguments;
}

/** All that decides the optimum, for the variables at these places, without rows that say nothing. */
function essence({ variables, constraints }: Model, places: readonly number[]): unknown {
  const termsOf = (row: Constraint): number[][] => {
    const terms: number[][] = [];
    forEachTerm(row, (j, coefficient) => void (coefficient && terms.push([rank.get(j) ?? -1, coefficient])));
    return terms;
  };
  const rank = new Map(places.map((place, k) => [place, k]));
  const columns = places.map((j) => variables[j]);
  const rows = constraints.map((row) => ({ terms: termsOf(row), rest: [row.relation, row.rhs, row.otherLimit] }));
  return [
    columns.map((each) => [each.cost, `${lowerBound(each)}`, `${upperBound(each)}`, Boolean(each.integer)]),
    rows.filter(({ terms, rest }) => terms.length > 0 || rest[1] !== 0),
  ];
}

/** Refuses unless the function reads from the cells the very model that the pane does. */
export async function liveFormula(workbook: Workbook, info: WorkbookInfo, reading: Reading): Promise<LiveFormula> {
  const { model, home } = reading;
  const spec = reading.stated ?? reading.spec;
  if (spec.kind !== "ranges")
    throw new InputError(`A live formula needs a plain table of costs, coefficients and limits. ${MEND}`);
  const layout = await rangeLayout(workbook, info, spec, home.sheet);
  const sources = sourcesOf(layout);
  const { costs, lower, upper } = layout.areas;
  const line = lower ?? upper ?? costs;
  const { variableAreas } = await readRangeModel(workbook, info, spec, home.sheet);
  const places = variableAreas.map(({ top, left }) => top - line.top + left - line.left);

  const differs = (cause?: unknown): InputError =>
    new InputError(`A formula would not read this table as the pane does. ${MEND}`, fullAddress(home), { cause });
  const args = await argumentsOf(workbook, model, sources);
  let seen;
  try {
    seen = readArgumentModel(args);
  } catch (error) {
    throw error instanceof InputError ? differs(error) : error;
  }
  if (!sameJson(essence(seen.model, places), essence(model, [...model.variables.keys()]))) throw differs();

  const names = new Array<string | null>(cellCount(costs)).fill(null);
  places.forEach((place, j) => (names[place] = model.variables[j].name));
  const z =
    (model.objectiveName ?? "z") + (model.objectiveConstant || layout.areas.constant ? ", without its constant" : "");
  return {
    on: (sheet) => formulaOn(sheet, model.sense === "max" ? "MAXIMIZE" : "MINIMIZE", sources),
    labels: [z, ...names],
    runsDown: seen.costsRunDown,
    inputs: Object.values(sources).filter(isArea),
  };
}
