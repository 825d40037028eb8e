import { equalityForm } from "../model/equality-form.ts";
import { exactModel } from "../model/exact-model.ts";
import { InputError } from "../model/input-error.ts";
import type { Model } from "../model/model.ts";
import { validateModel } from "../model/validate.ts";
import { type Answer, exactAnswer, failedCheck, noAnswer } from "./answer.ts";
import { exactFault } from "./check/exact-check.ts";
import { Driver } from "./drive.ts";
import { ENGINES, RULES, type Solution, type SolveOptions, STARTS } from "./solution.ts";
import { Journal } from "./tableau/journal.ts";
import { System } from "./tableau/system.ts";
import { twoPhase } from "./tableau/two-phase.ts";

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

/** Solves the model and checks the verdict against it. Input that cannot be solved throws an `InputError`. */
export async function solve(model: Model, options: SolveOptions = {}): Promise<Solution> {
  const driver = new Driver(options);
  validateModel(model);
  validateOptions(options);
  const integer = model.variables.find((variable) => variable.integer);
  if (integer)
    throw new InputError(`${integer.name} must be an integer, which the simplex method alone cannot ensure.`);

  const exact = exactModel(model);
  const system = new System(equalityForm(model, exact), exact);
  const journal = new Journal(options.history ?? false);
  const driven = await driver.run(twoPhase(system, journal));
  let answer: Answer;
  if ("stopped" in driven) answer = noAnswer(model, "limit", driven.stopped);
  else {
    const fault = exactFault(exact, driven.result);
    answer = fault ? failedCheck(model, fault) : exactAnswer(model, exact, driven.result);
  }
  const history = journal.steps();
  return {
    ...answer,
    engine: "tableau",
    rule: options.rule ?? "largest-coefficient",
    start: options.start ?? "two-phase",
    pivots: journal.pivots,
    seconds: driver.seconds,
    ...(history && { history, form: system.summary() }),
  };
}
