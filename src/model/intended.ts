/**
 * The number that a double's author meant: 0.1 is 1/10, =1/3 is 1/3 and =0.1+0.2 is 3/10.
 * Taken literally, binary doubles can turn a feasible model into an infeasible one.
 */
import { Rational } from "./rational.ts";

/** A spreadsheet shows, and lets people type, this many significant digits. */
const TYPED_DIGITS: number = 15;
/** A decimal this short is taken as written. */
const PLAIN_DIGITS: number = 9;

/**
 * A fraction p/q replaces a computed double when it is this close (relative) and p·q is this small.
 * The first pair covers rounding, the second the cancellation in =100.1-100. Neither is met by chance more than
 * once in some hundred numbers.
 */
const MATCHES: readonly { readonly distance: number; readonly size: number }[] = [
  { distance: 2e-15, size: 1e12 },
  { distance: 1e-12, size: 1e7 },
];

function decimal(digits: string, exponent: number): Rational {
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? Rational.of(BigInt(digits), power) : Rational.of(BigInt(digits) * power);
}

/** The first convergent of the continued fraction of `value` that `accept` takes. */
function simpleFraction(value: Rational, accept: (quotient: number, size: number) => boolean): Rational | null {
  let [a, b] = [value.numerator, value.denominator];
  let [p, previousP, q, previousQ] = [1n, 0n, 0n, 1n];
  while (b !== 0n) {
    const whole = a / b;
    [a, b] = [b, a % b];
    [p, previousP, q, previousQ] = [whole * p + previousP, p, whole * q + previousQ, q];
    const size = Number(p * q);
    if (size > MATCHES[0].size) break;
    if (accept(Number(p) / Number(q), size)) return Rational.of(p, q);
  }
  return null;
}

export function intended(value: number): Rational {
  if (Number.isSafeInteger(value)) return Rational.of(BigInt(value));
  if (value < 0) return intended(-value).negated();
  const [mantissa, exponent] = value.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const shortest = decimal(digits, Number(exponent) - digits.length + 1);
  if (digits.length <= PLAIN_DIGITS) return shortest;
  if (digits.length < TYPED_DIGITS) {
    // Now and then a quotient rounds to a double with few digits.
    return simpleFraction(shortest, (quotient, size) => quotient === value && size < 10 ** PLAIN_DIGITS) ?? shortest;
  }
  const shown = Number(value.toPrecision(TYPED_DIGITS));
  if (digits.length === TYPED_DIGITS) {
    // Every digit may have been typed, so only a fraction that shows as the same digits will do.
    return simpleFraction(shortest, (quotient) => Number(quotient.toPrecision(TYPED_DIGITS)) === value) ?? shortest;
  }
  const isClose = (quotient: number, size: number): boolean =>
    MATCHES.some((match) => size <= match.size && Math.abs(quotient - value) <= match.distance * value);
  const isNoisyDecimal = Number(value.toPrecision(TYPED_DIGITS - 3)) === shown;
  return simpleFraction(shortest, isClose) ?? (isNoisyDecimal ? intended(shown) : shortest);
}

/** `null` for an infinite limit. */
export function intendedLimit(value: number): Rational | null {
  return Number.isFinite(value) ? intended(value) : null;
}
