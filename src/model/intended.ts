/**
 * The number that a double's author meant: 0.1 is 1/10, =1/3 is 1/3 and =0.1+0.2 is 3/10.
 * Taken literally, binary doubles can turn a feasible model into an infeasible one.
 */
import { CHOSEN_DIGITS, meantDenominator, PLAIN_DIGITS, settledNumber, toDigits } from "./digits.ts";
import { Rational } from "./rational.ts";

function decimal(digits: string, exponent: number): Rational {
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? Rational.of(BigInt(digits), power) : Rational.of(BigInt(digits) * power);
}

export function intended(value: number): Rational {
  if (Number.isSafeInteger(value)) return Rational.of(BigInt(value));
  if (value < 0) return intended(-value).negated();
  const settled = settledNumber(value);
  const denominator = meantDenominator(settled);
  if (denominator > 0) return Rational.of(BigInt(Math.round(settled * denominator)), BigInt(denominator));
  const [mantissa, exponent] = settled.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  return decimal(digits, Number(exponent) - digits.length + 1);
}

/** `null` for an infinite limit. */
export function intendedLimit(value: number): Rational | null {
  return Number.isFinite(value) ? intended(value) : null;
}

/** Whether the number has no short form, as √2 has none, so that its last digits are rounding. */
export function isRounded(number: Rational): boolean {
  const { numerator, denominator } = number.abs();
  if (denominator === 1n || numerator * denominator <= 10n ** BigInt(PLAIN_DIGITS)) return false;
  const size = Math.abs(number.toNumber());
  return toDigits(size, CHOSEN_DIGITS) !== size;
}
