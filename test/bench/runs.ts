/** Times one solver on one model, in processes of their own. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Model } from "../../src/model/model.ts";
import { measureClp } from "./native-clp.ts";
import { mayRepeat } from "./repeats.js";
import { COLD_SOLVERS, type Solver, solverInput } from "./solver-inputs.ts";

/** On top of the time limit, for starting, loading and earlier solves, before a process is ended. */
const GRACE_SECONDS = 15;
const MEASURE = fileURLToPath(new URL("measure.js", import.meta.url));

export type Answer = { status: string; objective?: number | null };
export type Run = Answer & { milliseconds: number; pivots?: number; megabytes?: number; message?: string };

function inProcess(solver: Solver, input: string, timeLimit: number, mode: "once" | "repeat"): Run[] {
  const { stdout, stderr, status, error } = spawnSync(process.execPath, [MEASURE, solver, `${timeLimit}`, mode], {
    input,
    encoding: "utf8",
    timeout: Math.ceil(1000 * (timeLimit + GRACE_SECONDS)),
    env: { ...process.env, NODE_OPTIONS: "" },
  });
  const lines = stdout.split("\n").filter((line) => line.startsWith("{"));
  const runs: Run[] = lines.map((line) => JSON.parse(line));
  if (status !== 0) {
    const timedOut = (error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT";
    const message = stderr.match(/^\w*Error.*/m)?.[0] ?? "the process crashed";
    runs.push({ milliseconds: 1000 * timeLimit, ...(timedOut ? { status: "limit" } : { status: "failed", message }) });
  }
  return runs;
}

function runsOf(solver: Solver, model: Model, timeLimit: number): Run[] {
  if (solver === "clp") return measureClp(model, timeLimit);
  const input = solverInput(solver, model);
  if (!COLD_SOLVERS.includes(solver)) return inProcess(solver, input, timeLimit, "repeat");
  const runs: Run[] = [];
  for (let spent = 0; mayRepeat(runs.length, spent); spent += runs.at(-1)!.milliseconds)
    runs.push(...inProcess(solver, input, timeLimit, "once"));
  return runs;
}

export function measure(solver: Solver, model: Model, timeLimit: number): Run[] {
  return runsOf(solver, model, timeLimit).map((run) =>
    run.status === "limit" ? { ...run, milliseconds: 1000 * timeLimit } : run,
  );
}
