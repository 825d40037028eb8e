/** Functions that are linear in few of their arguments or none. Most come from formula.js, which is loaded on demand. */
import { columnLetters } from "../../../workbook/address.ts";
import { Unfollowed } from "../faults.ts";
import { combine, Linear } from "../linear.ts";
import { operate } from "../operators.ts";
import type { SheetFunction } from "../scope.ts";
import {
  DIVISION_ERROR,
  fail,
  isError,
  NUMBER_ERROR,
  rounded,
  type Scalar,
  toAmount,
  toNumber,
  toText,
  VALUE_ERROR,
} from "../values.ts";
import { amountsIn, itemsIn } from "./sums.ts";

type Computation = (...args: unknown[]) => Scalar;

async function fromLibrary(name: string): Promise<Computation> {
  const library: unknown = await import("@formulajs/formulajs");
  const compute = name.split(".").reduce((group, key) => (group as Record<string, unknown>)[key], library);
  return (...args) => {
    const result = (compute as (...args: unknown[]) => unknown)(...args);
    if (result instanceof Error) return { error: result.message };
    if (typeof result === "number") return Number.isFinite(result) ? result : NUMBER_ERROR;
    return typeof result === "string" || typeof result === "boolean" ? result : VALUE_ERROR;
  };
}

/** Text made from a variable may be turned back into a number, so it is not known to be non-linear. */
function text(value: Scalar): string {
  if (value instanceof Linear) throw new Unfollowed("turns a variable into text");
  return toText(value);
}

/** `kinds` has a letter for each argument, `t` for text; the rest are numbers. */
const borrowed =
  (name: string, kinds: string = ""): SheetFunction =>
  async (scope, args) => {
    const compute = await fromLibrary(name);
    return scope.each(args, (...items) =>
      compute(...items.map((item, k) => (kinds[k] === "t" ? text : toNumber)(item))),
    );
  };

/** PV, FV and PMT are linear in their third and fourth arguments, the sums of money. */
const annuity =
  (name: string): SheetFunction =>
  async (scope, args) => {
    const compute = await fromLibrary(name);
    return scope.each(args, (rate, periods, first = 0, second = 0, timing = 0) => {
      const worth = (a: number, b: number): number =>
        toNumber(compute(toNumber(rate), toNumber(periods), a, b, toNumber(timing)));
      return combine([toAmount(first), toAmount(second)], [worth(1, 0), worth(0, 1)]);
    });
  };

const statistic =
  (name: string): SheetFunction =>
  async (scope, args) =>
    (await fromLibrary(name))((await amountsIn(scope, args)).map(toNumber));

const extreme =
  (pick: (a: number, b: number) => number): SheetFunction =>
  async (scope, args) => {
    const amounts = await amountsIn(scope, args);
    return amounts.length > 0 ? amounts.reduce((a, b) => pick(toNumber(a), toNumber(b))) : 0;
  };

const ranked =
  (direction: number): SheetFunction =>
  async (scope, [range, rank]) => {
    const numbers = (await amountsIn(scope, [range])).map(toNumber).sort((a, b) => direction * (a - b));
    return scope.each([rank], (k) => numbers[Math.ceil(toNumber(k)) - 1] ?? NUMBER_ERROR);
  };

/** Rounds the number as it is shown, so that 2.675 gives 2.68, and treats both signs alike. */
const rounding =
  (toWhole: (size: number) => number): SheetFunction =>
  (scope, args) =>
    scope.each(args, (value, digits = 0) => {
      const [number, scale] = [toNumber(value), 10 ** Math.trunc(toNumber(digits))];
      return rounded((Math.sign(number) * toWhole(rounded(Math.abs(number) * scale))) / scale);
    });

const own =
  (apply: (...items: Scalar[]) => Scalar): SheetFunction =>
  (scope, args) =>
    scope.each(args, apply);

function table(names: string, make: (name: string) => SheetFunction): Record<string, SheetFunction> {
  return Object.fromEntries(names.split(" ").map((name) => [name, make(name)]));
}

export const STATISTICS: Readonly<Record<string, SheetFunction>> = {
  MAX: extreme(Math.max),
  MIN: extreme(Math.min),
  ...table("MEDIAN GEOMEAN STDEV.S STDEV.P VAR.S VAR.P", statistic),
  ...table("STDEV VAR", (name) => statistic(`${name}.S`)),
  ...table("STDEVP VARP", (name) => statistic(`${name.slice(0, -1)}.P`)),
};

export const OF_CONSTANTS: Readonly<Record<string, SheetFunction>> = {
  ...table(
    "ABS SIGN SQRT EXP LN LOG LOG10 INT QUOTIENT CEILING FLOOR MROUND EVEN ODD ISEVEN ISODD FACT COMBIN",
    borrowed,
  ),
  ...table("PI SIN COS TAN ASIN ACOS ATAN EFFECT NOMINAL NORM.INV NORM.S.INV", borrowed),
  ...table("LEFT RIGHT MID LEN UPPER LOWER TRIM", (name) => borrowed(name, "t")),
  ...table("EXACT FIND", (name) => borrowed(name, "tt")),
  ...table("PV FV PMT", annuity),
  NORMSINV: borrowed("NORM.S.INV"),
  NORMINV: borrowed("NORM.INV"),
  LARGE: ranked(-1),
  SMALL: ranked(1),
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  ROUNDDOWN: rounding(Math.floor),
  TRUNC: rounding(Math.floor),
  RADIANS: own((angle = null) => operate("*", angle, Math.PI / 180)),
  DEGREES: own((angle = null) => operate("*", angle, 180 / Math.PI)),
  POWER: own((base, exponent = null) => operate("^", base, exponent)),
  VALUE: own((value = null) => toAmount(value)),
  CONCATENATE: own((...items) => items.map(text).join("")),
  CONCAT: async (scope, args) => (await itemsIn(scope, args)).map(text).join(""),

  MOD: own((value = null, divisor = null) => {
    const [a, b] = [toNumber(value), toNumber(divisor)];
    return b === 0 ? DIVISION_ERROR : a - b * Math.floor(a / b);
  }),

  ADDRESS: own((row = null, column = null, anchors = null, style = null, sheet = null) => {
    if (isError(style)) fail(style);
    if (style === false || style === 0) throw new Unfollowed("makes an R1C1 address");
    const [i, j, kind] = [row, column, anchors ?? 1].map((item) => Math.trunc(toNumber(item)));
    if (i < 1 || j < 1) return VALUE_ERROR;
    const prefix = sheet === null ? "" : `'${text(sheet).replaceAll("'", "''")}'!`;
    return `${prefix}${kind % 2 === 1 ? "$" : ""}${columnLetters(j - 1)}${kind <= 2 ? "$" : ""}${i}`;
  }),
};
