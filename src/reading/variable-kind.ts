/** Whole-number variables. */
import { lowerBound, upperBound, type Variable } from "../model/model.ts";
import type { VariableKind } from "./words.ts";

/** A binary variable keeps any bound of its own that is tighter than 0 and 1. */
export function withKind(variable: Variable, kind: VariableKind): Variable {
  if (kind === "continuous") return variable;
  if (kind === "integer") return { ...variable, integer: true };
  return {
    ...variable,
    integer: true,
    lower: Math.max(lowerBound(variable), 0),
    upper: Math.min(upperBound(variable), 1),
  };
}
