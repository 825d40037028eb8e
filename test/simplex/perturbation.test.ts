import { expect, it } from "vitest";
import { solve } from "../../src/index.ts";
import { pack } from "../../src/model/pack.ts";
import { DualSimplex } from "../../src/simplex/revised/core/dual.ts";
import { sparseLp } from "../../src/simplex/revised/core/sparse-lp.ts";
import { stateAt } from "../../src/simplex/revised/core/state.ts";
import { statusCodes } from "../../src/simplex/revised/to-core.ts";
import { transportModel } from "../support/generated-models.ts";

it("breaks the ties of an optimal basis, and leaves it optimal", async () => {
  const transport = transportModel(10, 15, 1);
  const model = { ...transport, variables: transport.variables.map((each) => ({ ...each, cost: 1, upper: 20 })) };
  const { basis } = await solve(model, { engine: "revised" });
  const state = stateAt(sparseLp(pack(model)), statusCodes(basis!));
  const movable = [...model.variables.keys()].filter((j) => state.move[j] !== 0);
  const leastRoom = () => Math.min(...movable.map((j) => state.move[j] * state.reducedCost[j]));
  expect(leastRoom()).toBeCloseTo(0, 12);
  expect(state.move).toContain(-1);
  new DualSimplex(state).perturbCosts();
  state.computeReducedCosts();
  expect(leastRoom()).toBeGreaterThan(state.tolerance);
});
