/** A crash basis changes where the dual method starts, and must never change a verdict. */
import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { type Model, solve } from "../../src/index.ts";
import { pack } from "../../src/model/pack.ts";
import { Crash } from "../../src/simplex/revised/core/crash.ts";
import { statusBeforeHistory } from "../../src/simplex/revised/core/history.ts";
import { sparseLp } from "../../src/simplex/revised/core/sparse-lp.ts";
import { State, stateAt } from "../../src/simplex/revised/core/state.ts";
import { growthModel, shuffled } from "../support/generated-models.ts";
import { smallModels } from "../support/random-models.ts";
import { solveAsSource } from "../support/source-core.ts";

afterEach(() => vi.restoreAllMocks());

function crashed(model: Model) {
  const state = stateAt(sparseLp(pack(model)), statusBeforeHistory(model.constraints.length, model.variables.length));
  const crash = new Crash(state);
  const taken = crash.choose();
  state.replaceLogicals(crash.columnOf);
  state.refactorize();
  return { state, taken };
}

it("agrees with the exact engine on small models of equations with few costs", async () => {
  const crashes = vi.spyOn(State.prototype, "replaceLogicals");
  const seen = new Set<string>();
  const agrees = async (given: Model) => {
    const model: Model = {
      ...given,
      variables: given.variables.map((variable, j) => (j % 3 ? { ...variable, cost: 0 } : variable)),
      constraints: given.constraints.map((row) => ({ ...row, relation: "=", otherLimit: undefined })),
    };
    crashes.mockClear();
    const [found, exact] = [await solveAsSource(model), await solve(model, { engine: "tableau" })];
    expect([found.status, found.objective ?? 0]).toEqual([exact.status, expect.closeTo(exact.objective ?? 0, 7)]);
    if (crashes.mock.calls.length > 0) seen.add(exact.status);
  };
  await fc.assert(fc.asyncProperty(smallModels({ variables: 9, constraints: 5 }), agrees), { seed: 1, numRuns: 500 });
  expect([...seen].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
});

it("gives most balances of a growth model a column, at no cost and with no singular basis", async () => {
  const model = shuffled(growthModel(12, 8, 1), 2);
  const { state, taken } = crashed(model);
  expect([taken > 0.7 * model.constraints.length, state.repairs]).toEqual([true, 0]);
  expect([...state.basis].filter((k) => state.lp.cost[k] !== 0)).toEqual([]);
  expect((await solveAsSource(model)).objective).toBeCloseTo((await solve(model, { engine: "highs" })).objective!, 5);
});

it.each([1, 2, 0.5])("breaks a long chain whose links multiply by %d, so that the inverse stays small", (factor) => {
  const links = Array.from({ length: 400 }, (_, t) => t);
  const { state, taken } = crashed({
    sense: "max",
    variables: [...links, 400].map((t) => ({ name: `x${t}`, cost: 0 })),
    constraints: links.map((t) => ({
      name: `r${t}`,
      indices: [t, t + 1],
      coefficients: [factor, -1],
      relation: "=",
      rhs: 1,
    })),
  });
  const sizes = links.map((row) => {
    state.computeColumn(state.lp.columns + row);
    return state.column.values.reduce((sum, entry) => sum + Math.abs(entry), 0);
  });
  expect(taken).toBeGreaterThan(300);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(100);
});
