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

/** The same model in other units: each row and column times a power of ten, up to `digits` either way. */
export function rescaled(model: Model, seed: number, digits: number): Model {
  const random = seededRandom(seed);
  const factor = () => 10 ** Math.round((2 * random() - 1) * digits);
  const units = model.variables.map(factor);
  return {
    ...model,
    variables: model.variables.map(({ name, cost, lower = 0, upper }, j) => ({
      name,
      cost: cost * units[j],
      lower: lower === null ? null : lower / units[j],
      upper: upper == null ? null : upper / units[j],
    })),
    constraints: model.constraints.map((row) => {
      const scale = factor();
      const coefficients = row.coefficients.map((a, k) => a * scale * units[row.indices?.[k] ?? k]);
      return {
        ...row,
        coefficients,
        rhs: row.rhs * scale,
        otherLimit: row.otherLimit === undefined ? undefined : row.otherLimit * scale,
      };
    }),
  };
}

/** Short rows of every kind, which give presolve much to do, around a known optimal point. */
export function sparseModel(rows: number, columns: number, seed: number): Model {
  const random = seededRandom(seed);
  const pick = <T>(...choices: T[]) => choices[Math.floor(random() * choices.length)];
  const point = Array.from({ length: columns }, () => pick(0, 0, 1, 2, 5));
  const costs = point.map(() => 0);
  const constraints = Array.from({ length: rows }, (_, i) => {
    const indices = [
      ...new Set(Array.from({ length: pick(1, 2, 2, 3, 3, 4, 6) }, () => Math.floor(random() * columns))),
    ];
    const coefficients = indices.map(() => pick(1, 1, -1, -1, 2, -3, 0.5));
    const relation = pick("<=" as const, ">=" as const, "=" as const);
    const sign = relation === "=" ? pick(1, -1) : relation === "<=" ? 1 : -1;
    const slack = relation === "=" ? 0 : pick(0, 0, 3);
    const price = slack === 0 ? pick(0, 1, 2) * sign : 0;
    indices.forEach((j, k) => (costs[j] += price * coefficients[k]));
    const rhs = indices.reduce((sum, j, k) => sum + coefficients[k] * point[j], sign * slack);
    return {
      name: `r${i + 1}`,
      indices,
      coefficients,
      relation,
      rhs,
      ...(relation !== "=" && random() < 0.2 && { otherLimit: rhs - 4 * sign }),
    };
  });
  const variables = point.map((value, j) => {
    const upper = pick(null, null, value, value + 2);
    const gain = upper === value ? pick(0, 2) : value === 0 ? pick(0, -1, -3) : 0;
    return { name: `x${j + 1}`, cost: costs[j] + gain, lower: gain >= 0 ? pick(0, 0, 0, null) : 0, upper };
  });
  return { sense: "max", variables, constraints };
}

/** Rule (21) visits all 2^size vertices. */
export function kleeMinty(size: number): Model {
  const positions = [...Array(size).keys()];
  return {
    sense: "max",
    variables: positions.map((j) => ({ name: `x${j + 1}`, cost: 2 ** (size - 1 - j) })),
    constraints: positions.map((i) => ({
      name: `r${i + 1}`,
      coefficients: positions.map((j) => (j < i ? 2 ** (i - j + 1) : j === i ? 1 : 0)),
      relation: "<=",
      rhs: 5 ** (i + 1),
    })),
  };
}

/** Fills each row as nearly as binaries can. Plans are easy to find, but at 6 × 50 no search proves one best in hours. */
export function marketSplit(rows: number, columns: number, seed: number): Model {
  const random = seededRandom(seed);
  const constraints = Array.from({ length: rows }, (_, i) => {
    const coefficients = Array.from({ length: columns }, () => Math.floor(100 * random()));
    return {
      name: `r${i + 1}`,
      coefficients,
      relation: "<=" as const,
      rhs: Math.floor(coefficients.reduce((a, b) => a + b) / 2),
    };
  });
  const variables = Array.from({ length: columns }, (_, j) => ({
    name: `x${j + 1}`,
    cost: constraints.reduce((sum, { coefficients }) => sum + coefficients[j], 0),
    upper: 1,
    integer: true,
  }));
  return { sense: "max", variables, constraints };
}

/** Equations in partly free variables, of which the last three are sums of the others to nine digits. */
export function nearlyDependentModel(size: number, seed: number): Model {
  const random = seededRandom(seed);
  const entry = () => (random() < 0.25 ? Number(((random() - 0.5) * 10 ** (4 * random() - 2)).toPrecision(4)) : 0);
  const rows = Array.from({ length: size }, () => Array.from({ length: 2 * size }, entry));
  const sums = Array.from({ length: 3 }, () => {
    const weights = rows.map(() => (random() < 0.5 ? random() - 0.5 : 0));
    return rows[0].map((_, j) => Number(rows.reduce((sum, row, i) => sum + weights[i] * row[j], 0).toPrecision(9)));
  });
  return {
    sense: "min",
    variables: rows[0].map((_, j) => ({ name: `x${j}`, cost: 0, lower: random() < 0.5 ? null : 0 })),
    constraints: [...rows, ...sums].map((coefficients, i) => ({
      name: `r${i}`,
      coefficients,
      relation: "=",
      rhs: Math.round(100 * random()),
    })),
  };
}
