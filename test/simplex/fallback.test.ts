import { expect, it, vi } from "vitest";
import { solve } from "../../src/index.ts";
import { denseModel } from "../support/random-models.ts";

// A revised engine whose matrix is read wrongly, so that its answers are to another model.
vi.mock("../../src/simplex/revised/to-core.ts", async (original) => {
  const real = await original<typeof import("../../src/simplex/revised/to-core.ts")>();
  return {
    ...real,
    sparseLp: (...[model]: Parameters<typeof real.sparseLp>) =>
      real.sparseLp({ ...model, constraints: model.constraints.map((row) => ({ ...row, rhs: row.rhs + 1 })) }),
  };
});

it("never calls a wrong answer optimal, and under auto asks HiGHS", async () => {
  const model = denseModel(60, 120, 1);
  expect(await solve(model, { engine: "revised" })).toMatchObject({
    status: "failed",
    objective: null,
    message: expect.stringMatching(/check/),
  });
  expect(await solve(model)).toMatchObject({
    status: "optimal",
    engine: "highs",
    message: expect.stringMatching(/HiGHS took over/),
  });
});
