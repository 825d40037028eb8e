/** From a model to its flat arrays. Each loop is a function of its own, so that JavaScript optimizes it early. */
import { type Constraint, lowerLimit, type Model, upperLimit, type Variable } from "./model.ts";
import type { PackedModel } from "./packed-model.ts";
import { blankArrays } from "./packed-memory.ts";

function packVariables({ cost, lower, upper, isInteger }: PackedModel, variables: readonly Variable[]): void {
  upper.fill(Infinity);
  // The defaults of `lowerBound` and `upperBound`, without the calls.
  for (let j = 0; j < variables.length; j++) {
    const variable = variables[j];
    cost[j] = variable.cost;
    if (variable.lower !== undefined) lower[j] = variable.lower ?? -Infinity;
    if (typeof variable.upper === "number") upper[j] = variable.upper;
    if (variable.integer) isInteger[j] = 1;
  }
}

function countNonzeros(coefficients: readonly number[]): number {
  let count = 0;
  for (let j = 0; j < coefficients.length; j++) if (coefficients[j] !== 0) count++;
  return count;
}

/** Returns where the row ends. */
function packDenseRow({ index, value }: PackedModel, from: number, coefficients: readonly number[]): number {
  let place = from;
  for (let j = 0; j < coefficients.length; j++) {
    if (coefficients[j] === 0) continue;
    index[place] = j;
    value[place++] = coefficients[j];
  }
  return place;
}

function packRows(packed: PackedModel, constraints: readonly Constraint[]): void {
  const { columns, lower, upper, constant, start, index, value } = packed;
  for (let i = 0, place = 0; i < constraints.length; i++) {
    const row = constraints[i];
    lower[columns + i] = lowerLimit(row);
    upper[columns + i] = upperLimit(row);
    constant[i] = row.constant ?? 0;
    if (row.indices) {
      index.set(row.indices, place);
      value.set(row.coefficients, place);
      place += row.indices.length;
    } else place = packDenseRow(packed, place, row.coefficients);
    start[i + 1] = place;
  }
}

function countEntries(constraints: readonly Constraint[]): number {
  let entries = 0;
  for (let i = 0; i < constraints.length; i++)
    entries += constraints[i].indices?.length ?? countNonzeros(constraints[i].coefficients);
  return entries;
}

/** The model must be valid. */
export function pack({ variables, constraints, sense, objectiveConstant = 0 }: Model): PackedModel {
  const entries = countEntries(constraints);
  const packed = {
    rows: constraints.length,
    columns: variables.length,
    ...blankArrays(constraints.length, variables.length, entries),
    maximizes: sense === "max",
    objectiveConstant,
  };
  packVariables(packed, variables);
  packRows(packed, constraints);
  return packed;
}
