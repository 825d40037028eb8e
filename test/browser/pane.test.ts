import { expect, test } from "vitest";
import { expectProductMixSheets } from "../support/product-mix.ts";
import { describeInBrowser } from "./chromium.ts";
import { button, complaint, startPane } from "./pane-driver.ts";

describeInBrowser("the task pane", (browser) => {
  test("solves three selected ranges and writes every sheet", async () => {
    const { page, host, selectRanges, solve } = await startPane(browser());
    await selectRanges();
    await page.getByText("3 constraints, 2 variables: Benches, Stools").waitFor();
    const before = host.syncs;
    expect(await solve()).toBe("Optimal: z = 1080");
    expect(host.syncs - before).toBeLessThanOrEqual(10);
    await expectProductMixSheets((sheet) => host.grid(sheet));

    await button(page, /^Tableau 2/).click();
    await expect.poll(() => host.activeSheet).toBe("Tableau 2");
  });

  test("finds its model again after rows are inserted and the pane is reopened", async () => {
    const { page, host, selectRanges, solve } = await startPane(browser());
    await selectRanges();
    await solve();
    host.insertRows("Sheet1!1:3");
    host.renameSheet("Sheet1", "Week 12");
    await page.reload();
    await expect.poll(() => page.getByRole("textbox", { name: /^Coefficients/ }).inputValue()).toBe("'Week 12'!B6:C8");
    expect(await solve()).toBe("Optimal: z = 1080");
    expect(host.sheetNames).toHaveLength(7);
  });

  test("solves an example in two clicks", async () => {
    const { page, solve } = await startPane(browser(), []);
    await button(page, "Transport").click();
    await page.getByText(/5 constraints, 6 variables/).waitFor();
    expect(await solve()).toBe("Optimal: z = 540");
  });

  test("names a bad cell, jumps to it, and notices the mend", async () => {
    const { page, host, selectRanges } = await startPane(browser());
    host.setCells("C4", [["two"]]);
    await selectRanges();
    await button(page, "Solve").click();
    expect(await complaint(page)).toMatch(/^C4 holds the text "two"/);
    await button(page, "Go to C4").click();
    await expect.poll(() => host.sheet("Sheet1").selection).toMatchObject([{ top: 3, left: 2, rows: 1 }]);
    expect(host.sheetNames).toEqual(["Sheet1"]);
    host.setCells("C4", [[2]]);
    await page.getByText("3 constraints, 2 variables").waitFor();
  });
});
