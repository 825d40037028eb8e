import { expect, it, vi } from "vitest";
import { solve } from "../../src/index.ts";
import { denseModel } from "../support/random-models.ts";

// A revised engine that reads the limits wrongly, so that its answers are to another model. It runs as JavaScript.
vi.spyOn(WebAssembly, "compile").mockRejectedValue(new Error("not allowed"));
vi.mock("../../src/simplex/revised/core/sparse-lp.ts", async (original) => {
  const real = await original<typeof import("../../src/simplex/revised/core/sparse-lp.ts")>();
  return {
    ...real,
    sparseLp: (...[model]: Parameters<typeof real.sparseLp>) =>
      real.sparseLp({ ...model, constant: model.constant.map((constant) => constant - 1) }),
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
