/** The ranges of the one table in a grid. */
import type { Sense } from "../../model/model.ts";
import { displayAddress } from "../../workbook/address.ts";
import { EMPTY_RANGE_SPEC, type RangeSpec } from "../spec.ts";
import { findFrame, type Frame } from "./frame.ts";
import type { Grid } from "./grid.ts";
import type { Row } from "./labelled-row.ts";
import { findRowRoles, type RowRoles } from "./row-roles.ts";
import { accountForRest, findVariables } from "./variable-columns.ts";
import { mentionsIntegers, roleOfLabel, senseIn, senseInTitle } from "./vocabulary.ts";

export interface DetectedTable {
  readonly spec: RangeSpec;
  /** What was taken for granted or left out. */
  readonly notes: string[];
}

interface Remark {
  readonly address: string;
  readonly text: string;
}

/** Titles and notes: the texts that label no constraint, bound, variable or limit. */
function remarksOf({ grid, constraints, zone, limit, sign }: Frame, roles: RowRoles): Remark[] {
  const labelled = new Set([...constraints, roles.lower?.r, roles.upper?.r, roles.integers?.r]);
  const firstUsed = zone.find((c) => constraints.some((r) => grid.isNumber(r, c)))!;
  const isHeading = (r: number, c: number): boolean =>
    (r === roles.header && c >= firstUsed) || c === limit || c === sign;
  return grid.rows
    .filter((r) => !labelled.has(r))
    .flatMap((r) =>
      grid.columns
        .filter((c) => grid.text(r, c) && !isHeading(r, c))
        .map((c) => ({ address: grid.address(r, c), text: grid.text(r, c) })),
    );
}

function findSense(costs: Row, remarks: readonly Remark[], notes: string[]): Sense | null {
  const own = new Set(costs.texts.flatMap((text) => (text === costs.label ? senseIn(text) : senseInTitle(text)) ?? []));
  if (own.size > 0) return own.size === 1 ? [...own][0] : null;
  const stating = remarks.filter(({ text }) => senseInTitle(text));
  if (new Set(stating.map(({ text }) => senseInTitle(text))).size !== 1) return null;
  const [{ address, text }] = stating;
  const sense = senseInTitle(text);
  notes.push(`${address} is taken to say that z is ${sense}imized.`);
  return sense;
}

export function tableSpec(sheet: Grid, isSelected: boolean): DetectedTable {
  const notes: string[] = [];
  const frame = findFrame(sheet, isSelected);
  const roles = findRowRoles(frame, notes);
  const variables = findVariables(frame, roles, notes);
  accountForRest(frame, roles, notes);

  const { grid, constraints, sign, limit } = frame;
  const remarks = remarksOf(frame, roles);
  const sense = findSense(roles.costs, remarks, notes);
  const unread = remarks.filter(
    ({ text }) =>
      (!roles.integers && mentionsIntegers(text) && (roleOfLabel(text) !== "integers" || /\s/.test(text))) ||
      /(?:[<>]=?|[≤≥])\s*-?(?:0[.,]0*)?[1-9]/.test(text.slice(0, 300)),
  );
  for (const { address } of unread.slice(0, 3))
    notes.push(`${address} seems to state a condition in words, which is not part of the model.`);
  const marked = variables.filter((c) => roles.integers && !grid.isBlank(roles.integers.r, c));
  if (marked.length === 1 && marked[0] === variables[0] && variables.length > 1)
    notes.push(`The mark in ${grid.address(roles.integers!.r, marked[0])} applies to the first variable only.`);
  if (sign === null)
    notes.push(`The numbers from ${grid.address(constraints[0], limit)} on have no cost, and are taken as the limits.`);
  if (sign !== null && limit < sign && limit > variables[0])
    notes.push(
      `The numbers from ${grid.address(constraints[0], limit)} on, before the relations, are taken as the limits.`,
    );

  // A constraint that has lost its numbers or its sign belongs in the ranges, where it is refused by name.
  const isLeftover = (r: number): boolean =>
    r !== roles.costs.r &&
    !roles.explained.has(r) &&
    sign !== null &&
    grid.isNumber(r, limit) &&
    !grid.formula(r, limit) &&
    variables.some((c) => grid.text(r, c));
  const top = constraints[0];
  let bottom = constraints[constraints.length - 1];
  while (isLeftover(bottom + 1)) bottom++;
  const [left, right] = [variables[0], variables[variables.length - 1]];
  const across = (row: Row | undefined): string => (row ? displayAddress(grid.area(row.r, left, row.r, right)) : "");
  const down = (c: number | null): string => (c === null ? "" : displayAddress(grid.area(top, c, bottom, c)));
  const { constant } = roles;
  const spec: RangeSpec = {
    ...EMPTY_RANGE_SPEC,
    coefficients: displayAddress(grid.area(top, left, bottom, right)),
    rhs: down(limit),
    costs: across(roles.costs),
    relations: down(sign),
    sense,
    lower: across(roles.lower) || "0",
    upper: across(roles.upper),
    integers: across(roles.integers),
    constant: constant
      ? displayAddress(grid.area(constant.r, constant.numbers[0], constant.r, constant.numbers[0]))
      : "",
  };
  return { spec, notes };
}
