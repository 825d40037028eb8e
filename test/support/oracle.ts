/** A solver that is no simplex method: it tries every vertex, in doubles, inside a large box. */
import type { Model } from "../../src/model/model.ts";

type HalfSpace = { normal: number[]; limit: number };

function halfSpaces(model: Model, box: number): HalfSpace[] {
  const n = model.variables.length;
  const sides = (normal: number[], lower: number, upper: number) =>
    [
      { normal, limit: upper },
      { normal: normal.map((a) => -a), limit: -lower },
    ].filter(({ limit }) => limit < Infinity);
  return [
    ...model.variables.flatMap(({ lower = 0, upper }, j) => {
      const unit = Array.from({ length: n }, (_, k) => (k === j ? 1 : 0));
      return sides(unit, lower ?? -box, upper ?? box);
    }),
    ...model.constraints.flatMap(({ coefficients, relation, rhs, otherLimit }) =>
      sides(
        [...coefficients],
        relation === "<=" ? (otherLimit ?? -Infinity) : rhs,
        relation === ">=" ? (otherLimit ?? Infinity) : rhs,
      ),
    ),
  ];
}

function intersect(planes: HalfSpace[]): number[] | null {
  const rows = planes.map(({ normal, limit }) => [...normal, limit]);
  for (let k = 0; k < rows.length; k++) {
    const pivot = rows.findIndex((row, i) => i >= k && Math.abs(row[k]) > 1e-9);
    if (pivot < 0) return null;
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    rows[k] = rows[k].map((a) => a / rows[k][k]);
    rows.forEach((row, i) => (rows[i] = i === k ? row : row.map((a, j) => a - row[k] * rows[k][j])));
  }
  return rows.map((row) => row[rows.length]);
}

function* subsets<T>(items: T[], size: number): Generator<T[]> {
  if (size === 0) yield [];
  else
    for (let i = 0; i < items.length; i++)
      for (const rest of subsets(items.slice(i + 1), size - 1)) yield [items[i], ...rest];
}

export const dot = (a: readonly number[], b: readonly number[]) => a.reduce((sum, entry, j) => sum + entry * b[j], 0);

function bestVertices(model: Model, box: number) {
  const spaces = halfSpaces(model, box);
  const costs = model.variables.map(({ cost }) => cost);
  const vertices = [...subsets(spaces, costs.length)]
    .map(intersect)
    .filter(
      (point): point is number[] => !!point && spaces.every(({ normal, limit }) => dot(normal, point) <= limit + 1e-6),
    );
  const z = Math[model.sense](...vertices.map((point) => dot(costs, point)));
  const best = vertices.filter((point) => Math.abs(dot(costs, point) - z) < 1e-6);
  const distinct = best.filter(
    (point, k) => best.findIndex((other) => other.every((a, j) => Math.abs(a - point[j]) < 1e-6)) === k,
  );
  return { z, points: distinct };
}

/** For dense rows of small numbers. `optima` includes the corners where the box cuts an optimal ray. */
export function oracle(model: Model) {
  const { z, points } = bestVertices(model, 1e5);
  if (points.length === 0) return { status: "infeasible" };
  if (Math.abs(bestVertices(model, 2e5).z - z) > 1e-3) return { status: "unbounded" };
  return { status: "optimal", objective: z + (model.objectiveConstant ?? 0), optima: points };
}
