/** The built pane in Chromium, talking to the strict host through the real Office.js. */
import type { Browser, Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { openPane, type PaneOptions } from "../host/browser.ts";
import { ExcelHost, type UserCell } from "../host/host.ts";
import { PRODUCT_MIX, PRODUCT_MIX_RANGES } from "../support/product-mix.ts";
import { serveSite } from "./site.ts";

export const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
export const verdict = (page: Page) => page.getByRole("heading", { level: 2 }).textContent();
export const complaint = (page: Page) => page.getByRole("alert").textContent();
export const unfold = (page: Page, title: string | RegExp) => page.locator("summary", { hasText: title }).click();

export async function startPane(
  browser: Browser,
  cells: UserCell[][] = PRODUCT_MIX,
  options: PaneOptions & { host?: ExcelHost } = {},
) {
  const site = await serveSite();
  const page = await browser.newPage({ viewport: { width: 320, height: 600 } });
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  page.setDefaultTimeout(30_000);
  onTestFinished(async () => {
    await page.close();
    await site.close();
    expect(errors).toEqual([]);
  });
  const host = options.host ?? new ExcelHost();
  host.setCells("A1", cells);
  const { blocked } = await openPane(page, host, `${site.url}taskpane.html`, options);

  const take = async (part: string, label: RegExp, address: string) => {
    host.select(address);
    await button(page, `Use selection as ${part}`).click();
    await expect.poll(() => page.getByRole("textbox", { name: label }).inputValue()).toContain(address);
  };
  const selectRanges = async (ranges = PRODUCT_MIX_RANGES) => {
    await take("coefficients", /^Coefficients/, ranges.coefficients);
    await take("right-hand sides", /^Right-hand/, ranges.rhs);
    await take("costs", /^Costs/, ranges.costs);
  };
  const solve = async () => {
    await button(page, "Solve").click();
    return verdict(page);
  };
  return { page, host, blocked, selectRanges, solve };
}
