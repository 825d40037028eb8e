/** A model as the arrays that HiGHS takes: every number as it is, and no name. */
import type { ModelData, ObjectiveSense } from "highs";
import { forEachTerm, lowerBound, lowerLimit, type Model, upperBound, upperLimit } from "../../model/model.ts";

export function highsData({ sense, objectiveConstant = 0, variables, constraints }: Model): ModelData {
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  for (const row of constraints) {
    forEachTerm(row, (j, coefficient) => {
      indices.push(j);
      values.push(coefficient);
    });
    starts.push(indices.length);
  }
  const size = { numRows: constraints.length, numCols: variables.length };
  const integrality = variables.map(({ integer }) => (integer ? 1 : 0));
  return {
    ...size,
    sense: (sense === "max" ? -1 : 1) as ObjectiveSense,
    offset: objectiveConstant,
    colCost: variables.map(({ cost }) => cost),
    colLower: variables.map(lowerBound),
    colUpper: variables.map(upperBound),
    rowLower: constraints.map((row) => lowerLimit(row) - (row.constant ?? 0)),
    rowUpper: constraints.map((row) => upperLimit(row) - (row.constant ?? 0)),
    matrix: { format: "csr", ...size, starts, indices, values },
    ...(integrality.includes(1) && { integrality }),
  };
}
