/**
 * What presolve did, to be undone in reverse. Each undo turns an optimal basic solution of the smaller model into
 * one of the model before it, with its values, reduced costs and basis.
 */
import type { BasicSolution } from "../sparse-lp.ts";
import type { WorkingLp } from "./working-lp.ts";

export type Undo = (solution: BasicSolution) => void;

/** A line's entries as they were when it was saved: the places `from` to `to` of the trail. */
export interface SavedLine {
  readonly from: number;
  readonly to: number;
}

export class Trail {
  readonly undos: Undo[] = [];
  readonly position: number[] = [];
  readonly coefficient: number[] = [];

  /** Saves a line without its entry in the line `except`. */
  save({ head, next, other, value }: WorkingLp, line: number, except: number): SavedLine {
    const from = this.position.length;
    for (let node = head[line]; node >= 0; node = next[node]) {
      if (other[node] === except) continue;
      this.position.push(other[node]);
      this.coefficient.push(value[node >> 1]);
    }
    return { from, to: this.position.length };
  }

  dot({ from, to }: SavedLine, byPosition: Float64Array): number {
    let sum = 0;
    for (let p = from; p < to; p++) sum += this.coefficient[p] * byPosition[this.position[p]];
    return sum;
  }
}
