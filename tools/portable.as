// AssemblyScript's side of src/model/portable.ts.

export type int = i32;

@inline export function lowestBit(bits: int): int {
  return ctz(bits);
}

@inline export function exponentOf(value: f64): int {
  return (i32(reinterpret<u64>(value) >> 52) & 0x7ff) - 1023;
}

@inline export function powerOfTwo(exponent: int): f64 {
  return reinterpret<f64>(u64(exponent + 1023) << 52);
}

export function toInt(value: f64): int {
  return i32(value);
}

@external("portable", "toPrecision")
export declare function toPrecision(value: f64, digits: int): f64;

// True while an array is being allocated, so that a trap there can be told from a bug.
export let isAllocating: bool = false;

// Stands in for the typed arrays: a bare pointer to the elements, with the length before them, so that an access is
// one load. A solve starts on memory that is all zeros, and frees nothing until it ends.
@final @unmanaged
export class Flat<Stored, Seen> {
  constructor(length: int) {
    isAllocating = length >= 0;
    const elements = heap.alloc(16 + (usize(length) << alignof<Stored>())) + 16;
    isAllocating = false;
    store<i32>(elements - 4, length);
    return changetype<Flat<Stored, Seen>>(elements);
  }

  @inline get length(): int {
    return load<i32>(changetype<usize>(this) - 4);
  }

  @inline private addressOf(index: int): usize {
    return changetype<usize>(this) + (usize(index) << alignof<Stored>());
  }

  @inline @operator("[]") private read(index: int): Seen {
    return load<Stored>(this.addressOf(index)) as Seen;
  }

  @inline @operator("[]=") private write(index: int, value: Seen): void {
    store<Stored>(this.addressOf(index), value as Stored);
  }

  fill(value: Seen, from: int = 0): Flat<Stored, Seen> {
    const length = this.length;
    if (value == 0) memory.fill(this.addressOf(from), 0, usize(length - from) << alignof<Stored>());
    else for (let k = from; k < length; k++) this.write(k, value);
    return this;
  }

  set(source: Flat<Stored, Seen>): void {
    memory.copy(this.addressOf(0), source.addressOf(0), usize(source.length) << alignof<Stored>());
  }

  slice(from: int = 0, to: int = this.length): Flat<Stored, Seen> {
    const copy = new Flat<Stored, Seen>(to - from);
    memory.copy(copy.addressOf(0), this.addressOf(from), usize(to - from) << alignof<Stored>());
    return copy;
  }
}

type Doubles = Flat<f64, f64>;
type Ints = Flat<i32, i32>;

@inline function subtractAt(address: usize, amount: f64): void {
  store<f64>(address, load<f64>(address) - amount);
}

@inline export function subtractLine(target: Doubles, x: f64, index: Ints, value: Doubles, from: int, to: int): void {
  for (let p = from; p < to; p++) subtractAt(changetype<usize>(target) + (usize(index[p]) << 3), x * value[p]);
}

@inline export function subtractLineTwice(first: Doubles, x: f64, second: Doubles, y: f64, index: Ints, value: Doubles, from: int, to: int): void {
  const end = changetype<usize>(index) + (usize(to) << 2);
  let entry = changetype<usize>(value) + (usize(from) << 3);
  for (let at = changetype<usize>(index) + (usize(from) << 2); at < end; at += 4, entry += 8) {
    const offset = load<usize>(at) << 3;
    const factor = load<f64>(entry);
    subtractAt(changetype<usize>(first) + offset, x * factor);
    subtractAt(changetype<usize>(second) + offset, y * factor);
  }
}

@inline export function dotLine(dense: Doubles, index: Ints, value: Doubles, from: int, to: int): f64 {
  const base = changetype<usize>(dense);
  const last = changetype<usize>(index) + (usize(to) << 2) - 4;
  let at = changetype<usize>(index) + (usize(from) << 2);
  let entry = changetype<usize>(value) + (usize(from) << 3);
  let even: f64 = 0;
  let odd: f64 = 0;
  for (; at < last; at += 8, entry += 16) {
    even += load<f64>(base + (load<usize>(at) << 3)) * load<f64>(entry);
    odd += load<f64>(base + (load<usize>(at, 4) << 3)) * load<f64>(entry, 8);
  }
  if (at == last) even += load<f64>(base + (load<usize>(at) << 3)) * load<f64>(entry);
  return even + odd;
}

@inline export function eliminate(target: Doubles, pairs: Ints, value: Doubles, count: int): void {
  const base = changetype<usize>(target);
  let at = changetype<usize>(pairs);
  let entry = changetype<usize>(value);
  const last = entry + (usize(count) << 3) - 8;
  for (; entry < last; at += 16, entry += 16) {
    subtractAt(base + (load<usize>(at, 4) << 3), load<f64>(base + (load<usize>(at) << 3)) * load<f64>(entry));
    subtractAt(base + (load<usize>(at, 12) << 3), load<f64>(base + (load<usize>(at, 8) << 3)) * load<f64>(entry, 8));
  }
  if (entry == last) subtractAt(base + (load<usize>(at, 4) << 3), load<f64>(base + (load<usize>(at) << 3)) * load<f64>(entry));
}
