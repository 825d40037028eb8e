/** Microsoft's CDN, served from the npm package of Office.js. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

export const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
export const EXTERNAL_SCRIPT = readFileSync(new URL("external.js", import.meta.url), "utf8");

const PACKAGE = path.dirname(createRequire(import.meta.url).resolve("@microsoft/office-js/package.json"));

export function officeFile(url: string) {
  if (!url.startsWith(CDN)) throw new Error(`${url} is no part of Office.js.`);
  return path.join(PACKAGE, "dist", url.slice(CDN.length).split("?")[0].toLowerCase());
}

/** Office.js takes colours as numbers and hands them on as `#RRGGBB`. */
export const THEMES = {
  light: {
    bodyBackgroundColor: 0xffffff,
    bodyForegroundColor: 0x242424,
    controlBackgroundColor: 0xffffff,
    controlForegroundColor: 0x242424,
  },
  dark: {
    bodyBackgroundColor: 0x262626,
    bodyForegroundColor: 0xf0f0f0,
    controlBackgroundColor: 0x363636,
    controlForegroundColor: 0xf0f0f0,
  },
};
