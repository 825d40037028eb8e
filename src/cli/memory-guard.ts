/** Node cannot catch running out of memory. So a command on a large file runs in a second process, which we watch. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { getHeapStatistics } from "node:v8";
import { InputError } from "../model/input-error.ts";
import { inputSize } from "./files.ts";

/** Set in the second process. */
const WATCHED = "SIMPLEX_WATCHED";
/** The most heap that a byte of a file is likely to need. */
const GROWTH = { text: 200, packed: 10_000 };
const CRASH_REPORT = /\s*(?:<--- Last few GCs|FATAL ERROR: |#\n# Fatal )/;
const ENDING_SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

/** `command` is all that this process was started to do. Returns its exit status. */
export async function withinMemory(file: string, command: () => Promise<number>): Promise<number> {
  const heap = getHeapStatistics().heap_size_limit;
  const need = (await inputSize(file)) * (/\.(?:gz|xls[xm])$/i.test(file) ? GROWTH.packed : GROWTH.text);
  if (need < heap || process.env[WATCHED]) return command();

  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    env: { ...process.env, [WATCHED]: "1" },
    stdio: ["inherit", "inherit", "pipe"],
  });
  for (const signal of ENDING_SIGNALS) process.once(signal, () => child.kill(signal));
  let report = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    const start = report ? 0 : text.search(CRASH_REPORT);
    process.stderr.write(start < 0 ? text : text.slice(0, start));
    if (start >= 0) report += text.slice(start);
  });
  const [status, signal] = (await once(child, "close")) as [number | null, NodeJS.Signals];
  if (/out of memory|invalid (?:array|size|table)/i.test(report)) {
    const megabytes = Math.round(heap / 2 ** 20);
    throw new InputError(
      `${file} needs more memory than Node allows: the limit is ${megabytes} MB. Make the model smaller, or set NODE_OPTIONS=--max-old-space-size=${2 * megabytes}.`,
    );
  }
  process.stderr.write(report);
  return status ?? 128 + constants.signals[signal];
}
