import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  type Model,
  parseLp,
  type RevisedStep,
  type Solution,
  solve,
  type SolveOptions,
  tableauAt,
} from "../../src/index.ts";
import { hasIntegers } from "../../src/model/model.ts";
import { floatFault } from "../../src/simplex/check/float-check.ts";
import { RULES } from "../../src/simplex/solution.ts";
import {
  assignmentModel,
  coverModel,
  fittingModel,
  flowModel,
  shuffled,
  staircaseModel,
  transportModel,
} from "../support/generated-models.ts";
import { padded } from "../support/sheet-arithmetic.ts";
import { caseModel, CASES } from "../support/cases.ts";
import { dot } from "../support/oracle.ts";
import {
  denseModel,
  nearlyDependentModel,
  rescaled,
  seededRandom,
  smallModels,
  sparseModel,
} from "../support/random-models.ts";

const revised = (model: Model, options: SolveOptions = {}) => solve(model, { ...options, engine: "revised" });

function expectSame(found: Solution, { status, objective }: Pick<Solution, "status" | "objective">) {
  expect([found.status, found.message]).toEqual([status, undefined]);
  expect(Math.abs((found.objective ?? 0) - (objective ?? 0))).toBeLessThanOrEqual(
    1e-7 * Math.max(1, Math.abs(objective ?? 0)),
  );
}

describe("the revised engine", () => {
  it.each(CASES.filter(({ file }) => !hasIntegers(caseModel(file))))(
    "solves $file",
    async ({ file, status, objective }) => {
      for (const rule of [undefined, ...RULES])
        expectSame(await revised(caseModel(file), { rule }), { status, objective } as Solution);
    },
  );

  it("agrees with the exact engine on small degenerate models, by every route", async () => {
    const seen = new Set<string>();
    const agrees = async (model: Model) => {
      const exact = await solve(model, { engine: "tableau" });
      for (const options of [{}, { history: true }, ...RULES.map((rule) => ({ rule }))])
        expectSame(await revised(model, options), exact);
      seen.add(exact.status);
    };
    await fc.assert(fc.asyncProperty(smallModels({ variables: 7, constraints: 6 }), agrees), {
      seed: 4,
      numRuns: 1000,
    });
    expect(seen.size).toBe(3);
  });

  it("agrees on models whose rows and columns differ in scale by up to 10^12", async () => {
    const agrees = async (model: Model, seed: number) =>
      expectSame(await revised(rescaled(model, seed, 6)), await solve(model, { engine: "tableau" }));
    await fc.assert(fc.asyncProperty(smallModels({ variables: 6, constraints: 6 }), fc.nat(), agrees), {
      seed: 5,
      numRuns: 1500,
    });
  });

  it.each([
    [161, "infeasible"],
    [321, "infeasible"],
    [183, "optimal"],
  ])("stops taking a pivot that makes the basis singular, with seed %d", async (seed, status) => {
    const model = nearlyDependentModel(10, seed);
    expect([(await revised(model)).status, (await solve(model, { engine: "tableau" })).status]).toEqual([
      status,
      status,
    ]);
  });

  it("restores an optimal basis after presolve", async () => {
    let shrunk = 0;
    for (let seed = 0; seed < 300; seed++) {
      const model = sparseModel(14, 18, seed);
      const [first, exact] = [await revised(model), await solve(model, { engine: "tableau" })];
      expectSame(first, exact);
      if (!first.basis) continue;
      expect((first.basis.variables + first.basis.constraints).match(/B/g)).toHaveLength(14);
      const again = await revised(model, { warmStart: first.basis });
      expectSame(again, exact);
      expect(again.pivots).toBe(0);
      if (first.pivots < (await revised(model, { history: true })).pivots) shrunk++;
    }
    expect(shrunk).toBeGreaterThan(100);
  });

  it.each([
    ["transport", transportModel(20, 30, 1)],
    ["assignment", assignmentModel(25, 2)],
    ["staircase", staircaseModel(20, 8, 3)],
    ["dense", denseModel(80, 120, 4)],
    ["sparse", sparseModel(400, 600, 5)],
    ["wide", coverModel(30, 3000, 6)],
    ["tall", fittingModel(300, 8, 7)],
    ["network", flowModel(40, 4, 8)],
  ])("agrees with HiGHS on a %s model, shuffled too", async (_, model) => {
    const expected = await solve(model, { engine: "highs" });
    expect(expected.status).toBe("optimal");
    for (const options of [{}, { rule: "largest-coefficient" }] as const)
      expectSame(await revised(shuffled(model, 1), options), expected);
  });

  it("prices a stretch at a time where thousands of columns improve z", async () => {
    const blocks = Array.from({ length: 1500 }, (_, i) => i);
    const model: Model = {
      sense: "max",
      variables: blocks.flatMap((i) => [1 + (i % 7), 1 + (i % 11)].map((cost, k) => ({ name: `x${i}_${k}`, cost }))),
      constraints: blocks.map((i) => ({
        name: `r${i}`,
        indices: [2 * i, 2 * i + 1],
        coefficients: [1, 2],
        relation: "<=",
        rhs: 2,
      })),
    };
    const objective = blocks.reduce((sum, i) => sum + Math.max(2 + 2 * (i % 7), 1 + (i % 11)), 0);
    expectSame(await revised(model), { status: "optimal", objective });
  });

  it("needs few pivots from the basis of a slightly different model, and survives a singular one", async () => {
    const model = transportModel(20, 30, 1);
    const { basis, pivots } = await revised(model);
    const changed = {
      ...model,
      variables: model.variables.map((variable, j) => (j % 100 ? variable : { ...variable, cost: 0 })),
    };
    const [warm, cold] = [await revised(changed, { warmStart: basis }), await revised(changed)];
    expectSame(warm, cold);
    expect(warm.pivots).toBeLessThan(pivots / 2);
    expectSame(
      await revised(changed, { warmStart: { variables: "B".repeat(600), constraints: "L".repeat(50) } }),
      cold,
    );
  });

  it("gives up a warm start that is far from the optimum, unless its path is wanted", async () => {
    const model = coverModel(100, 3000, 1);
    const { basis } = await revised({
      ...model,
      variables: model.variables.map((each, j) => ({ ...each, cost: j + 1 })),
    });
    const [cold, warm] = [await revised(model), await revised(model, { warmStart: basis })];
    const recorded = await revised(model, { warmStart: basis, history: true });
    for (const each of [warm, recorded]) expectSame(each, cold);
    expect(warm.basis).toEqual(cold.basis);
    expect(warm.pivots - cold.pivots).toBeGreaterThan(150);
    expect(warm.pivots - cold.pivots).toBeLessThan(recorded.pivots / 2);
  });

  it("refuses a limit on the history that is no count", async () => {
    for (const maxHistoryCells of [-1, NaN])
      await expect(revised(denseModel(2, 2, 1), { maxHistoryCells })).rejects.toThrow(/^maxHistoryCells is /);
  });

  it("reports progress and stops on a signal", async () => {
    const controller = new AbortController();
    const stopped = await revised(staircaseModel(60, 10, 1), {
      signal: controller.signal,
      onProgress: () => controller.abort(),
    });
    expect([stopped.status, stopped.objective, stopped.pivots > 0]).toEqual(["limit", null, true]);
  });
});

