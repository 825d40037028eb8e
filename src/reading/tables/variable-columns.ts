/** Tells the variables' columns from totals and numbering, and accounts for the numbers around them. */
import { localAddress } from "../../workbook/address.ts";
import { isYear } from "../labels.ts";
import { isDash } from "../number-text.ts";
import { asNumber } from "../numbers.ts";
import { type Frame, headings, isTotalFormula } from "./frame.ts";
import { NoTable } from "./grid.ts";
import { countsUp, type RowRoles } from "./row-roles.ts";
import { isLimitLabel, isNumberingLabel, isResultLabel, isTotalLabel, roleOfLabel, senseIn } from "./vocabulary.ts";

function columnAddress({ grid, constraints }: Frame, c: number): string {
  return localAddress(grid.area(constraints[0], c, constraints[constraints.length - 1], c));
}

/** Whether a cell holds what the plan makes of its row, as far as rounding for display lets one tell. */
function isPlanTotal({ grid }: Frame, { plan }: RowRoles, variables: readonly number[], r: number, c: number): boolean {
  const at = (row: number, column: number): number => asNumber(grid.value(row, column)) ?? 0;
  const total = variables.reduce((sum, j) => (j === c || !plan ? sum : sum + at(r, j) * at(plan.r, j)), 0);
  return Math.abs(total - at(r, c)) <= 0.005 * Math.abs(total) + (grid.formula(r, c) ? 1e-6 : 0);
}

function isTotals(frame: Frame, roles: RowRoles, columns: readonly number[], c: number): boolean {
  const { grid, constraints, sign } = frame;
  const { plan, costs, header } = roles;
  const heading = headings(grid, constraints, c)[0] ?? "";
  const formulas = constraints.map((r) => grid.formula(r, c));
  if (formulas.every((formula) => /^=SUM\([^,*]*\)$/i.test(formula))) {
    throw new NoTable(
      `${grid.address(constraints[0], c)} adds up cells, so this is not a table of coefficients. State it as a formula model, with its objective and variable cells.`,
    );
  }
  const isPlanned = plan !== undefined && grid.isNumber(plan.r, c) && !grid.formula(plan.r, c);
  const computed = [...formulas, grid.formula(costs.r, c)].filter(isTotalFormula).length;
  if (!isPlanned && computed > 0) {
    if (computed >= constraints.length || isTotalFormula(grid.formula(costs.r, c)) || !grid.isNumber(costs.r, c))
      return true;
  }
  const hasCost = Boolean(asNumber(grid.value(costs.r, c)));
  const fitsPlan = [...constraints, ...(hasCost ? [costs.r] : [])].every((r) =>
    isPlanTotal(frame, roles, columns, r, c),
  );
  const hasName = header !== null && !grid.isBlank(header, c);
  if (fitsPlan && !isPlanned && (plan ? plan.numbers.length === columns.length - 1 : header !== null && !hasName))
    return true;
  if (isTotalLabel(heading) || isResultLabel(heading)) {
    if (fitsPlan || !grid.isNumber(costs.r, c)) return !isPlanned || fitsPlan;
    // "Used cars" is a variable, but a bare "Total" with a cost of its own could be either.
    if (/\s/.test(heading) || isPlanned) return false;
    if (plan) return true;
  } else if (grid.isNumber(costs.r, c)) return false;
  else if (
    (hasName || header === null) &&
    !(isLimitLabel(heading) && heading.length > 2) &&
    !(sign === null && senseIn(heading))
  )
    return false;
  throw grid.error(
    constraints.find((r) => grid.isNumber(r, c)) ?? costs.r,
    c,
    `could be a coefficient, a total or a limit. For a variable, give ${columnAddress(frame, c)} a variable's name and a cost; for totals, head it "Total" and clear ${grid.address(costs.r, c)}.`,
  );
}

/** A total whose formula says more than its row's coefficients would be lost with the totals. */
function checkTotals(frame: Frame, roles: RowRoles, variables: readonly number[], c: number): void {
  const { grid, constraints } = frame;
  const differs = (r: number): boolean =>
    variables.every((j) => grid.isBlank(r, j)) ||
    (roles.plan !== undefined && typeof grid.value(r, c) === "number" && !isPlanTotal(frame, roles, variables, r, c));
  const r = constraints.find((row) => grid.formula(row, c) && differs(row));
  if (r === undefined) return;
  throw grid.error(
    r,
    c,
    "computes something other than its coefficients times the plan. Type the coefficients that it stands for, or state the model by its formulas.",
  );
}

