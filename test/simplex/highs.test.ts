import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { parseLp } from "../../src/formats/lp/lp-reader.ts";
import { solve } from "../../src/index.ts";
import { lowerBound, lowerLimit, type Model, upperBound, upperLimit } from "../../src/model/model.ts";
import { floatFault, pointFault } from "../../src/simplex/check/float-check.ts";
import { Driver } from "../../src/simplex/drive.ts";
import { solveWithHighs } from "../../src/simplex/highs/solve-with-highs.ts";
import type { Progress, SolveOptions } from "../../src/simplex/solution.ts";
import { caseModel, CASES } from "../support/cases.ts";
import { denseModel, seededRandom, smallModels } from "../support/random-models.ts";

const highs = (model: Model, options: SolveOptions = {}) => solveWithHighs(model, options, new Driver(options));
const valuesOf = ({ variables }: { variables: readonly { value: number | null }[] }) =>
  variables.map(({ value }) => value!);
const exactly = (model: Model) => solve(model, { engine: "tableau" });
const allInteger = (model: Model): Model => ({
  ...model,
  variables: model.variables.map((variable) => ({ ...variable, integer: true })),
});

/** The same model in other units: each row, each continuous variable and z by a power of two up to 2^±30. */
function inOddUnits(model: Model, seed: number) {
  const random = seededRandom(seed);
  const unit = () => 2 ** Math.round(60 * random() - 30);
  const zUnit = unit();
  const units = model.variables.map(({ integer }) => (integer ? 1 : unit()));
  const variables = model.variables.map((variable, j) => ({
    ...variable,
    cost: variable.cost * units[j] * zUnit,
    lower: lowerBound(variable) / units[j],
    upper: upperBound(variable) / units[j],
  }));
  const constraints = model.constraints.map((row) => {
    const factor = unit();
    const coefficients = row.coefficients.map((a, j) => a * units[j] * factor);
    return { ...row, coefficients, rhs: row.rhs * factor, otherLimit: row.otherLimit && row.otherLimit * factor };
  });
  return {
    zUnit,
    model: { ...model, objectiveConstant: (model.objectiveConstant ?? 0) * zUnit, variables, constraints },
  };
}

/** Market split: any choice is feasible at a price, and proving the best one takes hours. */
function marketSplit(): Model {
  const random = seededRandom(1);
  const [rows, items] = [6, 50];
  return {
    sense: "min",
    objectiveConstant: 100,
    variables: [
      ...Array.from({ length: items }, (_, j) => ({ name: `x${j}`, cost: 0, upper: 1, integer: true })),
      ...Array.from({ length: rows }, (_, i) => ({ name: `short${i}`, cost: 1 })),
    ],
    constraints: Array.from({ length: rows }, (_, i) => {
      const sizes = Array.from({ length: items }, () => Math.floor(100 * random()));
      const short = Array.from({ length: rows }, (_, k) => (k === i ? 1 : 0));
      return {
        name: `r${i}`,
        coefficients: [...sizes, ...short],
        relation: "=",
        rhs: Math.floor(sizes.reduce((a, b) => a + b) / 2),
      };
    }),
  };
}

test.each(CASES)("$file is $status, and nothing is printed", async ({ file, status, objective }) => {
  const spies = [vi.spyOn(console, "log"), vi.spyOn(console, "error")];
  const solution = await highs(caseModel(file));
  expect(solution).toMatchObject({ status, engine: "highs" });
  if (objective !== undefined) expect(solution.objective! / (objective || 1)).toBeCloseTo(objective ? 1 : 0, 6);
  expect(JSON.parse(JSON.stringify(solution))).toEqual(solution);
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});

describe("continuous models", () => {
  test("agree with the exact engine, with a certificate for each verdict", async () => {
    const seen = new Set();
    const agrees = async (model: Model) => {
      const [solution, exact] = [await highs(model), await exactly(model)];
      seen.add(solution.status);
      expect(solution.status).toBe(exact.status);
      const { status, farkas, ray, basis } = solution;
      if (status === "infeasible") expect(floatFault(model, { status, farkas: farkas! })).toBeNull();
      if (status === "unbounded")
        expect(floatFault(model, { status, values: valuesOf(solution), ray: ray! })).toBeNull();
      if (status !== "optimal") return;
      expect(solution.objective).toBeCloseTo(exact.objective!, 8);
      expect([...(basis!.variables + basis!.constraints)].filter((letter) => letter === "B")).toHaveLength(
        model.constraints.length,
      );
      model.constraints.forEach((row, i) => {
        const letter = basis!.constraints[i];
        if (letter !== "B")
          expect(solution.constraints[i].value).toBeCloseTo(letter === "U" ? upperLimit(row) : lowerLimit(row), 8);
      });
    };
    await fc.assert(fc.asyncProperty(smallModels(), agrees), { seed: 1, numRuns: 400 });
    expect(seen.size).toBe(3);
  });

  test("keep their verdict when the rows and z are in extreme units", async () => {
    const model = parseLp("max\n 3e-12 x + 2e-12 y\nst\n 1e-14 x + 1e-14 y <= 4e-14\n 1e22 x <= 3e22\nend");
    expect(valuesOf(await highs(model))).toEqual([expect.closeTo(3, 9), expect.closeTo(1, 9)]);
  });

  test("a huge bound is a bound, and every digit arrives", async () => {
    const variables = [
      { name: "End\n: <=", cost: 1, upper: 1e25 },
      { name: "y", cost: 1, upper: 0.1 + 0.2 },
    ];
    expect(valuesOf(await highs({ sense: "max", variables, constraints: [] }))).toEqual([1e25, 0.1 + 0.2]);
  });

  test("crossed bounds are infeasible", async () => {
    const variables = [{ name: "x", cost: 1, lower: 2, upper: 1 }];
    expect((await highs({ sense: "max", variables, constraints: [] })).status).toBe("infeasible");
  });

  test("stop when cancelled or out of time", async () => {
    const model = denseModel(30, 60, 1);
    const controller = new AbortController();
    expect(await highs(model, { signal: controller.signal, onProgress: () => controller.abort() })).toMatchObject({
      status: "limit",
      message: "The solve was cancelled.",
    });
    expect(await highs(model, { timeLimit: 0 })).toMatchObject({
      status: "limit",
      message: expect.stringContaining("time limit"),
    });
  });
});

