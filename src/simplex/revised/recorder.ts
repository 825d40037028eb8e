/** The pivot history of the revised engine. A step keeps only what changed, so memory grows with the pivots alone. */
import type { Model } from "../../model/model.ts";
import { nameGiver } from "../../model/names.ts";
import type { Phase, RevisedStep } from "../solution.ts";
import { AT_LOWER, BASIC, statusLetters } from "./sparse-lp.ts";
import type { State } from "./state.ts";

/** One name for each position: the variables, then each constraint's slack. */
export function positionNames({ variables, constraints }: Model): string[] {
  const slacks = constraints.map(({ name, relation }) => `${name} ${relation === ">=" ? "surplus" : "slack"}`);
  return [...variables.map(({ name }) => name), ...slacks].map(nameGiver());
}

/** What the first step's changes apply to: every variable at its lower bound, and every slack in the basis. */
export function statusBeforeHistory({ variables, constraints }: Model): Uint8Array {
  return new Uint8Array(variables.length + constraints.length).fill(AT_LOWER).fill(BASIC, variables.length);
}

/** The user's z from the engine's cost·x. */
export function userObjective({ sense, objectiveConstant = 0 }: Model, minimized: number): number {
  return objectiveConstant + (sense === "max" ? -minimized : minimized);
}

export class Recorder {
  readonly steps: RevisedStep[] = [];
  private readonly model: Model;
  private readonly names: string[];
  private readonly status: Uint8Array;

  constructor(model: Model) {
    this.model = model;
    this.names = positionNames(model);
    this.status = statusBeforeHistory(model);
  }

  /** Notes the state's basis, and the step taken from it. -1 stands for no position. */
  note(
    state: State,
    phase: Phase,
    method: RevisedStep["method"],
    entering: number,
    leaving: number,
    step: number,
  ): void {
    const { status, names } = this;
    const positions: number[] = [];
    for (let k = 0; k < status.length; k++) {
      const now = state.statusAt(k);
      if (now !== status[k]) positions.push(k);
      status[k] = now;
    }
    this.steps.push({
      phase,
      entering: entering < 0 ? null : names[entering],
      leaving: leaving < 0 ? null : names[leaving],
      theta: leaving < 0 ? null : Math.abs(step) * state.lp.unit[entering],
      value: userObjective(this.model, state.objective()),
      method,
      changes: { positions, letters: statusLetters(Uint8Array.from(positions, (k) => status[k])) },
    });
  }
}
