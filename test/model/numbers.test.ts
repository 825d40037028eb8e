import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { intended } from "../../src/model/intended.ts";
import { nameGiver } from "../../src/model/names.ts";
import { Rational } from "../../src/model/rational.ts";

describe("the number that was meant", () => {
  it.each([
    [0.1, "1/10"],
    [1 / 3, "1/3"],
    [0.1 + 0.2, "3/10"],
    [-2 / 7, "-2/7"],
    [100.1 - 100, "1/10"],
    [1.1 * 1.1, "121/100"],
    [0.333333333333333, "1/3"],
    [0.3333, "3333/10000"],
    [9.00000000000001, "900000000000001/100000000000000"],
    [1234567.1 + 0.2, "12345673/10"],
    [1e21, "1000000000000000000000"],
    [5e-7, "1/2000000"],
    [-0, "0"],
  ])("reads %d as %s", (value, fraction) => expect(`${intended(value)}`).toBe(fraction));

  it("recovers any fraction with up to four digits above and below", () => {
    const parts = [fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: 1, max: 9999 })] as const;
    const recovers = (p: number, q: number) => intended(p / q).compare(Rational.of(BigInt(p), BigInt(q))) === 0;
    fc.assert(fc.property(...parts, recovers), { seed: 1, numRuns: 5000 });
  });

  it("never strays from the double", () => {
    const staysClose = (value: number) => Math.abs(intended(value).toNumber() - value) <= 1e-12 * Math.abs(value);
    fc.assert(fc.property(fc.double({ noNaN: true, min: -1e300, max: 1e300 }), staysClose), { seed: 2, numRuns: 2000 });
  });
});

it("converts a fraction whose parts overflow a double", () => {
  expect(Rational.of(10n ** 400n + 1n, -4n * 10n ** 400n).toNumber()).toBe(-0.25);
});

it("numbers repeated names", () => {
  expect(["a", "a (2)", "a", "a", "b"].map(nameGiver(["b"]))).toEqual(["a", "a (2)", "a (3)", "a (4)", "b (2)"]);
});
