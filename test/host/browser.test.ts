import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { describeInBrowser } from "../browser/chromium.ts";
import { openPane } from "./browser.ts";
import { ExcelHost } from "./host.ts";

const PAGE = `<!doctype html>
<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js"></script>
<p id="theme"></p><p id="selection"></p><button>Write</button>
<script>
  const show = () => Excel.run(async (context) => {
    const range = context.workbook.getSelectedRange().load("address");
    await context.sync();
    document.querySelector("#selection").textContent = range.address;
  });
  Office.onReady(async () => {
    document.querySelector("#theme").textContent = Office.context.officeTheme?.bodyBackgroundColor ?? "none";
    await Excel.run(async (context) => void context.workbook.worksheets.onSelectionChanged.add(show));
    await show();
  });
  document.querySelector("button").onclick = () =>
    Excel.run(async (context) => void (context.workbook.getSelectedRange().values = [["007"]]));
</script>`;

async function servePage() {
  const server = createServer((_request, response) => response.setHeader("content-type", "text/html").end(PAGE));
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

describeInBrowser("the host in a browser", (browser) => {
  test.each([
    ["dark", "#262626"],
    ["none", "none"],
  ] as const)("serves a page with the theme %s, also after a reload", async (theme, background) => {
    const host = new ExcelHost();
    const page = await browser().newPage();
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    const { blocked } = await openPane(page, host, await servePage(), { theme });
    const shows = (address: string) => page.getByText(`Sheet1!${address}`).waitFor();

    await shows("A1");
    expect(await page.textContent("#theme")).toBe(background);
    host.select("B2");
    await shows("B2");
    await page.reload();
    await shows("B2");
    host.select("C3");
    await shows("C3");
    await page.click("button");
    await expect.poll(() => host.cell("C3").value, { timeout: 20_000 }).toBe(7);
    expect([errors, blocked]).toEqual([[], []]);
  });
});
