/** The functions agree with `solve` and with the exact engine's tableaus, and refuse what they cannot read. */
import fc from "fast-check";
import { expect, it } from "vitest";
import { type Model, solve, type TableauStep } from "../../src/index.ts";
import { lowerBound, upperBound } from "../../src/model/model.ts";
import { Rational } from "../../src/model/rational.ts";
import type { Argument } from "../../src/workbook/functions.ts";
import type { CellValue } from "../../src/workbook/workbook.ts";
import { caller, MIX } from "../support/function-calls.ts";
import { denseModel, smallModels } from "../support/random-models.ts";

const call = caller();
const line = (cells: readonly CellValue[], runsDown: boolean) => (runsDown ? cells.map((cell) => [cell]) : [cells]);
const bound = (limit: number) => (Number.isFinite(limit) ? limit : "none");

/** As a table is typed: a column for each variable, or turned, with a row for each. */
function argumentsOf({ variables, constraints }: Model, isTurned: boolean, blank: CellValue): Argument[] {
  const entry = (i: number, j: number) => constraints[i].coefficients[j] || blank;
  const table = isTurned
    ? variables.map((_, j) => constraints.map((_, i) => entry(i, j)))
    : constraints.map((_, i) => variables.map((_, j) => entry(i, j)));
  return [
    line(
      variables.map(({ cost }) => cost || blank),
      isTurned,
    ),
    table,
    line(
      constraints.map(({ relation }) => relation),
      !isTurned,
    ),
    line(
      constraints.map(({ rhs }) => rhs || blank),
      !isTurned,
    ),
    line(
      variables.map((variable) => bound(lowerBound(variable)) || blank),
      isTurned,
    ),
    line(
      variables.map((variable) => bound(upperBound(variable)) || blank),
      isTurned,
    ),
  ];
}

async function expectAgreement(model: Model, isTurned: boolean, blank: CellValue) {
  const args = argumentsOf(model, isTurned, blank);
  const marks = line(
    model.variables.map(({ integer }) => (integer ? "integer" : blank)),
    isTurned,
  );
  const { status, objective, variables, constraints } = await solve(model, { sensitivity: true });
  const plan = await call(model.sense === "max" ? "MAXIMIZE" : "MINIMIZE", [...args, marks]);
  const fault = {
    error: "#N/A",
    message: expect.stringMatching(status === "infeasible" ? /^No plan/ : /^There is no best/),
  };
  const isOneCell = variables.length * constraints.length === 1;
  const values = [objective, ...variables.map(({ value }) => value)];
  expect(plan).toEqual(status === "optimal" ? line(values, isTurned && !isOneCell) : fault);
  if (model.variables.some(({ integer }) => integer)) return status;
  const prices = constraints.map(({ shadowPrice }) => shadowPrice!);
  expect(await call("PRICES", [[[model.sense]], ...args])).toEqual(
    status === "optimal" ? line(prices, !isTurned) : fault,
  );
  return status;
}

