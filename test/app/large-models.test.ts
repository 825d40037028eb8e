/** The pane's fast path: no history unless asked, and the last basis after an edit. */
import { expect, it } from "vitest";
import { solveAgain, solveInWorkbook } from "../../src/app/solve-in-workbook.ts";
import { DEFAULT_METHOD, type Method } from "../../src/app/setup.ts";
import { warmUp } from "../../src/app/warm-up.ts";
import { fileSession } from "../../src/cli/file-session.ts";
import { type Model, solve } from "../../src/index.ts";
import { EMPTY_RANGE_SPEC } from "../../src/reading/spec.ts";
import { cellArea } from "../../src/workbook/address.ts";
import { MemoryWorkbook } from "../../src/workbook/memory/memory-workbook.ts";
import { asTable } from "../support/excel-session.ts";
import { denseModel } from "../support/random-models.ts";
import { sheetOf } from "../support/solver-workbook.ts";

function opened(model: Model) {
  const { cells, ranges } = asTable(model);
  const workbook = new MemoryWorkbook({ sheets: [sheetOf("Plan", { A1: cells as number[][] })], names: [] });
  const session = fileSession(workbook);
  const spec = { ...EMPTY_RANGE_SPEC, ...ranges };
  const solveWith = async (method: Partial<Method> = {}) => {
    await workbook.apply([{ kind: "activate-sheet", sheet: "Plan" }]);
    return solveInWorkbook(session, await workbook.describe(), { spec, method: { ...DEFAULT_METHOD, ...method } });
  };
  const tabs = async () => (await workbook.describe()).sheets.map(({ name }) => name);
  const editCost = (cost: number) =>
    workbook.apply([{ kind: "write", area: cellArea("Plan", 1, 1), values: [[cost]] }]);
  return { session, solveWith, tabs, editCost };
}

const LARGE = denseModel(290, 60, 1);

it("lists the pivots of a large model only when asked, and of a middling one always", async () => {
  const { session, solveWith, tabs } = opened(LARGE);
  const fast = await solveWith();
  expect([fast.context.solution.history, await tabs()]).toEqual([undefined, ["Plan", "Solution", "Sensitivity"]]);
  const { solution } = (await solveAgain(session, fast, { listsPivots: true })).context;
  expect(solution.history!.length).toBeGreaterThan(solution.pivots);
  expect(solution.objective).toBeCloseTo(fast.context.solution.objective!, 8);
  expect(await tabs()).toContain("Pivot history");
  expect((await solveWith({ rule: "largest-coefficient" })).context.solution.history).toBeDefined();
  expect((await opened(denseModel(60, 60, 1)).solveWith()).context.solution.history).toBeDefined();
});

it("goes on from the last basis after an edit", async () => {
  const { solveWith, editCost } = opened(LARGE);
  const first = (await solveWith()).context.solution;
  expect((await solveWith()).context.solution.pivots).toBe(0);
  await editCost(2 * LARGE.variables[0].cost + 5);
  const { model, solution } = (await solveWith()).context;
  expect(solution.pivots).toBeLessThan(first.pivots / 2);
  expect(solution.notes).toBeUndefined();
  expect(solution.objective).toBeCloseTo((await solve(model, { engine: "highs" })).objective!, 8);
});

it("starts afresh where the path is shown, and keeps a small model exact", async () => {
  const middling = opened(denseModel(60, 60, 1));
  const { pivots } = (await middling.solveWith()).context.solution;
  expect((await middling.solveWith()).context.solution.pivots).toBe(pivots);
  const small = opened(denseModel(4, 5, 1));
  await small.solveWith({ engine: "revised", tableaus: "none" });
  expect((await small.solveWith({ tableaus: "none" })).context.solution.engine).toBe("tableau");
});

it("warms up on an optimum of each engine", async () => {
  const solutions = await warmUp();
  expect(solutions.map(({ engine, status }) => `${engine} ${status}`)).toEqual(["tableau optimal", "revised optimal"]);
  expect(solutions[1].pivots).toBeGreaterThan(100);
});
