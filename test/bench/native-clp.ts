/** Native Clp, where the command `clp` is installed. Its own clock counts hundredths of a second, so we time the process. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { type Model, writeMps } from "../../src/index.ts";
import { mayRepeat } from "./repeats.js";
import type { Run } from "./runs.ts";

const STATUSES: Record<string, string> = {
  Optimal: "optimal",
  PrimalInfeasible: "infeasible",
  DualInfeasible: "unbounded",
};

export const hasClp = () => spawnSync("clp", ["-quit"]).status === 0;

function timed(file: string, command: string, seconds: number) {
  const started = performance.now();
  const { stdout, error } = spawnSync("clp", [file, command], { encoding: "utf8", timeout: Math.ceil(1000 * seconds) });
  return { milliseconds: performance.now() - started, stdout, error };
}

/** The best run with `-dualsimplex`, less the best run that only reads the file. */
export function measureClp(model: Model, seconds: number): Run[] {
  const sign = model.sense === "max" ? -1 : 1;
  const variables = model.variables.map((variable, j) => ({ ...variable, name: `x${j}`, cost: sign * variable.cost }));
  const constraints = model.constraints.map((row, i) => ({ ...row, name: `r${i}` }));
  const folder = mkdtempSync(path.join(tmpdir(), "simplex-clp-"));
  const file = path.join(folder, "model.mps");
  try {
    writeFileSync(file, writeMps({ sense: "min", variables, constraints }).replace(/^NAME.*/m, "NAME model FREE"));
    const runs: Run[] = [];
    let reading = Infinity;
    for (let spent = 0; mayRepeat(runs.length, spent); spent += runs.at(-1)!.milliseconds) {
      reading = Math.min(reading, timed(file, "-quit", seconds).milliseconds);
      const { milliseconds, stdout, error } = timed(file, "-dualsimplex", seconds);
      if (error) return [{ milliseconds, status: "limit" }];
      const [, word, objective] = /^(\w+) objective (\S+) - \d+ iterations/m.exec(stdout) ?? [];
      runs.push({
        milliseconds,
        status: STATUSES[word] ?? "failed",
        objective: sign * Number(objective) + (model.objectiveConstant ?? 0),
      });
    }
    return runs.map((run) => ({ ...run, milliseconds: Math.max(0, run.milliseconds - reading) }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
