import { InputError } from "../model/input-error.ts";
import type { Model } from "../model/model.ts";
import { validateModel } from "../model/validate.ts";
import type { Driver } from "./drive.ts";
import { ENGINES, RULES, type SolveOptions, STARTS } from "./solution.ts";
import { type ExactResult, solveExactly } from "./tableau/solve-exactly.ts";

function validateOptions({ engine, rule, start, timeLimit }: SolveOptions): void {
  const choices: [string, string | undefined, readonly string[]][] = [
    ["engine", engine, ENGINES],
    ["rule", rule, RULES],
    ["start", start, STARTS],
  ];
  for (const [option, value, allowed] of choices) {
    if (value === undefined || allowed.includes(value)) continue;
    throw new InputError(`There is no ${option} "${value}". Choose from ${allowed.join(", ")}.`);
  }
  if (timeLimit !== undefined && !(timeLimit >= 0)) {
    throw new InputError(`The time limit is ${timeLimit}. Give a number of seconds.`);
  }
}

/** Solves the model and checks the verdict against it. */
export function solveAndCheck(model: Model, options: SolveOptions, driver: Driver): Promise<ExactResult> {
  validateModel(model);
  validateOptions(options);
  const integer = model.variables.find((variable) => variable.integer);
  if (integer)
    throw new InputError(`${integer.name} must be an integer, which the simplex method alone cannot ensure.`);
  return solveExactly(model, options, driver);
}
