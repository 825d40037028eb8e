import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const BIN = fileURLToPath(new URL("../../dist/lib/cli/main.js", import.meta.url));

export function simplex(...words: string[]) {
  return spawnSync(process.execPath, [BIN, ...words], { encoding: "utf8", maxBuffer: 1e9 });
}

/** A path in a folder that lasts as long as the test. */
export function scratchFile(name: string, content?: string | Uint8Array) {
  const folder = mkdtempSync(path.join(tmpdir(), "simplex-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  if (content !== undefined) writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}
