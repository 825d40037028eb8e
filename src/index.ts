/** The library's public face. */
export { parseLp } from "./formats/lp/lp-reader.ts";
export { writeLp } from "./formats/lp/lp-writer.ts";
export { parseMps } from "./formats/mps/mps-reader.ts";
export { writeMps } from "./formats/mps/mps-writer.ts";
export { InputError } from "./model/input-error.ts";
export type { Constraint, Model, Relation, Sense, Variable } from "./model/model.ts";
export type * from "./simplex/solution.ts";
export { compareRules, type RuleRun } from "./analysis/compare-rules.ts";
export { type NumericTableau, tableauAt } from "./simplex/revised/tableau-at.ts";
export { hasTableau } from "./simplex/solution.ts";
export { dualModel } from "./analysis/dual-model.ts";
export { type Beyond, type Piece, type Question, type WhatIf, whatIf } from "./analysis/what-if.ts";
export { solve } from "./analysis/solve.ts";
