import { describe, expect, it } from "vitest";
import { type Convention, numberIn } from "../../src/reading/numbers.ts";

const read = (value: string | number, convention: Convention = null, format?: string) =>
  numberIn({ sheet: "S", row: 1, column: 1, value, format }, "a cost", convention);

describe("numbers as text", () => {
  it.each<[string, number, Convention?]>([
    ["3/2", 1.5],
    ["-1 1/2", -1.5],
    ["2½", 2.5],
    ["1.1%", 0.011],
    ["-$1,200.50", -1200.5],
    ["1.200,50 €", 1200.5],
    ["CHF 1'200", 1200],
    ["1\u00a0200,5", 1200.5],
    ["1,200,000", 1200000],
    ["−2,5", -2.5],
    ["($45)", -45],
    [" $ -  ", 0],
    ["–", 0],
    ["1.125", 1.125],
    ["0,125", 0.125],
    ["1.5E+3", 1500],
    ["1,200", 1200, "point"],
    ["1,200", 1.2, "comma"],
    ["1.200", 1200, "comma"],
  ])("reads %j", (text, expected, convention) => expect(read(text, convention)).toBe(expected));

  it.each<[string, RegExp, Convention?]>([
    ["1,200", /^B2 .*1200 with a decimal point but 1.2 with a decimal comma/],
    ["1.200", /decimal comma/],
    ["1.125", /decimal comma/, "mixed"],
    ["01/02/2026", /is a date/],
    ["12 kg", /unit/],
    ["1e999", /too large or too small/],
    ["1e-999", /too large or too small/],
    ["1/0", /Type a number/],
    ["1 2", /Type a number/],
    ["9".repeat(200), /too many digits/],
  ])("refuses %j", (text, message, convention) => expect(() => read(text, convention)).toThrow(message));

  it("refuses a number that is shown as a date, and no other format", () => {
    for (const format of ["d-mmm", "m/d/yyyy", "[h]:mm"]) expect(() => read(46024, null, format)).toThrow(/a date/);
    for (const format of ['0 "days"', "[Red]0.00", "# ?/?", "0.0E+00"]) expect(read(2, null, format)).toBe(2);
  });
});
