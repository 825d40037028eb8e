/**
 * The pivot history. A step keeps only what changed, so memory grows with the pivots alone. In `log` a step is:
 * whether it seeks feasibility, whether it is dual, the entering and leaving positions (-1 for none), θ, cost·x,
 * the number of changes, and then each changed position with its status.
 */
import { AT_LOWER, BASIC } from "../../basis-status.ts";
import { type int, lowestBit } from "../../../model/portable.ts";
import type { State } from "./state.ts";

/** What the first step's changes apply to: every column at its lower bound, and every row in the basis. */
export function statusBeforeHistory(rows: int, columns: int): Uint8Array {
  return new Uint8Array(columns + rows).fill(AT_LOWER).fill(BASIC, columns);
}

export class History {
  log: Float64Array;
  length: int;
  private readonly status: Uint8Array;
  /** A bit for each position: it may have changed since the last step; it has a cost and may have a value. */
  private readonly touched: Int32Array;
  private readonly charged: Int32Array;

  constructor(rows: int, columns: int) {
    this.log = new Float64Array(256);
    this.length = 0;
    this.status = statusBeforeHistory(rows, columns);
    this.touched = new Int32Array(((rows + columns) >> 5) + 1);
    this.charged = new Int32Array(((rows + columns) >> 5) + 1);
  }

  /** For each position whose status, or whose value off the basis, may have changed. */
  touch(k: int): void {
    this.touched[k >> 5] |= 1 << k;
  }

  /** Notes the state's basis, and the step taken from it. */
  note(state: State, isDual: boolean, entering: int, leaving: int, step: number): void {
    this.add(state.seeksFeasibility ? 1 : 0);
    this.add(isDual ? 1 : 0);
    this.add(entering);
    this.add(leaving);
    this.add(leaving < 0 ? 0 : Math.abs(step) * state.lp.unit[entering]);
    const place = this.length;
    this.add(0);
    this.add(0);
    const changes = this.addChanges(state);
    this.log[place] = this.objective(state);
    this.log[place + 1] = changes;
  }

  private addChanges(state: State): int {
    const { status, touched, charged } = this;
    let changes = 0;
    for (let word = 0; word < touched.length; word++) {
      for (let bits = touched[word]; bits !== 0; bits &= bits - 1) {
        const k = (word << 5) + lowestBit(bits);
        const now = state.statusAt(k);
        if (state.lp.cost[k] !== 0 && (now === BASIC || state.value[k] !== 0)) charged[word] |= 1 << k;
        else charged[word] &= ~(1 << k);
        if (now === status[k]) continue;
        status[k] = now;
        this.add(k);
        this.add(now);
        changes++;
      }
      touched[word] = 0;
    }
    return changes;
  }

  /** The state's `objective`, without a look at the many columns that stand at 0. */
  private objective(state: State): number {
    const { charged } = this;
    const { cost, costUnit } = state.lp;
    let sum: number = 0;
    for (let word = 0; word < charged.length; word++) {
      for (let bits = charged[word]; bits !== 0; bits &= bits - 1) {
        const k = (word << 5) + lowestBit(bits);
        sum += cost[k] * state.valueAt(k);
      }
    }
    return sum * costUnit;
  }

  private add(entry: number): void {
    const { log } = this;
    if (this.length === log.length) {
      this.log = new Float64Array(2 * log.length);
      this.log.set(log);
    }
    this.log[this.length++] = entry;
  }
}
