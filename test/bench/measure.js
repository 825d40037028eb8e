/**
 * The measured process: `node measure.js SOLVER SECONDS once|repeat`, with the solver's input on stdin.
 * It prints a line of JSON for each solve. It is plain JavaScript so that no loader runs. compare.ts says what is timed.
 */
import { readFileSync, writeSync } from "node:fs";
import { mayRepeat } from "./repeats.js";

async function loadSimplex() {
  const { solve } = await import("../../dist/lib/index.js");
  return async ({ model, options }, timeLimit) => {
    const started = performance.now();
    const { status, objective, pivots, message, engine } = await solve(model, { ...options, timeLimit });
    const milliseconds = performance.now() - started;
    if (engine === "highs") return { milliseconds, status: "failed", message: `the ${engine} engine ran` };
    return { milliseconds, status, objective, pivots, message };
  };
}

function loadSimplexAsJavaScript() {
  WebAssembly.compile = () => Promise.reject(new Error("refused by the benchmark"));
  return loadSimplex();
}

async function loadHighs() {
  const highs = await (await import("highs")).default();
  const { optimal, infeasible, unbounded, unboundedOrInfeasible, timeLimit } = highs.constants.modelStatus;
  const statuses = {
    [optimal]: "optimal",
    [infeasible]: "infeasible",
    [unbounded]: "unbounded",
    [unboundedOrInfeasible]: "no optimum",
    [timeLimit]: "limit",
  };
  return (data, seconds) =>
    highs.withModel(data, (model) => {
      model.options.set({ output_flag: false, time_limit: seconds });
      const started = performance.now();
      model.raw.run();
      const milliseconds = performance.now() - started;
      return {
        milliseconds,
        status: statuses[model.getModelStatus()] ?? "failed",
        objective: model.getObjectiveValue(),
      };
    });
}

/** glpk.js times itself in whole milliseconds and counts its copying in, so the clock goes round its `solve_lp` export. */
async function loadGlpk() {
  const source = readFileSync(new URL(import.meta.resolve("glpk.js/node")), "utf8");
  const [, exported] = source.match(/\._solve_lp=\w+\.([\w$]+)/);
  let milliseconds;
  const timed = ({ exports }) => ({
    exports: {
      ...exports,
      [exported](...parameters) {
        const started = performance.now();
        const code = exports[exported](...parameters);
        milliseconds = performance.now() - started;
        return code;
      },
    },
  });
  const { Instance } = WebAssembly;
  WebAssembly.Instance = function (module, imports) {
    return timed(new Instance(module, imports));
  };
  const glpk = await (await import("glpk.js/node")).default();
  WebAssembly.Instance = Instance;
  const statuses = {
    [glpk.GLP_OPT]: "optimal",
    [glpk.GLP_NOFEAS]: "infeasible",
    [glpk.GLP_UNBND]: "unbounded",
    // With presolve on, GLPK leaves the status of an infeasible or unbounded model undefined.
    [glpk.GLP_UNDEF]: "no optimum",
  };
  return (data, seconds) => {
    const { result } = glpk.solve(data, { msglev: glpk.GLP_MSG_OFF, presol: true, tmlim: seconds });
    if (milliseconds === undefined) throw new Error("The clock is not on GLPK's solve_lp.");
    // GLPK's own clock counts whole milliseconds.
    const status = milliseconds + 1 >= 1000 * seconds ? "limit" : (statuses[result.status] ?? "failed");
    return { milliseconds, status, objective: result.z + data.objectiveConstant };
  };
}

const [solver, seconds, mode] = process.argv.slice(2);
const solveOnce = await (
  { "simplex-js": loadSimplexAsJavaScript, highs: loadHighs, glpk: loadGlpk }[solver] ?? loadSimplex
)();
const input = JSON.parse(readFileSync(0, "utf8"));
for (let solves = 0, spent = 0; mayRepeat(solves, spent); solves++) {
  const run = await solveOnce(input, Number(seconds));
  writeSync(1, `${JSON.stringify({ ...run, megabytes: peakMegabytes() })}\n`);
  spent += run.milliseconds;
  if (run.status === "limit" || mode === "once") break;
}

/** On Linux, `maxRSS` starts at the size of the parent process, while VmHWM is this program's own. */
function peakMegabytes() {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS / 1024;
  return readFileSync("/proc/self/status", "utf8").match(/VmHWM:\s*(\d+)/)[1] / 1024;
}