describe("the revised engine's history", () => {
  it("follows rule (21) through the Klee-Minty cube as the exact engine does", async () => {
    const options = { rule: "largest-coefficient", history: true } as const;
    const path = ({ history }: Solution) =>
      history!.map(({ entering, leaving, value }) => [entering, leaving, Math.round(Number(value))]);
    expect(path(await revised(caseModel("klee-minty-6.lp"), options))).toEqual(
      path(await solve(caseModel("klee-minty-6.lp"), options)),
    );
  });

  it("rebuilds every tableau of the user's own model", async () => {
    const rebuilds = async (model: Model, rule: SolveOptions["rule"]) => {
      const { history, pivots } = await revised(model, { rule, history: true });
      expect(history).toHaveLength(pivots + 1);
      (history as RevisedStep[]).forEach((step, k) => {
        const { columns, basis, rows, weights, levels, gains, costs, value } = tableauAt(model, history!, k);
        const inBasis = (entries: readonly number[]) => basis.map((name) => entries[columns.indexOf(name)]);
        model.constraints.forEach(({ coefficients, relation, rhs }, i) => {
          const equation = [
            ...coefficients,
            ...model.constraints.map((_, other) => (other !== i ? 0 : relation === ">=" ? -1 : 1)),
          ];
          expect(dot(equation, levels)).toBeCloseTo(rhs, 7);
          columns.forEach((_, j) =>
            expect(
              dot(
                inBasis(equation),
                rows.map((row) => row[j]),
              ),
            ).toBeCloseTo(equation[j], 7),
          );
        });
        columns.forEach((_, j) =>
          expect(
            costs[j] -
              dot(
                inBasis(costs),
                rows.map((row) => row[j]),
              ),
          ).toBeCloseTo(gains[j], 7),
        );
        expect([weights, value]).toEqual([inBasis(levels), expect.closeTo(step.value, 5)]);
        if (step.leaving) expect([basis.includes(step.leaving), basis.includes(step.entering!)]).toEqual([true, false]);
      });
    };
    await fc.assert(fc.asyncProperty(smallModels({ variables: 5 }), fc.constantFrom(undefined, ...RULES), rebuilds), {
      seed: 6,
      numRuns: 300,
    });
  });

  it("keeps a few numbers for each pivot", async () => {
    const { history, pivots } = await revised(transportModel(30, 40, 1), { history: true });
    expect(JSON.stringify(history).length).toBeLessThan(300 * pivots);
  });
});

