/** The exact engine, from a model to a checked answer. */
import { equalityForm } from "../../model/equality-form.ts";
import { exactModel } from "../../model/exact-model.ts";
import type { Model } from "../../model/model.ts";
import { bitLength } from "../../model/rational.ts";
import { type Answer, type EngineSolution, exactAnswer, failedCheck, noAnswer } from "../answer.ts";
import { exactFault } from "../check/exact-check.ts";
import type { Driver } from "../drive.ts";
import type { Solution, SolveOptions } from "../solution.ts";
import { bigM } from "./big-m-start.ts";
import { Paused, type Pivoting } from "./climb.ts";
import { ExactRow } from "./exact-row.ts";
import { givenBasis } from "./given-basis.ts";
import { Journal } from "./journal.ts";
import { referencePoint } from "./reference-point.ts";
import { type Ending, System } from "./system.ts";
import type { Tableau } from "./tableau.ts";
import { twoPhase } from "./two-phase.ts";

/** About a second's work, counted and not timed so that the same model always gets the same engine. */
const QUICK_WORK: number = 1_500_000;
/** The most that the equations' denominators may hold between them, which a basis's fractions inherit. */
const QUICK_BITS: number = 1200;

/** Where the exact engine found an optimum, for the analyses that go on from there. */
export interface ExactOptimum {
  readonly system: System;
  readonly tableau: Tableau;
}

export interface ExactResult {
  readonly solution: EngineSolution;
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

/** Ends a run that has spent its budget. */
function* within(budget: number, work: Pivoting<Ending>, journal: Journal): Pivoting<Ending | null> {
  for (let next = work.next(); ; next = work.next()) {
    if (next.done) return next.value;
    if (journal.work > budget) return null;
    yield next.value;
  }
}

/** With `mustBeQuick`, it gives up with the status "failed" where exact arithmetic would take long. */
export async function solveExactly(
  model: Model,
  options: SolveOptions,
  driver: Driver,
  mustBeQuick: boolean,
): Promise<ExactResult> {
  const exact = exactModel(model);
  const form = equalityForm(model, exact);
  const tooSlow = {
    solution: { ...noAnswer(model, "failed", "Exact fractions would take too long."), engine: "tableau", pivots: 0 },
  } as const;
  const startingBits = (): number =>
    form.equations.reduce((sum, { coefficients }) => sum + bitLength(ExactRow.of(coefficients).denominator), 0);
  if (mustBeQuick && startingBits() > QUICK_BITS) return tooSlow;
  const system = new System(form, exact);
  const journal = new Journal(options);
  const work = within(mustBeQuick ? QUICK_WORK : Infinity, run(system, model, options, journal), journal);
  const driven = await driver.run(work).catch((error: unknown) => {
    if (error instanceof Paused) return { stopped: "The method is waiting for your next pivot." };
    throw error;
  });
  let answer: Answer;
  let optimum: ExactOptimum | undefined;
  if ("stopped" in driven) answer = noAnswer(model, "limit", driven.stopped);
  else if (!driven.result) return tooSlow;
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
