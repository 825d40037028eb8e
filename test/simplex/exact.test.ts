import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError, type Model, parseLp, solve } from "../../src/index.ts";
import { exactModel } from "../../src/model/exact-model.ts";
import { hasIntegers } from "../../src/model/model.ts";
import { Rational } from "../../src/model/rational.ts";
import { exactFault } from "../../src/simplex/check/exact-check.ts";
import { caseModel, CASES } from "../support/cases.ts";
import { oracle } from "../support/oracle.ts";
import { smallModels } from "../support/random-models.ts";

describe("the exact engine", () => {
  it.each(CASES.filter(({ file }) => !hasIntegers(caseModel(file))))(
    "solves $file",
    async ({ file, status, objective }) => {
      const solution = await solve(caseModel(file), { engine: "tableau" });
      expect([solution.status, solution.objective]).toEqual([
        status,
        objective === undefined ? null : expect.closeTo(objective, 9),
      ]);
    },
  );

  it("agrees with trying every vertex", async () => {
    const seen = new Set<string>();
    const agrees = async (model: Model) => {
      const [solution, expected] = [await solve(model, { engine: "tableau" }), oracle(model)];
      expect(solution.status).toBe(expected.status);
      expect(solution.objective ?? 0).toBeCloseTo(expected.objective ?? 0, 6);
      seen.add(solution.status);
    };
    await fc.assert(fc.asyncProperty(smallModels(), agrees), { seed: 1951, numRuns: 600 });
    expect([...seen].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
  });

  it("names the equation that it drops", async () => {
    expect((await solve(caseModel("balanced-transport.lp"), { history: true })).form?.dropped).toEqual(["c6"]);
  });

  it("shows a minimum with the user's own signs", async () => {
    const { history } = await solve(parseLp("min\n 2 x - 3 y + 1\nst\n r: x + 2 y <= 3\nend"), { history: true });
    expect(history).toMatchObject([
      { basis: ["r slack"], gains: ["2", "-3", "0"], value: "1", entering: "y", theta: "3/2" },
      { basis: ["y"], gains: ["7/2", "0", "3/2"], value: "-7/2", entering: null },
    ]);
  });

  it("stops on a signal and at the time limit", async () => {
    const controller = new AbortController();
    const model = caseModel("klee-minty-6.lp");
    const cancelled = await solve(model, { signal: controller.signal, onProgress: () => controller.abort() });
    expect(cancelled).toMatchObject({ status: "limit", pivots: 1, objective: null });
    expect(await solve(model, { timeLimit: 0 })).toMatchObject({
      status: "limit",
      message: expect.stringMatching(/time limit/),
    });
  });

  it("leaves the model unchanged", async () => {
    const model = caseModel("decimal-bounds.lp");
    await solve(model, { history: true });
    expect(model).toEqual(caseModel("decimal-bounds.lp"));
  });

  it.each([
    [{ coefficients: [1, 2] }, /r has 2 coefficients. Give 1/],
    [{ coefficients: [NaN] }, /Coefficient 1 of r is NaN/],
    [{ indices: [3] }, /index 3/],
    [{ rhs: "4" }, /right-hand side of r is "4"/],
    [{ relation: "<" }, /relation of r/],
  ])("refuses a row with %j", async (fault, message) => {
    const constraints = [{ name: "r", coefficients: [1], relation: "<=", rhs: 4, ...fault }];
    const attempt = solve({ sense: "max", variables: [{ name: "x", cost: 1 }], constraints } as Model);
    await expect(attempt).rejects.toThrow(InputError);
    await expect(attempt).rejects.toThrow(message);
  });
});

describe("the exact check", () => {
  const model = exactModel(parseLp("max\n x + y\nst\n a: x + 2 y <= 4\n b: x <= 2\nend"));
  const numbers = (text: string) => text.split(" ").map(Rational.parse);

  it("accepts a proved optimum", () => {
    expect(exactFault(model, { status: "optimal", values: numbers("2 1"), prices: numbers("1/2 1/2") })).toBeNull();
  });

  it.each([
    [{ status: "optimal", values: numbers("3 0"), prices: numbers("1/2 1/2") }, /breaks/],
    [{ status: "optimal", values: numbers("0 2"), prices: numbers("1/2 1/2") }, /prices/],
    [{ status: "optimal", values: numbers("0 2"), prices: numbers("1/2 0") }, /prices/],
    [{ status: "infeasible", farkas: numbers("-1 0") }, /multipliers/],
    [{ status: "unbounded", values: numbers("0 0"), ray: numbers("1 0") }, /ray/],
    [{ status: "unbounded", values: numbers("0 0"), ray: numbers("0 0") }, /ray/],
  ] as const)("rejects false verdict %#", (verdict, fault) => expect(exactFault(model, verdict)).toMatch(fault));
});
