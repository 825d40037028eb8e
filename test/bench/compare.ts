/**
 * `npm run bench -- [FOLDER]`: our revised engine, HiGHS, GLPK and native Clp side by side on linear programs.
 *
 * Each model and solver gets a fresh Node process, one at a time. The time is the best of up to three solves, each
 * from scratch. Reading the file, loading the solver and compiling its WebAssembly ahead of the first call are left out.
 * - simplex: the whole of `solve(model, { engine: "revised" })` from dist/lib. That counts validation, building the
 *   matrix, presolve, the solve, postsolve, the answer check and building the result.
 * - simplex-js: the same with WebAssembly refused, so that the core runs as plain JavaScript. It runs only when named.
 * - highs: `Highs_run` alone, on a new instance, with default options (presolve, dual simplex) and output off.
 * - glpk: the `solve_lp` call of glpk.js alone, which is `glp_simplex` with its default method (primal simplex), on
 *   a new problem, with presolve on and output off.
 * - clp: the command's dual simplex with presolve, less its time to start and read the file. It runs where it is installed.
 * Passing the model in and reading the answer out are not counted for any peer.
 *
 * With `--cold`, each solve is the first of its process, so it also compiles our WebAssembly. The best of three counts.
 * - bare: as simplex. prices: the same with sensitivity. pane: the pane's default options, its choice of engine and history included.
 *
 * Memory is the peak resident size of the whole process. A time-out or a crash counts as the time limit.
 */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { Command, InvalidArgumentError } from "commander";
import { decodeText } from "../../src/formats/text-encoding.ts";
import { parseLp, parseMps } from "../../src/index.ts";
import { hasIntegers, type Model } from "../../src/model/model.ts";
import { GENERATED_MODELS, shuffled } from "../support/generated-models.ts";
import { hasClp } from "./native-clp.ts";
import { type Answer, measure, type Run } from "./runs.ts";
import { COLD_SOLVERS, type Solver, SOLVERS } from "./solver-inputs.ts";

const SHIFT_MILLISECONDS = 10;
const TOLERANCE = 1e-6;
const MODEL_FILE = /\.(mps|lp)(\.gz)?$/i;

type Pair = { name: string; ours: number; theirs: number };
type Entry = { name: string; load: () => Model; expected?: Answer };

function folderEntries(folder: string): Entry[] {
  const listing = path.join(folder, "expected.json");
  const answers: (Answer & { file: string })[] = existsSync(listing) ? JSON.parse(readFileSync(listing, "utf8")) : [];
  const load = (file: string) => {
    const bytes = readFileSync(path.join(folder, file));
    const text = decodeText(/\.gz$/i.test(file) ? gunzipSync(bytes) : bytes);
    return /\.lp(\.gz)?$/i.test(file) ? parseLp(text) : parseMps(text);
  };
  return readdirSync(folder)
    .filter((file) => MODEL_FILE.test(file))
    .sort()
    .map((file) => ({
      name: file.replace(MODEL_FILE, ""),
      load: () => load(file),
      expected: answers.find((answer) => answer.file === file),
    }));
}

const hasVerdict = ({ status }: Answer) => status !== "limit" && status !== "failed";

function agree(a: Answer, b: Answer) {
  if (a.status === "no optimum" || b.status === "no optimum") return a.status !== "optimal" && b.status !== "optimal";
  if (a.status !== "optimal" || b.status !== "optimal") return a.status === b.status;
  return Math.abs(a.objective! - b.objective!) <= TOLERANCE * Math.max(1, Math.abs(b.objective!));
}

/** Without an expected answer, one that agrees with no other solver's is wrong. */
function judge(runs: Run[], references: Answer[]) {
  const isWrong = (run: Run) =>
    hasVerdict(run) ? references.length > 0 && !references.some((other) => agree(run, other)) : run.status === "failed";
  const wrong = runs.find(isWrong);
  const best = wrong ?? runs.reduce((a, b) => (b.milliseconds < a.milliseconds ? b : a));
  const mark = wrong ? "WRONG" : best.status === "limit" ? "TIME" : "";
  return { ...best, mark, megabytes: Math.max(...runs.map((run) => run.megabytes ?? 0)) };
}

const total = (numbers: number[]) => numbers.reduce((sum, number) => sum + number, 0);
const shiftedMean = (times: number[]) =>
  Math.exp(total(times.map((time) => Math.log(time + SHIFT_MILLISECONDS))) / times.length) - SHIFT_MILLISECONDS;
const shiftedRatio = ({ ours, theirs }: Pair) => (ours + SHIFT_MILLISECONDS) / (theirs + SHIFT_MILLISECONDS);

function numberAbove(least: number) {
  return (text: string) => {
    if (!(Number(text) > least && Number.isFinite(Number(text))))
      throw new InvalidArgumentError(`Give a number above ${least}.`);
    return Number(text);
  };
}

const list = (text: string) => text.split(",");
const command = new Command("npm run bench --")
  .argument("[folder]", "MPS or LP files, gzipped or not (default: generated models)")
  .option("--solvers <a,b>", `the solvers to run, of ${SOLVERS.join(", ")}`, list)
  .option("--cold", "time one first solve: bare, with prices, and with the pane's options")
  .option("--only <a,b>", "the models to run, by name", list)
  .option("--shuffle <seed>", "permute rows and columns", numberAbove(-1))
  .option("--time-limit <seconds>", "for each solve", numberAbove(0), 120)
  .parse();
