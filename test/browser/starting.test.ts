import { readFileSync } from "node:fs";
import type { BrowserContextOptions } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { compatibility, isSupported } from "../../tools/oldest-safari/support.js";
import { openPane } from "../host/browser.ts";
import { ExcelHost } from "../host/host.ts";
import { CDN } from "../host/office-files.ts";
import { describeInBrowser } from "./chromium.ts";
import { button, field, unfold, verdict } from "./pane-driver.ts";
import { serveSite } from "./site.ts";

/** A script that deletes every member of a built-in that the oldest Safari lacks. */
function withoutNewBuiltIns() {
  const lacking = Object.entries(compatibility.javascript.builtins).flatMap(([owner, members]) =>
    Object.entries(members).flatMap(([name, member]) =>
      member.__compat && !isSupported(member) ? [[owner, name]] : [],
    ),
  );
  return `for (const [name, member] of ${JSON.stringify(lacking)}) {
    const owner = name === "TypedArray" ? Object.getPrototypeOf(Int8Array) : globalThis[name];
    for (const holder of [owner, owner?.prototype]) if (holder) Reflect.deleteProperty(holder, member);
  }`;
}

describeInBrowser("starting", (browser) => {
  async function start(options: BrowserContextOptions = {}) {
    const [site, page] = [await serveSite(), await browser().newPage(options)];
    onTestFinished(() => page.close().then(site.close));
    await page.route(`${CDN}**`, (route) => route.abort());
    const status = () => page.getByRole("status").textContent();
    return { page, status, url: site.url, pane: `${site.url}taskpane.html` };
  }

  test("without scripts the page says what it needs", async () => {
    const { page, pane } = await start({ javaScriptEnabled: false });
    await page.goto(pane);
    expect(await page.getByRole("list").innerText()).toMatch(/WebView2[^]*Safari 15\.4/);
  });

  test("says that Office.js did not load", async () => {
    const { page, pane, status } = await start();
    await page.goto(pane);
    await expect.poll(status).toContain("Office.js could not be loaded");
  });

  test("says that the browser is too old", async () => {
    const { page, pane, status } = await start();
    await page.addInitScript("delete window.structuredClone");
    await page.goto(pane);
    await expect.poll(status).toContain("too old");
  });

  test("says that Excel has not answered, and still takes a late answer", async () => {
    const { page, pane, status } = await start();
    await page.clock.install();
    await page.addInitScript(
      "window.Office = { HostType: { Excel: 'Excel' }, onReady: () => new Promise((f) => (window.answer = f)) }",
    );
    await page.goto(pane);
    await page.clock.fastForward(10_000);
    expect(await status()).toContain("Excel has not answered");
    await page.evaluate("answer({ host: null })");
    expect(await status()).toContain("Open it from Excel");
  });

  test("the pane and its worker solve without the built-ins that Safari 15.4 lacks", async () => {
    const { page, url, pane } = await start();
    await page.context().route(`${url}taskpane/*.js`, async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: withoutNewBuiltIns() + (await response.text()) });
    });
    await openPane(page, new ExcelHost(), pane);
    await button(page, /^Product mix/).click();
    await page.getByText("3 constraints, 2 variables").waitFor();
    expect(await page.getByText("Simplex needs:").count()).toBe(0);
    await unfold(page, "Integers");
    await field(page, "Whole numbers").fill("all");
    await unfold(page, "Method");
    await page.getByRole("combobox", { name: "Engine" }).selectOption("highs");
    await button(page, "Solve").click();
    expect(await verdict(page)).toBe("Optimal: z = 1080");
    for (const scope of [page, page.workers()[0]]) expect(await scope.evaluate("typeof [].toSorted")).toBe("undefined");
  });

  test("the front page leads to the manifest and to the steps for each platform", async () => {
    const { page, url } = await start();
    await page.goto(url);
    const [steps] = await Promise.all([page.waitForEvent("popup"), page.getByText("Add to Excel").click()]);
    await steps.waitForLoadState();
    expect(await steps.getByRole("heading").allTextContents()).toEqual(
      expect.arrayContaining(["Excel on the web", "Windows", "Mac", "iPad"]),
    );
    for (const each of [page, steps]) {
      const [saved] = await Promise.all([
        each.waitForEvent("download"),
        each.getByRole("link", { name: /manifest/i }).click(),
      ]);
      expect(readFileSync(await saved.path(), "utf8")).toContain(`<SupportUrl DefaultValue="${steps.url()}"/>`);
      const [other] = await Promise.all([
        each.waitForEvent("download"),
        each
          .getByRole("link", { name: /with functions/i })
          .first()
          .click(),
      ]);
      expect(readFileSync(await other.path(), "utf8")).toContain(`"${url}functions.json"`);
    }
  });

  test("any origin may read the functions' metadata, and nothing else", async () => {
    const { url } = await start();
    const origins = async (file: string) => (await fetch(url + file)).headers.get("access-control-allow-origin");
    expect([await origins("functions.json"), await origins("taskpane.html")]).toEqual(["*", null]);
  });

  test("Office may cache the icons, but not the pane", async () => {
    const { url } = await start();
    const caching = async (file: string) => (await fetch(url + file, { method: "HEAD" })).headers.get("cache-control");
    expect([await caching("assets/icon-32.png"), await caching("taskpane.html")]).toEqual(["max-age=3600", "no-cache"]);
  });
});
