/** What the worksheet functions compute. It runs in the worker. */
import { solve } from "../../analysis/solve.ts";
import { InputError } from "../../model/input-error.ts";
import type { Model } from "../../model/model.ts";
import { type ModelArguments, readArgumentModel } from "../../reading/arguments/argument-model.ts";
import { type PivotArguments, readPivot } from "../../reading/arguments/argument-tableau.ts";
import { conflictSentence, raySentence } from "../../reports/sentences/explanations.ts";
import { verdictSentence } from "../../reports/sentences/verdicts.ts";
import { hasSensitivity, type Solution } from "../../simplex/solution.ts";
import { pivotNumbers } from "../../simplex/tableau/pivot-numbers.ts";
import type { Fault, FunctionResult } from "../../workbook/functions.ts";

/** One solve answers for the plan and for its prices, so the two always belong together. */
export interface Spills {
  readonly plan: FunctionResult;
  readonly prices: FunctionResult;
}

export interface Limits {
  readonly timeLimit: number;
  readonly signal?: AbortSignal;
}

const notAvailable = (message: string): Fault => ({ error: "#N/A", message });

/** Excel would show a number that is not finite as 0. */
function spill(rows: number[][]): FunctionResult {
  if (rows.every((row) => row.every(Number.isFinite))) return rows.map((row) => row.map((entry) => entry + 0));
  return { error: "#VALUE!", message: "The result is too large for a cell. Scale the numbers down." };
}

const line = (numbers: number[], runsDown: boolean): FunctionResult =>
  spill(runsDown ? numbers.map((number) => [number]) : [numbers]);

/** A refusal is a result like any other, and leaves the worker running. */
function refusal(error: unknown): Fault {
  if (error instanceof InputError) return { error: "#VALUE!", message: error.message };
  throw error;
}

function withoutOptimum(model: Model, solution: Solution, { timeLimit }: Limits): Fault {
  if (solution.status === "limit" && solution.seconds >= timeLimit) {
    return notAvailable(
      `No best plan was proved in ${timeLimit} s, the time that a formula gets. Solve it in the pane.`,
    );
  }
  const reason = solution.conflict ? conflictSentence(model, solution.conflict) : raySentence(model, solution);
  const sentences = [verdictSentence(model, solution), reason && reason[0].toUpperCase() + reason.slice(1)];
  return notAvailable(sentences.filter(Boolean).join(" "));
}

export async function solveArguments(args: ModelArguments, limits: Limits): Promise<Spills> {
  try {
    const { model, costsRunDown, limitsRunDown } = readArgumentModel(args);
    const solution = await solve(model, { ...limits, sensitivity: true });
    if (solution.status !== "optimal") {
      const fault = withoutOptimum(model, solution, limits);
      return { plan: fault, prices: fault };
    }
    const prices = solution.constraints.map(({ shadowPrice }) => shadowPrice!);
    return {
      plan: line([solution.objective!, ...solution.variables.map(({ value }) => value!)], costsRunDown),
      prices: hasSensitivity(solution)
        ? line(prices, limitsRunDown)
        : notAvailable(`There are no prices. ${solution.noSensitivity}`),
    };
  } catch (error) {
    return { plan: refusal(error), prices: refusal(error) };
  }
}

export function pivotArguments(args: PivotArguments): FunctionResult {
  try {
    const { entries, row, column } = readPivot(args);
    return spill(pivotNumbers(entries, row, column));
  } catch (error) {
    return refusal(error);
  }
}