function isNumbering({ grid, constraints, labels }: Frame, { costs, header }: RowRoles, c: number): boolean {
  if (grid.isNumber(costs.r, c)) return false;
  if (labels === null && roleOfLabel(grid.text(costs.r, c))) return true;
  const values = constraints.map((r) => grid.value(r, c));
  if (!countsUp(values.map(asNumber)) && !values.every(isYear)) return false;
  return header === null ? /^\(/.test(String(values[0])) : isNumberingLabel(grid.text(header, c));
}

export function findVariables(frame: Frame, roles: RowRoles, notes: string[]): number[] {
  const { grid, constraints, zone, limit } = frame;
  const { costs, header, lower, upper, integers } = roles;
  const stated = [...constraints, costs.r, ...[lower, upper].flatMap((row) => row?.r ?? [])];
  // A lone dash fills a line of units.
  const isFiller = (c: number): boolean =>
    isDash(String(grid.value(costs.r, c))) && stated.every((r) => r === costs.r || !grid.isNumber(r, c));
  let columns = zone.filter((c) => stated.some((r) => grid.isNumber(r, c)) && !isFiller(c));
  if (columns.length > 1 && isNumbering(frame, roles, columns[0]))
    notes.push(`${columnAddress(frame, columns.shift()!)} is taken as the constraints' labels.`);
  const besideLimit = (): number => columns[limit < columns[0] ? 0 : columns.length - 1];
  const isHeadedTotal = (c: number): boolean => isTotalLabel(headings(grid, constraints, c)[0] ?? "");
  for (const end of [besideLimit, besideLimit, (): number => columns[0]]) {
    const c = end();
    if (columns.length < 2 || (end !== besideLimit && !isHeadedTotal(c)) || !isTotals(frame, roles, columns, c))
      continue;
    columns = columns.filter((other) => other !== c);
    if (end === besideLimit && !isResultLabel(headings(grid, constraints, c)[0] ?? ""))
      checkTotals(frame, roles, columns, c);
    notes.push(`${columnAddress(frame, c)} is taken as totals, and is left out.`);
  }
  // In a formula model, z and the totals line up as if they were the cost and coefficients of one variable.
  const isComputed = (c: number): boolean => isHeadedTotal(c) || stated.some((r) => grid.formula(r, c));
  if (
    (columns.length === 1 && isComputed(columns[0])) ||
    columns.some(
      (c) =>
        /SUMPRODUCT|MMULT/i.test(grid.formula(costs.r, c)) &&
        constraints.some((r) => isTotalFormula(grid.formula(r, c))),
    )
  )
    throw grid.noTable();
  const costless = columns.filter((c) => grid.isBlank(costs.r, c));
  const inner = costless.find((c) => /^\S+$/.test(headings(grid, constraints, c)[0] ?? "") && isHeadedTotal(c));
  if (inner !== undefined)
    throw grid.error(
      costs.r,
      inner,
      "is blank, and its heading suggests totals among the variables. Move the totals next to the relations, or type a cost.",
    );
  const idle = columns.find(
    (c) =>
      constraints.every((r) => grid.isBlank(r, c)) &&
      (header === null ? costless.length > 0 : grid.isBlank(header, c)) &&
      (!integers || grid.isBlank(integers.r, c)),
  );
  if (idle !== undefined)
    throw grid.error(
      stated.find((r) => grid.isNumber(r, idle))!,
      idle,
      "holds a number with no variable's name or coefficients in line with it. Line it up with its variable, or move it away.",
    );
  if (costless.length > 0)
    notes.push(
      `A blank cost counts as 0: ${grid.address(costs.r, costless[0])}${costless.length > 1 ? ` and ${costless.length - 1} more` : ""}.`,
    );

  const corner = asNumber(grid.value(costs.r, limit));
  if (corner && !grid.formula(costs.r, limit) && !isPlanTotal(frame, roles, columns, costs.r, limit)) {
    throw grid.error(
      costs.r,
      limit,
      `holds a limit, but ${grid.rowName(costs.r)} has no relation and is taken as the costs. Clear it, give it a relation, or move a constant to a ${grid.rowWord} labelled "Constant".`,
    );
  }
  return columns;
}

/** Refuses numbers that look like a part of a constraint, and notes all others that have no role. */
export function accountForRest(frame: Frame, roles: RowRoles, notes: string[]): void {
  const { grid, constraints, zone, limit, sign } = frame;
  const [isConstraint, inZone] = [new Set(constraints), new Set(zone)];
  if (
    sign !== null &&
    grid.isNumber(roles.costs.r, sign) &&
    !grid.formula(roles.costs.r, sign) &&
    asNumber(grid.value(roles.costs.r, sign)) !== 0
  )
    throw grid.error(
      roles.costs.r,
      sign,
      "holds a number in line with the relations. If a comma has split a cost in two, join it; otherwise move it away.",
    );
  const next = limit + 1;
  const spilt = constraints.find((r) => grid.isNumber(r, next));
  if (
    spilt !== undefined &&
    !inZone.has(next) &&
    headings(grid, constraints, next).length === 0 &&
    !grid.formula(spilt, next)
  ) {
    throw grid.error(
      spilt,
      next,
      "holds a second number after the limit. If a comma has split one number in two, join it; otherwise give these cells a heading.",
    );
  }
  if (sign !== null && limit === sign + 1 && constraints.every((r) => isTotalFormula(grid.formula(r, limit))))
    throw grid.error(
      constraints[0],
      limit,
      'computes a total where a limit is expected. Head these cells "Total", or swap them with the limits.',
    );
  const rest: string[] = [];
  let count = 0;
  for (const r of grid.rows) {
    for (const c of grid.columns) {
      if (
        !grid.isNumber(r, c) ||
        (isConstraint.has(r) ? inZone.has(c) || c === limit : inZone.has(c) && roles.explained.has(r))
      )
        continue;
      if (count++ < 3) rest.push(grid.address(r, c));
    }
  }
  if (count > 0)
    notes.push(
      `Numbers outside the model are left out: ${rest.join(", ")}${count > 3 ? ` and ${count - 3} more` : ""}.`,
    );
}
