/** One long row or column, or a long list of candidates, must not be walked again for each small change. Work is counted. */
import { afterEach, expect, it, vi } from "vitest";
import { type Constraint, type Model, solve } from "../../src/index.ts";
import { WorkingLp } from "../../src/simplex/revised/core/presolve/working-lp.ts";
import { Stretch } from "../../src/simplex/revised/core/stretch.ts";
import { times } from "../support/generated-models.ts";
import { solveAsSource } from "../support/source-core.ts";

afterEach(() => vi.restoreAllMocks());

const row = (indices: number[], coefficients: number[], relation: Constraint["relation"], rhs: number): Constraint => ({
  name: `r${indices[0]}_${indices.at(-1)}_${rhs}`,
  indices,
  coefficients,
  relation,
  rhs,
});

async function expectOptimum(model: Model) {
  const solution = await solveAsSource(model);
  const { objective } = await solve(model, { engine: "highs" });
  expect([solution.status, solution.objective]).toEqual(["optimal", expect.closeTo(objective!, 6)]);
}

const SIZE = 500;

it.each([
  ["limits", times(SIZE, (i) => row([0], [1], "<=", 2 * SIZE - i))],
  ["equal variables", times(SIZE, (i) => row([0, i + 1], [1, -1], "=", 0))],
])("touches a variable's rows a few times, though its %s grow ever tighter", async (_, constraints) => {
  const touch = vi.spyOn(WorkingLp.prototype, "touch");
  const variables = times(SIZE + 1, (j) => ({ name: `x${j}`, cost: 1, upper: 3 * SIZE - j }));
  await expectOptimum({ sense: "max", variables, constraints });
  expect(touch.mock.calls.length).toBeLessThan(10 * SIZE);
});

it("stops measuring a budget row that every substitution changes", async () => {
  const measure = vi.spyOn(WorkingLp.prototype, "measure");
  const means = times(SIZE, (i) => row([2 * i, 2 * i + 1, (2 * i + 2) % (2 * SIZE)], [1, -2, 1], "=", 0));
  const budget = row(
    times(SIZE, (i) => 2 * i + 1),
    times(SIZE, (i) => 1 + (i % 3)),
    "<=",
    10 * SIZE,
  );
  const variables = times(2 * SIZE, (j) => ({ name: `x${j}`, cost: j % 2 ? 0 : 1 + (j % 7), upper: 50 }));
  await expectOptimum({ sense: "max", variables, constraints: [...means, budget] });
  expect(measure).toHaveReturnedWith(false);
});

it("chooses the leaving row from a stretch where thousands are infeasible", async () => {
  const advance = vi.spyOn(Stretch.prototype, "advance");
  const variables = times(10_000, (j) => ({ name: `x${j}`, cost: 1 + (j % 7) }));
  const constraints = times(5000, (i) => row([2 * i, 2 * i + 1], [1, 2], ">=", 2));
  await expectOptimum({ sense: "min", variables, constraints });
  expect(advance).toHaveReturnedWith(true);
});
