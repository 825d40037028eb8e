/**
 * L or its transpose: a triangular system whose pivots are 1, which no update changes. Most of its unknowns have no line,
 * and the other lines are short. So its entries stand in one list, in the order of their use, and a dense solve runs down
 * that list without a branch.
 */
import { DROP_TOLERANCE, ZERO_MARKER } from "../../../../model/tolerances.ts";
import { eliminate, type int, lowestBit } from "../../../../model/portable.ts";
import type { SparseVector } from "../sparse-vector.ts";
import type { Lines } from "./lines.ts";

export class UnitTriangle {
  entries: int;
  /** Entry k takes `value[k]` times the unknown `pairs[2k]` off the unknown `pairs[2k + 1]`. */
  private pairs: Int32Array;
  private value: Float64Array;
  /** The lines that are not empty are numbered from 1, in order. Line k holds the entries `end[k − 1]` to `end[k]`. */
  private readonly end: Int32Array;
  /** 0 for an unknown without a line. */
  private readonly lineOf: Int32Array;
  private lineCount: int;
  /** One bit for each line that may have work to do. All clear between solves. */
  private readonly pending: Int32Array;

  constructor(size: int) {
    this.entries = 0;
    this.pairs = new Int32Array(2 * size);
    this.value = new Float64Array(size);
    this.end = new Int32Array(size + 1);
    this.lineOf = new Int32Array(size);
    this.lineCount = 0;
    this.pending = new Int32Array((size >> 5) + 1);
  }

  /** Takes the lines in the order of `sequence`, or in reverse. */
  load(lines: Lines, sequence: Int32Array, reversed: boolean): void {
    if (this.value.length < lines.used) {
      this.pairs = new Int32Array(4 * lines.used);
      this.value = new Float64Array(2 * lines.used);
    }
    const { start, end: givenEnd, index, value: given } = lines;
    const { pairs, value, end, lineOf } = this;
    let entries = 0;
    let count = 0;
    lineOf.fill(0);
    for (let k = 0, size = sequence.length; k < size; k++) {
      const unknown = sequence[reversed ? size - 1 - k : k];
      if (start[unknown] === givenEnd[unknown]) continue;
      for (let p = start[unknown], stop = givenEnd[unknown]; p < stop; p++) {
        pairs[2 * entries] = unknown;
        pairs[2 * entries + 1] = index[p];
        value[entries++] = given[p];
      }
      lineOf[unknown] = ++count;
      end[count] = entries;
    }
    this.entries = entries;
    this.lineCount = count;
  }

  /** Keeps no index. */
  solveDense(values: Float64Array): void {
    eliminate(values, this.pairs, this.value, this.entries);
  }

  /** Visits only the lines that are reached. Entries that cancel stay listed. */
  solveSparse(vector: SparseVector): void {
    if (this.entries === 0) return;
    const { pairs, value, end, lineOf, pending } = this;
    const { values, index: found } = vector;
    let { count } = vector;
    let lowest = this.lineCount;
    let highest = 0;
    for (let k = 0; k < count; k++) {
      const line = lineOf[found[k]];
      if (line === 0) continue;
      pending[line >> 5] |= 1 << line;
      lowest = line < lowest ? line : lowest;
      highest = line > highest ? line : highest;
    }
    for (let word = lowest >> 5; word <= highest >> 5; word++) {
      for (let bits = pending[word]; bits !== 0; bits = pending[word]) {
        pending[word] = bits & (bits - 1);
        const line = (word << 5) + lowestBit(bits);
        const x = values[pairs[2 * end[line - 1]]];
        if (Math.abs(x) <= DROP_TOLERANCE) continue;
        for (let p = end[line - 1], stop = end[line]; p < stop; p++) {
          const reached = pairs[2 * p + 1];
          const old = values[reached];
          const next = lineOf[reached];
          found[count] = reached;
          count += +(old === 0);
          values[reached] = old - x * value[p] + ZERO_MARKER;
          pending[next >> 5] |= (next > 0 ? 1 : 0) << next;
          highest = next > highest ? next : highest;
        }
      }
    }
    vector.count = count;
  }
}
