#!/usr/bin/env node
/** The command line. A command loads its code when it runs. Exit status: 0 for a verdict, 1 for none, 2 for input that is refused. */
import { createRequire } from "node:module";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import type { Question } from "../analysis/what-if.ts";
import { ENGINES, RULES, STARTS } from "../simplex/solution.ts";
import { splitNames } from "../app/setup.ts";
import { InputError } from "../model/input-error.ts";
import { SHEET_KINDS } from "../reading/spec.ts";
import { TABLEAU_SHEETS } from "../reports/context.ts";
import { NOTATIONS } from "../reports/notation.ts";
import { TABLEAU_STYLES } from "../reports/tableaus/style.ts";
import { WorkbookError } from "../workbook/workbook.ts";
import type { FileChoices } from "./find-model.ts";
import { withinMemory } from "./memory-guard.ts";
import { assumption } from "./questions.ts";
import type { ServeFlags } from "./serve-command.ts";
import { DEFAULT_PORT } from "./site.ts";
import type { SolveFlags } from "./solve-command.ts";

function nonNegative(text: string): number {
  if (text.trim() === "" || !(Number(text) >= 0)) throw new InvalidArgumentError("Give a number that is 0 or more.");
  return Number(text);
}

function fraction(text: string): number {
  if (text.trim() === "" || !(Number(text) >= 0 && Number(text) <= 1)) {
    throw new InvalidArgumentError("Give a number from 0 to 1, such as 0.01 for 1%.");
  }
  return Number(text);
}

function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("Give a whole number up to 65535.");
  return Number(text);
}

function nodeNumbers(text: string): number[] {
  if (!/^\d+(, *\d+)*$/.test(text)) throw new InvalidArgumentError("Give the nodes' numbers, as in 1,4.");
  return text.split(",").map(Number);
}

function question(text: string): Question {
  const [, kind, of, from, to] = /^(rhs|cost):(.+):([^:]+):([^:]+)$/.exec(text) ?? [];
  if (kind !== "rhs" && kind !== "cost")
    throw new InvalidArgumentError("Give rhs or cost, a name and a span, as in rhs:Timber:0:200.");
  return { kind, of, from: Number(from), to: Number(to) };
}

const { version }: { version: string } = createRequire(import.meta.url)("simplex-addin/package.json");

const program: Command = new Command("simplex")
  .description("Linear programming by Dantzig's simplex method.")
  .version(version)
  .exitOverride();

/** A command that reads a model from a file. */
function modelCommand(name: string): Command {
  return program
    .command(name)
    .argument("<file>", ".xlsx, .xlsm, .csv, .tsv, .lp, .ltx, .mps, .lp.gz or .mps.gz")
    .option("--sheet <name>", "the sheet that holds the model")
    .option("--coefficients <range>", "the a_ij, such as B3:D5")
    .option("--rhs <range>", "the right-hand sides b_i")
    .option("--costs <range>", "the costs c_j")
    .option("--relations <range|relation>", "a range, or one of '<=', '>=' and '=' for all rows")
    .option("--lower <range|number>", "lower bounds; 'free' for none (default: 0)")
    .option("--upper <range|number>", "upper bounds (default: none)")
    .option("--integers <range|all|binary>", "which variables are whole numbers; none for none")
    .option("--constant <cell|number>", "a constant added to z")
    .addOption(new Option("--as <kind>", "the kind of sheet, where its cells leave that open").choices(SHEET_KINDS))
    .option("--assume <key=value>", "answer a question about the sheet; may be repeated", assumption)
    .addOption(new Option("--sense <sense>", "maximize or minimize").choices(["max", "min"]));
}

modelCommand("solve")
  .description("solve the model in a file")
  .addOption(new Option("--engine <engine>", "which engine solves").choices(ENGINES))
  .addOption(new Option("--rule <rule>", "how the entering column is chosen").choices(RULES))
  .addOption(
    new Option("--start <start>", "how a first feasible basis is found, or the dual simplex method").choices(STARTS),
  )
  .option("--basis <names>", "a feasible basis to start from, its names between commas", splitNames)
  .option("--compare-rules", "also solve under each rule, and list the pivots")
  .option("--no-sensitivity", "leave out prices and the search for a conflict")
  .option("--what-if <rhs|cost:name:from:to>", "z as a function of one number, such as rhs:Timber:0:200", question)
  .option("--dual", "also give the dual model")
  .option("--graph", "with --out: also chart the feasible region of two variables")
  .option("--nodes <numbers>", "with --out: also the final tableaus of these nodes of branch and bound", nodeNumbers)
  .option("--history", "include every step")
  .option("--time-limit <seconds>", "stop after this long", nonNegative)
  .option("--gap <fraction>", "with integers, stop once z is this close to the best (default: 0)", fraction)
  .option("--json", "print the result as JSON")
  .option("--out <file.xlsx>", "write the add-in's sheets to a new workbook")
  .addOption(
    new Option("--tableaus <sheets>", "which tableau sheets --out writes (default: each)").choices(TABLEAU_SHEETS),
  )
  .addOption(new Option("--style <style>", "how tableaus are laid out (default: paper)").choices(TABLEAU_STYLES))
  .addOption(new Option("--numbers <notation>", "fractions or decimals throughout (default: auto)").choices(NOTATIONS))
  .option("--formulas", "make each tableau's cells formulas on the one before")
  .action(async (file: string, flags: SolveFlags) => {
    process.exitCode = await withinMemory(file, async () =>
      (await import("./solve-command.ts")).solveCommand(file, flags),
    );
  });

modelCommand("convert")
  .description("write the model in a file as LP or MPS")
  .argument("<out>", ".lp, .mps, .lp.gz or .mps.gz")
  .action(async (file: string, out: string, choices: FileChoices) => {
    process.exitCode = await withinMemory(file, async () =>
      (await import("./convert-command.ts")).convertCommand(file, out, choices),
    );
  });

program
  .command("serve")
  .description("serve the add-in and the playground on loopback")
  .option(
    "--port <number>",
    `0 takes any free port (default: ${DEFAULT_PORT}, or a free one if that is taken)`,
    portNumber,
  )
  .option("--https", "use the development certificate, as Excel needs, and say how to sideload")
  .option("--certificates <folder>", "use HTTPS with this folder's localhost.crt and localhost.key")
  .action(async (flags: ServeFlags) => (await import("./serve-command.ts")).serveCommand(flags));

program
  .command("site")
  .description("write the static site and its manifests, for an administrator to deploy")
  .argument("<base-url>", "where the site will be, such as https://example.org/simplex/")
  .argument("<folder>", "a new or empty folder")
  .action(async (base: string, folder: string) => (await import("./site.ts")).siteCommand(base, folder));

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? process.exitCode : 1),
);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof InputError || error instanceof WorkbookError) {
    const sheet = error instanceof InputError && error.address ? `${error.address}: ` : "";
    console.error(sheet + error.message);
    process.exitCode = 2;
  } else throw error;
}
