/** What presolve did, to be undone in reverse. */
import type { int } from "../../../../model/portable.ts";
import type { BasicSolution } from "../sparse-lp.ts";
import type { WorkingLp } from "./working-lp.ts";

export abstract class Reduction {
  /** Turns an optimal basic solution of the smaller model into one of the model before it. */
  abstract undo(solution: BasicSolution): void;
}

/** A line's entries as they were, without the one in the line `except`. */
export class SavedLine {
  readonly position: Int32Array;
  readonly coefficient: Float64Array;

  constructor(lp: WorkingLp, line: int, except: int) {
    const { next, other, value } = lp;
    const length = lp.count[line] - (except < 0 ? 0 : 1);
    const position = new Int32Array(length);
    const coefficient = new Float64Array(length);
    for (let node = lp.head[line], k = 0; node >= 0; node = next[node]) {
      if (other[node] === except) continue;
      position[k] = other[node];
      coefficient[k++] = value[node >> 1];
    }
    this.position = position;
    this.coefficient = coefficient;
  }

  dot(byPosition: Float64Array): number {
    const { position, coefficient } = this;
    let sum: number = 0;
    for (let k = 0; k < position.length; k++) sum += coefficient[k] * byPosition[position[k]];
    return sum;
  }
}