const { cold, only, shuffle, timeLimit, ...chosen } = command.opts<{
  solvers?: Solver[];
  cold?: boolean;
  only?: string[];
  shuffle?: number;
  timeLimit: number;
}>();
const solvers: Solver[] =
  chosen.solvers ?? (cold ? COLD_SOLVERS : ["simplex", "highs", "glpk", ...(hasClp() ? ["clp" as const] : [])]);
/** Each sets one solver against the best of some others, model by model. */
const comparisons = (
  [
    ["simplex", ["highs", "glpk"]],
    ["simplex", ["clp"]],
    ["prices", ["bare"]],
    ["pane", ["bare"]],
  ] as [Solver, Solver[]][]
)
  .map(([ours, peers]) => ({ ours, peers: peers.filter((peer) => solvers.includes(peer)), pairs: [] as Pair[] }))
  .filter(({ ours, peers }) => solvers.includes(ours) && peers.length > 0);
const folder = command.args[0] && path.resolve(process.env.INIT_CWD ?? ".", command.args[0]);
if (folder && !existsSync(folder)) command.error(`There is no folder ${folder}.`);
const entries: Entry[] = folder
  ? folderEntries(folder)
  : Object.entries(GENERATED_MODELS).map(([name, load]) => ({ name, load }));
if (!entries.length) command.error(`There is no MPS or LP file in ${folder}.`);

function requireKnown(kind: string, chosen: string[], known: string[]) {
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown !== undefined) command.error(`There is no ${kind} "${unknown}". Choose from ${known.join(", ")}.`);
}
requireKnown("solver", solvers, SOLVERS);
requireKnown(
  "model",
  only ?? [],
  entries.map(({ name }) => name),
);

const nameWidth = Math.max(22, ...entries.map(({ name }) => name.length));
function printRow(name: string, size: string, cells: (string | number)[][], pivots: string | number = "", ratio = "") {
  const columns = cells.map(
    ([time, memory = "", mark = ""]) => `${`${time}`.padStart(14)}${`${memory}`.padStart(5)} ${`${mark}`.padEnd(5)}`,
  );
  console.log(
    `${name.padEnd(nameWidth)}${size.padStart(15)}${`${pivots}`.padStart(8)}${columns.join("")}${ratio.padStart(6)}`.trimEnd(),
  );
}

printRow(
  "model",
  "rows × columns",
  solvers.map((solver) => [`${solver} ms`, "MB"]),
  "pivots",
  comparisons.length ? "ratio" : "",
);
const table: ReturnType<typeof judge>[][] = [];
for (const { name, load, expected } of entries.filter(({ name }) => only?.includes(name) ?? true)) {
  const model = shuffle === undefined ? load() : shuffled(load(), shuffle);
  if (hasIntegers(model)) {
    console.log(`${name} is left out: it has integer variables.`);
    continue;
  }
  const runs = solvers.map((solver) => measure(solver, model, timeLimit));
  const others = (own: Run[]) => runs.flatMap((theirs) => (theirs === own ? [] : theirs.filter(hasVerdict)));
  const results = runs.map((own) => judge(own, expected ? [expected] : others(own)));
  table.push(results);
  const time = (solver: Solver) => results[solvers.indexOf(solver)].milliseconds;
  for (const { ours, peers, pairs } of comparisons)
    pairs.push({ name, ours: time(ours), theirs: Math.min(...peers.map(time)) });
  printRow(
    name,
    `${model.constraints.length} × ${model.variables.length}`,
    results.map(({ milliseconds, megabytes, mark }) => [milliseconds.toFixed(1), megabytes.toFixed(0), mark]),
    results.find(({ pivots }) => pivots !== undefined)?.pivots,
    comparisons[0] && shiftedRatio(comparisons[0].pairs.at(-1)!).toFixed(2),
  );
  for (const [k, { mark, status, objective, message }] of results.entries()) {
    if (mark !== "WRONG") continue;
    const wanted = expected ? ` (expected ${expected.objective ?? expected.status})` : "";
    console.log(`  ${solvers[k]}: ${status} ${message ?? objective ?? ""}${wanted}`);
    if (!["highs", "glpk", "clp"].includes(solvers[k])) process.exitCode = 1;
  }
  if (!expected && runs.filter((own) => own.some(hasVerdict)).length === 1)
    console.log("  No other answer to compare with.");
}

if (table.length) {
  const bySolver = solvers.map((_, k) => table.map((results) => results[k]));
  const times = bySolver.map((results) => results.map(({ milliseconds }) => milliseconds));
  console.log();
  printRow(
    "shifted geometric mean",
    "",
    times.map((own) => [shiftedMean(own).toFixed(1)]),
  );
  printRow(
    "total",
    "",
    times.map((own) => [total(own).toFixed(1)]),
  );
  printRow(
    "right",
    "",
    bySolver.map((results) => [`${results.filter(({ mark }) => !mark).length} of ${table.length}`]),
  );
  console.log();
  for (const { ours, peers, pairs } of comparisons) {
    const share = (summary: typeof total) =>
      (summary(pairs.map((pair) => pair.ours)) / summary(pairs.map((pair) => pair.theirs))).toFixed(2);
    const worst = pairs.reduce((a, b) => (shiftedRatio(b) > shiftedRatio(a) ? b : a));
    const against = peers.length > 1 ? `the better of ${peers.join(" and ")}` : peers[0];
    const lost = pairs.filter((pair) => pair.ours > pair.theirs).length;
    console.log(
      `${ours} against ${against}: mean ${share(shiftedMean)}, total ${share(total)}, ` +
        `worst ${shiftedRatio(worst).toFixed(2)} (${worst.name}), slower on ${lost} of ${pairs.length}`,
    );
  }
}
