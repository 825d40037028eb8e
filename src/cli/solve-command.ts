/** `simplex solve` */
import { type FileChoices, modelFromFile, resultFile } from "../app/solve-file.ts";
import { computeInPlace } from "../app/tasks.ts";
import { comparisonText, solutionText } from "../app/words.ts";
import { InputError } from "../model/input-error.ts";
import type { SolveOptions } from "../simplex/solution.ts";
import { checkNotInput, readInput, writeOutput } from "./files.ts";

export interface SolveFlags
  extends FileChoices, Pick<SolveOptions, "engine" | "rule" | "start" | "basis" | "history" | "timeLimit" | "gap"> {
  readonly compareRules?: boolean;
  readonly json?: boolean;
  readonly out?: string;
}

async function checkTarget(file: string, out: string): Promise<void> {
  if (!out.toLowerCase().endsWith(".xlsx"))
    throw new InputError(`--out writes a workbook. End the name ${out} with .xlsx.`);
  await checkNotInput(file, out);
}

/** Returns the exit status. */
export async function solveCommand(file: string, flags: SolveFlags): Promise<number> {
  const { json, out, engine, rule, start, basis, compareRules, history = false, timeLimit, gap, ...choices } = flags;
  const bytes = await readInput(file);
  if (out !== undefined) await checkTarget(file, out);
  const input = await modelFromFile(file, bytes, choices);
  for (const note of input.notes ?? []) console.error(`Note: ${note}`);
  const options = { engine, rule, start, basis, timeLimit, gap, history: history || out !== undefined };
  const solution = await computeInPlace("solve", { model: input.model, options });
  const comparison = compareRules ? await computeInPlace("compareRules", { model: input.model, options }) : undefined;
  if (out !== undefined) await writeOutput(out, await resultFile(input, solution, comparison));

  const shown = history ? solution : { ...solution, history: undefined, form: undefined };
  process.stdout.write(
    json
      ? `${JSON.stringify({ ...shown, comparison })}\n`
      : solutionText(input.model, shown) + (comparison ? `\n${comparisonText(comparison)}` : ""),
  );
  return solution.status === "limit" || solution.status === "failed" ? 1 : 0;
}
