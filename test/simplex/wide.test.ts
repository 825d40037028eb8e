/** Sifting and loose bounds change the dual method's path, and must never change a verdict. */
import { afterEach, expect, it, vi } from "vitest";
import { type Model, parseLp, solve } from "../../src/index.ts";
import { pack } from "../../src/model/pack.ts";
import { addLooseBounds } from "../../src/simplex/revised/core/boxing.ts";
import { Sifter } from "../../src/simplex/revised/core/sifter.ts";
import { sparseLp } from "../../src/simplex/revised/core/sparse-lp.ts";
import { stateAt } from "../../src/simplex/revised/core/state.ts";
import { statusBeforeHistory } from "../../src/simplex/revised/core/history.ts";
import { coverModel, transportModel } from "../support/generated-models.ts";
import { solveAsSource } from "../support/source-core.ts";

afterEach(() => vi.restoreAllMocks());

const withRow = (model: Model, rhs: number): Model => ({
  ...model,
  constraints: [...model.constraints, { name: "all", relation: "<=", rhs, coefficients: model.variables.map(() => 1) }],
});

it.each([
  ["optimal", coverModel(40, 6000, 1)],
  ["optimal", transportModel(60, 60, 2)],
  ["infeasible", withRow(coverModel(40, 6000, 3), 2)],
])("finds a wide model %s with most columns asleep", async (status, model) => {
  const sifted = vi.spyOn(Sifter.prototype, "allows");
  const solution = await solveAsSource(model);
  const expected = await solve(model, { engine: "highs" });
  expect(sifted).toHaveBeenCalled();
  expect([solution.status, expected.status]).toEqual([status, status]);
  expect(solution.objective ?? 0).toBeCloseTo(expected.objective ?? 0, 6);
});

it("gives loose bounds only where the rows imply one, and beyond every feasible point", () => {
  const model = parseLp("Maximize\n x + y + w\nSubject To\n a: x + 2 y <= 10\n b: w - x >= 0\nEnd");
  const { lp } = stateAt(sparseLp(pack(model)), statusBeforeHistory(2, 3));
  addLooseBounds(lp);
  const [x, y, w] = [0, 1, 2].map((j) => lp.upper[j] * lp.unit[j]);
  expect([x > 10 && x < 12, y > 5 && y < 6, w]).toEqual([true, true, Infinity]);
});