describe("integer models", () => {
  /** The best z over every choice of the integers, with the rest left to the exact engine. */
  async function bruteForce(model: Model): Promise<number | null> {
    const j = model.variables.findIndex(({ integer }) => integer);
    if (j < 0) return (await exactly(model)).objective;
    const variable = model.variables[j];
    const found = [];
    for (let value = Math.ceil(lowerBound(variable)); value <= upperBound(variable); value++) {
      const variables = model.variables.with(j, { ...variable, integer: false, lower: value, upper: value });
      found.push(await bruteForce({ ...model, variables }));
    }
    const feasible = found.filter((z) => z !== null);
    return feasible.length ? Math[model.sense](...feasible) : null;
  }

  test("agree with brute force, in any units", async () => {
    const seen = new Set();
    const agrees = async (base: Model, integers: number, seed: number) => {
      const variables = base.variables.map((variable, j) => ({
        ...variable,
        integer: j < integers,
        lower: Math.max(lowerBound(variable), -1.5),
        upper: Math.min(upperBound(variable), 2.5),
      }));
      const best = await bruteForce({ ...base, variables });
      for (const { model, zUnit } of [
        { model: { ...base, variables }, zUnit: 1 },
        inOddUnits({ ...base, variables }, seed),
      ]) {
        const solution = await highs(model);
        expect(solution.status, solution.message).toBe(best === null ? "infeasible" : "optimal");
        seen.add(best === null ? Boolean(solution.farkas) : "optimal");
        if (best === null) continue;
        expect(solution.objective! / zUnit).toBeCloseTo(best, 7);
        expect(solution.gap).toBe(0);
        expect(valuesOf(solution).slice(0, integers).every(Number.isInteger)).toBe(true);
      }
    };
    await fc.assert(fc.asyncProperty(smallModels(), fc.integer({ min: 1, max: 4 }), fc.nat(), agrees), {
      seed: 2,
      numRuns: 200,
    });
    expect(seen.size).toBe(3);
  });

  test("an unbounded one comes with an integer point and a ray", async () => {
    const model = allInteger(parseLp("max\n x + y\nst\n 2 x - 3 y = 1\nend"));
    const solution = await highs(model);
    expect(solution.status).toBe("unbounded");
    expect(floatFault(model, { status: "unbounded", values: valuesOf(solution), ray: solution.ray! })).toBeNull();
  });

  test.each([
    ["is bounded", "max\n x\nst\n 2 x = 1\nend"],
    ["is unbounded", "max\n x + y\nst\n 2 x - 2 y = 1\nend"],
    ["lies between two whole numbers", "max\n x\nst\n x <= 5\nbounds\n 0.2 <= x <= 0.8\nend"],
  ])("the integers are blamed where the relaxation %s", async (_, text) => {
    const solution = await highs(allInteger(parseLp(text)));
    expect(solution).toMatchObject({
      status: "infeasible",
      message: expect.stringContaining("Only the integer requirement"),
    });
    expect(solution.farkas).toBeUndefined();
  });

  test("an infeasible relaxation gives multipliers", async () => {
    const model = allInteger(parseLp("max\n x\nst\n x + y <= 1\n x + y >= 2\nend"));
    const { status, farkas, message } = await highs(model);
    expect([status, message]).toEqual(["infeasible", undefined]);
    expect(floatFault(model, { status: "infeasible", farkas: farkas! })).toBeNull();
  });

  test("a huge M does not let a switch stay almost off", async () => {
    const text = "min\n 100 a + 90 b + x + 2 y\nst\n x + y >= 5\n x - 1e8 a <= 0\n y - 1e8 b <= 0\nbinary\n a b\nend";
    expect(await highs(parseLp(text))).toMatchObject({ status: "optimal", objective: 100, gap: 0 });
  });

  test("a looser gap ends the search early, and the result says how near it is", async () => {
    const { status, objective, gap } = await highs(marketSplit(), { gap: 0.9 });
    expect(status).toBe("optimal");
    expect(gap).toBeGreaterThan(0);
    expect(gap).toBeLessThanOrEqual(0.9);
    expect(gap).toBeCloseTo((objective! - 100) / objective!, 6);
  });

  test("the time limit leaves the best point so far, which is not called optimal", async () => {
    const model = marketSplit();
    const solution = await highs(model, { timeLimit: 2 });
    expect(solution).toMatchObject({
      status: "limit",
      objective: null,
      message: expect.stringMatching(/time limit.* z = \d+, within/),
    });
    expect(solution.gap).toBeGreaterThan(0);
    expect(pointFault(model, valuesOf(solution))).toBeNull();
  });

  test("progress shows the best z, and the search can be cancelled", async () => {
    const controller = new AbortController();
    const reports: Progress[] = [];
    const onProgress = (progress: Progress) => {
      reports.push(progress);
      if (progress.phase === "optimization") controller.abort();
    };
    const solution = await highs(marketSplit(), { signal: controller.signal, onProgress });
    expect(solution).toMatchObject({ status: "limit", message: expect.stringContaining("cancelled") });
    expect(reports.at(-1)!.value).toBeGreaterThan(100);
  });
});
