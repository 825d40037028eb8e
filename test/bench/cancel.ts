/** In Chromium: the longest freeze of the pane during a long solve, and how long Cancel takes. Needs the built site. */
import { chromium } from "playwright-core";
import { serveSite } from "../browser/site.ts";
import { openPane } from "../host/browser.ts";
import { ExcelHost } from "../host/host.ts";
import { asTable } from "../support/excel-session.ts";
import { denseModel } from "../support/random-models.ts";

const site = await serveSite();
const browser = await chromium.launch({ executablePath: process.argv[2], args: ["--disable-background-networking"] });
const page = await browser.newPage();
const host = new ExcelHost();
const { cells, ranges } = asTable(denseModel(400, 500, 1));
host.setCells("A1", cells);
await openPane(page, host, `${site.url}taskpane.html`);
for (const [label, range] of [
  [/^Coefficients/, ranges.coefficients],
  [/^Right-hand/, ranges.rhs],
  [/^Costs/, ranges.costs],
] as const) {
  await page.getByRole("textbox", { name: label }).fill(range);
}
await page.locator("summary", { hasText: "Method" }).click();
await page.getByLabel("Entering column").selectOption("greatest-improvement");
await page.getByRole("button", { name: "Solve", exact: true }).click();
await page.getByText(/pivots?, z = /).waitFor();
const figures = await page.evaluate(`(async () => {
  const tick = () => new Promise((resume) => setTimeout(resume));
  const cancel = () => [...document.querySelectorAll("button")].find((button) => button.textContent === "Cancel");
  let freeze = 0;
  for (let last = performance.now(), end = last + 1000; last < end; last = performance.now()) {
    await tick();
    freeze = Math.max(freeze, performance.now() - last);
  }
  const clicked = performance.now();
  cancel().click();
  while (cancel()) await tick();
  return "Longest freeze: " + freeze.toFixed(0) + " ms. Cancel: " + (performance.now() - clicked).toFixed(0) + " ms.";
})()`);
console.log(figures);
await browser.close();
await site.close();
