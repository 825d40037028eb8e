/** The core's history as the steps of a result. */
import type { Model } from "../../model/model.ts";
import { nameGiver } from "../../model/names.ts";
import type { RevisedStep } from "../solution.ts";
import { userObjective } from "./to-core.ts";

/** One name for each position: the variables, then each constraint's slack. */
export function positionNames({ variables, constraints }: Model): string[] {
  const slacks = constraints.map(({ name, relation }) => `${name} ${relation === ">=" ? "surplus" : "slack"}`);
  return [...variables.map(({ name }) => name), ...slacks].map(nameGiver());
}

/** core/history.ts gives the layout of `log`. */
export function stepsFrom(model: Model, log: Float64Array): RevisedStep[] {
  const names = positionNames(model);
  const steps: RevisedStep[] = [];
  for (let at = 0; at < log.length;) {
    const seeksFeasibility = log[at++];
    const isDual = log[at++];
    const entering = log[at++];
    const leaving = log[at++];
    const theta = log[at++];
    const minimized = log[at++];
    const count = log[at++];
    const positions: number[] = [];
    let letters = "";
    for (let k = 0; k < count; k++) {
      positions.push(log[at++]);
      letters += String.fromCharCode(log[at++]);
    }
    steps.push({
      phase: seeksFeasibility ? "feasibility" : "optimization",
      entering: names[entering] ?? null,
      leaving: names[leaving] ?? null,
      theta: leaving < 0 ? null : theta,
      value: userObjective(model, minimized),
      method: isDual ? "dual" : "primal",
      changes: { positions, letters },
    });
  }
  return steps;
}
