/** Reads a model that is stated as Excel's Solver states it. */
import { MAX_MODEL_CELLS, tooLarge } from "../../model/limits.ts";
import { InputError } from "../../model/input-error.ts";
import type { Constraint, Relation, Variable } from "../../model/model.ts";
import { type Area, cellAddress, cellCount, displayAddress, fullAddress } from "../../workbook/address.ts";
import type { Workbook, WorkbookInfo } from "../../workbook/workbook.ts";
import { describeValue } from "../cells.ts";
import type { FormulaSpec, Reading, ReadingOptions } from "../spec.ts";
import { withKind } from "../variable-kind.ts";
import { Calculator } from "./calculator.ts";
import { cellForms, requireAmount } from "./cell-forms.ts";
import { cellLabels, cellNames } from "./cell-names.ts";
import { UnfollowedCell } from "./faults.ts";
import { Grid } from "./grid.ts";
import { Effort } from "./effort.ts";
import { type Amount, combine, constantOf, fixedValue, termsOf } from "./linear.ts";
import { type Place, placeAddress, placeArea, placeIn, PlaceMap, placeName, placesIn } from "./place.ts";
import { checkShapes, resolveStatement, type StatedConstraint, type Statement } from "./statement.ts";

/** One cell of a constraint's left side, against a cell or a value. */
interface Comparison {
  readonly left: Place;
  readonly relation: Relation;
  readonly right: { readonly place: Place } | { readonly amount: Amount };
}

interface Bounds {
  lower?: number;
  upper?: number;
  kind?: "integer" | "binary";
  /** The cell that holds a bound. */
  source?: Place;
}

/** Each variable cell once, however the areas overlap. */
function listVariables(areas: readonly Area[]): { places: Place[]; positions: PlaceMap<number> } {
  const places: Place[] = [];
  const positions = new PlaceMap<number>();
  for (const place of areas.flatMap(placesIn))
    if (positions.get(place) === undefined) positions.set(place, places.push(place) - 1);
  return { places, positions };
}

function refuseFormulas({ grid, arrays }: Calculator, variables: readonly Place[]): void {
  const taken = variables.find(
    (place) => grid.formula(place) || (arrays.areDeclared(place.sheet) && arrays.around(place).length > 0),
  );
  if (!taken) return;
  throw new InputError(
    `${placeName(taken)} is a variable cell but holds a formula, which the answer would overwrite. Clear the cell, or leave it out of the variables.`,
    placeAddress(taken),
  );
}

async function amountsOf(calculator: Calculator, lhs: Area, formula: string): Promise<Amount[]> {
  const label = `the right side of ${displayAddress(lhs)}`;
  const results = await calculator.evaluate(formula, placeIn(lhs, 0), label).catch((error: unknown) => {
    if (!(error instanceof UnfollowedCell)) throw error;
    throw new InputError(
      `${error.message}. Put ${formula} in a cell, and give that cell as the right side.`,
      error.address ?? fullAddress(lhs),
    );
  });
  checkShapes(lhs, results, formula);
  return results.items.map((item) => requireAmount(item, `The right side ${formula}`, fullAddress(lhs)));
}

async function comparisonsOf(
  calculator: Calculator,
  { objective, target, constraints }: Statement,
): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  for (const { lhs, relation, rhs } of constraints) {
    if (relation === "integer" || relation === "binary") continue;
    const rights =
      typeof rhs === "object"
        ? placesIn(rhs).map((place) => ({ place }))
        : (typeof rhs === "number" ? [rhs] : await amountsOf(calculator, lhs, rhs)).map((amount) => ({ amount }));
    placesIn(lhs).forEach((left, k) => comparisons.push({ left, relation, right: rights[k % rights.length] }));
    if (comparisons.length > 3 * MAX_MODEL_CELLS)
      throw tooLarge("The model has too many constraints and bounds", 3 * MAX_MODEL_CELLS, "Choose fewer.");
  }
  if (objective && target !== null)
    comparisons.push({ left: placeIn(objective, 0), relation: "=", right: { amount: target } });
  return comparisons;
}

function markKinds(bounds: Bounds[], positions: PlaceMap<number>, constraints: readonly StatedConstraint[]): void {
  for (const { lhs, relation } of constraints) {
    if (relation !== "integer" && relation !== "binary") continue;
    for (const place of placesIn(lhs)) {
      const j = positions.get(place);
      if (j === undefined) {
        throw new InputError(
          `${placeName(place)} must be ${relation}, but it is not a variable cell. Add it to the variables, or change that constraint.`,
          placeAddress(place),
        );
      }
      if (bounds[j].kind !== "binary") bounds[j].kind = relation;
    }
  }
}

function tighten(bounds: Bounds, { relation, right }: Comparison, limit: number): void {
  if (relation !== "<=") bounds.lower = Math.max(bounds.lower ?? -Infinity, limit);
  if (relation !== ">=") bounds.upper = Math.min(bounds.upper ?? Infinity, limit);
  if ("place" in right) bounds.source ??= right.place;
}

