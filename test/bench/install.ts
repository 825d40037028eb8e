/**
 * Installs the last commit from `npm pack` and from a git URL, each into an empty folder, and uses it as a user would.
 *
 *     npm run check:install [-- pack | git]
 */
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { launchBrowser } from "../browser/chromium.ts";
import { solveInPlayground } from "../browser/site.ts";

const CHECKOUT = path.join(import.meta.dirname, "../..");
const TSC = path.join(CHECKOUT, "node_modules/typescript/bin/tsc");
const TABLE = ",Benches,Stools,,\nMaximize,45,25,,\nTimber,6,2,<=,120\nLabour,3,2,<=,78\nVarnish,1,1,<=,36\n";
const LP = "Maximize\n z: 5 x + 4 y\nSubject To\n a: 6 x + 4 y <= 24\n b: x + 2 y <= 6\n";
const CONSUMER = `import { type Model, parseLp, type Solution, solve } from "simplex-addin";
const model: Model = parseLp(${JSON.stringify(`${LP}End\n`)});
const solution: Solution = await solve(model, { engine: "revised" });
// @ts-expect-error An unknown engine is a type error, which shows that the types are not \`any\`.
export const wrong = () => solve(model, { engine: "guess" });
export const z: number | null = solution.objective;
`;
const TSCONFIG = {
  compilerOptions: {
    strict: true,
    module: "nodenext",
    target: "es2022",
    lib: ["es2022"],
    types: ["node"],
    typeRoots: [path.join(CHECKOUT, "node_modules/@types")],
  },
  files: ["consumer.mts"],
};

const scratch = mkdtempSync(path.join(tmpdir(), "simplex-install-"));
const clone = path.join(scratch, "clone");
// `npm run` puts the checkout's tools on the path, and they would hide any that the package fails to bring.
const PATH = process.env.PATH!.split(path.delimiter).filter((folder) => !folder.includes("node_modules"));
const env = { ...process.env, PATH: PATH.join(path.delimiter) };

const run = (cwd: string, command: string, ...words: string[]) =>
  execFileSync(command, words, { cwd, env, encoding: "utf8", stdio: "pipe" });
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
const bytesIn = (folder: string) => filesIn(folder).reduce((sum, file) => sum + statSync(file).size, 0);
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

const SOURCES: Record<string, () => string> = {
  pack() {
    run(clone, "npm", "ci", "--prefer-offline");
    mkdirSync(path.join(clone, "dist/lib"), { recursive: true });
    writeFileSync(path.join(clone, "dist/lib/stale.js"), "");
    const name = run(clone, "npm", "pack", "--silent").trim().split("\n").at(-1)!;
    console.log(`${name}: ${megabytes(statSync(path.join(clone, name)).size)}`);
    return path.join(clone, name);
  },
  git: () => `git+${pathToFileURL(clone)}`,
};

function checkContents(folder: string) {
  const ours = path.join(folder, "node_modules/simplex-addin");
  for (const file of filesIn(ours)) {
    const name = path.relative(ours, file);
    assert.doesNotMatch(name, /\.map$|\.test\.|^(test|src)\/|stale|(^|\/)office[\w.-]*\.js$/);
    const text = readFileSync(file, "latin1");
    for (const local of [scratch, "_cacache", "OSF.OfficeAppContext"]) {
      assert(!text.includes(local), `${name} contains ${local}`);
    }
  }
  const { packages } = JSON.parse(readFileSync(path.join(folder, "package-lock.json"), "utf8"));
  const others = Object.keys(packages).filter((name) => name && !name.endsWith("simplex-addin"));
  for (const name of others) assert.doesNotMatch(`${name} ${packages[name].license}`, /GPL|office-js/);
  const rest = bytesIn(path.join(folder, "node_modules")) - bytesIn(ours);
  console.log(`  Simplex takes ${megabytes(bytesIn(ours))}, and its ${others.length} dependencies ${megabytes(rest)}.`);
}

function checkCommands(folder: string, bin: string) {
  const objective = (file: string) => JSON.parse(run(folder, bin, "solve", file, "--json")).objective;
  writeFileSync(path.join(folder, "plain.lp"), `${LP}End\n`);
  writeFileSync(path.join(folder, "whole.lp"), `${LP}General\n x y\nEnd\n`);
  writeFileSync(path.join(folder, "mix.csv"), TABLE);
  run(folder, bin, "solve", "mix.csv", "--out", "mix.xlsx");
  assert.deepEqual(["plain.lp", "whole.lp", "mix.xlsx"].map(objective), [21, 20, 1080]);
  assert.match(run(folder, bin, "--version"), /^\d+\.\d+\.\d+/);
  run(folder, bin, "site", "https://example.org/simplex", "site");
  assert.match(readFileSync(path.join(folder, "site/manifest.xml"), "utf8"), /example\.org\/simplex\/taskpane\.html/);
  console.log("  The command solves LP, integer, CSV and xlsx models, and writes the site.");
}

function checkLibrary(folder: string) {
  writeFileSync(path.join(folder, "consumer.mts"), CONSUMER);
  writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify(TSCONFIG));
  run(folder, process.execPath, TSC);
  const printZ = 'import("./consumer.mjs").then(({ z }) => console.log(z))';
  assert(Math.abs(Number(run(folder, process.execPath, "-e", printZ)) - 21) < 1e-9);
  console.log("  The library type-checks without DOM or Office types, and solves.");
}

async function checkPlayground(folder: string, bin: string) {
  const browser = await launchBrowser();
  const server = spawn(bin, ["serve", "--port", "0"], { cwd: folder, env, stdio: ["ignore", "pipe", "inherit"] });
  try {
    const { value: line } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const url = /^Playground: (\S+)$/.exec(line)![1];
    const { verdicts, requests, faults } = await solveInPlayground(browser, url);
    assert.deepEqual(verdicts, ["Optimal: z = 1080", "Optimal: z = 1080"]);
    assert.deepEqual([...faults, ...requests.filter((request) => !request.startsWith(url))], []);
    console.log(`  The served playground says "${verdicts[0]}".`);
  } finally {
    server.kill();
    await browser.close();
  }
}

try {
  const kinds = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES);
  run(scratch, "git", "clone", CHECKOUT, clone);
  for (const kind of kinds) {
    assert(Object.hasOwn(SOURCES, kind), `Give pack or git, not ${kind}.`);
    const start = performance.now();
    const folder = path.join(scratch, kind);
    mkdirSync(folder);
    run(folder, "npm", "init", "--yes");
    run(folder, "npm", "install", "--prefer-offline", SOURCES[kind]());
    console.log(`${kind}: built and installed in ${Math.round((performance.now() - start) / 1000)} s`);
    const bin = path.join(folder, "node_modules/.bin/simplex");
    checkContents(folder);
    checkCommands(folder, bin);
    checkLibrary(folder);
    await checkPlayground(folder, bin);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
