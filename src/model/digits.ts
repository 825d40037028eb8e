/** Reads a double as the decimal or fraction that it stands for, in doubles alone. It keeps to the dialect in portable.ts. */
import { exponentOf, type int, toPrecision } from "./portable.ts";
import { CANCELLED_FRACTION_DISTANCE, ROUNDED_FRACTION_DISTANCE } from "./tolerances.ts";

/** A spreadsheet shows, and lets people type, this many significant digits. */
export const TYPED_DIGITS: int = 15;
/** A decimal this short is taken as written. */
export const PLAIN_DIGITS: int = 9;
/** A decimal with more digits than this was most likely computed, and then rounded. */
export const CHOSEN_DIGITS: int = 12;

/**
 * A fraction p/q replaces a computed double when it is close and p·q is at most this: the first for rounding, the second
 * for the cancellation in =100.1-100. Neither is met by chance more than once in some hundred numbers.
 */
const ROUNDED_FRACTION_SIZE: number = 1e12;
const CANCELLED_FRACTION_SIZE: number = 1e7;
/** The same for a quotient that has rounded to a double with few digits. */
const SHORT_FRACTION_SIZE: number = 1e9;

/** A double holds the powers of ten up to this one exactly. */
export const MAX_EXPONENT: int = 22;
const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** For an exponent within ±`MAX_EXPONENT`. */
export function powerOfTen(exponent: int): number {
  return exponent < 0 ? 1 / POWERS_OF_TEN[-exponent] : POWERS_OF_TEN[exponent];
}

/** ⌊log₁₀ size⌋. Beyond ±`MAX_EXPONENT` it may be one too low. */
export function decimalExponent(size: number): int {
  // 1233 / 2¹² is log₁₀ 2.
  const above = ((exponentOf(size) * 1233) >> 12) + 1;
  return above >= -MAX_EXPONENT && above <= MAX_EXPONENT && size >= powerOfTen(above) ? above : above - 1;
}

/** A `size` that is not negative, to so many significant digits. Only very large or small ones go through text. */
export function toDigits(size: number, digits: int): number {
  const exponent = decimalExponent(size);
  const places = digits - 1 - exponent;
  if (places > MAX_EXPONENT || exponent >= MAX_EXPONENT || exponent < -MAX_EXPONENT) return toPrecision(size, digits);
  const power = POWERS_OF_TEN[places < 0 ? -places : places];
  return places >= 0 ? Math.round(size * power) / power : Math.round(size / power) * power;
}

/** To at most 15 significant digits, and never -0. */
export function roundedTo(value: number, digits: int): number {
  return value === 0 ? 0 : value < 0 ? -toDigits(-value, digits) : toDigits(value, digits);
}

/** How a fraction's quotient must agree with a double. */
enum Match {
  ShownDigits,
  Close,
  Exact,
}

function matches(match: Match, quotient: number, product: number, size: number): boolean {
  if (match === Match.Exact) return quotient === size;
  if (match === Match.ShownDigits) return toDigits(quotient, TYPED_DIGITS) === size;
  const distance = product <= CANCELLED_FRACTION_SIZE ? CANCELLED_FRACTION_DISTANCE : ROUNDED_FRACTION_DISTANCE;
  return Math.abs(quotient - size) <= distance * size;
}

/** The q of the first convergent p/q of the continued fraction of `size` that matches it, or 0 once p·q passes `largest`. */
function simpleDenominator(size: number, match: Match, largest: number): number {
  const distance = match === Match.Exact ? ROUNDED_FRACTION_DISTANCE : 2 * CANCELLED_FRACTION_DISTANCE;
  let a = size;
  let b: number = 1;
  let p: number = 1;
  let q: number = 0;
  let previousP: number = 0;
  let previousQ: number = 1;
  while (b > 0) {
    const whole = Math.floor(a / b);
    const rest = a - whole * b;
    const nextP = whole * p + previousP;
    const nextQ = whole * q + previousQ;
    if (!(nextP * nextQ <= largest)) break;
    if (Math.abs(nextP - size * nextQ) <= distance * nextP && matches(match, nextP / nextQ, nextP * nextQ, size))
      return nextQ;
    a = b;
    b = rest;
    previousP = p;
    previousQ = q;
    p = nextP;
    q = nextQ;
  }
  return 0;
}

/** The double nearest to the number that was meant: 110 for 110.00000000000001. */
export function settledNumber(value: number): number {
  const size = Math.abs(value);
  if (size < 1e8 ? Math.round(value * 1e6) / 1e6 === value : Number.isSafeInteger(value) || size === Infinity)
    return value;
  if (toDigits(size, TYPED_DIGITS - 1) === size) return value;
  const shown = toDigits(size, TYPED_DIGITS);
  // Where every digit may have been typed, only a fraction that shows as the same digits will do.
  const q = simpleDenominator(size, shown === size ? Match.ShownDigits : Match.Close, ROUNDED_FRACTION_SIZE);
  const meant = q > 0 ? Math.round(size * q) / q : toDigits(size, CHOSEN_DIGITS) === shown ? shown : size;
  return value < 0 ? -meant : meant;
}

/** The q of the simple fraction p/q that a settled, positive number stands for; 0 if it is a decimal as it stands. */
export function meantDenominator(size: number): number {
  if (toDigits(size, PLAIN_DIGITS) === size) return 0;
  const isShort = toDigits(size, CHOSEN_DIGITS) === size;
  return simpleDenominator(size, Match.Exact, isShort ? SHORT_FRACTION_SIZE : ROUNDED_FRACTION_SIZE);
}