/** Variables on the right side move to the left. */
function rowOf(place: Place, left: Amount, relation: Relation, right: Amount): Omit<Constraint, "name"> {
  const terms = termsOf(typeof right === "number" ? left : combine([left, right], [1, -1]));
  const [constant, rhs] = [constantOf(left), constantOf(right)];
  if (!terms.coefficients.every(Number.isFinite) || !Number.isFinite(constant + rhs))
    throw new InputError(
      `The numbers in ${placeName(place)} grow too large to hold. Use larger units.`,
      placeAddress(place),
    );
  return { ...terms, relation, rhs, ...(constant !== 0 && { constant }), cell: cellAddress(place.row, place.column) };
}

function notesOn({ grid, uncalculated, subtotal }: Calculator, variables: readonly Place[]): string[] {
  const text = variables.find((place) => typeof (grid.value(place) ?? 0) !== "number");
  const [stale] = uncalculated;
  return [
    text && `The variable cell ${placeName(text)} holds ${describeValue(grid.value(text))}, which the answer replaces.`,
    stale &&
      `${placeName(stale)} was saved with the result 0, which its formula does not give. Other saved results may be out of date too: recalculate the workbook and save it.`,
    subtotal && `SUBTOTAL in ${placeName(subtotal)} is read as if no row were hidden or filtered out.`,
  ].filter((note) => note !== undefined);
}

/** `sheet` is the sheet of addresses that name none. Writes nothing, unless `options` allow probing and it is needed. */
export async function readFormulaModel(
  workbook: Workbook,
  info: WorkbookInfo,
  spec: FormulaSpec,
  sheet: string,
  options: ReadingOptions = {},
): Promise<Reading> {
  const statement = resolveStatement(info, spec, sheet);
  const { objective } = statement;
  const sides = statement.constraints.flatMap(({ lhs, rhs }) => (typeof rhs === "object" ? [lhs, rhs] : [lhs]));
  const grid = new Grid(workbook, info, statement.variables);
  await grid.load([...statement.variables, ...(objective ? [objective] : []), ...sides]);
  const { places, positions } = listVariables(statement.variables);
  const calculator = new Calculator(grid, places, positions, new Effort(options));
  refuseFormulas(calculator, places);
  const bounds = places.map((): Bounds => ({}));
  markKinds(bounds, positions, statement.constraints);

  const comparisons = await comparisonsOf(calculator, statement);
  const goal = objective ? placesIn(objective) : [];
  const compared = comparisons.flatMap(({ left, right }) => ("place" in right ? [left, right.place] : [left]));
  const forms = await cellForms(workbook, calculator, places, [...goal, ...compared], options);
  const formAt = (place: Place): Amount => forms.get(place) ?? 0;

  const rows: Omit<Constraint, "name">[] = [];
  const rowPlaces: Place[] = [];
  for (const comparison of comparisons) {
    const { left, relation, right } = comparison;
    const amount = "place" in right ? formAt(right.place) : right.amount;
    const [j, limit] = [positions.get(left), fixedValue(amount)];
    if (j !== undefined && limit !== null) tighten(bounds[j], comparison, limit);
    else {
      rows.push(rowOf(left, formAt(left), relation, amount));
      rowPlaces.push(left);
    }
  }

  const z = objective ? rowOf(goal[0], formAt(goal[0]), "=", 0) : null;
  const costs = new Map(z?.indices?.map((j, k) => [j, z.coefficients[k]]));
  const names = cellNames(grid, [...places, ...rowPlaces]);
  const variables = places.map(({ row, column }, j): Variable => {
    const { lower = spec.nonNegative ? 0 : null, upper, kind = "continuous" } = bounds[j];
    const variable = { name: names[j], cost: costs.get(j) ?? 0, lower, cell: cellAddress(row, column) };
    return withKind(upper === undefined ? variable : { ...variable, upper }, kind);
  });
  const [objectiveName] = cellLabels(grid, goal);
  const notes = notesOn(calculator, places);
  if (objective && costs.size === 0)
    notes.push(
      `The objective ${displayAddress(objective)} does not depend on the variable cells, so any feasible plan is optimal.`,
    );
  options.onProgress?.(1);
  return {
    model: {
      sense: statement.sense,
      ...(objectiveName && { objectiveName }),
      ...(z?.constant && { objectiveConstant: z.constant }),
      variables,
      constraints: rows.map((row, i) => ({ name: names[places.length + i], ...row })),
    },
    spec: statement.spec,
    home: statement.variables.reduce((a, b) => (cellCount(b) > cellCount(a) ? b : a)),
    sources: [
      ...(objective ? [{ label: "Objective cell", area: objective }] : []),
      ...statement.variables.map((area) => ({ label: "Variable cells", area })),
    ],
    variableAreas: places.map((place, j) => placeArea(bounds[j].source ?? place)),
    constraintAreas: rowPlaces.map(placeArea),
    ...(objective && { objectiveArea: objective }),
    ...(notes.length > 0 && { notes }),
    outputs: statement.variables.map((area) => ({
      area,
      variables: Array.from({ length: area.rows }, (_, i) =>
        Array.from({ length: area.columns }, (_, j) => positions.get(placeIn(area, i * area.columns + j)) ?? 0),
      ),
    })),
  };
}
