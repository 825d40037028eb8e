import { expect, test } from "vitest";
import { solverSpec } from "../../src/reading/solver-names.ts";
import { MemoryWorkbook } from "../../src/workbook/memory/memory-workbook.ts";
import { namesOf, sheetOf, solverSheet } from "../support/solver-workbook.ts";

async function specOf(names: Record<string, string> = {}, sheet = solverSheet(names)) {
  const workbook = new MemoryWorkbook({ sheets: [sheet], names: namesOf({ Limits: "=Plan!$F$4:$F$5" }) });
  return solverSpec(await workbook.describe(), "plan");
}

test("reads a saved model, without the leftovers of deleted constraints", async () => {
  expect(await specOf({ solver_lhs3: "=#REF!", solver_rel3: "=1", solver_rhs3: "=5" })).toEqual({
    kind: "formulas",
    objective: "Plan!D3",
    sense: "max",
    target: "0",
    variables: "Plan!B2:C2",
    constraints: [
      { lhs: "Plan!D4:D5", relation: "<=", rhs: "Plan!F4:F5" },
      { lhs: "Plan!B2", relation: "<=", rhs: "Plan!B6" },
    ],
    nonNegative: true,
  });
});

test("a sheet without variable cells holds no model", async () => {
  expect(await specOf({}, sheetOf("Plan", {}, { names: namesOf({ solver_typ: "=1" }) }))).toBeNull();
});

test.each([
  ["=Limits", "Plan!F4:F5"],
  ["=-2,5", "-2.5"],
  ["=2,5*Plan!$B$6", "=2.5*Plan!$B$6"],
  ["=MAX(0,5;Plan!$B$6;2)", "=MAX(0.5,Plan!$B$6,2)"],
  ["=MAX(1,5)", "=MAX(1,5)"],
  ["=Plan!#REF!", "#REF!"],
])("the right side %s is %s", async (solver_rhs1, rhs) => {
  expect((await specOf({ solver_rhs1 }))?.constraints[0].rhs).toBe(rhs);
});

test("reads localized lists and words, a target, and free variables", async () => {
  const names = { solver_adj: "=Plan!$B$2;Plan!$C$2", solver_typ: "=3", solver_val: "=1,5", solver_neg: "=2" };
  expect(await specOf({ ...names, solver_rel2: "=5", solver_rhs2: '="binario"' })).toMatchObject({
    variables: "Plan!B2,Plan!C2",
    sense: "value",
    target: "1.5",
    nonNegative: false,
    constraints: [{}, { relation: "binary", rhs: "" }],
  });
});

test("a damaged count gives constraints that the reader refuses", async () => {
  const { constraints } = (await specOf({ solver_num: "=1e12" }))!;
  expect(constraints[2]).toEqual({ lhs: "#REF!", relation: "<=", rhs: "#REF!" });
});
