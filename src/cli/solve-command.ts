/** `simplex solve` */
import { readFile, stat, writeFile } from "node:fs/promises";
import { type FileChoices, modelFromFile, resultFile } from "../app/solve-file.ts";
import { computeInPlace } from "../app/tasks.ts";
import { comparisonText, solutionText } from "../app/words.ts";
import { InputError } from "../model/input-error.ts";
import type { SolveOptions } from "../simplex/solution.ts";

export interface SolveFlags
  extends FileChoices, Pick<SolveOptions, "engine" | "rule" | "start" | "basis" | "history" | "timeLimit"> {
  readonly compareRules?: boolean;
  readonly json?: boolean;
  readonly out?: string;
}

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EBUSY: "another program has it open",
};

function refusal(action: string, file: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw new InputError(`Cannot ${action} ${file}: ${FILE_FAULTS[error.code ?? ""] ?? error.message}.`);
  };
}

async function checkTarget(file: string, out: string): Promise<void> {
  if (!out.toLowerCase().endsWith(".xlsx"))
    throw new InputError(`--out writes a workbook. End the name ${out} with .xlsx.`);
  const [source, target] = await Promise.all([stat(file), stat(out).catch(() => null)]);
  if (source.dev === target?.dev && source.ino === target.ino) {
    throw new InputError(`--out names the input file, which is never overwritten. Choose another name than ${out}.`);
  }
}

/** Returns the exit status. */
export async function solveCommand(file: string, flags: SolveFlags): Promise<number> {
  const { json, out, engine, rule, start, basis, compareRules, history = false, timeLimit, ...choices } = flags;
  const bytes = await readFile(file).catch(refusal("read", file));
  if (out !== undefined) await checkTarget(file, out);
  const input = await modelFromFile(file, bytes, choices);
  const options = { engine, rule, start, basis, timeLimit, history: history || out !== undefined };
  const solution = await computeInPlace("solve", { model: input.model, options });
  const comparison = compareRules ? await computeInPlace("compareRules", { model: input.model, options }) : undefined;
  if (out !== undefined)
    await writeFile(out, await resultFile(input, solution, comparison)).catch(refusal("write", out));

  const shown = history ? solution : { ...solution, history: undefined, form: undefined };
  process.stdout.write(
    json
      ? `${JSON.stringify({ ...shown, comparison })}\n`
      : solutionText(input.model, shown) + (comparison ? `\n${comparisonText(comparison)}` : ""),
  );
  return solution.status === "limit" || solution.status === "failed" ? 1 : 0;
}
