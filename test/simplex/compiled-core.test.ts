import { afterEach, expect, it, vi } from "vitest";
import type { Model, SolveOptions } from "../../src/index.ts";
import { pack } from "../../src/model/pack.ts";
import { settle } from "../../src/model/settle.ts";
import { Driver } from "../../src/simplex/drive.ts";
import { type CoreExaminer, withExaminer, withSolver } from "../../src/simplex/revised/compiled-core.ts";
import { CheckedSolver } from "../../src/simplex/revised/core/checked-solver.ts";
import { Examiner } from "../../src/simplex/revised/core/examiner.ts";
import { examineOn } from "../../src/simplex/revised/examine.ts";
import { solveOn, solveRevised } from "../../src/simplex/revised/solve-revised.ts";
import { coverModel, growthModel, staircaseModel, transportModel } from "../support/generated-models.ts";
import { caseModel } from "../support/cases.ts";
import { denseModel, rescaled, sparseModel } from "../support/random-models.ts";

afterEach(() => vi.restoreAllMocks());

const MODELS: Model[] = [
  transportModel(15, 20, 1),
  staircaseModel(15, 6, 2),
  denseModel(40, 50, 3),
  growthModel(10, 6, 5),
  coverModel(15, 1500, 4),
  caseModel("needs-negative-values.lp"),
  caseModel("no-real-rows.lp"),
  ...[1, 2, 3, 4].map((seed) => rescaled(sparseModel(150, 200, seed), seed, seed - 1)),
];

it.each<SolveOptions>([{}, { history: true }, { rule: "bland" }, { rule: "greatest-improvement" }])(
  "gives the same bits as WebAssembly and as it stands, with %j",
  async (options) => {
    for (const model of MODELS) {
      const settled = settle(model);
      const compiled = await withSolver(settled.packed, (core) => {
        expect(core).not.toBeInstanceOf(CheckedSolver);
        return solveOn(core, settled, options, new Driver({}));
      });
      expect(compiled.solution.message).toBeUndefined();
      expect(await solveOn(new CheckedSolver(settled.packed), settled, options, new Driver({}))).toEqual(compiled);
    }
  },
);

it("gives the same prices and ranges in both forms", async () => {
  for (const given of [...MODELS.slice(0, 3), ...MODELS.slice(-2)]) {
    const settled = settle(given);
    const { solution } = await solveRevised(settled, {}, new Driver({}));
    if (solution.status !== "optimal") continue;
    const examined = (core: CoreExaminer) => examineOn(core, settled.model, solution, { driver: new Driver({}) });
    const compiled = await withExaminer(settled.packed, examined);
    expect(compiled.unique).toBeTypeOf("boolean");
    expect(await examined(new Examiner(settled.packed))).toEqual(compiled);
  }
  expect.hasAssertions();
});

it("solves where WebAssembly is refused", async () => {
  vi.resetModules();
  const refusal = vi.spyOn(WebAssembly, "compile").mockRejectedValue(new Error("not allowed"));
  const { solve } = await import("../../src/index.ts");
  const { objective, notes } = await solve(caseModel("rhs-range.lp"), { engine: "revised" });
  expect(objective).toBe(40.5);
  expect(notes).toEqual([expect.stringMatching(/WebAssembly could not start \(Error: not allowed\)/)]);
  expect(refusal).toHaveBeenCalled();
});

it("says that memory ran out where an array is too large for it", async () => {
  const huge = { ...pack(MODELS[0]), index: { length: 2 ** 28 } as Int32Array };
  await expect(withSolver(huge, async () => null)).rejects.toMatchObject({
    message: "The revised engine ran out of memory.",
    cause: expect.any(WebAssembly.RuntimeError),
  });
});

it("reports any other trap as it is, and solves again afterwards", async () => {
  const model = settle(MODELS[0]);
  const onProgress = () => {
    throw new WebAssembly.RuntimeError("memory access out of bounds");
  };
  const { solution: trapped } = await solveRevised(model, { onProgress }, new Driver({ onProgress }));
  expect(trapped.status).toBe("failed");
  expect(trapped.message).toMatch(/internal error \(memory access out of bounds\)/);
  expect((await solveRevised(model, {}, new Driver({}))).solution.status).toBe("optimal");
});
