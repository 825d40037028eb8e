import fc from "fast-check";
import { expect, it } from "vitest";
import { type Model, parseLp, solve } from "../../src/index.ts";
import { caseModel } from "../support/cases.ts";
import { dot, oracle } from "../support/oracle.ts";
import { smallModels } from "../support/random-models.ts";

it("lists the other end of an optimal edge", async () => {
  expect(await solve(caseModel("many-optima.lp"))).toMatchObject({
    unique: false,
    otherOptima: { vertices: [{ exact: ["4", "3"] }], rays: [], complete: true },
  });
});

it.each([
  ["a zero gain that cannot move", "max\n x\nst\n x <= 1\n x + y <= 1\nend"],
  ["the two parts of a free variable", "min\n x\nst\n x >= -10\nbounds\n x free\nend"],
  ["a free variable that is held at 0", "max\n x + 0 y\nst\n x <= 1\n y <= 0\n y >= 0\nbounds\n y free\nend"],
])("is not fooled by %s", async (_, text) => expect((await solve(parseLp(text))).unique).toBe(true));

it("stops the list at its limit, and says so", async () => {
  const variables = Array.from({ length: 8 }, (_, j) => ({ name: `x${j}`, cost: 0, upper: 1 }));
  const { otherOptima } = await solve({ sense: "max", variables, constraints: [] });
  expect([otherOptima?.vertices.length, otherOptima?.complete]).toEqual([10, false]);
});

it("finds the same optima as trying every vertex", async () => {
  const seen = new Set<string>();
  const key = (point: readonly number[]) => point.map((value) => (value + 1e-9).toFixed(5)).join();
  const agrees = async (model: Model, start: "two-phase" | "big-m") => {
    const { optima } = oracle(model);
    fc.pre(optima !== undefined);
    const { unique, otherOptima, variables } = await solve(model, { engine: "tableau", start });
    expect(unique).toBe(optima.length === 1);
    seen.add(unique ? "unique" : otherOptima!.rays.length > 0 ? "ray" : "polytope");
    if (!otherOptima?.complete) return;
    const inside = optima.filter((point) => point.every((value) => Math.abs(value) < 1e4));
    const found = [variables.map(({ value }) => value!), ...otherOptima.vertices.map(({ values }) => values)];
    expect(otherOptima.rays.length > 0).toBe(inside.length < optima.length);
    expect(found.map(key)).toEqual(expect.arrayContaining(inside.map(key)));
    if (inside.length > 0) expect(inside.map(key)).toEqual(expect.arrayContaining(found.slice(1).map(key)));
    for (const ray of otherOptima.rays)
      expect(
        dot(
          ray.values,
          model.variables.map(({ cost }) => cost),
        ),
      ).toBeCloseTo(0, 9);
  };
  await fc.assert(fc.asyncProperty(smallModels(), fc.constantFrom("two-phase", "big-m"), agrees), {
    seed: 29,
    numRuns: 600,
  });
  expect([...seen].sort()).toEqual(["polytope", "ray", "unique"]);
});
