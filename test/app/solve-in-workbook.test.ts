import { describe, expect, it } from "vitest";
import { EXAMPLES, insertExample } from "../../src/app/examples.ts";
import { removeResults, showStep } from "../../src/app/result-actions.ts";
import { describeForWriting, solveInWorkbook } from "../../src/app/solve-in-workbook.ts";
import { caseModel } from "../support/cases.ts";
import { asTable, excelSession } from "../support/excel-session.ts";
import { expectProductMixSheets, PRODUCT_MIX, rowsFrom } from "../support/product-mix.ts";
import { denseModel } from "../support/random-models.ts";

const RESULTS = ["Solution", "Pivot history", "Tableau 1", "Tableau 2", "Tableau 3"];

describe("solving in a workbook", () => {
  it("writes the sheets and leaves the user's cells alone", async () => {
    const { host, solve } = await excelSession();
    await solve();
    expect(host.sheetNames).toEqual(["Sheet1", ...RESULTS]);
    expect(host.activeSheet).toBe("Solution");
    expect(host.grid("Sheet1")).toEqual(PRODUCT_MIX);
    await expectProductMixSheets((sheet) => host.grid(sheet));
  });

  it("leaves no stale sheet when it solves again", async () => {
    const { host, solve, questions } = await excelSession();
    await solve();
    host.setCells("Sheet1!C2", [[1]]);
    await solve();
    expect(host.sheetNames).toEqual(["Sheet1", ...RESULTS.slice(0, -1)]);
    expect(rowsFrom(host.grid("Solution"), "z", 1)).toEqual([["z", 900]]);
    expect(questions).toEqual([]);
  });

  const cube = denseModel(10, 20, 1);
  const kleeMinty = {
    ...cube,
    variables: cube.variables.map(({ name }, j) => ({ name, cost: j < 10 ? 2 ** (9 - j) : 0 })),
    constraints: cube.constraints.map((row, i) => ({
      ...row,
      coefficients: row.coefficients.map((a, j) => (j >= 10 ? a : j < i ? 2 ** (i - j + 1) : j === i ? 1 : 0)),
      rhs: 5 ** (i + 1),
    })),
  };
  it.each([
    ["few", cube, 2],
    ["a thousand", kleeMinty, 1023],
  ])("takes at most 10 syncs for a 10 × 20 model with %s pivots", async (_, model, leastPivots) => {
    const { host, solve } = await excelSession(asTable(model));
    for (let round = 0; round < 2; round++) {
      const before = host.syncs;
      expect((await solve()).context.solution.pivots).toBeGreaterThanOrEqual(leastPivots);
      expect(host.syncs - before).toBeLessThanOrEqual(10);
    }
  });

  it("writes both ends of a long run, and any other step on request", async () => {
    const { host, solve, session } = await excelSession(asTable(caseModel("klee-minty-6.lp")));
    const outcome = await solve();
    expect(host.sheetNames.slice(26, 30)).toEqual(["Tableau 24", "Tableau 25", "Tableau 40", "Tableau 41"]);
    await showStep(session, outcome, 29);
    await showStep(session, outcome, 29);
    expect([host.activeSheet, host.sheetNames.length]).toEqual(["Tableau 30", 54]);
    await removeResults(session, outcome.id.model);
    expect(host.sheetNames).toEqual(["Sheet1"]);
  });

  it("stacks the tableaus on one sheet, and links to each", async () => {
    const { host, solve } = await excelSession();
    await solve({}, { tableaus: "stacked" });
    expect(host.sheetNames).toEqual(["Sheet1", "Solution", "Pivot history", "Tableaus"]);
    const row = host.grid("Pivot history").findIndex(([text]) => text === "Tableau 3") + 1;
    expect(host.cell(host.cell(`'Pivot history'!A${row}`).link!).value).toBe("Tableau 3: optimal");
  });

  it("fills the output range, but only with an optimum", async () => {
    const { host, solve } = await excelSession();
    await solve({ output: "B7:C7" });
    expect(host.values("Sheet1!B7:C7")).toEqual([[14, 18]]);
    await solve({ output: "B7:C7", relations: ">=" });
    expect(host.values("Sheet1!B7:C7")).toEqual([[14, 18]]);
  });

  it("writes nothing for bad input", async () => {
    const { host, solve } = await excelSession();
    host.setCells("C4", [["two"]]);
    await expect(solve({ output: "B7:C7" })).rejects.toMatchObject({ address: "'Sheet1'!C4" });
    expect([host.sheetNames, host.sheet("Sheet1").names, host.values("B7")]).toEqual([["Sheet1"], [], [[null]]]);
  });

  it("keeps separate sheets for each example", async () => {
    const { host, workbook, session } = await excelSession();
    const verdicts = [];
    for (const example of EXAMPLES) {
      const { setup } = await insertExample(workbook, example);
      const { solution } = (await solveInWorkbook(session, await describeForWriting(workbook), setup)).context;
      verdicts.push(solution.objectiveExact ?? solution.status);
      if (example.name === "Degenerate") expect(solution.history?.map(({ theta }) => theta)).toContain("0");
    }
    expect(verdicts).toEqual(["1080", "27", "540", "14", "infeasible", "unbounded"]);
    expect(host.sheetNames.filter((name) => name.startsWith("Solution"))).toHaveLength(EXAMPLES.length);
  });
});
