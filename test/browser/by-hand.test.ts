import { expect, test } from "vitest";
import { rowsFrom } from "../support/product-mix.ts";
import { describeInBrowser } from "./chromium.ts";
import { button, complaint, startPane, unfold, verdict } from "./pane-driver.ts";

describeInBrowser("pivoting by hand", (browser) => {
  test("explains wrong choices, and turns right ones into the history", async () => {
    const { page, host, selectRanges } = await startPane(browser());
    await selectRanges();
    await unfold(page, "Method");
    await button(page, "Pivot by hand").click();
    expect([await verdict(page), host.activeSheet]).toEqual(["Tableau 1: z = 0", "Tableau 1"]);
    await button(page, "Hint").click();
    await page.getByText("would take Benches").waitFor();

    const selectOnSheet = async (cell: string, row: string) => {
      await expect
        .poll(() => (host.select(cell), page.getByLabel("Leaving row").inputValue()), { interval: 300 })
        .toContain(row);
    };
    await selectOnSheet("E6", "Timber");
    expect(await complaint(page)).toBe(
      "At θ = 60, the weight of Varnish slack would turn negative (−24). Choose the row with the smallest ratio.",
    );
    expect(await button(page, "Pivot").isDisabled()).toBe(true);
    await selectOnSheet("E8", "Varnish");
    await button(page, "Pivot").click();
    await expect.poll(() => verdict(page)).toBe("Tableau 2: z = 900");

    await page.getByLabel("Entering column").selectOption("column Varnish slack");
    expect(await complaint(page)).toMatch(/^Varnish slack would not raise z: its cⱼ − zⱼ is −25/);
    await page.getByLabel("Entering column").selectOption("column Benches");
    await page.getByLabel("Leaving row").selectOption("row Labour slack");
    await button(page, "Pivot").click();
    await expect.poll(() => verdict(page)).toBe("Tableau 3: z = 1020");
    await button(page, "Undo").click();
    await expect.poll(() => verdict(page)).toBe("Tableau 2: z = 900");
    expect(host.sheetNames).not.toContain("Tableau 3");

    await button(page, "Finish for me").click();
    await expect.poll(() => verdict(page)).toBe("Optimal: z = 1080");
    expect(rowsFrom(host.grid("Pivot history"), "Tableau 1", 4).map((row) => row[6])).toEqual([0, 900, 1020, 1080]);
    expect(host.grid("Tableau 1")[1][0]).toMatch(/^Stools enters by your choice/);
  });
});
