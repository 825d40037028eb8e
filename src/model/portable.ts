/**
 * The revised engine's core, and the arithmetic that it shares with the rest, is TypeScript that runs as it stands, and
 * that tools/compile-core.js also compiles to WebAssembly, where it needs no warm-up. So it keeps to classes, loops and
 * typed arrays, with no closures, object literals or strings, and says `int` where it means an integer.
 * tools/engine-rules.js has the linter hold this dialect. In the compiled form tools/portable.as takes this file's place.
 */

/** 32 bits. Dividing two of them would round in WebAssembly alone, so the core never does. */
export type int = number;

const BITS: Float64Array = new Float64Array(1);
const WORDS: Int32Array = new Int32Array(BITS.buffer);

/** The place of the lowest bit that is set. */
export function lowestBit(bits: int): int {
  return 31 - Math.clz32(bits & -bits);
}

/** ⌊log₂ |value|⌋, from the bits, since `Math.log2` may round differently from one JavaScript engine to the next. */
export function exponentOf(value: number): int {
  BITS[0] = value;
  return ((WORDS[1] >> 20) & 0x7ff) - 1023;
}

export function powerOfTwo(exponent: int): number {
  WORDS[0] = 0;
  WORDS[1] = (exponent + 1023) << 20;
  return BITS[0];
}

/** Rounds toward 0. */
export function toInt(value: number): int {
  return value | 0;
}

/** To so many significant digits, by way of text. The compiled form calls this very function. */
export function toPrecision(value: number, digits: int): number {
  return Number(value.toPrecision(digits));
}

// The innermost loops, which the compiled form inlines. A sparse line is the entries `from` to `to`.

/** target −= x × line */
export function subtractLine(
  target: Float64Array,
  x: number,
  index: Int32Array,
  value: Float64Array,
  from: int,
  to: int,
): void {
  for (let p = from; p < to; p++) target[index[p]] -= x * value[p];
}

/** The same for two targets at once. */
export function subtractLineTwice(
  first: Float64Array,
  x: number,
  second: Float64Array,
  y: number,
  index: Int32Array,
  value: Float64Array,
  from: int,
  to: int,
): void {
  subtractLine(first, x, index, value, from, to);
  subtractLine(second, y, index, value, from, to);
}

/** line · dense. Alternate entries go to two sums, which the processor adds up side by side. */
export function dotLine(dense: Float64Array, index: Int32Array, value: Float64Array, from: int, to: int): number {
  let even = 0;
  let odd = 0;
  let p = from;
  for (; p + 1 < to; p += 2) {
    even += dense[index[p]] * value[p];
    odd += dense[index[p + 1]] * value[p + 1];
  }
  return (p < to ? even + dense[index[p]] * value[p] : even) + odd;
}

/** For each k below `count`, in turn: target[pairs[2k + 1]] −= target[pairs[2k]] × value[k] */
export function eliminate(target: Float64Array, pairs: Int32Array, value: Float64Array, count: int): void {
  for (let k = 0; k < count; k++) target[pairs[2 * k + 1]] -= target[pairs[2 * k]] * value[k];
}
