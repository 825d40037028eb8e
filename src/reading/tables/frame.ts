/** Finds the constraints of a table: their rows, and the columns of signs, limits and coefficients. */
import { hasUnit, isDateText } from "../number-text.ts";
import { asNumber, looksNumeric } from "../numbers.ts";
import { asExpectedRelation, asRelation } from "../words.ts";
import type { Grid } from "./grid.ts";
import { isLimitLabel, isResultLabel, isTotalLabel, isUnitLabel, roleOfLabel, senseIn } from "./vocabulary.ts";

export interface Frame {
  readonly grid: Grid;
  readonly constraints: readonly number[];
  readonly sign: number | null;
  readonly limit: number;
  /** The columns in which variables may stand, in order. */
  readonly zone: readonly number[];
  /** The column of names that ends the zone. */
  readonly labels: number | null;
}

/** How far above the first constraint a heading may stand. */
const REACH: number = 8;

/** The texts above the constraints in a column, nearest first. */
export function headings(grid: Grid, constraints: readonly number[], c: number): string[] {
  return Array.from({ length: REACH }, (_, k) => grid.text(constraints[0] - 1 - k, c)).filter(Boolean);
}

/** A sum of products. */
export function isTotalFormula(formula: string): boolean {
  return /SUMPRODUCT|MMULT|\*[^*+]*\+[^*+]*\*/i.test(formula);
}

interface Signs {
  readonly grid: Grid;
  readonly column: number;
  readonly score: number;
  /** The rows in which the sign stands between numbers. */
  readonly between: readonly number[];
}

/** Every column with signs beside numbers, best first. */
export function signColumns(sheet: Grid): Signs[] {
  return [sheet, sheet.turned()]
    .flatMap((grid) => {
      const found = new Map<number, { score: number; between: number[] }>();
      for (const r of grid.rows) {
        const first = grid.columns.findIndex((c) => grid.isNumber(r, c));
        if (first < 0) continue;
        let last = grid.columns.length - 1;
        while (!grid.isNumber(r, last)) last--;
        for (const c of grid.columns) {
          const text = grid.text(r, c);
          const isBetween = first < c && c < last;
          if (!text || !(isBetween && text.length > 1 ? asExpectedRelation(text) : asRelation(text))) {
            // A single letter may be a unit, unless it is a capital as in MPS.
            if (!isBetween || !/^[LGE]$/.test(text)) continue;
          }
          if (!isBetween && first === last && !hasUnit(grid.text(r, c + 1))) continue;
          const signs = found.get(c) ?? { score: 0, between: [] };
          found.set(c, signs);
          signs.score += isBetween && asRelation(text) ? 4 : 1;
          if (isBetween && asRelation(text)) signs.between.push(r);
        }
      }
      return [...found].map(([column, signs]) => ({ grid, column, ...signs }));
    })
    .sort((a, b) => b.score - a.score);
}

/** Cuts `outward`, the columns from the limits away, at the constraints' names. */
function withZone(frame: Omit<Frame, "zone" | "labels">, outward: readonly number[]): Frame {
  const { grid, constraints } = frame;
  const count = (holds: (r: number) => unknown): number => constraints.filter(holds).length;
  const start = outward.findIndex((c) => constraints.some((r) => grid.isNumber(r, c)));
  if (start < 0) throw grid.noTable();
  const namesRows = (c: number): boolean => count((r) => grid.text(r, c)) > count((r) => grid.isNumber(r, c));
  const end = outward.findIndex((c, k) => k > start && namesRows(c));
  const zone = outward.slice(0, end < 0 ? undefined : end).sort((a, b) => a - b);
  return { ...frame, zone, labels: end < 0 ? null : outward[end] };
}

function frameAtSigns(grid: Grid, sign: number): Frame {
  const signed = grid.rows.filter((r) => asExpectedRelation(grid.text(r, sign)));
  const isSigned = new Set(signed);
  const [before, after] = [grid.columns.slice(0, sign).reverse(), grid.columns.slice(sign + 1)];
  const numbers = (rows: readonly number[], side: readonly number[]): number =>
    rows.reduce((sum, r) => sum + side.filter((c) => grid.isNumber(r, c)).length, 0);
  // The costs stand on the side of the coefficients.
  const unsigned = grid.rows.filter((r) => !isSigned.has(r) || senseIn(grid.text(r, sign)));
  const areAfter =
    numbers(unsigned, after) > numbers(unsigned, before) && numbers(signed, after) > numbers(signed, before);
  const [near, far] = areAfter ? [after, before] : [before, after];

  const stated = signed.filter((r) => grid.columns.some((c) => grid.isNumber(r, c)));
  const isAmount = (r: number, c: number): boolean =>
    grid.isNumber(r, c) || (c === sign + 1 && (hasUnit(grid.text(r, c)) || isDateText(grid.text(r, c))));
  const filled = (side: readonly number[]): number[] => side.filter((c) => stated.some((r) => isAmount(r, c)));
  const says = (c: number, test: (text: string) => boolean): boolean => headings(grid, stated, c).some(test);
  const isLimits = (c: number): boolean => says(c, isLimitLabel) && !says(c, isTotalLabel) && !says(c, isResultLabel);

  const opposite = filled(far).filter((c) => isLimits(c) || !(says(c, isTotalLabel) || says(c, isResultLabel)));
  let limit: number | undefined = opposite[0];
  const own = filled(near).filter((c) => !says(c, isTotalLabel));
  const ends = own.length > 1 ? [own[0], own[own.length - 1]] : [];
  const costless = ends.filter((c) => unsigned.every((r) => !grid.isNumber(r, c)));
  // Numbers before the signs and the names count the rows.
  if (areAfter && far.slice(0, far.indexOf(limit)).some((c) => stated.every((r) => grid.text(r, c)))) limit = undefined;
  const totalsFollow = filled(far).some((c) => c === sign + 1 && says(c, isTotalLabel));
  if (totalsFollow && ends.length > 0 && (isLimits(ends[0]) || costless.includes(ends[0]))) limit ??= ends[0];
  // "Total" may also head the limits.
  limit ??= filled(far).find((c) => !areAfter && !says(c, isResultLabel));
  limit ??= ends.find((c) => isLimits(c) && costless.includes(c)) ?? (costless.length === 1 ? costless[0] : undefined);
  if (limit === undefined) {
    if (own.length < 2) throw grid.noTable();
    throw grid.error(
      stated[0],
      sign,
      "holds a relation with no limit beside it. Type each constraint's limit after its relation.",
    );
  }
  const at = limit;
  // "z = " and "→ max" end the objective, not a constraint.
  const isObjective = (r: number): boolean =>
    !grid.isNumber(r, at) &&
    (senseIn(grid.text(r, sign)) !== null ||
      grid.columns.some((c) => c !== sign && roleOfLabel(grid.text(r, c)) === "objective"));
  const constraints = stated.filter((r) => !isObjective(r));
  if (constraints.length === 0) throw grid.noTable();
  const outward = at === ends[1] ? near.slice(0, near.indexOf(at)) : near.slice(near.indexOf(at) + 1);
  return withZone({ grid, constraints, sign, limit: at }, outward);
}

