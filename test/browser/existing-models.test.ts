import { expect, test } from "vitest";
import { formulaMixHost } from "../support/formula-mix.ts";
import { describeInBrowser } from "./chromium.ts";
import { button, complaint, startPane, tab } from "./pane-driver.ts";

describeInBrowser("a workbook that the user already has", (browser) => {
  test("offers Solver's model, solves it in one click, and restores the cells", async () => {
    const { page, host, solve } = await startPane(browser(), [], { host: await formulaMixHost() });
    await page.getByText("This is the model that Solver saved").waitFor();
    expect(await solve()).toBe("Optimal: z = 1080");
    expect(host.values("Sheet1!B2:C2")).toEqual([[14, 18]]);
    expect(host.sheetNames).toContain("Tableau 3");

    // The answer in the variable cells is no change to the model.
    for (const state of ["visible", "detached"] as const) {
      await tab(page, "Model").click();
      await page.getByRole("checkbox", { name: /≥ 0 unless/ }).click();
      await tab(page, "Result").click();
      await page.getByText("has changed since this result").waitFor({ state });
    }
    await button(page, "Restore my values").click();
    await expect.poll(() => host.values("Sheet1!B2:C2")).toEqual([[0, null]]);
  });

  test("takes a further constraint, and refuses one that is not linear", async () => {
    const { page, host, solve } = await startPane(browser(), [], { host: await formulaMixHost() });
    host.setCells("D8", [[{ formula: "=1+B2*C2", value: 1 }]]);
    await button(page, "Add a constraint").click();
    await page.getByRole("textbox", { name: "Cells of constraint 2" }).fill("D8");
    await page.getByRole("textbox", { name: "Limit of constraint 2" }).fill("10");
    await expect.poll(() => complaint(page)).toMatch(/not linear: in Sheet1!D8, B2\*C2/);
    await page.getByRole("textbox", { name: "Cells of constraint 2" }).fill("B2");
    expect(await solve()).toBe("Optimal: z = 1050");
  });

  test("finds a table from one cell, and asks for the sense", async () => {
    const { page, host, solve } = await startPane(browser(), [
      ["Workshop"],
      [],
      [null, "Benches", "Stools", "Sign", "Limit"],
      ["Timber", 6, 2, "at most", "120"],
      ["Labour", 3, 2, "=<", 78],
      ["Profit", "$45.00", "$25.00"],
    ]);
    host.select("B4");
    await button(page, "Find the table at the selection").click();
    expect(await complaint(page)).toMatch(/maximize or minimize/);
    await page.getByRole("radio", { name: "Maximize" }).check();
    expect(await solve()).toBe("Optimal: z = 1080");
  });
});
