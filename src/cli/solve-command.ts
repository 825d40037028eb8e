/** `simplex solve` */
import type { Question } from "../analysis/what-if.ts";
import { dualModel } from "../analysis/dual-model.ts";
import type { FileChoices } from "./find-model.ts";
import { fileSession } from "./file-session.ts";
import { type FileModel, modelFromFile } from "./model-from-file.ts";
import type { Extras, Requests } from "./result-file.ts";
import { modelName } from "../app/report-names.ts";
import { computeInPlace } from "../app/tasks.ts";
import { algebraText } from "../reports/algebra-lines.ts";
import type { TableauSheets } from "../reports/context.ts";
import { gameResult } from "../reports/game-result.ts";
import { showNumbersAs } from "../reports/notation.ts";
import { comparisonText, detailText, verdictText, whatIfText } from "../reports/result-text.ts";
import { startFor, type TableauOptions } from "../reports/tableaus/style.ts";
import { writeModel } from "../formats/model-file.ts";
import { InputError } from "../model/input-error.ts";
import type { Solution, SolveOptions } from "../simplex/solution.ts";
import { checkNotInput, readInput, writeOutput } from "./files.ts";
import { interimPrinter } from "./interim-output.ts";
import { printNotes } from "./notes.ts";

export interface SolveFlags
  extends
    FileChoices,
    TableauOptions,
    Requests,
    Pick<SolveOptions, "engine" | "rule" | "start" | "basis" | "history" | "sensitivity" | "timeLimit" | "gap"> {
  readonly compareRules?: boolean;
  readonly whatIf?: Question;
  readonly dual?: boolean;
  readonly json?: boolean;
  readonly out?: string;
  readonly tableaus?: TableauSheets;
}

async function checkTarget(file: string, out: string): Promise<void> {
  if (!out.toLowerCase().endsWith(".xlsx"))
    throw new InputError(`--out writes a workbook. End the name ${out} with .xlsx.`);
  await checkNotInput(file, out);
}

async function solveModel({ model, workbook, reading }: FileModel, options: SolveOptions): Promise<Solution> {
  if (!workbook || !reading) return computeInPlace("solve", { model, options });
  const { solveReading } = await import("../app/solve-in-workbook.ts");
  return solveReading(fileSession(workbook), reading, options);
}

/** Returns the exit status. */
export async function solveCommand(file: string, flags: SolveFlags): Promise<number> {
  const {
    json,
    out,
    tableaus,
    style,
    formulas,
    numbers,
    history = false,
    compareRules,
    whatIf: question,
    dual,
    graph,
    nodes,
    ...rest
  } = flags;
  const { engine, rule, start, basis, sensitivity, timeLimit, gap, ...choices } = rest;
  if (tableaus && out === undefined)
    throw new InputError("--tableaus chooses the sheets that --out writes. Add --out FILE.xlsx, or leave it out.");
  if (out === undefined && (graph || nodes))
    throw new InputError(`${graph ? "--graph" : "--nodes"} writes a sheet. Add --out and the name of a workbook.`);
  if (formulas && out === undefined)
    throw new InputError("--formulas is for the sheets that --out writes. Add --out FILE.xlsx, or leave it out.");
  const bytes = await readInput(file);
  if (out !== undefined) await checkTarget(file, out);
  const input = await modelFromFile(file, bytes, choices, out === undefined ? "model" : "all");
  const { model, notes = [] } = input;
  printNotes(notes);
  showNumbersAs(numbers);

  const keepsHistory = history || (out !== undefined && tableaus !== "none");
  const named = (name: string): string => modelName(input.reading ?? input, name);
  const options = {
    engine,
    rule,
    start,
    defaultStart: startFor(style),
    basis: basis?.map(named),
    sensitivity,
    timeLimit,
    gap,
    history: keepsHistory,
  };
  const asShown = (solution: Solution): Solution =>
    history ? solution : { ...solution, history: undefined, form: undefined, nodes: undefined };
  let isVerdictPrinted = false;
  const printVerdict = (verdict: Solution): void => {
    if (isVerdictPrinted) return;
    isVerdictPrinted = true;
    process.stdout.write(
      (input.reading?.found ? `${algebraText(model)}\n\n` : "") + verdictText(model, asShown(verdict), style),
    );
  };
  const onInterim = interimPrinter(model, json ? undefined : printVerdict);
  const solution = await solveModel(input, { ...options, onInterim });
  if (!json) printVerdict(solution);
  const { notes: solvingNotes = [] } = solution;
  printNotes(solvingNotes);
  const extras: Extras = {
    comparison: compareRules ? await computeInPlace("compareRules", { model, options }) : undefined,
    whatIf:
      question &&
      (await computeInPlace("whatIf", { model, question: { ...question, of: named(`${question.of}`) }, options })),
    dual: dual ? dualModel(model) : undefined,
  };
  if (out !== undefined) {
    const { resultFile } = await import("./result-file.ts");
    await writeOutput(
      out,
      await resultFile(input, solution, extras, tableaus, { graph, nodes, style, formulas, numbers }),
    );
    if (input.leftOut?.length) printNotes([`${out} leaves out ${input.leftOut.join(", ")}.`]);
  }

  const shown = asShown(solution);
  const game = input.reading?.game;
  const texts = (): (string | undefined)[] => [
    `\n${detailText(model, shown, game)}`,
    extras.comparison && comparisonText(extras.comparison),
    extras.whatIf && whatIfText(model, extras.whatIf),
    extras.dual && writeModel(extras.dual, "lp"),
  ];
  const result = {
    ...shown,
    ...extras,
    game: (game && gameResult(game, model.sense, solution)) ?? undefined,
    notes: [...notes, ...solvingNotes],
  };
  process.stdout.write(json ? `${JSON.stringify(result)}\n` : texts().filter(Boolean).join("\n"));
  return solution.status === "limit" || solution.status === "failed" ? 1 : 0;
}
