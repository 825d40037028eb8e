/** Tests the paper's claim of about m pivots under (20) and (21), and times the exact engine. */
import { type Model, solve } from "../../src/index.ts";
import { denseModel, seededRandom } from "../support/random-models.ts";

const SEEDS = [...Array(10).keys()];
const RULES = ["greatest-improvement", "largest-coefficient"] as const;

/** The paper's own setting: m equations in 3m weights, and a feasible basis to start from. */
function equations(m: number, seed: number) {
  const random = seededRandom(seed);
  const digits = () => 1 + Math.floor(random() * 99);
  const variables = Array.from({ length: 3 * m }, (_, j) => ({ name: `x${j + 1}`, cost: digits() }));
  const weights = variables.map((_, j) => (j < m ? digits() : 0));
  const constraints = Array.from({ length: m }, (_, i) => {
    const coefficients = variables.map(digits);
    return {
      name: `r${i + 1}`,
      coefficients,
      relation: "=" as const,
      rhs: coefficients.reduce((sum, a, j) => sum + a * weights[j], 0),
    };
  });
  return {
    model: { sense: "max", variables, constraints } as Model,
    basis: variables.slice(0, m).map(({ name }) => name),
  };
}

console.log(
  "| m | Equations, (20) | Equations, (21) | Inequalities, (20) | Inequalities, (21) |\n|---|---|---|---|---|",
);
for (const m of [5, 10, 20, 30, 40, 50]) {
  const cells = [];
  for (const make of [
    equations,
    (rows: number, seed: number) => ({ model: denseModel(rows, 2 * rows, seed), basis: undefined }),
  ]) {
    for (const rule of RULES) {
      let total = 0;
      for (const { model, basis } of SEEDS.map((seed) => make(m, seed)))
        total += (await solve(model, { engine: "tableau", rule, basis })).pivots;
      cells.push(`${(total / SEEDS.length).toFixed(1)} (${(total / SEEDS.length / m).toFixed(2)} m)`);
    }
  }
  console.log(`| ${[m, ...cells].join(" | ")} |`);
}

const feasibleByConstruction = (seed: number): Model => {
  const model = denseModel(30, 60, seed);
  const constraints = model.constraints.map((row) => ({
    ...row,
    relation: "=" as const,
    rhs: row.coefficients.reduce((sum, a) => sum + a),
  }));
  return { ...model, constraints };
};
for (const [name, make] of [
  ["inequalities", (seed: number) => denseModel(30, 60, seed)],
  ["equations, two phases", feasibleByConstruction],
] as const) {
  const runs = [];
  for (const seed of SEEDS) runs.push(await solve(make(seed), { engine: "tableau", history: true }));
  const slowest = runs.reduce((a, b) => (a.seconds > b.seconds ? a : b));
  console.log(
    `Dense 30 × 60, ${name}, with history: the slowest of ${runs.length} takes ${slowest.seconds.toFixed(2)} s for ${slowest.pivots} pivots.`,
  );
}
