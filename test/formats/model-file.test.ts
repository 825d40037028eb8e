import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseModel, readModelFile, writeModel } from "../../src/formats/model-file.ts";
import { forEachTerm, lowerBound, lowerLimit, type Model, upperBound, upperLimit } from "../../src/model/model.ts";

const number = fc
  .oneof(
    fc.integer({ min: -3, max: 3 }),
    fc.double({ min: -1e19, max: 1e19, noNaN: true }),
    fc.integer().map((n) => n / 7),
  )
  .map((value) => value + 0);
const name = fc.oneof(
  fc.string({ maxLength: 6 }),
  fc.string({ unit: "binary", maxLength: 3 }),
  fc.constantFrom(
    "end",
    "st",
    "Bounds",
    "free",
    "inf",
    "e1",
    "RHS",
    "BND",
    "obj",
    "'MARKER'",
    "x[1,2]",
    "a b",
    "a_b",
    "1",
    "$x",
    "∞",
    "x".repeat(300),
  ),
);
const bound = fc.option(number, { freq: 3 });
const models: fc.Arbitrary<Model> = fc
  .array(
    fc.record(
      { name, cost: number, lower: bound, upper: bound, integer: fc.boolean() },
      { requiredKeys: ["name", "cost"] },
    ),
    { minLength: 1, maxLength: 9 },
  )
  .chain((variables) =>
    fc.record({
      name,
      objectiveName: name,
      sense: fc.constantFrom("max", "min"),
      objectiveConstant: number,
      variables: fc.constant(variables),
      constraints: fc.array(
        fc
          .tuple(
            name,
            fc.tuple(...variables.map(() => fc.oneof(fc.constant(0), number))),
            fc.constantFrom("<=", ">=", "="),
            number,
            bound,
          )
          .map(([name, coefficients, relation, rhs, other]) => {
            const isRange = other !== null && relation !== "=" && other < rhs === (relation === "<=");
            return { name, coefficients, relation, rhs, ...(isRange && { otherLimit: other }) };
          }),
        { maxLength: 5 },
      ),
    }),
  );

function meaning({ sense, objectiveConstant = 0, variables, constraints }: Model) {
  return {
    sense,
    objectiveConstant,
    variables: variables.map((v) => [v.cost + 0, lowerBound(v), upperBound(v), Boolean(v.integer)]),
    constraints: constraints.map((row) => {
      const dense = variables.map(() => 0);
      forEachTerm(row, (j, value) => (dense[j] = value));
      return [lowerLimit(row), dense, upperLimit(row)];
    }),
  };
}

describe.each(["lp", "mps"] as const)("writing %s", (format) => {
  const again = (model: Model) => parseModel(writeModel(model, format));
  const variables = [{ name: "x", cost: 1 }];

  it("survives a round trip, digit for digit", () => {
    fc.assert(
      fc.property(models, (model) => void expect(meaning(again(model))).toEqual(meaning(model))),
      { seed: 1951, numRuns: 500 },
    );
  });

  it("keeps safe names, and mends the others around them", () => {
    const variables = ["North to A", "North_to_A", "North to A", "x(1,2)"].map((name) => ({ name, cost: 0 }));
    expect(again({ sense: "min", variables, constraints: [] }).variables.map(({ name }) => name)).toEqual([
      "North_to_A_2",
      "North_to_A",
      "North_to_A_3",
      "x(1,2)",
    ]);
  });

  it("moves a row's constant into its limits", () => {
    const row = { name: "r", coefficients: [1], relation: "<=", rhs: 0.3, otherLimit: -1, constant: 0.1 } as const;
    expect(meaning(again({ sense: "min", variables, constraints: [row] })).constraints).toEqual([[-1.1, [1], 0.2]]);
  });

  it("keeps crossed limits crossed", () => {
    const row = { name: "r", coefficients: [1], relation: "<=", rhs: 1, otherLimit: 2 } as const;
    const { constraints } = again({ sense: "min", variables, constraints: [row] });
    expect([Math.max(...constraints.map(lowerLimit)), Math.min(...constraints.map(upperLimit))]).toEqual([2, 1]);
  });

  it("refuses a limit that would read as infinite", () => {
    expect(() => again({ sense: "min", variables: [{ name: "x", cost: 1, lower: 1e25 }], constraints: [] })).toThrow(
      /x must be 1e20/,
    );
  });
});

it("writes a range in LP as two plain rows, which stay two once one is edited", () => {
  const text = writeModel(parseModel("min\n x\nst\n r: 1 <= x + y <= 4\nend"), "lp");
  expect(text).toContain(" r: x + y <= 4\n r_min: x + y >= 1\n");
  expect(parseModel(text.replace("r_min: x", "r_min: 2 x")).constraints).toHaveLength(2);
});

describe("reading a file", () => {
  const text = "max\n 2 größe\nst\n größe <= 4\nend\n";
  const packed = gzipSync(text);

  it.each(["utf8", "utf16le", "latin1"] as const)("unpacks and decodes %s", async (encoding) => {
    expect((await readModelFile("a.LP.gz", gzipSync(Buffer.from(text, encoding)))).variables[0].name).toBe("größe");
  });

  it("refuses gzip that is cut short, altered or too large", async () => {
    await expect(readModelFile("a.lp.gz", packed.subarray(0, -12))).rejects.toThrow(/damaged/);
    await expect(
      readModelFile(
        "a.lp.gz",
        packed.map((byte, k) => (k === packed.length - 6 ? ~byte : byte)),
      ),
    ).rejects.toThrow(/damaged/);
    await expect(readModelFile("a.lp.gz", gzipSync(" ".repeat(3e6)), { megabytes: 1, mend: "" })).rejects.toThrow(
      /more than 1 MB/,
    );
  });
});
