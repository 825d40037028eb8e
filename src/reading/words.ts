/** How people spell relations, missing bounds and whole numbers. */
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

export type VariableKind = "continuous" | "integer" | "binary";

const MARKS: readonly [RegExp, VariableKind][] = [
  [/^(|no?|none|false|0|-|cont|continuous|real)$/, "continuous"],
  [/^(int|integers?|whole|general|y|yes|true|x|1|✓)$/, "integer"],
  [/^(bin|binary)$/, "binary"],
];

/** What a cell's mark says of its variable. */
export function asMark(value: CellValue): VariableKind | null {
  if (value !== null && typeof value === "object") return null;
  const text = String(value ?? "")
    .trim()
    .toLowerCase();
  return MARKS.find(([spelling]) => spelling.test(text))?.[1] ?? null;
}

/** What a word in place of a range says of every variable. */
export function asKindOfAll(text: string): VariableKind | null {
  const word = text.trim().toLowerCase();
  if (word === "" || word === "none") return "continuous";
  return word === "all" ? "integer" : word === "binary" ? "binary" : null;
}
