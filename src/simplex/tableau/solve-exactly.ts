/** The exact engine, from a model to a checked answer. */
import { equalityForm } from "../../model/equality-form.ts";
import { exactModel } from "../../model/exact-model.ts";
import type { Model } from "../../model/model.ts";
import { type Answer, exactAnswer, failedCheck, noAnswer } from "../answer.ts";
import { exactFault } from "../check/exact-check.ts";
import type { Driver } from "../drive.ts";
import type { Solution, SolveOptions } from "../solution.ts";
import { bigM } from "./big-m-start.ts";
import { Paused, type Pivoting } from "./climb.ts";
import { givenBasis } from "./given-basis.ts";
import { Journal } from "./journal.ts";
import { referencePoint } from "./reference-point.ts";
import { type Ending, System } from "./system.ts";
import type { Tableau } from "./tableau.ts";
import { twoPhase } from "./two-phase.ts";

/** Where the exact engine found an optimum, for the analyses that go on from there. */
export interface ExactOptimum {
  readonly system: System;
  readonly tableau: Tableau;
}

export interface ExactResult {
  readonly solution: Omit<Solution, "seconds">;
  readonly optimum?: ExactOptimum;
}

function startOf({ start, basis, referencePoint }: SolveOptions): NonNullable<Solution["start"]> {
  return basis ? "given-basis" : (start ?? (referencePoint ? "reference-point" : "two-phase"));
}

function run(system: System, model: Model, options: SolveOptions, journal: Journal): Pivoting<Ending> {
  switch (startOf(options)) {
    case "given-basis":
      return givenBasis(system, model, options.basis!, journal);
    case "reference-point":
      return referencePoint(system, model, options.referencePoint ?? {}, journal);
    case "big-m":
      return bigM(system, journal);
    case "two-phase":
      return twoPhase(system, journal);
  }
}

export async function solveExactly(model: Model, options: SolveOptions, driver: Driver): Promise<ExactResult> {
  const exact = exactModel(model);
  const system = new System(equalityForm(model, exact), exact);
  const journal = new Journal(options);
  const driven = await driver.run(run(system, model, options, journal)).catch((error: unknown) => {
    if (error instanceof Paused) return { stopped: "The method is waiting for your next pivot." };
    throw error;
  });
  let answer: Answer;
  let optimum: ExactOptimum | undefined;
  if ("stopped" in driven) answer = noAnswer(model, "limit", driven.stopped);
  else {
    const { verdict, optimal } = driven.result;
    const fault = exactFault(exact, verdict);
    answer = fault ? failedCheck(model, fault) : exactAnswer(model, exact, verdict);
    if (optimal && !fault) optimum = { system, tableau: optimal };
  }
  const history = journal.steps();
  const method = { engine: "tableau", rule: journal.rule, start: startOf(options), pivots: journal.pivots } as const;
  return { solution: { ...answer, ...method, ...(history && { history, form: system.summary() }) }, optimum };
}
