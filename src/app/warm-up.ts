/** Runs both engines once, so that their code is compiled before the user's model comes. */
import { solve } from "../analysis/solve.ts";
import type { Model } from "../model/model.ts";
import type { Solution } from "../simplex/solution.ts";

/** A feasible, bounded model with some of each kind of row, and no pattern that presolve could use. */
function practiceModel(rows: number, columns: number): Model {
  const digit = (i: number, j: number): number => ((i + 3) * (j + 7) * (i + j + 11) * 7919) % 97;
  const variables = Array.from({ length: columns }, (_, j) => ({ name: `x${j}`, cost: 1 + digit(rows, j), upper: 9 }));
  const constraints = Array.from({ length: rows }, (_, i) => {
    const coefficients = variables.map((_, j) => (digit(i, j) < 10 || j === i ? 1 + digit(j + 1, i) : 0));
    const rhs = coefficients.reduce((sum, coefficient) => sum + coefficient);
    return { name: `r${i}`, coefficients, relation: (["<=", ">=", "<=", "="] as const)[i % 4], rhs };
  });
  return { sense: "max", variables, constraints };
}

export async function warmUp(): Promise<Solution[]> {
  return [
    await solve(practiceModel(2, 3), { history: true, sensitivity: true }),
    await solve(practiceModel(100, 150), { sensitivity: true }),
  ];
}
