/** The verdict in plain words, for the pane, the sheets and the command line alike. */
import type { Model } from "../model/model.ts";
import type { Engine, Rule, Solution, Start, Status } from "../simplex/solution.ts";
import { resultText } from "./numbers.ts";

export const VERDICTS: Readonly<Record<Status, string>> = {
  optimal: "Optimal",
  infeasible: "Infeasible",
  unbounded: "Unbounded",
  limit: "Stopped early",
  failed: "No answer",
};

export const ENGINE_NAMES: Readonly<Record<Engine, string>> = { tableau: "Exact tableau" };
export const RULE_NAMES: Readonly<Record<Rule, string>> = { "largest-coefficient": "Largest coefficient (21)" };
export const START_NAMES: Readonly<Record<Start, string>> = { "two-phase": "Two phases" };

/** What z stands for: "profit" from the label "Max profit", or else "z". */
export function objectiveWord(model: Model): string {
  const word = model.objectiveName
    ?.replace(/\(?\b(max|min)(imi[sz]e|imum)?\b\.?\)?/gi, "")
    .replace(/[\s:=]+$/, "")
    .trim();
  return word && word !== "obj" ? word : "z";
}

export function verdictSentence(model: Model, solution: Solution): string {
  const z = objectiveWord(model);
  switch (solution.status) {
    case "optimal": {
      const value = resultText(solution.objective!, solution.objectiveExact);
      return `The ${model.sense === "max" ? "greatest" : "least"} possible ${z} is ${value}.`;
    }
    case "infeasible":
      return "No plan meets all the constraints at once.";
    case "unbounded":
      return `There is no best plan: ${z} can ${model.sense === "max" ? "rise" : "fall"} without limit. A constraint may be missing.`;
    default:
      return solution.message ?? "";
  }
}

export function methodText({ engine, rule, start }: Solution): string {
  const parts = [rule && RULE_NAMES[rule], start && START_NAMES[start]].filter((part) => part !== undefined);
  return [ENGINE_NAMES[engine], ...parts.map((part) => part[0].toLowerCase() + part.slice(1))].join(", ");
}
