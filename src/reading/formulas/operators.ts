/** Excel's operators on single values. */
import { NotLinear, Unfollowed } from "./faults.ts";
import { type Amount, combine, fixedValue, Linear } from "./linear.ts";
import {
  DIVISION_ERROR,
  fail,
  isAmount,
  isError,
  NUMBER_ERROR,
  rounded,
  type Scalar,
  toAmount,
  toConstant,
  toText,
} from "./values.ts";

function fixed(amount: Amount, otherwise: string): number {
  const value = fixedValue(amount);
  if (value === null) throw new NotLinear(otherwise);
  return value;
}

export function multiply(a: Amount, b: Amount): Amount {
  if (typeof a === "number") return typeof b === "number" ? a * b : combine([b], [a]);
  if (typeof b === "number") return combine([a], [b]);
  const factor = fixedValue(a);
  return factor === null ? combine([a], [fixed(b, "multiplies variables together")]) : combine([b], [factor]);
}

export function divide(a: Amount, b: Amount): Amount {
  const divisor = fixed(b, "divides by a variable");
  if (divisor === 0) fail(DIVISION_ERROR);
  return typeof a === "number" ? a / divisor : combine([a], [1 / divisor]);
}

export function power(a: Amount, b: Amount): Amount {
  const exponent = fixed(b, "has a variable in an exponent");
  if (exponent === 1) return a;
  if (exponent === 0 && a instanceof Linear) return 1;
  const base = fixed(a, "raises a variable to a power");
  if (base === 0 && exponent <= 0) fail(exponent === 0 ? NUMBER_ERROR : DIVISION_ERROR);
  return Number.isFinite(base ** exponent) ? base ** exponent : fail(NUMBER_ERROR);
}

const COLLATOR: Intl.Collator = new Intl.Collator("en", { sensitivity: "accent" });

/** Negative, zero or positive. Numbers come before text, and text before FALSE and TRUE. */
export function compare(a: Scalar, b: Scalar): number {
  if (isError(a)) fail(a);
  if (isError(b)) fail(b);
  const blankBeside = (other: Scalar): Scalar =>
    typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;
  const [x, y] = [a ?? blankBeside(b), b ?? blankBeside(a)];
  const rank = (value: Scalar): number => (isAmount(value) ? 0 : typeof value === "string" ? 1 : 2);
  if (rank(x) !== rank(y)) return rank(x) - rank(y);
  if (typeof x === "string" && typeof y === "string") return COLLATOR.compare(x, y);
  return rounded(Number(toConstant(x))) - rounded(Number(toConstant(y)));
}

export const COMPARISONS: Readonly<Record<string, (order: number) => boolean>> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

const ARITHMETIC: Readonly<Record<string, (a: Amount, b: Amount) => Amount>> = {
  "+": (a, b) => combine([a, b]),
  "-": (a, b) => combine([a, b], [1, -1]),
  "*": multiply,
  "/": divide,
  "^": power,
};

export function operate(operator: string, a: Scalar, b: Scalar): Scalar {
  if (operator === "&") {
    if (a instanceof Linear || b instanceof Linear) throw new Unfollowed("turns a variable into text");
    return toText(a) + toText(b);
  }
  if (operator in COMPARISONS) return COMPARISONS[operator](compare(a, b));
  const result = ARITHMETIC[operator](toAmount(a), toAmount(b));
  return typeof result === "number" && !Number.isFinite(result) ? NUMBER_ERROR : result;
}
