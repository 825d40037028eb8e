/**
 * The pivot history. A step keeps only what changed, so memory grows with the pivots alone. In `log` a step is:
 * whether it seeks feasibility, whether it is dual, the entering and leaving positions (-1 for none), θ, cost·x,
 * the number of changes, and then each changed position with its status.
 */
import { AT_LOWER, BASIC } from "../../basis-status.ts";
import type { int } from "../../../model/portable.ts";
import type { State } from "./state.ts";

/** What the first step's changes apply to: every column at its lower bound, and every row in the basis. */
export function statusBeforeHistory(rows: int, columns: int): Uint8Array {
  return new Uint8Array(columns + rows).fill(AT_LOWER).fill(BASIC, columns);
}

export class History {
  log: Float64Array;
  length: int;
  private readonly status: Uint8Array;

  constructor(rows: int, columns: int) {
    this.log = new Float64Array(256);
    this.length = 0;
    this.status = statusBeforeHistory(rows, columns);
  }

  /** Notes the state's basis, and the step taken from it. */
  note(state: State, isDual: boolean, entering: int, leaving: int, step: number): void {
    const { status } = this;
    this.add(state.seeksFeasibility ? 1 : 0);
    this.add(isDual ? 1 : 0);
    this.add(entering);
    this.add(leaving);
    this.add(leaving < 0 ? 0 : Math.abs(step) * state.lp.unit[entering]);
    this.add(state.objective());
    const counter = this.length;
    this.add(0);
    for (let k = 0; k < status.length; k++) {
      const now = state.statusAt(k);
      if (now === status[k]) continue;
      status[k] = now;
      this.add(k);
      this.add(now);
      this.log[counter] += 1;
    }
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
