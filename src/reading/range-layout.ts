/** Resolves the ranges of a spec and checks that they fit together, before any number is looked at. */
import { InputError } from "../model/input-error.ts";
import type { Relation } from "../model/model.ts";
import {
  type Area,
  displayAddress,
  fullAddress,
  intersection,
  localAddress,
  SHEET_COLUMNS,
  SHEET_ROWS,
} from "../workbook/address.ts";
import type { Workbook, WorkbookInfo } from "../workbook/workbook.ts";
import { asNumber } from "./numbers.ts";
import { checkCellCount, clipToData, lookUpName, resolveArea } from "./resolve.ts";
import type { RangeSpec } from "./spec.ts";
import { asKindOfAll, asRelation, meansNoBound, type VariableKind } from "./words.ts";

export type RangeField = Exclude<keyof RangeSpec, "kind" | "sense">;

export const PART_NAMES: Readonly<Record<RangeField, string>> = {
  coefficients: "coefficients",
  rhs: "right-hand sides",
  costs: "costs",
  relations: "relations",
  lower: "lower bounds",
  upper: "upper bounds",
  integers: "integer marks",
  constant: "constant",
  output: "answers",
};

export interface RangeLayout {
  readonly areas: Readonly<Record<"coefficients" | "rhs" | "costs", Area> & Partial<Record<RangeField, Area>>>;
  /** What holds for all rows or all variables, where there is no range. */
  readonly relation: Relation | null;
  readonly lower: number | null;
  readonly upper: number | null;
  readonly kind: VariableKind | null;
  readonly constant: number | null;
  /** Each row of the coefficients is a variable. */
  readonly transposed: boolean;
  readonly spec: RangeSpec;
}

const count = (area: Area): number => area.rows * area.columns;

function isTransposed({ coefficients, costs, rhs }: RangeLayout["areas"]): boolean {
  const costsRunDown = costs.rows > 1 && costs.top === coefficients.top && costs.rows === coefficients.rows;
  const limitsRunAcross = rhs.columns > 1 && rhs.left === coefficients.left;
  if (coefficients.rows === coefficients.columns)
    return costs.rows > 1 && rhs.columns > 1 && (costsRunDown || limitsRunAcross);
  if (count(costs) === coefficients.columns || count(rhs) === coefficients.rows) return false;
  return count(costs) === coefficients.rows || count(rhs) === coefficients.columns;
}

function checkSizes(areas: RangeLayout["areas"], transposed: boolean): void {
  const { coefficients } = areas;
  for (const [field, area] of Object.entries(areas) as [RangeField, Area][]) {
    if (field === "constant" && count(area) > 1) {
      throw new InputError(
        `The constant ${localAddress(area)} is ${count(area)} cells. Select one cell, or type a number.`,
        fullAddress(area),
      );
    }
    if (field === "coefficients" || field === "constant") continue;
    const refuse = (complaint: string): InputError =>
      new InputError(`The ${PART_NAMES[field]} ${localAddress(area)} ${complaint}`, fullAddress(area));
    if (area.rows > 1 && area.columns > 1)
      throw refuse("cover several rows and columns. Select one row or one column.");
    const [perVariable, perConstraint] = transposed ? (["rows", "columns"] as const) : (["columns", "rows"] as const);
    const side = field === "rhs" || field === "relations" ? perConstraint : perVariable;
    if (count(area) === coefficients[side]) continue;
    const cells = count(area) === 1 ? "are 1 cell" : `are ${count(area)} cells`;
    const lines = `${coefficients[side]} ${coefficients[side] === 1 ? side.slice(0, -1) : side}`;
    throw refuse(
      `${cells}, but the coefficients ${localAddress(coefficients)} have ${lines}. Select one cell for each.`,
    );
  }
}

/** The parts that state something for each variable, or for z, and so may stand between two constraints. */
export const BETWEEN_CONSTRAINTS: readonly RangeField[] = ["costs", "lower", "upper", "integers", "constant"];

function liesBetweenConstraints(line: Area, { top, left, rows, columns }: Area, transposed: boolean): boolean {
  return transposed
    ? line.columns === 1 && line.left > left && line.left < left + columns - 1
    : line.rows === 1 && line.top > top && line.top < top + rows - 1;
}

function checkApart(areas: RangeLayout["areas"], transposed: boolean): void {
  const parts = Object.entries(areas) as [RangeField, Area][];
  parts.forEach(([field, area], k) => {
    for (const [otherField, other] of parts.slice(k + 1)) {
      const shared = intersection(area, other);
      // One range may fix the variables, as both of their bounds.
      if (!shared || (field === "lower" && otherField === "upper")) continue;
      const mayHold = field === "coefficients" || (otherField === "constant" && !BETWEEN_CONSTRAINTS.includes(field));
      if (
        mayHold &&
        BETWEEN_CONSTRAINTS.includes(otherField) &&
        liesBetweenConstraints(other, areas.coefficients, transposed)
      )
        continue;
      throw new InputError(
        `${localAddress(shared)} is among both the ${PART_NAMES[field]} and the ${PART_NAMES[otherField]}. Select ranges that do not overlap.`,
        fullAddress(shared),
      );
    }
  });
}

/** Marks may be blank, so a whole row or column of them takes its extent from the coefficients. */
function besideCoefficients(area: Area, { top, left, rows, columns }: Area): Area {
  return {
    ...area,
    ...(area.rows === SHEET_ROWS && { top, rows }),
    ...(area.columns === SHEET_COLUMNS && { left, columns }),
  };
}

export async function rangeLayout(
  workbook: Workbook,
  info: WorkbookInfo,
  given: RangeSpec,
  sheet: string,
): Promise<RangeLayout> {
  const relation = asRelation(given.relations);
  const isRange = (text: string): boolean => text.trim() !== "" && asNumber(text) === null && !meansNoBound(text);
  const fields: RangeField[] = ["coefficients", "rhs", "costs"];
  if (!relation) fields.push("relations");
  fields.push(...(["lower", "upper", "output"] as const).filter((field) => isRange(given[field])));
  const kind = lookUpName(info, sheet, given.integers) === undefined ? asKindOfAll(given.integers) : null;
  if (!kind) fields.push("integers");
  const constant = given.constant.trim() === "" ? 0 : asNumber(given.constant);
  if (constant === null) fields.push("constant");

  const found: Partial<Record<RangeField, Area>> = {};
  const spec = { ...given };
  for (const field of fields) {
    const home = found.coefficients?.sheet ?? sheet;
    const area = resolveArea(info, home, given[field], PART_NAMES[field]);
    if (field === "integers") found[field] = besideCoefficients(area, found.coefficients!);
    else found[field] = field === "output" ? area : await clipToData(workbook, info, area, PART_NAMES[field]);
    // A name stays a name, so that it follows the user's changes to it.
    if (lookUpName(info, home, given[field]) === undefined) spec[field] = displayAddress(found[field]);
  }
  const areas = found as RangeLayout["areas"];
  checkCellCount(
    areas.coefficients,
    "Select just the model's cells, or solve so large a model from an LP or MPS file.",
  );
  const transposed = isTransposed(areas);
  checkApart(areas, transposed);
  checkSizes(areas, transposed);
  return {
    areas,
    relation,
    lower: asNumber(given.lower),
    upper: asNumber(given.upper),
    kind,
    constant,
    transposed,
    spec,
  };
}
