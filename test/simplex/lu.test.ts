/** Every solve with the factors is multiplied back through the dense basis. */
import { expect, it } from "vitest";
import { Factor } from "../../src/simplex/revised/core/lu/factor.ts";
import { SparseMatrix } from "../../src/simplex/revised/core/sparse-lp.ts";
import { SparseVector } from "../../src/simplex/revised/core/sparse-vector.ts";
import { dot } from "../support/oracle.ts";
import { seededRandom } from "../support/random-models.ts";

const unit = (size: number, at: number, entry = 1) => Array.from({ length: size }, (_, i) => (i === at ? entry : 0));

/** The given columns and then −I, as the engine has them, with the first columns as the basis. */
function factorized(given: number[][]) {
  const size = given[0].length;
  const columns = [...given, ...given[0].map((_, i) => unit(size, i, -1))];
  const rowsOf = columns.map((column) => [...column.keys()].filter((i) => column[i] !== 0));
  const start = rowsOf.reduce((starts, rows) => [...starts, starts.at(-1)! + rows.length], [0]);
  const values = Float64Array.from(columns.flat().filter((entry) => entry !== 0));
  const factor = new Factor(new SparseMatrix(Int32Array.from(start), Int32Array.from(rowsOf.flat()), values), size);
  const basis = Int32Array.from({ length: size }, (_, j) => j);
  return { factor, columns, basis, replaced: factor.factorize(basis) };
}
type Factorized = ReturnType<typeof factorized>;

/** A `density` of 0 chooses the hypersparse solves, and 1 the dense ones. */
function solved({ factor }: Factorized, method: "ftran" | "btran", rhs: number[], density: number, isKept = false) {
  const vector = new SparseVector(rhs.length);
  vector.density = density;
  vector.values.set(rhs);
  for (const i of rhs.keys()) if (rhs[i] !== 0) vector.index[vector.count++] = i;
  factor[method](vector, isKept);
  const result = [...vector.values.subarray(0, rhs.length)];
  const listed = new Set(vector.index.subarray(0, vector.count));
  expect(listed.size).toBe(vector.count);
  expect(result.filter((entry, i) => Math.abs(entry) > 1e-12 && !listed.has(i))).toEqual([]);
  return result;
}

function expectSolves(lu: Factorized, rhs: number[]) {
  const columns = [...lu.basis].map((j) => lu.columns[j]);
  const rows = rhs.map((_, i) => columns.map((column) => column[i]));
  for (const density of [0, 1]) {
    for (const [method, lines] of [
      ["ftran", rows],
      ["btran", columns],
    ] as const) {
      const x = solved(lu, method, rhs, density);
      const residual = Math.max(...lines.map((line, k) => Math.abs(dot(line, x) - rhs[k])));
      expect(residual, `${method} at density ${density}`).toBeLessThan(1e-9);
    }
  }
}

/** Column j has a large entry in a row of its own, which keeps the first `size` of them independent. */
function randomColumns(size: number, count: number, fill: number, seed: number) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, (_, j) =>
    unit(size, (7 * j) % size, 2 + size * fill).map((entry) => entry || (random() < fill ? 2 * random() - 1 : 0)),
  );
}

it("solves a triangular basis, which is all singletons", () => {
  const lu = factorized([
    [0, 0, 2],
    [0, 4, 1],
    [1, 2, 3],
  ]);
  const x = solved(lu, "ftran", [3, 14, 13], 0);
  expect([0, 1, 2].map((j) => x[lu.basis.indexOf(j)])).toEqual([1, 2, 3]);
});

it.each([0.03, 0.15, 1])("solves both ways with a basis whose share of entries is %d", (fill) => {
  for (let seed = 1; seed <= 5; seed++) {
    const lu = factorized(randomColumns(30, 30, fill, seed));
    expect(lu.replaced).toBe(0);
    expectSolves(lu, unit(30, seed));
    expectSolves(lu, Array.from({ length: 30 }, seededRandom(seed)));
  }
});

it("passes over a pivot that is tiny beside its column", () => {
  expectSolves(
    factorized([
      [1e-10, 1],
      [1, 1],
    ]),
    [1, 2],
  );
});

it("puts logical columns in the place of dependent ones", () => {
  const lu = factorized([
    [1, 2, 0, 1],
    [0, 1, 1, 2],
    [1, 3, 1, 3],
    [0, 0, 0, 0],
  ]);
  expect(lu.replaced).toBe(2);
  expect(lu.basis.filter((j) => j >= 4)).toHaveLength(2);
  expectSolves(lu, [1, 2, 3, 4]);
});

it("lists no row twice where entries cancel exactly between updates", () => {
  const size = 12;
  for (let seed = 1; seed <= 40; seed++) {
    const random = seededRandom(seed);
    const signs = Array.from({ length: 80 }, () =>
      unit(size, -1).map(() => (random() < 0.3 ? (random() < 0.5 ? 1 : -1) : 0)),
    );
    const lu = factorized([...signs[0].map((_, i) => unit(size, i)), ...signs]);
    for (let entering = size; entering < size + signs.length; entering++) {
      // `solved` checks the list of rows.
      const column = solved(lu, "ftran", lu.columns[entering], 0, true);
      const row = column.findIndex((entry, i) => Math.abs(Math.abs(entry) - 1) < 1e-9 && i >= entering % size);
      if (row < 0) continue;
      solved(lu, "btran", unit(size, row), 0, true);
      lu.factor.update(row, column[row]);
      lu.basis[row] = entering;
    }
  }
});

it("solves for two vectors at once as for each alone", () => {
  const lu = factorized(randomColumns(30, 32, 0.3, 1));
  const pair = [30, 31].map((j) => {
    const vector = new SparseVector(30);
    vector.density = 1;
    vector.values.set(lu.columns[j]);
    vector.relist();
    return vector;
  });
  lu.factor.ftranTwice(pair[0], pair[1]);
  pair.forEach(({ values }, k) =>
    solved(lu, "ftran", lu.columns[30 + k], 1).forEach((entry, i) => expect(values[i]).toBeCloseTo(entry, 12)),
  );
});

it("stays right through updates, and asks in time to be refactorized", () => {
  const size = 20;
  const lu = factorized(randomColumns(size, 100, 0.2, 1));
  expect(lu.factor.needsRefactorization).toBe(false);
  for (let entering = size; entering < 100; entering++) {
    const column = solved(lu, "ftran", lu.columns[entering], entering % 2, true);
    const sizes = column.map(Math.abs);
    const row = sizes.indexOf(Math.max(...sizes));
    solved(lu, "btran", unit(size, row), entering % 2, true);
    lu.factor.update(row, column[row]);
    lu.basis[row] = entering;
    expectSolves(lu, unit(size, entering % size));
  }
  expect(lu.factor.needsRefactorization).toBe(true);
  expect(lu.factor.factorize(lu.basis)).toBe(0);
  expect(lu.factor.needsRefactorization).toBe(false);
  expectSolves(lu, unit(size, 0));
});