describe("auto", () => {
  it("chooses by size, by the length of the fractions, and by integers", async () => {
    const random = seededRandom(1);
    const small = denseModel(30, 60, 1);
    const long = {
      ...small,
      constraints: small.constraints.map((row) => ({ ...row, coefficients: row.coefficients.map(random) })),
    };
    const models = [small, denseModel(60, 120, 1), long, caseModel("integer-optimum.lp")];
    models.push(padded(models[3]));
    const solutions = await Promise.all(models.map((model) => solve(model)));
    expect(solutions.map(({ engine, status }) => `${engine} ${status}`)).toEqual([
      "tableau optimal",
      "revised optimal",
      "revised optimal",
      "tableau optimal",
      "highs optimal",
    ]);
    expect(solutions[2].message).toMatch(/too long.*revised engine took over/);
    for (const solution of solutions.slice(3))
      expect(solution).toMatchObject({ objective: expect.closeTo(114.33, 9), gap: 0 });
  });

  it("never lets the revised engine relax an integer", () =>
    expect(solve(caseModel("integer-optimum.lp"), { engine: "revised" })).rejects.toThrow("x1 must be an integer"));
});

describe("the floating-point check", () => {
  const model = parseLp("max\n x + y\nst\n a: x + 2 y <= 4\n b: 1e-9 x <= 2e-9\nend");

  it("accepts a proved optimum", () =>
    expect(floatFault(model, { status: "optimal", values: [2, 1], prices: [0.5, 5e8] })).toBeNull());

  it.each([
    [{ status: "optimal", values: [4, 0], prices: [1, 0] }, /b is not met/],
    [{ status: "optimal", values: [NaN, 0], prices: [1, 0] }, /outside its bounds/],
    [{ status: "optimal", values: [2, 0.9999], prices: [0.5, 5e8] }, /prices/],
    [{ status: "optimal", values: [0, 2], prices: [0.5, 0] }, /x could still improve/],
    [{ status: "infeasible", farkas: [-1, 0] }, /multipliers/],
    [{ status: "unbounded", values: [0, 0], ray: [1, 0] }, /ray/],
    [{ status: "unbounded", values: [0, 0], ray: [0, 0] }, /ray/],
  ] as const)("rejects false verdict %#", (verdict, fault) => expect(floatFault(model, verdict)).toMatch(fault));

  it("gives no verdict where z overflows", async () => {
    const huge = parseLp("max\n 1e300 x\nst\n r: x <= 1e19\nend");
    expect(await revised(huge)).toMatchObject({ status: "failed", message: expect.stringMatching(/beyond the range/) });
  });

  it("holds a plan of tiny values to a tiny tolerance", () => {
    const tiny = parseLp("min\n x\nst\n r: 500 x + 0.002 y <= 0\nend");
    expect(floatFault(tiny, { status: "optimal", values: [0, 1e-5], prices: [0] })).toMatch(/r is not met/);
  });

  it("holds a variable in tiny units to a tiny tolerance", () => {
    const tiny = parseLp("min\n 16e9 x\nst\n r: 2 x = 0\nbounds\n -2e-9 <= x <= 2e-9\nend");
    expect(floatFault(tiny, { status: "optimal", values: [-2e-9], prices: [0] })).toMatch(/r is not met/);
  });
});

it.each([1, 2, 3, 4])("passes hundreds of breakpoints in one pivot, seed %i", async (seed) => {
  const random = seededRandom(seed);
  // With the last seed, most ratios tie.
  const whole = () => 1 + Math.floor((seed === 4 ? 6 : 1000) * random());
  const items = Array.from({ length: 1500 }, () => ({ value: whole(), weight: whole() }));
  const capacity = 0.4 * items.reduce((sum, { weight }) => sum + weight, 0);
  const model: Model = {
    sense: "max",
    variables: items.map(({ value }, j) => ({ name: `x${j}`, cost: value, upper: 1 })),
    constraints: [{ name: "Weight", coefficients: items.map(({ weight }) => weight), relation: "<=", rhs: capacity }],
  };
  let [room, greedy] = [capacity, 0];
  for (const { value, weight } of [...items].sort((a, b) => b.value / b.weight - a.value / a.weight)) {
    const share = Math.min(1, room / weight);
    [room, greedy] = [room - share * weight, greedy + share * value];
  }
  const { objective, pivots } = await solve(model, { engine: "revised", history: true });
  expect(objective).toBeCloseTo(greedy, 5);
  expect(pivots).toBeLessThan(10);
});
