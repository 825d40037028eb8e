import fc from "fast-check";
import type { Model } from "../../src/model/model.ts";

const entry = fc.constantFrom(0, 0, 0, 1, 1, -1, 2, -2, 3, 0.5);
const bounds = fc.constantFrom(
  ...[{}, {}, {}, {}, {}, {}, { lower: null }, { upper: 2 }, { lower: 1 }, { lower: -2, upper: 3 }],
  ...[
    { lower: null, upper: 1 },
    { lower: 1, upper: 1 },
  ],
);

/** Few distinct numbers and many zeros make ties, dependent rows, empty regions and rays common. */
export function smallModels({ variables = 4, constraints = 4, plain = false } = {}): fc.Arbitrary<Model> {
  return fc.integer({ min: 1, max: variables }).chain((n) => {
    const row = fc.record({
      coefficients: fc.array(entry, { minLength: n, maxLength: n }),
      relation: fc.constantFrom("<=" as const, "<=" as const, ">=" as const, "=" as const),
      rhs: fc.constantFrom(0, 0, 1, 2, 4, 6, -1),
      width: fc.constantFrom(null, null, null, null, plain ? null : 3),
      repeated: fc.constantFrom(false, false, false, false, true),
    });
    const parts = {
      sense: fc.constantFrom("max" as const, "min" as const),
      columns: fc.array(fc.tuple(entry, plain ? fc.constant({}) : bounds), { minLength: n, maxLength: n }),
      rows: fc.array(row, { maxLength: constraints }),
      objectiveConstant: fc.constantFrom(0, 0, plain ? 0 : 7),
    };
    return fc.record(parts).map(({ sense, columns, rows, objectiveConstant }) => ({
      sense,
      objectiveConstant,
      variables: columns.map(([cost, limits], j) => ({ name: `x${j + 1}`, cost, ...limits })),
      constraints: rows.flatMap(({ coefficients, relation, rhs, width, repeated }, i) => {
        const range = width && relation !== "=" ? { otherLimit: relation === "<=" ? rhs - width : rhs + width } : {};
        const first = { name: `r${i + 1}`, coefficients, relation, rhs, ...range };
        const twice = { name: `d${i + 1}`, coefficients: coefficients.map((a) => 2 * a), relation, rhs: 2 * rhs };
        return repeated ? [first, twice] : [first];
      }),
    }));
  });
}

/** A seeded stream of numbers in [0, 1). */
export function seededRandom(seed: number) {
  let state = seed >>> 0;
  return () => {
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}

/** Maximize c·λ subject to Aλ ≤ b, with two-digit integers in A and c. */
export function denseModel(rows: number, columns: number, seed: number): Model {
  const random = seededRandom(seed);
  const twoDigits = () => 10 + Math.floor(random() * 90);
  return {
    sense: "max",
    variables: Array.from({ length: columns }, (_, j) => ({ name: `x${j + 1}`, cost: twoDigits() })),
    constraints: Array.from({ length: rows }, (_, i) => ({
      name: `r${i + 1}`,
      coefficients: Array.from({ length: columns }, twoDigits),
      relation: "<=",
      rhs: 90 + Math.floor(random() * 10),
    })),
  };
}
