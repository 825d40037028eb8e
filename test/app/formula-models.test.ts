import { describe, expect, it } from "vitest";
import { EMPTY_FORM, refreshForm } from "../../src/app/current-model.ts";
import { restoreValues } from "../../src/app/result-actions.ts";
import { savedModels } from "../../src/app/storage/saved-models.ts";
import { describeForWriting, keepingOriginals, solveInWorkbook } from "../../src/app/solve-in-workbook.ts";
import type { FormulaSpec } from "../../src/reading/spec.ts";
import { excelSession } from "../support/excel-session.ts";
import { formulaMixHost, SOLVER_NAMES } from "../support/formula-mix.ts";

async function open() {
  const { host, workbook, session } = await excelSession({ cells: [] });
  await formulaMixHost(host);
  const offered = async () => refreshForm(EMPTY_FORM, await workbook.describe()).setup;
  const solve = async (change: Partial<FormulaSpec> = {}) => {
    const { spec, method } = await offered();
    return solveInWorkbook(session, await describeForWriting(workbook), {
      spec: { ...(spec as FormulaSpec), ...change },
      method,
    });
  };
  return { host, workbook, session, offered, solve };
}

describe("a model saved by Solver", () => {
  it("is solved into its variable cells, and its names stay as they are", async () => {
    const { host, solve } = await open();
    expect((await solve()).warning).toBeUndefined();
    expect(host.values("Sheet1!B2:C2")).toEqual([[14, 18]]);
    const names = host.sheet("Sheet1").names.filter(({ name }) => name.startsWith("solver_"));
    expect(Object.fromEntries(names.map(({ name, formula }) => [name, formula]))).toEqual(SOLVER_NAMES);
  });

  it("is offered from another sheet when it is the only model", async () => {
    const { host, offered } = await open();
    host.activate(host.addSheet("Notes").name);
    expect((await offered()).spec).toMatchObject({ kind: "formulas", variables: "Sheet1!B2:C2" });
  });

  it("follows later changes in Solver, and keeps its result sheets", async () => {
    const { host, workbook, solve } = await open();
    await solve();
    host.sheet("Sheet1").names.find(({ name }) => name === "solver_typ")!.formula = "=2";
    expect((await solve()).context.solution.objective).toBe(0);
    expect(host.sheetNames.filter((name) => name.startsWith("Solution"))).toEqual(["Solution"]);
    expect(savedModels(await workbook.describe()).models).toHaveLength(1);
  });

  it("is saved as our own once edited, formulas in its limits moving with their cells", async () => {
    const { host, solve, offered } = await open();
    const constraints = [
      { lhs: "D4:D6", relation: "<=", rhs: "E4:E6" },
      { lhs: "B2", relation: "<=", rhs: "=$E$6/4+LOG10(10)" },
    ] as const;
    expect((await solve({ constraints })).context.solution.variables[0].value).toBe(10);
    host.insertRows("Sheet1!1:2");
    expect((await offered()).spec).toMatchObject({
      variables: "Sheet1!B4:C4",
      constraints: [{ rhs: "Sheet1!E6:E8" }, { rhs: "='Sheet1'!E8/4+LOG10(10)" }],
    });
  });

  it("gives back the user's values, after two solves and an inserted row", async () => {
    const { host, session, solve } = await open();
    const outcome = keepingOriginals(
      ...([await solve(), await solve()].reverse() as Parameters<typeof keepingOriginals>),
    );
    host.insertRows("Sheet1!1:1");
    await restoreValues(session, outcome);
    expect(host.values("Sheet1!B2:C3")).toEqual([
      ["Benches", "Stools"],
      [0, null],
    ]);
  });

  it("says so when the workbook computes another z", async () => {
    const { host, solve } = await open();
    host.book.calculate = () => {};
    expect((await solve()).warning).toMatch(/the workbook computes 0 in D3, not 1080/);
  });
});
