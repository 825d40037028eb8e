import axe from "axe-core";
import type { Locator, Page } from "playwright-core";
import { expect, test } from "vitest";
import { describeInBrowser } from "./chromium.ts";
import { button, field, hold, settled, startPane, tab, unfold, verdict } from "./pane-driver.ts";

async function expectAccessible(page: Page, state: string) {
  const faults = await page.evaluate(async () => {
    const { run } = (window as unknown as { axe: typeof axe }).axe;
    // Tabster's invisible stops hand the focus on at once, so they never hold it.
    const { violations } = await run({ exclude: ["[data-tabster-dummy]"] }, { resultTypes: ["violations"] });
    return violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.replace(/class="[^"]*"/g, "")}`));
  });
  expect.soft(faults, state).toEqual([]);
}

const openFolds = (page: Page) =>
  page.evaluate(() => document.querySelectorAll("details").forEach((fold) => (fold.open = true)));
const hasFocus = (target: Locator) => target.evaluate((element) => element === document.activeElement);
const expectFocus = (target: Locator) => expect.poll(() => hasFocus(target)).toBe(true);

async function tabTo(page: Page, target: Locator, key = "Tab") {
  await target.waitFor();
  for (let presses = 0; presses < 40 && !(await hasFocus(target)); presses++) await page.keyboard.press(key);
  expect(await hasFocus(target)).toBe(true);
}

describeInBrowser("accessibility", (browser) => {
  test.each(["light", "dark"] as const)("axe finds no serious fault in any state, %s", async (theme) => {
    const { page, host, insertExample, solve } = await startPane(browser(), [], { theme });
    // Contrast is judged in the whole of a view, and not half way through a change of colour.
    await page.setViewportSize({ width: 320, height: 2400 });
    await page.addStyleTag({ content: "* { transition: none !important }" });
    await page.evaluate(axe.source);
    const check = (state: string) => expectAccessible(page, state);
    const solveExample = async (name: string) => {
      await tab(page, "Model").click();
      await unfold(page, "Examples");
      await insertExample(name);
      await solve();
      await openFolds(page);
    };

    await page.getByText("Start from an example").waitFor();
    await check("empty");
    await tab(page, "As in Solver").click();
    await button(page, "Add a constraint").click();
    await field(page, "Variable cells").fill("nowhere");
    await page.getByRole("alert").waitFor();
    await check("formula form, with an error");

    await insertExample("Product mix");
    await openFolds(page);
    await button(page, "Export as LP").click();
    await button(page, "Download").waitFor();
    await check("every fold open, with import and export");

    const release = hold(host);
    await button(page, "Solve").click();
    await page.getByRole("progressbar").waitFor();
    await check("solving");
    release();
    await verdict(page);
    await openFolds(page);
    await button(page, "Show the curve").click();
    await page.getByRole("img", { name: /each unit adds/ }).waitFor();
    await button(page, "Compare rules").click();
    await page.getByRole("table", { name: "Rules compared" }).waitFor();
    await check("optimal, with prices, what-if and pictures");

    host.setCells("Solution!H1", [["my note"]]);
    await button(page, "Pivot by hand").click();
    await button(page, "Delete it").waitFor();
    await check("question");
    await button(page, "Delete it").click();
    await page.getByLabel("Entering column").selectOption("column Timber slack");
    await button(page, "Hint").click();
    await check("by hand");

    for (const name of ["Infeasible", "Unbounded", "Blend"]) {
      await solveExample(name);
      await check(name);
    }
  });

  test("the keyboard alone solves, pivots and answers, and never loses its place", async () => {
    const { page, host } = await startPane(browser());
    const press = async (name: string, way = "Tab") => {
      await tabTo(page, button(page, name), way);
      await page.keyboard.press("Enter");
    };
    const heading = page.getByRole("heading", { level: 2 });
    const announced = (text: string) => page.getByRole("status").filter({ hasText: text }).waitFor();
    for (const [name, address] of [
      [/^Coefficients/, "B3:C5"],
      [/^Right-hand/, "D3:D5"],
      [/^Costs/, "B2:C2"],
    ] as const) {
      await tabTo(page, field(page, name));
      await page.keyboard.type(address);
    }
    await press("Solve");
    await announced("Optimal: z = 1080");
    await expectFocus(button(page, "Solve"));

    host.setCells("Solution!H1", [["my note"]]);
    await page.keyboard.press("Enter");
    await expectFocus(button(page, "Keep it"));
    await page.keyboard.press("Enter");
    await expectFocus(button(page, "Solve"));
    await settled(page);

    await press("Pivot by hand", "Shift+Tab");
    await announced("Tableau 1: z = 0");
    await expectFocus(heading);
    await page.keyboard.press("Tab");
    await page.keyboard.type("Benches");
    await page.keyboard.press("Tab");
    await page.keyboard.type("Timber");
    await press("Pivot");
    await announced("Tableau 2: z = 900");
    await expectFocus(heading);
    await press("Finish for me");
    await announced("Optimal: z = 1080");
    await press("Remove the sheets");
    await expectFocus(page.getByRole("main"));
  });

  test("the focus steps back when a late reading takes its line away", async () => {
    const { page, host } = await startPane(browser());
    const change = button(page, /^Change: .Profit/);
    await change.waitFor();
    const release = hold(host);
    await field(page, /^Coefficients/).fill("B3:C5");
    await field(page, /^Right-hand/).fill("D3:D5");
    await field(page, /^Costs/).fill("B2:C2");
    await change.focus();
    release();
    await expectFocus(button(page, /^Maximize 45/));

    // The whole fold goes when the model cannot be read.
    const resume = hold(host);
    await field(page, /^Costs/).fill("B2:B4");
    await button(page, /^Timber: /).focus();
    resume();
    await expectFocus(button(page, "Find the model at the selection"));
  });
});
