/** How people spell relations and missing bounds. */
import type { Relation } from "../model/model.ts";
import type { CellValue } from "../workbook/workbook.ts";

const RELATIONS: readonly [RegExp, Relation][] = [
  [/^(<=?|=<|≤|⩽|≦)$/, "<="],
  [/^(>=?|=>|≥|⩾|≧)$/, ">="],
  [/^==?$/, "="],
];

export function asRelation(value: CellValue): Relation | null {
  if (typeof value !== "string") return null;
  const text = value.replace(/\s/g, "");
  return RELATIONS.find(([spelling]) => spelling.test(text))?.[1] ?? null;
}

export function meansNoBound(value: CellValue): boolean {
  return typeof value === "string" && /^([-+−]?\s*(∞|inf|infinity)|free|none|unbounded|unlimited)$/i.test(value.trim());
}
