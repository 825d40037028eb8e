/** Says in one sentence why the method moves on from a tableau, or stops at it. */
import type { Sense } from "../model/model.ts";
import { Rational } from "../model/rational.ts";
import type { Phase, TableauStep } from "../simplex/solution.ts";
import { exactText, listed } from "./numbers.ts";

export const PHASE_NAMES: Readonly<Record<Phase, string>> = {
  feasibility: "Feasibility",
  optimization: "Optimization",
};

/** λ_i / x_ij for each row, `null` where x_ij ≤ 0 sets no limit. */
export function ratiosFor(step: TableauStep, column: number): (string | null)[] {
  return step.rows.map((row, i) => {
    const entry = Rational.parse(row[column]);
    return entry.sign > 0 ? Rational.parse(step.weights[i]).over(entry).toString() : null;
  });
}

function pivotSentence(step: TableauStep, sense: Sense): string {
  const column = step.columns.indexOf(step.entering!);
  const ratios = ratiosFor(step, column);
  const tied = step.basis.filter((name, i) => ratios[i] === step.theta && name !== step.leaving);
  const best = sense === "max" ? "largest" : "most negative";
  const tie = tied.length > 0 ? ` (the tie with ${listed(tied, 3)} is broken so that no basis can recur)` : "";
  const still = step.theta === "0" ? ", so the basis changes but the point does not" : "";
  return (
    `${step.entering} enters because its cⱼ − zⱼ = ${exactText(step.gains[column])} is the ${best}, and ` +
    `${step.leaving} leaves because its ratio θ = ${exactText(step.theta!)} is the smallest${tie}${still}.`
  );
}

export function stepSentence(step: TableauStep, sense: Sense): string {
  const [improving, better] = sense === "max" ? ["positive", "raise"] : ["negative", "lower"];
  switch (step.reason) {
    case "rule":
      return pivotSentence(step, sense);
    case "clear-artificial":
      return `${step.leaving} is already 0 but still in the basis, so ${step.entering} takes its place, which changes no weight.`;
    case "feasible":
      return "No artificial column is left in the basis, so this point meets every constraint, and the real costs take over.";
    case "optimal":
      return `No cⱼ − zⱼ is ${improving}, so no column can ${better} z: this point is optimal, with z = ${exactText(step.value)}.`;
    case "infeasible":
      return `No cⱼ − zⱼ is ${improving}, yet an artificial weight is still above 0, so no point meets every constraint: the model is infeasible.`;
    case "unbounded":
      return `${step.entering} would ${better} z, and no entry in its column is positive, so nothing limits it: the model is unbounded.`;
  }
}

/** What the tableau is for, as the end of its title. */
export function stepHeadline(step: TableauStep): string {
  if (step.leaving !== null) return `${step.entering} enters, ${step.leaving} leaves`;
  return step.reason;
}
