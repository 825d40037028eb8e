import type { Browser } from "playwright-core";
import { expect, test } from "vitest";
import { rowsFrom } from "../support/product-mix.ts";
import { describeInBrowser } from "./chromium.ts";
import { button, startPane, unfold, verdict } from "./pane-driver.ts";

async function solved(browser: Browser, example: string) {
  const pane = await startPane(browser, []);
  await pane.insertExample(example);
  await pane.solve();
  return { ...pane, text: () => pane.page.getByRole("main").innerText() };
}

describeInBrowser("explanations", (browser) => {
  test("prices, a what-if curve and the dual", async () => {
    const { page, host, text, solve } = await solved(browser(), "Product mix");
    expect(await text()).toContain("One more unit of Labour adds 10 to profit, for up to 6 more.");
    expect(await text()).not.toContain("One more unit of Timber");
    await unfold(page, "What each limit is worth");
    expect(await text()).toContain("One more unit of Timber adds 2.5 to profit, for up to 36 more.");
    expect(rowsFrom(host.grid("Sensitivity"), "Timber", 3)).toEqual([
      ["Timber", 120, 2.5, 120, 36, 24],
      ["Labour", 78, 10, 78, 6, 18],
      ["Varnish", 32, 0, 36, "∞", 4],
    ]);

    const before = host.grid("Product mix");
    await unfold(page, "What if");
    await button(page, "Show the curve").click();
    await page.getByRole("img", { name: /From 96 to 156, each unit adds 2.5 to profit/ }).waitFor();
    expect(rowsFrom(host.grid("What-if"), "Limit of Timber", 5, 1).map((row) => row.slice(0, 2).join())).toEqual([
      "0,0",
      "72,900",
      "96,1020",
      "156,1170",
      "240,1170",
    ]);
    expect([host.sheet("What-if").charts.length, host.grid("Product mix")]).toEqual([1, before]);

    await button(page, "Write the dual model").click();
    await page.getByText("2 constraints, 3 variables: Timber price").waitFor();
    expect(await solve()).toBe("Optimal: z = 1080");
  });

  test("a warning where prices are one-sided", async () => {
    const { page, text } = await solved(browser(), "Transport");
    await unfold(page, "What each limit is worth");
    expect(await text()).toMatch(/degenerate.*hold in one direction at most/);
  });

  test("the conflict, with links, and the ways out", async () => {
    const { page, host, text } = await solved(browser(), "Infeasible");
    expect(await text()).toContain("Labour ≤ 78, Orders ≥ 45 and Benches ≥ 0 cannot all hold.");
    expect(await text()).toContain("lower the limit of Orders from 45 to 39");
    await button(page, "Orders ≥ 45").click();
    await expect.poll(() => [host.activeSheet, host.sheet("Infeasible").selection[0].top]).toEqual(["Infeasible", 7]);
    await button(page, "Allow negative values and solve").click();
    await expect.poll(() => verdict(page)).toMatch(/^(Optimal|Unbounded)/);
  });

  test("the ray, in words", async () => {
    const { text } = await solved(browser(), "Unbounded");
    expect(await text()).toContain(
      "Taking 0.25 more of Tables and 1 more of Chairs together breaks no constraint and adds 17.5 to profit",
    );
  });
});
