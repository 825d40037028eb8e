import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { OfficeAddinManifest } from "office-addin-manifest";
import { expect, test } from "vitest";
import { SITE_FOLDER } from "./browser/site.ts";

const BASE = "https://localhost:3000/";
const manifest = readFileSync("manifest.xml", "utf8");
const built = (url: string) => path.join(SITE_FOLDER, url.slice(BASE.length));

test("every URL in the manifest is a file that the build produces", () => {
  const urls = manifest.replace(/xmlns(:\w+)?="[^"]*"/g, "").match(/\w+:\/\/[^"<\s]+/g);
  expect(urls).toContain(`${BASE}taskpane.html`);
  expect(urls!.filter((url) => !url.startsWith(BASE) || !existsSync(built(url)))).toEqual([]);
});

test("every resource that the ribbon uses is defined", () => {
  const ids = (attribute: RegExp) => new Set([...manifest.matchAll(attribute)].map(([, id]) => id));
  expect(ids(/resid="([^"]+)"/g)).toEqual(ids(/<bt:\w+ id="([^"]+)"/g));
});

test.each([16, 32, 64, 80])("the %i px icon is a PNG of that size", (size) => {
  const url = `${BASE}assets/icon-${size}.png`;
  expect(manifest).toContain(url);
  const png = readFileSync(built(url));
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", size, size]);
});

test("Microsoft's tools read the site's manifest as an Excel task pane", async () => {
  expect(await OfficeAddinManifest.readManifestFile(path.join(SITE_FOLDER, "manifest.xml"))).toMatchObject({
    displayName: "Simplex",
    officeAppType: "TaskPaneApp",
    hosts: ["Workbook"],
    permissions: "ReadWriteDocument",
  });
});
