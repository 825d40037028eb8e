/** The long computations. The pane runs them in its worker, the command line in place. */
import { compareRules, type RuleRun } from "../analysis/compare-rules.ts";
import { type NodeQuestion, type NodeRelaxation, solveNode } from "../analysis/node-relaxation.ts";
import { solve } from "../analysis/solve.ts";
import { type Question, type WhatIf, whatIf } from "../analysis/what-if.ts";
import type { Model } from "../model/model.ts";
import type { ModelArguments } from "../reading/arguments/argument-model.ts";
import type { PivotArguments } from "../reading/arguments/argument-tableau.ts";
import { type NumericTableau, tableauAt } from "../simplex/revised/tableau-at.ts";
import type { Solution, SolveOptions, Step } from "../simplex/solution.ts";
import type { FunctionResult } from "../workbook/functions.ts";
import type { Spills } from "./functions/evaluate.ts";

export type Control = Pick<SolveOptions, "signal" | "onProgress" | "onInterim">;

/** Inputs and results are plain data, since they pass between threads. */
interface Signatures {
  solve: { input: { model: Model; options: SolveOptions }; result: Solution };
  compareRules: { input: { model: Model; options: SolveOptions }; result: RuleRun[] };
  whatIf: { input: { model: Model; question: Question; options: SolveOptions }; result: WhatIf };
  solveNode: { input: { model: Model; question: NodeQuestion }; result: NodeRelaxation };
  tableauAt: { input: { model: Model; history: readonly Step[]; index: number }; result: NumericTableau };
  solveArguments: { input: { args: ModelArguments; timeLimit: number }; result: Spills };
  pivotArguments: { input: PivotArguments; result: FunctionResult };
}

export type TaskName = keyof Signatures;
export type TaskInput<Name extends TaskName> = Signatures[Name]["input"];
export type TaskResult<Name extends TaskName> = Signatures[Name]["result"];
export type Compute = <Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  control?: Control,
) => Promise<TaskResult<Name>>;

const TASKS: { [Name in TaskName]: (input: TaskInput<Name>, control: Control) => Promise<TaskResult<Name>> } = {
  solve: ({ model, options }, control) => solve(model, { ...options, ...control }),
  solveNode: ({ model, question }, control) => solveNode(model, question, control),
  tableauAt: async ({ model, history, index }) => tableauAt(model, history, index),
  whatIf: ({ model, question, options }, control) => whatIf(model, question, { ...options, ...control }),
  compareRules: ({ model, options }, control) => compareRules(model, { ...options, ...control }),
  solveArguments: async ({ args, timeLimit }, { signal }) =>
    (await import("./functions/evaluate.ts")).solveArguments(args, { timeLimit, signal }),
  pivotArguments: async (args) => (await import("./functions/evaluate.ts")).pivotArguments(args),
};

export const computeInPlace: Compute = (name, input, control = {}) => TASKS[name](input, control);
