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
export const field = (page: Page, name: string | RegExp) => page.getByRole("textbox", { name });
export const tab = (page: Page, name: string) => page.getByRole("tab", { name, exact: true });
/** Resolves once no solve is under way. */
export const settled = (page: Page) => button(page, "Cancel").waitFor({ state: "detached" });

/** Makes Excel slow: it answers nothing until the function returned is called. */
export function hold(host: ExcelHost) {
  const execute = host.execute.bind(host);
  let release = () => {};
  const gate = new Promise<void>((resolve) => (release = resolve));
  Object.assign(host, { execute: (json: string) => gate.then(() => execute(json)) });
  return release;
}

/** A page and the served site, for one test. An uncaught error on the page fails it. */
async function watchedPage(browser: Browser, viewport: { width: number; height: number }) {
  const site = await serveSite();
  const page = await browser.newPage({ viewport });
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    await site.close();
    expect(errors).toEqual([]);
  });
  return { page, site };
}

export async function openPlayground(browser: Browser) {
  const { page, site } = await watchedPage(browser, { width: 1300, height: 800 });
  await page.goto(site.url);
  return page;
}

export async function startPane(
  browser: Browser,
  cells: UserCell[][] = PRODUCT_MIX,
  options: PaneOptions & { host?: ExcelHost } = {},
) {
  const { page, site } = await watchedPage(browser, { width: 320, height: 600 });
  const requests: string[] = [];
  page.context().on("request", (request) => requests.push(request.url()));
  page.setDefaultTimeout(30_000);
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
  const insertExample = async (name: string) => {
    await button(page, name).click();
    await expect.poll(() => host.activeSheet).toBe(name);
    await page.getByText(/\d constraints/).waitFor();
  };
  return { page, host, blocked, requests, insertExample, selectRanges, solve };
}
