/** Choices that depend on how large a model's tableau is. */
import { lowerBound, type Model, upperBound } from "../model/model.ts";
import type { SolveOptions } from "./solution.ts";

/** Whether the equality form's tableau has at most about so many cells. */
export function hasSmallTableau({ variables, constraints }: Model, maxCells: number): boolean {
  const fits = (rows: number): boolean => Math.max(rows, 1) * (variables.length + rows) <= maxCells;
  if (!fits(constraints.length)) return false;
  const boxed = variables.filter((variable) => upperBound(variable) - lowerBound(variable) < Infinity).length;
  return fits(constraints.length + boxed + constraints.filter(({ otherLimit }) => otherLimit !== undefined).length);
}

/** Whether the revised engine would record its steps. */
export function keepsHistory({ variables, constraints }: Model, options: SolveOptions): boolean {
  const { history = false, maxHistoryCells = Infinity } = options;
  return history && constraints.length * (variables.length + constraints.length) <= maxHistoryCells;
}
