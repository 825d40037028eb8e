import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { OfficeAddinManifest } from "office-addin-manifest";
import { expect, test } from "vitest";
import { CATALOG } from "../src/app/functions/catalog.ts";
import { FUNCTION_SECONDS } from "../src/app/functions/worksheet-functions.ts";
import { NAMESPACE } from "../src/workbook/functions.ts";
import { SITE_FOLDER } from "./browser/site.ts";

const BASE = "https://localhost:3000/";
const manifest = readFileSync("manifest.xml", "utf8");
const built = (url: string) => path.join(SITE_FOLDER, url.slice(BASE.length));

const withFunctions = readFileSync(path.join(SITE_FOLDER, "manifest-functions.xml"), "utf8");
const BOTH = [
  { name: "the manifest", manifest },
  { name: "the manifest with functions", manifest: withFunctions },
];

test.each(BOTH)("every URL in $name is a file that the build produces", ({ manifest }) => {
  const urls = manifest.replace(/xmlns(:\w+)?="[^"]*"/g, "").match(/\w+:\/\/[^"<\s]+/g);
  expect(urls).toContain(`${BASE}taskpane.html`);
  expect(urls!.filter((url) => !url.startsWith(BASE) || !existsSync(built(url)))).toEqual([]);
});

test.each(BOTH)("every resource that $name uses is defined", ({ manifest }) => {
  const ids = (attribute: RegExp) => new Set([...manifest.matchAll(attribute)].map(([, id]) => id));
  expect(ids(/resid="([^"]+)"/g)).toEqual(ids(/<bt:\w+ id="([^"]+)"/g));
});

test.each([16, 32, 64, 80])("the %i px icon is a PNG of that size", (size) => {
  const url = `${BASE}assets/icon-${size}.png`;
  expect(manifest).toContain(url);
  const png = readFileSync(built(url));
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", size, size]);
});

test.each([
  ["manifest.xml", "Simplex"],
  ["manifest-functions.xml", "Simplex with functions"],
])("Microsoft's tools read the site's %s as an Excel task pane", async (file, displayName) => {
  expect(await OfficeAddinManifest.readManifestFile(path.join(SITE_FOLDER, file))).toMatchObject({
    displayName,
    officeAppType: "TaskPaneApp",
    hosts: ["Workbook"],
    permissions: "ReadWriteDocument",
  });
});

test("only the second manifest has a shared runtime, which is the pane's page, and that loads the functions' script", () => {
  expect(manifest).not.toMatch(/Runtime|CustomFunctions/);
  expect(withFunctions).not.toContain("TaskpaneId");
  expect(withFunctions.match(/<Id>.*/)![0]).not.toBe(manifest.match(/<Id>.*/)![0]);
  // Required outside the overrides, it would keep an iPad from installing the pane.
  expect(withFunctions).toMatch(/<VersionOverrides[^>]*>\s*<Requirements>[^/]*"SharedRuntime"/);
  expect(withFunctions).toMatch(/<Runtimes>.*<AllFormFactors>.*<DesktopFormFactor>/s);
  const resource = (element: string) => {
    const [, id] = withFunctions.match(new RegExp(`<${element}\\b.*?resid="([^"]+)"`, "s"))!;
    return withFunctions.match(new RegExp(` id="${id}" DefaultValue="([^"]+)"`))![1];
  };
  expect(["Runtime", "Page", "Action", "Metadata", "Namespace"].map(resource)).toEqual([
    ...Array(3).fill(`${BASE}taskpane.html`),
    `${BASE}functions.json`,
    NAMESPACE,
  ]);
  expect(readFileSync(built(resource("Page")), "utf8")).toContain(`src="${resource("Script").slice(BASE.length)}?`);
});

test("the built metadata, the catalog and the manual describe the same functions", () => {
  const { functions } = JSON.parse(readFileSync(path.join(SITE_FOLDER, "functions.json"), "utf8"));
  expect(functions).toMatchObject(
    CATALOG.map(({ id, description, parameters }) => ({
      ...{ id, name: id, description, result: { dimensionality: "matrix" }, options: { cancelable: true } },
      parameters: parameters.map(({ name, description }) => ({ name, description })),
    })),
  );
  type Described = { name: string; description: string; optional?: boolean; parameters: Described[] };
  const signature = ({ name, parameters }: Described) =>
    `${NAMESPACE}.${name}(${parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ")})`;
  const described = (functions as Described[]).flatMap((each) => [
    `${signature(each)}: ${each.description}`,
    ...each.parameters.map(({ name, description }) => `${name}: ${description}`),
  ]);
  const manual = readFileSync("docs/functions.md", "utf8");
  const rows = [...manual.matchAll(/^\| `(.+?)` +\| (.+?) +\|$/gm)].map(
    ([, name, text]) => `${name}: ${text.replaceAll("`", "")}`,
  );
  expect(new Set(rows)).toEqual(new Set(described));
  expect(manual).toContain(`${FUNCTION_SECONDS} seconds`);
});
