import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { OfficeAddinManifest } from "office-addin-manifest";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "../../src/cli/serve.ts";
import { parseBase } from "../../src/cli/site.ts";
import { describeInBrowser } from "../browser/chromium.ts";
import { button, unfold, verdict } from "../browser/pane-driver.ts";
import { SITE_FOLDER, solveInPlayground } from "../browser/site.ts";
import { openPane } from "../host/browser.ts";
import { ExcelHost } from "../host/host.ts";
import { scratchFile, simplex } from "../support/cli.ts";

test.each([
  ["https://example.org", "https://example.org/"],
  ["https://Example.org:8443/my tools/simplex//", "https://example.org:8443/my%20tools/simplex/"],
  ["http://localhost:8080/simplex", "http://localhost:8080/simplex/"],
])("the base %s is %s", (given, base) => expect(parseBase(given)).toBe(base));

test.each([
  ["http://example.org/", "https://"],
  ["http://localhost.example.org/", "https://"],
  ["ftp://localhost/", "https://"],
  ["example.org/simplex", "whole address"],
  ["https://example.org/?a=1", "no user name"],
  ["https://me@example.org/", "no user name"],
  ["https://example.org/index.html", "names a file"],
])("refuses the base %s", (given, reason) => expect(() => parseBase(given)).toThrow(reason));

test.each(["manifest.xml", "manifest-functions.xml"])(
  "every URL in %s is under the base, and is a file of the site",
  async (name) => {
    const base = "https://example.org/r&d/$&/simplex/";
    const folder = scratchFile("site");
    expect(simplex("site", base, folder).status).toBe(0);
    const file = path.join(folder, name);
    expect(await OfficeAddinManifest.readManifestFile(file)).toMatchObject({ iconUrl: `${base}assets/icon-32.png` });
    const manifest = readFileSync(file, "utf8").replace(/xmlns(:\w+)?="[^"]*"/g, "");
    const urls = manifest.match(/\w+:\/\/[^"<\s]+/g)!.map((url) => url.replaceAll("&amp;", "&"));
    expect(urls).toContain(`${base}taskpane.html`);
    const present = (url: string) => url.startsWith(base) && existsSync(path.join(folder, url.slice(base.length)));
    expect(urls.filter((url) => !present(url))).toEqual([]);
  },
);

test("writes into an empty folder, but over nothing and for no wrong base", () => {
  const file = scratchFile("index.html", "mine");
  const folder = path.dirname(file);
  for (const target of [folder, file, path.join(file, "below")]) {
    expect(simplex("site", "https://example.org/", target).status).toBe(2);
  }
  expect(simplex("site", "http://example.org/", path.join(folder, "new")).status).toBe(2);
  expect([readdirSync(folder), readFileSync(file, "utf8")]).toEqual([["index.html"], "mine"]);
  mkdirSync(path.join(folder, "empty"));
  expect(simplex("site", "https://example.org/", path.join(folder, "empty")).status).toBe(0);
});

test.each([
  ["taskpane", ["react-dom", "highs", "@fluentui/react-button"]],
  ["playground", ["react-dom", "highs", "@univerjs/core"]],
])("the %s keeps the licences of what it bundles", (part, names) => {
  const notices = readFileSync(path.join(SITE_FOLDER, part, "third-party-notices.txt"), "utf8");
  for (const name of names) expect(notices).toContain(`\n${name} `);
  expect(notices).toContain("Permission is hereby granted");
});

describeInBrowser("the site under a sub-path", (browser) => {
  async function publish() {
    const root = scratchFile("host");
    expect(simplex("site", "https://example.org/tools/simplex", path.join(root, "tools/simplex")).status).toBe(0);
    writeFileSync(path.join(root, "index.html"), "The host's own page");
    const server = await serve({ port: 0, root });
    onTestFinished(server.close);
    return `${server.url}tools/simplex/`;
  }

  test("the playground finds its worker, chunks and WebAssembly", async () => {
    const base = await publish();
    const { verdicts, requests, faults } = await solveInPlayground(browser(), `${base}index.html`);
    expect(verdicts).toEqual(["Optimal: z = 1080", "Optimal: z = 1080"]);
    expect(requests).toContainEqual(expect.stringMatching(/highs.*\.wasm$/));
    expect([...faults, ...requests.filter((url) => !url.startsWith(base))]).toEqual([]);
  });

  test("so does the pane", async () => {
    const base = await publish();
    const page = await browser().newPage();
    onTestFinished(() => page.close());
    const wasm = page.context().waitForEvent("response", { predicate: (r) => r.url().endsWith(".wasm"), timeout: 0 });
    await openPane(page, new ExcelHost(), `${base}taskpane.html`);
    await button(page, /^Product mix/).click();
    await page.getByText("3 constraints, 2 variables: Benches, Stools").waitFor();
    await unfold(page, "Integers");
    await page.getByRole("textbox", { name: "Whole numbers" }).fill("all");
    await unfold(page, "Method");
    await page.getByRole("combobox", { name: "Engine" }).selectOption("highs");
    await button(page, "Solve").click();
    expect(await verdict(page)).toBe("Optimal: z = 1080");
    expect((await wasm).url()).toContain(`${base}taskpane/highs`);
  });
});