/** Without signs, a table shows in its last column: the constraints have a limit there, and the costs have none. */
function frameWithoutSigns(grid: Grid, isSelected: boolean): { frame: Frame; score: number } | null {
  const numeric = grid.columns.filter((c) => grid.rows.some((r) => grid.isNumber(r, c)));
  if (numeric.length < 3) return null;
  const limit = numeric[numeric.length - 1];
  const data = grid.rows.filter((r) => numeric.some((c) => c < limit && grid.isNumber(r, c)));
  const roles = (r: number): unknown[] => grid.columns.map((c) => grid.text(r, c) && roleOfLabel(grid.text(r, c)));
  const isCosts = (r: number): boolean =>
    !grid.isNumber(r, limit) || (asNumber(grid.value(r, limit)) === 0 && roles(r).includes("objective"));
  const constraints = data.filter((r) => !isCosts(r));
  if (constraints.length === 0 || constraints.some((r) => isTotalFormula(grid.formula(r, limit)))) return null;
  const found = new Set(data.filter(isCosts).flatMap(roles));
  const headed = headings(grid, constraints, limit).some((text) => isLimitLabel(text) || senseIn(text));
  const score =
    found.has("objective") || (found.has("money") && (headed || isSelected)) ? 3 : found.has("extreme") ? 2 : 0;
  if (score === 0 && !(isSelected && !grid.transposed && data.length === constraints.length + 1)) return null;
  // Signs that we cannot read are still signs, and are refused by name.
  const hasSigns =
    constraints.every((r) => !grid.isNumber(r, limit - 1)) &&
    constraints.some((r) => grid.text(r, limit - 1) && !hasUnit(grid.text(r, limit - 1))) &&
    !headings(grid, constraints, limit - 1).some(isUnitLabel);
  const sign = hasSigns ? limit - 1 : null;
  return { frame: withZone({ grid, constraints, sign, limit }, grid.columns.slice(0, sign ?? limit).reverse()), score };
}

function refuseJoinedLimits(grid: Grid): void {
  for (const r of grid.rows) {
    for (const c of grid.columns) {
      const limit = /^(?:[<>]=?|=[<>]|[≤≥])(.+)$/.exec(grid.text(r, c))?.[1];
      if (limit && looksNumeric(limit) && asNumber(limit) !== 0 && (grid.isNumber(r, c - 1) || grid.isNumber(r - 1, c)))
        throw grid.error(r, c, "holds a relation and a number together. Put the number in a cell of its own.");
    }
  }
}

export function findFrame(sheet: Grid, isSelected: boolean): Frame {
  const [best, ...others] = signColumns(sheet);
  if (!best) {
    const [first] = [sheet, sheet.turned()]
      .flatMap((grid) => frameWithoutSigns(grid, isSelected) ?? [])
      .sort((a, b) => b.score - a.score);
    const hasObjective = (r: number): boolean =>
      sheet.columns.some((c) => sheet.text(r, c) && senseIn(sheet.text(r, c)));
    if (first || sheet.rows.some(hasObjective)) refuseJoinedLimits(sheet);
    if (!first) throw sheet.noTable();
    return first.frame;
  }
  const frame = frameAtSigns(best.grid, best.column);
  refuseJoinedLimits(sheet);
  // A sign seen from the side is still the same sign.
  const strays = others.flatMap(({ grid, column, between }) =>
    between.filter((r) => grid === best.grid || r !== best.column).map((r) => ({ grid, r, column })),
  );
  if (strays.length > 0) {
    const [{ grid, r, column }] = strays;
    throw grid.error(
      r,
      column,
      `holds a relation out of line with the one in ${best.grid.address(frame.constraints[0], best.column)}. Give each constraint one relation, all in line, or select just one table.`,
    );
  }
  return frame;
}
