/** SUMIF and its kin. */
import { type Amount, combine } from "../linear.ts";
import { placeIn } from "../place.ts";
import type { Argument, Scope, SheetFunction } from "../scope.ts";
import { fail, lift, Matrix, type Scalar, toNumber, type Value, VALUE_ERROR } from "../values.ts";
import type { Area } from "../../../workbook/address.ts";
import { meetingPositions } from "./matching.ts";
import { amountsAmong, average } from "./sums.ts";

type Total = (amounts: readonly Amount[]) => Amount;

/** Counts the matches if there is no `total`. `pairs` are ranges and their criteria in turn. */
async function conditional(scope: Scope, pairs: readonly Argument[], values: Area, total?: Total): Promise<Value> {
  const { cells } = scope;
  const areas: Area[] = [];
  const criteria: (Scalar | Matrix)[] = [];
  for (let k = 0; k < pairs.length; k += 2) {
    areas.push((await scope.reference(pairs[k])).area);
    criteria.push(await scope.operand(pairs[k + 1]));
  }
  if (areas.length === 0 || areas.some(({ rows, columns }) => rows !== values.rows || columns !== values.columns))
    fail(VALUE_ERROR);
  const trimmed = [values, ...areas].map((area) => cells.grid.trim(area));
  const size = {
    rows: Math.max(...trimmed.map(({ rows }) => rows)),
    columns: Math.max(...trimmed.map(({ columns }) => columns)),
  };
  const ranges: Matrix[] = [];
  for (const area of areas) ranges.push(await cells.range({ ...area, ...size }));
  const blank = Matrix.of(null);
  const cutOff = values.rows * values.columns - size.rows * size.columns;

  // One result for each item of the criteria, which may be arrays.
  const cases: Scalar[][] = [];
  const shape = Matrix.of(lift(criteria, (...items) => cases.push(items)));
  const results: Scalar[] = [];
  for (const wanted of cases) {
    const lists = ranges.map((range, k) => meetingPositions(range, wanted[k]));
    const scans = wanted.filter((criterion) => typeof criterion === "string" && /^[<>]|[*?]|^=?$/.test(criterion));
    await cells.effort.spend(lists.reduce((sum, list) => sum + list.length, scans.length * size.rows * size.columns));
    const positions = lists.reduce((common, list) => {
      const listed = new Set(list);
      return common.filter((k) => listed.has(k));
    });
    if (!total) {
      const blanksMeet = wanted.every((criterion) => meetingPositions(blank, criterion).length > 0);
      results.push(positions.length + (blanksMeet ? cutOff : 0));
      continue;
    }
    const items: Scalar[] = [];
    for (const k of positions) items.push(await cells.cell(placeIn({ ...values, ...size }, k)));
    results.push(lift([], () => total(amountsAmong(items))) as Scalar);
  }
  return new Matrix(shape.rows, shape.columns, results);
}

/** The range of values takes the size of the range that is tested, whatever its own. */
const withOneCriterion =
  (total?: Total): SheetFunction =>
  async (scope, [range, criterion, values]) => {
    const { rows, columns } = (await scope.reference(range)).area;
    const { area } = await scope.reference(values ?? range);
    return conditional(scope, [range, criterion], { ...area, rows, columns }, total);
  };

const withCriteria =
  (total: Total): SheetFunction =>
  async (scope, [values, ...pairs]) =>
    conditional(scope, pairs, (await scope.reference(values)).area, total);

const extreme =
  (pick: (a: number, b: number) => number): Total =>
  (amounts) =>
    amounts.length > 0 ? amounts.map(toNumber).reduce((a, b) => pick(a, b)) : 0;

export const CONDITIONAL_SUMS: Readonly<Record<string, SheetFunction>> = {
  SUMIF: withOneCriterion(combine),
  AVERAGEIF: withOneCriterion(average),
  COUNTIF: withOneCriterion(),
  SUMIFS: withCriteria(combine),
  AVERAGEIFS: withCriteria(average),
  MAXIFS: withCriteria(extreme(Math.max)),
  MINIFS: withCriteria(extreme(Math.min)),
  COUNTIFS: async (scope, pairs) => conditional(scope, pairs, (await scope.reference(pairs[0])).area),
};
