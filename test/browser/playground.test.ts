import { expect, onTestFinished, test } from "vitest";
import { expectProductMixSheets } from "../support/product-mix.ts";
import { describeInBrowser } from "./chromium.ts";
import { button, verdict } from "./pane-driver.ts";
import { serveSite } from "./site.ts";

describeInBrowser("the playground", (browser) => {
  test("solves ranges that are selected with the mouse", async () => {
    const site = await serveSite();
    onTestFinished(site.close);
    const page = await browser().newPage({ viewport: { width: 1300, height: 800 } });
    await page.goto(site.url);
    await page.getByText("3 constraints, 2 variables: Benches, Stools").waitFor({ timeout: 60_000 });

    const moveTo = async (cell: string) => {
      const { x, y } = await page.evaluate((address) => window.playground.cellCenter(address), cell);
      await page.mouse.move(x, y, { steps: 4 });
    };
    for (const [part, label, from, to] of [
      ["coefficients", /^Coefficients/, "B6", "C8"],
      ["right-hand sides", /^Right-hand/, "E6", "E8"],
      ["costs", /^Costs/, "B5", "C5"],
    ] as const) {
      const field = page.getByRole("textbox", { name: label });
      await field.fill("");
      await moveTo(from);
      await page.mouse.down();
      await moveTo(to);
      await page.mouse.up();
      await button(page, `Use selection as ${part}`).click();
      await expect.poll(() => field.inputValue()).toBe(`'Product mix'!${from}:${to}`);
    }
    await button(page, "Solve").click();
    expect(await verdict(page)).toBe("Optimal: z = 1080");
    await expectProductMixSheets((sheet) =>
      page.evaluate((address) => window.playground.read(address), `'${sheet}'!A1:L40`),
    );
  });
});
