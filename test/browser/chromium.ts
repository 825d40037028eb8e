/**
 * A browser for tests:
 *
 *     describeInBrowser("the pane", (browser) => {
 *       test("opens", async () => { const page = await browser().newPage(); });
 *     });
 *
 * It is the one that SIMPLEX_BROWSER names, else an installed Chrome, Edge or Chromium, else (on Linux x64) the one
 * inside the @sparticuz/chromium package. With none, the suite is skipped by name, or fails when CI=true.
 */
import { existsSync } from "node:fs";
import path from "node:path";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe } from "vitest";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_APPS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];
const OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

function within(folders: (string | undefined)[], files: string[]) {
  return folders.flatMap((folder) => (folder ? files.map((file) => path.join(folder, file)) : []));
}

function installedBrowser() {
  const { PATH = "", HOME, PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": programFilesX86 } = process.env;
  const macApps = MAC_APPS.map((app) => `Applications/${app}.app/Contents/MacOS/${app}`);
  return [
    ...within(["/", HOME], macApps),
    ...within([PROGRAMFILES, programFilesX86, LOCALAPPDATA], WINDOWS_APPS),
    ...within(PATH.split(path.delimiter), COMMANDS),
  ].find((file) => existsSync(file));
}

function launch(executablePath: string) {
  return chromium.launch({ executablePath, args: [...OFFLINE, "--disable-gpu"] });
}

/** The packaged browser still needs system libraries, which only starting it can show. */
async function packagedBrowser() {
  if (process.platform !== "linux" || process.arch !== "x64") return undefined;
  try {
    const file = await (await import("@sparticuz/chromium")).default.executablePath();
    await (await launch(file)).close();
    return file;
  } catch (error) {
    console.warn(`The browser in @sparticuz/chromium does not start: ${error}`);
    return undefined;
  }
}

const executable = process.env.SIMPLEX_BROWSER || installedBrowser() || (await packagedBrowser());
const NO_BROWSER = "No browser found. Install Chrome, Edge or Chromium, or set SIMPLEX_BROWSER to its path.";

export async function launchBrowser() {
  if (!executable) throw new Error(NO_BROWSER);
  return launch(executable);
}

/** A suite whose tests share one browser. */
export function describeInBrowser(name: string, suite: (browser: () => Browser) => void) {
  const skip = !executable && process.env.CI !== "true";
  if (skip) process.stderr.write(`Skipped "${name}". ${NO_BROWSER}\n`);
  describe.skipIf(skip)(name, () => {
    let browser: Browser;
    beforeAll(async () => {
      browser = await launchBrowser();
    });
    afterAll(() => browser?.close());
    suite(() => browser);
  });
}
