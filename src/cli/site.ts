/** The built site, and its manifests for the address that the site is reached at. */
import { mkdir, readdir, readFile, stat } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../model/input-error.ts";
import { readInput, writeOutput } from "./files.ts";

/** Seen from dist/lib/cli. */
export const BUILT_SITE: string = fileURLToPath(new URL("../../site", import.meta.url));
export const MANIFEST: string = "manifest.xml";
export const FUNCTIONS_MANIFEST: string = "manifest-functions.xml";
export const FUNCTIONS_METADATA: string = "functions.json";
export const INSTALL_PAGE: string = "install.html";
export const LOCAL_NAMES: readonly string[] = ["localhost", "127.0.0.1"];

export const DEFAULT_PORT: number = 3000;

export const WHICH_MANIFEST: string = `Take ${MANIFEST}, unless you want formulas such as =SIMPLEX.MAXIMIZE(…): then take ${FUNCTIONS_MANIFEST} instead.
That one is not for an iPad, and on a Mac its kind has been reported to stop working once Solver is on.`;

/** The address that manifest.xml is written for. */
const MANIFEST_BASE: string = `https://localhost:${DEFAULT_PORT}/`;

/** The site's files, relative to its root and with forward slashes. */
export async function listSite(root: string): Promise<string[]> {
  const entries = await readdir(root, { recursive: true, withFileTypes: true }).catch(() => []);
  const files = entries
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(root, path.join(entry.parentPath, entry.name)).replaceAll(path.sep, "/"));
  if (!files.includes("index.html")) {
    throw new InputError(`There is no built site in ${root}. Run "npm run build" first.`);
  }
  return files;
}

/** The address of the folder that will hold the site, ending in a slash. */
export function parseBase(text: string): string {
  const refuse = (fault: string): never => {
    throw new InputError(`The base URL "${text}" ${fault}. Give one such as https://example.org/simplex/.`);
  };
  if (!URL.canParse(text)) refuse("is not a whole address");
  const url = new URL(text);
  const local = url.protocol === "http:" && [...LOCAL_NAMES, "[::1]"].includes(url.hostname);
  if (url.protocol !== "https:" && !local) refuse("must start with https://, which Excel requires");
  if (url.href !== url.origin + url.pathname) refuse("must have no user name, password, ? or #");
  if (/\.(html?|xml)$/i.test(url.pathname)) refuse("names a file, and must name the site's folder");
  return url.href.replace(/\/*$/, "/");
}

export function isManifest(file: string): boolean {
  return file === MANIFEST || file === FUNCTIONS_MANIFEST;
}

/** `base` ends in a slash. */
export async function manifestFor(base: string, root: string, file: string): Promise<string> {
  const escaped = base.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  return (await readFile(path.join(root, file), "utf8")).split(MANIFEST_BASE).join(escaped);
}

async function checkEmpty(folder: string): Promise<void> {
  const found = await stat(folder).catch(() => undefined);
  const names = found?.isDirectory() ? await readdir(folder).catch(() => undefined) : undefined;
  if (found && names?.length !== 0) {
    throw new InputError(`${folder} is not an empty folder, and nothing is overwritten. Choose a new folder.`);
  }
}

/** Copies the site into a new or empty folder, with the manifests for `base`. Its pages use relative addresses only. */
async function writeSite(base: string, folder: string, root: string = BUILT_SITE): Promise<void> {
  const files = await listSite(root);
  await checkEmpty(folder);
  for (const file of files) {
    const target = path.join(folder, file);
    await mkdir(path.dirname(target), { recursive: true }).catch((error: NodeJS.ErrnoException) => {
      throw new InputError(`Cannot make the folder ${folder} (${error.code}). Choose another place.`);
    });
    await writeOutput(
      target,
      await (isManifest(file) ? manifestFor(base, root, file) : readInput(path.join(root, file))),
    );
  }
}

export async function siteCommand(baseText: string, folder: string): Promise<void> {
  const base = parseBase(baseText);
  // An empty name would be taken for a missing folder, and then for the current one.
  const target = path.resolve(folder);
  await writeSite(base, target);
  console.log(`The site is in ${target}.
1. Publish that folder's contents at ${base}
2. Check that the playground opens there.
3. Send users to ${base}${INSTALL_PAGE}, or deploy ${path.join(target, MANIFEST)} from the Microsoft 365 admin center.

${WHICH_MANIFEST}
For the functions, your host must send ${FUNCTIONS_METADATA} with "Access-Control-Allow-Origin: *".`);
}
