/** The result as text for a terminal. */
import type { Model } from "../model/model.ts";
import type { Solution, Step } from "../simplex/solution.ts";
import { RELATION_SIGNS, slackOf } from "./constraint-use.ts";
import { stepTitle } from "./context.ts";
import { counted, decimalText, exactText, resultText } from "./numbers.ts";
import { stepSentence } from "./step-words.ts";
import { methodText, VERDICTS, verdictSentence } from "./verdict-words.ts";

/** The first column to the left, the others to the right. */
export function textTable(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, j) => rows.reduce((widest, row) => Math.max(widest, row[j].length), 0));
  const line = (row: readonly string[]): string =>
    row.map((text, j) => (j === 0 ? text.padEnd(widths[j]) : text.padStart(widths[j]))).join("  ");
  return rows.map((row) => line(row).trimEnd()).join("\n");
}

function stepText(model: Model, step: Step, index: number): string {
  const grid = textTable([
    ["Basis", "P₀", ...step.columns],
    ...step.basis.map((name, i) => [name, ...[step.weights[i], ...step.rows[i]].map(exactText)]),
    ["z; cⱼ − zⱼ", ...[step.value, ...step.gains].map(exactText)],
  ]);
  return `${stepTitle(index)} (${step.phase})\n${grid}\n${stepSentence(step, model.sense)}`;
}

function planTables(model: Model, { variables, constraints, ray }: Solution): string[] {
  const plan = variables.map(({ name, value, exact }, j) => [
    name,
    resultText(value!, exact),
    ...(ray ? [decimalText(ray[j])] : []),
  ]);
  const use = constraints.map((result, i) => {
    const row = model.constraints[i];
    return [
      row.name,
      decimalText(result.value!),
      `${RELATION_SIGNS[row.relation]} ${decimalText(row.rhs)}`,
      decimalText(slackOf(row, result)),
    ];
  });
  return [
    textTable([["Variable", "Value", ...(ray ? ["Direction"] : [])], ...plan]),
    ...(use.length > 0 ? [textTable([["Constraint", "Used", "Limit", "Slack"], ...use])] : []),
  ];
}

export function solutionText(model: Model, solution: Solution): string {
  const parts = (solution.history ?? []).map((step, index) => stepText(model, step, index));
  parts.push(`${VERDICTS[solution.status]}. ${verdictSentence(model, solution)}`);
  if (solution.variables[0].value !== null) parts.push(...planTables(model, solution));
  const proof =
    solution.farkas?.flatMap((y, i) => (y === 0 ? [] : [[model.constraints[i].name, decimalText(y)]])) ?? [];
  if (proof.length > 0) parts.push(textTable([["These add up to a contradiction", "Multiplier"], ...proof]));
  parts.push(`${methodText(solution)}: ${counted(solution.pivots, "pivot")} in ${solution.seconds.toFixed(3)} s.`);
  return `${parts.join("\n\n")}\n`;
}