it("gives the plan and the prices that solve does, either way round", async () => {
  const seen = new Set<string>();
  const agrees = async (given: Model, whole: number, isTurned: boolean, blank: CellValue) => {
    const variables = given.variables.map((variable, j) =>
      j === whole ? { ...variable, integer: true, lower: -3, upper: 7 } : variable,
    );
    const constraints = given.constraints.map(({ name, coefficients, relation, rhs }) => ({
      name,
      coefficients,
      relation,
      rhs,
    }));
    fc.pre(constraints.length > 0);
    seen.add(await expectAgreement({ sense: given.sense, variables, constraints }, isTurned, blank));
  };
  const models = smallModels({ variables: 4, constraints: 4 });
  await fc.assert(fc.asyncProperty(models, fc.nat(9), fc.boolean(), fc.constantFrom(0, null, ""), agrees), {
    seed: 17,
    numRuns: 500,
  });
  expect([...seen].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
});

it("does so in the revised engine too", async () => {
  expect(await expectAgreement(denseModel(60, 70, 1), false, null)).toBe("optimal");
});

it("pivots to the exact engine's next tableau, from fractions as text and from its own results", async () => {
  const cellsOf = ({ rows, weights, gains, value }: TableauStep) => [
    ...rows.map((row, i) => [...row, weights[i]]),
    [...gains, `${Rational.parse(value).negated()}`],
  ];
  const numbersOf = (step: TableauStep) =>
    cellsOf(step).map((row) => row.map((cell) => Rational.parse(cell).toNumber()));
  let pivots = 0;
  const agrees = async (model: Model) => {
    const history = (await solve(model, { engine: "tableau", history: true })).history as TableauStep[];
    for (const [k, step] of history.entries()) {
      if (step.leaving === null || history[k + 1].phase !== step.phase) continue;
      const at = [[[step.basis.indexOf(step.leaving) + 1]], [[step.columns.indexOf(step.entering!) + 1]]];
      for (const tableau of [cellsOf(step), numbersOf(step)])
        expect(await call("PIVOT", [tableau, ...at])).toEqual(numbersOf(history[k + 1]));
      pivots++;
    }
  };
  await fc.assert(fc.asyncProperty(smallModels({ variables: 5, constraints: 4 }), agrees), { seed: 18, numRuns: 200 });
  expect(pivots).toBeGreaterThan(200);
});

const mix = (changes: Record<string, Argument>) =>
  Object.values({ ...MIX, lower: null, upper: null, integers: null, ...changes });

it.each<[string, Record<string, Argument>, number[]]>([
  ["numbers as text", { costs: [["$45", "25,0"]], rhs: [["120"], ["156/2"], [" 36 "]] }, [1080, 14, 18]],
  [
    "blank spacing",
    {
      coefficients: [
        [6, 2],
        [0, 0],
        [3, 2],
      ],
      relations: [["<="], [0], ["max"]],
      rhs: [[120], [0], [78]],
    },
    [1080, 14, 18],
  ],
  ["one bound for all", { lower: [[15]], upper: [["∞"]] }, [1050, 15, 15]],
  ["all whole", { rhs: [[121], [78], [36]], integers: [["all"]] }, [1080, 14, 18]],
  ["TRUE for all whole", { rhs: [[121], [78], [36]], integers: [[true]] }, [1080, 14, 18]],
  ["a mark for each", { integers: [["binary", false]] }, [920, 1, 35]],
  ["limits across, beside a table that is not square", { rhs: [[120, 78, 36]] }, [1080, 14, 18]],
])("reads %s", async (_, changes, plan) => expect(await call("MAXIMIZE", mix(changes))).toEqual([plan]));

it.each<[Record<string, Argument>, string]>([
  [{ costs: [[45, "Stools"]] }, 'Cell 2 of costs holds the text "Stools" where a cost belongs.'],
  [{ costs: [[45, 25, 1, 1]] }, "coefficients has 3 rows and 2 columns, but rhs has 3 cells and costs 4."],
  [{ costs: MIX.coefficients }, "costs has 3 rows and 2 columns. Give one row or one column."],
  [{ rhs: [[120], [true], [36]] }, "Cell 2 of rhs holds TRUE where a limit belongs."],
  [{ rhs: [[120], ["1,200"], [36]] }, 'Cell 2 of rhs holds the text "1,200", which is 1200 with a decimal point'],
  [{ relations: [["<="], [null], ["<="]] }, "Cell 2 of relations is blank or 0 where a relation belongs."],
  [{ relations: [["<="], ["<="]] }, "relations has 2 cells, but rhs has 3."],
  [{ relations: [["<>"]] }, 'The argument relations holds the text "<>"'],
  [{ lower: [[0, 0, 0]] }, "lower has 3 cells, but costs has 2."],
  [{ upper: [[5, "-"]] }, "Cell 2 of upper holds a dash"],
  [{ integers: [[0, 7]] }, "Cell 2 of integers holds 7 where an integer mark belongs."],
])("refuses %j", async (changes, message) => {
  expect(await call("MINIMIZE", mix(changes))).toEqual({ error: "#VALUE!", message: expect.stringContaining(message) });
});

it.each<["PRICES" | "PIVOT", Argument[], string]>([
  ["PRICES", [[["best"]], ...mix({})], 'The argument sense holds the text "best" where max or min belongs.'],
  ["PIVOT", [MIX.coefficients, [[4]], [[1]]], "The argument row holds 4. Give a whole number from 1 to 3"],
  ["PIVOT", [MIX.coefficients, [[1]], [[1.5]]], "The argument column holds 1.5."],
  ["PIVOT", [[[1, null]], [[1]], [[2]]], "Cell 2 of tableau is 0, which cannot be a pivot."],
  ["PIVOT", [[[1e-300, 1e300]], [[1]], [[1]]], "too large for a cell"],
])("refuses %s(%j)", async (id, args, message) => {
  expect(await call(id, args)).toEqual({ error: "#VALUE!", message: expect.stringContaining(message) });
});
