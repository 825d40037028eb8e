import { expect, test } from "vitest";
import { asTable } from "../support/excel-session.ts";
import { denseModel, kleeMinty } from "../support/random-models.ts";
import { describeInBrowser } from "./chromium.ts";
import { button, startPane, unfold } from "./pane-driver.ts";

describeInBrowser("a larger model in the pane", (browser) => {
  test("goes to the revised engine, whose tableaus are rebuilt on request", async () => {
    const { cells, ranges } = asTable(denseModel(60, 90, 1));
    const { page, host, selectRanges, solve } = await startPane(browser(), cells);
    await selectRanges(ranges);
    expect(await solve()).toMatch(/^Optimal/);
    await page.getByText("Revised simplex.").waitFor();
    expect(host.sheetNames).toEqual(["Sheet1", "Solution", "Sensitivity", "Pivot history"]);
    await button(page, /^Tableau 3:/).click();
    await expect.poll(() => host.activeSheet).toBe("Tableau 3");
    expect(host.grid("Tableau 3").filter((row) => typeof row[152] === "number").length).toBeGreaterThan(60);
  });

  test("leaves the pane usable while it runs, and ends on Cancel with nothing written", async () => {
    const { cells, ranges } = asTable(kleeMinty(30));
    const { page, host, selectRanges } = await startPane(browser(), cells);
    await selectRanges(ranges);
    await unfold(page, "Method");
    await page.getByLabel("Engine").selectOption("tableau");
    await page.getByLabel("Sheets to write").selectOption("none");
    await button(page, "Solve").click();
    await page.getByText(/\d pivots, z = /).waitFor();
    await page.getByLabel("Time limit").fill("9");
    expect(await page.getByLabel("Time limit").inputValue()).toBe("9");
    await button(page, "Cancel").click();
    await button(page, "Cancel").waitFor({ state: "detached" });
    await expect.poll(() => page.workers().length).toBe(0);
    expect([host.sheetNames, await page.getByRole("alert").count()]).toEqual([["Sheet1"], 0]);
  });
});
