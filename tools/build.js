/**
 * `npm run build`: the library and the site, into an emptied dist/.
 * With `--base URL` it also writes dist/deploy, the site with the manifest for that address.
 */
import { spawnSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";

const COMMAND = "dist/lib/cli/main.js";

function run(script) {
  const { status } = spawnSync(`npm run --silent ${script}`, { shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

function refuse(error) {
  console.error(error.message);
  process.exit(2);
}

async function build() {
  const { base } = parseArgs({ options: { base: { type: "string" } } }).values;
  process.chdir(path.join(import.meta.dirname, ".."));
  rmSync("dist", { recursive: true, force: true });
  run("build:lib");
  chmodSync(COMMAND, 0o755);
  const { parseBase, siteCommand } = await import("../dist/lib/cli/site.js");
  // A wrong address should not wait for webpack.
  if (base !== undefined) parseBase(base);
  run("build:site");
  if (base !== undefined) await siteCommand(base, "dist/deploy");
}

await build().catch(refuse);
