/** The Univer adapter under a real mouse and keyboard, in the built playground. */
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import type { SiteServer } from "../../src/cli/serve.ts";
import type { Change } from "../../src/workbook/workbook.ts";
import { describeInBrowser } from "../browser/chromium.ts";
import { serveSite } from "../browser/site.ts";
import { at, newSheet } from "./contract.ts";

describeInBrowser("the playground's grid", (browser) => {
  let site: SiteServer;
  let page: Page;
  const events: string[] = [];
  const faults: string[] = [];

  const apply = (changes: Change[]) => page.evaluate((all) => window.playground.workbook.apply(all), changes);
  const read = (address: string) => page.evaluate((text) => window.playground.read(text), address);
  const selection = () => page.evaluate(() => window.playground.workbook.selection());
  const expectSelected = (address: string) => expect.poll(selection).toEqual({ kind: "cells", areas: [at(address)] });
  const show = async (sheet: string, content: Parameters<typeof newSheet>[1] = {}) => {
    await apply([...newSheet(sheet, content), { kind: "select", area: at(`${sheet}!A1`) }]);
    await page.getByRole("tab", { name: sheet, selected: true }).waitFor();
  };
  const pointAt = async (address: string) => {
    const { x, y } = await page.evaluate((text) => window.playground.cellCenter(text), address);
    await page.mouse.move(x, y);
  };
  const drag = async (from: string, to = from) => {
    await pointAt(from);
    await page.mouse.down();
    if (to !== from) await pointAt(to);
    await page.mouse.up();
  };

  beforeAll(async () => {
    site = await serveSite();
    page = await browser().newPage();
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "request",
      (request) => new URL(request.url()).origin === new URL(site.url).origin || faults.push(request.url()),
    );
    await page.goto(site.url);
    await page.waitForFunction(() => window.playground, null, { timeout: 90_000 });
    await page.exposeFunction("report", (event: string) => events.push(event));
    await page.evaluate("void playground.workbook.watch(report)");
  });
  afterAll(() => site?.close());

  test("reports a range that is dragged over", async () => {
    await show("Drag", { freeze: { rows: 1, columns: 1 }, columnWidths: [20, 5] });
    events.length = 0;
    await drag("B3", "D5");
    await expectSelected("Drag!B3:D5");
    await expect.poll(() => events).toContain("selection");
  });

  test("a click in the pane enters the half-typed cell, and the pane gets the keys from then on", async () => {
    await show("Keys");
    await drag("B2");
    events.length = 0;
    await page.keyboard.type("42");
    const field = page.locator("#pane").getByRole("textbox").first();
    await field.click();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type("C7:D8", { delay: 50 });
    expect(await field.inputValue()).toBe("C7:D8");
    expect(await read("B2:B3")).toEqual([[42], [null]]);
    expect(events).toContain("edit");
  });

  test("one click follows a link", async () => {
    await show("Target");
    await show("Source", { values: [[], [null, "Go"]], links: [{ row: 1, column: 1, target: "'Target'!C4" }] });
    await drag("B2");
    await expectSelected("Target!C4");
  });

  test("a number that is shown rounded keeps its value when it is copied", async () => {
    await show("Copy", { values: [[null, 119 / 12]] });
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await drag("B1");
    await page.keyboard.press("ControlOrMeta+c");
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/^9\.916+7/);
    await drag("D1");
    await page.keyboard.press("ControlOrMeta+v");
    await expect.poll(() => read("D1")).toEqual([[119 / 12]]);
  });

  test("refuses a sheet name that Univer's references cannot hold", async () => {
    await show("Plain");
    await page.getByRole("tab", { name: "Plain" }).dblclick();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type("Wow!");
    await page.keyboard.press("Enter");
    await page.getByText('cannot contain "!"').waitFor();
    await expectSelected("Plain!A1");
  });

  test("has thrown no error and asked no other origin for anything", () => {
    expect(faults).toEqual([]);
  });
});
