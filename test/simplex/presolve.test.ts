/** Presolve and postsolve alone. In the engine, a second solve of the whole model would hide their faults. */
import fc from "fast-check";
import { expect, it } from "vitest";
import { type Model, parseLp } from "../../src/index.ts";
import { pack } from "../../src/model/pack.ts";
import { AT_LOWER, AT_UPPER, BASIC } from "../../src/simplex/basis-status.ts";
import { floatFault } from "../../src/simplex/check/float-check.ts";
import { CoreOutcome, Pricing } from "../../src/simplex/revised/core/outcome.ts";
import { presolve } from "../../src/simplex/revised/core/presolve/presolve.ts";
import { Solver } from "../../src/simplex/revised/core/solver.ts";
import { sparseLp as fromPacked } from "../../src/simplex/revised/core/sparse-lp.ts";
import { stateAt } from "../../src/simplex/revised/core/state.ts";
import { smallModels } from "../support/random-models.ts";

const sparseLp = (model: Model) => fromPacked(pack(model));

function run(model: Model, presolves: boolean) {
  const solver = new Solver(sparseLp(model));
  const isShrunk = solver.start(presolves, Pricing.Automatic, false, false);
  let outcome = solver.step();
  while (outcome === CoreOutcome.Running) outcome = solver.step();
  return { solver, outcome, isShrunk };
}

/** The restored values and prices prove the optimum, and the restored basis gives the same values and prices. */
function expectRestored(model: Model, solver: Solver) {
  const { columns, rows, lower, upper } = solver.lp;
  const { value, reducedCost, status } = solver.solution;
  const values = value.slice(0, columns).map((x, j) => Math.min(Math.max(x, lower[j]), upper[j]));
  const prices = reducedCost.slice(columns).map((price) => (model.sense === "max" ? -price : price));
  expect(floatFault(model, { status: "optimal", values, prices })).toBeNull();
  expect(status.filter((code) => code === BASIC)).toHaveLength(rows);
  const state = stateAt(solver.lp, status);
  const { unit, costUnit } = state.lp;
  values.forEach((_, j) => expect(state.valueAt(j) * unit[j]).toBeCloseTo(value[j], 8));
  reducedCost.forEach((cost, k) => {
    expect((state.reducedCost[k] * costUnit) / unit[k]).toBeCloseTo(cost, 8);
    if (Math.abs(cost) > 1e-8) expect(status[k]).toBe(cost > 0 ? AT_LOWER : AT_UPPER);
  });
  expect(solver.objective()).toBeCloseTo(run(model, false).solver.objective(), 8);
}

/** Without additions, no rule applies to this model. */
const modelWith = ({ costs = "", inA = "", rows = "", bounds = "" }) =>
  parseLp(
    `max\n 3 x + 2 y ${costs}\nst\n a: 2 x + y ${inA} <= 10\n b: x + 3 y <= 15\n ${rows}\nbounds\n ${bounds}\nend`,
  );

it("leaves a model alone where no rule applies", () => {
  expect(presolve(sparseLp(modelWith({})))).toBeNull();
});

it.each([
  ["a singleton row", { rows: "c: 2 x <= 4" }, [2, 2]],
  ["a redundant row", { rows: "c: x + y >= -1" }, [2, 2]],
  ["a forcing row", { costs: "+ 9 u + 4 v", inA: "+ u - v", rows: "c: u + v <= 0" }, [2, 2]],
  ["a fixed column", { costs: "+ u", inA: "+ u", bounds: "u = 2" }, [2, 2]],
  ["a dominated column", { costs: "- u", inA: "+ u" }, [2, 2]],
  ["a doubleton equation", { costs: "+ u", inA: "+ u", rows: "c: 2 u - x = 1", bounds: "u <= 1.5" }, [2, 2]],
  ["a free column", { costs: "+ u", inA: "+ u", rows: "c: u - x - y = 1", bounds: "u free" }, [2, 2]],
  ["a slack column", { rows: "c: x + y + u = 5", bounds: "u <= 2" }, [3, 2]],
])("removes %s, and restores the optimum", (_, additions, size) => {
  const model = modelWith(additions);
  const { rows, columns } = presolve(sparseLp(model))!.lp;
  expect([rows, columns]).toEqual(size);
  const { solver, outcome } = run(model, true);
  expect(outcome).toBe(CoreOutcome.Optimal);
  expectRestored(model, solver);
});

it("keeps an optimum, and the lack of one, in random models", () => {
  const seen = { optimal: 0, other: 0 };
  const holds = (model: Model) => {
    const { lower, upper } = sparseLp(model);
    // The engine answers for crossed bounds before it calls the core.
    if (lower.some((bound, k) => bound > upper[k])) return;
    const { solver, outcome, isShrunk } = run(model, true);
    if (!isShrunk) return;
    const isOptimal = outcome === CoreOutcome.Optimal;
    expect(isOptimal).toBe(run(model, false).outcome === CoreOutcome.Optimal);
    if (isOptimal) expectRestored(model, solver);
    seen[isOptimal ? "optimal" : "other"]++;
  };
  fc.assert(fc.property(smallModels(), holds), { seed: 1, numRuns: 600 });
  expect(Math.min(seen.optimal, seen.other)).toBeGreaterThan(50);
});
