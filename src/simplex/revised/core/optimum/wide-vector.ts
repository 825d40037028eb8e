/** Sums in twice the precision of a double, of the numbers that were meant. */
import { decimalExponent, MAX_EXPONENT, meantDenominator, powerOfTen, TYPED_DIGITS } from "../../../../model/digits.ts";
import type { int } from "../../../../model/portable.ts";

/** 2²⁷ + 1, which splits a double into two halves whose products are exact (Dekker, 1971). */
const SPLITTER: number = 134217729;

/** What the double a × b lacks of the exact product; 0 where that overflows. */
function productError(a: number, b: number): number {
  const a1 = SPLITTER * a - (SPLITTER * a - a);
  const b1 = SPLITTER * b - (SPLITTER * b - b);
  const error = a1 * b1 - a * b + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
  return Math.abs(error) < Infinity ? error : 0;
}

/** What a settled double lacks of the fraction or typed decimal that it stands for. A computed number lacks nothing. */
export function lowPart(value: number): number {
  if (Math.floor(value) === value) return 0;
  let denominator = meantDenominator(Math.abs(value));
  if (denominator === 0) {
    const places = TYPED_DIGITS - 1 - decimalExponent(Math.abs(value));
    denominator = powerOfTen(places < MAX_EXPONENT ? places : MAX_EXPONENT);
  }
  const numerator = Math.round(value * denominator);
  if (numerator / denominator !== value) return 0;
  return (numerator - value * denominator - productError(value, denominator)) / denominator;
}

/** Each entry is `high` + `low`, where `low` is what a double has no room for. */
export class WideVector {
  readonly high: Float64Array;
  readonly low: Float64Array;

  constructor(length: int) {
    this.high = new Float64Array(length);
    this.low = new Float64Array(length);
  }

  add(k: int, high: number, low: number): void {
    const sum = this.high[k] + high;
    const added = sum - this.high[k];
    const rest = this.high[k] - (sum - added) + (high - added) + this.low[k] + low;
    this.high[k] = sum + rest;
    this.low[k] = rest - (this.high[k] - sum);
  }

  /** Adds a number of the model. */
  addMeant(k: int, value: number): void {
    this.add(k, value, lowPart(value));
  }

  /** Subtracts (a + aLow) times entry j of `other`. */
  subtractProduct(k: int, a: number, aLow: number, other: WideVector, j: int): void {
    const b = other.high[j];
    if (b !== 0) this.add(k, -a * b, -(productError(a, b) + a * other.low[j] + aLow * b));
  }
}
