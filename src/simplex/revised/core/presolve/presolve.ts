/**
 * Shrinks a model before it is solved (Andersen and Andersen 1995). It proves nothing itself: a row or column that
 * shows the model to be infeasible or unbounded is simply left in.
 */
import { AT_LOWER, BASIC } from "../../../basis-status.ts";
import type { int } from "../../../../model/portable.ts";
import { type BasicSolution, SparseLp, SparseMatrix } from "../sparse-lp.ts";
import { removeDoubletonEquation } from "./doubleton.ts";
import { fixColumn, fixIfDominated } from "./fix-column.ts";
import { substituteIfFree } from "./free-column.ts";
import { removeByActivity, removeSingletonRow } from "./row-rules.ts";
import { removeSlackColumn } from "./slack-column.ts";
import type { Reduction } from "./trail.ts";
import { WorkingLp } from "./working-lp.ts";

const SWEEPS: int = 3;
/** How many entries a substitution may add beyond those that it removes. The cheap ones go first. */
const FIRST_FILL: int = 2;
const MAX_FILL: int = 10;

/** The cheap rules, on every line that has changed, until none has. */
function applyCheapRules(lp: WorkingLp, trail: Reduction[]): void {
  for (let line = lp.takeChanged(); line >= 0; line = lp.takeChanged()) {
    if (lp.isGone[line]) continue;
    const isFixed = lp.lower[line] === lp.upper[line];
    if (line < lp.columns) {
      if (isFixed) fixColumn(lp, trail, line, AT_LOWER);
      else fixIfDominated(lp, trail, line);
    } else if (lp.count[line] === 1) removeSingletonRow(lp, trail, line);
    else {
      if (isFixed && lp.count[line] === 2) removeDoubletonEquation(lp, trail, line);
      if (!lp.isGone[line]) removeByActivity(lp, trail, line);
    }
  }
}

/** The rules that look at a column's rows. Returns how many columns went. */
function sweep(lp: WorkingLp, trail: Reduction[], maxFill: int): int {
  const before = trail.length;
  for (let column = 0; column < lp.columns; column++) {
    if (lp.isGone[column] || lp.isSettled[column] || lp.lower[column] === lp.upper[column]) continue;
    if (substituteIfFree(lp, trail, column, maxFill)) continue;
    const row = lp.count[column] === 1 ? lp.other[lp.head[column]] : -1;
    if (row >= 0 && lp.lower[row] === lp.upper[row]) removeSlackColumn(lp, trail, column);
  }
  return trail.length - before;
}

/** `kept` lists the positions that remain, in order. */
function extract(lp: WorkingLp, kept: Int32Array, columns: int): SparseLp {
  const renumbered = new Int32Array(lp.isGone.length);
  const cost = new Float64Array(kept.length);
  const lower = new Float64Array(kept.length);
  const upper = new Float64Array(kept.length);
  const start = new Int32Array(columns + 1);
  for (let k = 0; k < kept.length; k++) {
    renumbered[kept[k]] = k - columns;
    cost[k] = lp.cost[kept[k]];
    lower[k] = lp.lower[kept[k]];
    upper[k] = lp.upper[kept[k]];
    if (k < columns) start[k + 1] = start[k] + lp.count[kept[k]];
  }
  const index = new Int32Array(start[columns]);
  const value = new Float64Array(start[columns]);
  const { head, next, other, value: entry } = lp;
  for (let j = 0, p = 0; j < columns; j++) {
    for (let node = head[kept[j]]; node >= 0; node = next[node]) {
      index[p] = renumbered[other[node]];
      value[p++] = entry[node >> 1];
    }
  }
  return new SparseLp(new SparseMatrix(start, index, value), cost, lower, upper);
}

export class Presolved {
  readonly lp: SparseLp;
  /** What the whole model's cost·x has beyond that of `lp`. */
  readonly offset: number;
  private readonly kept: Int32Array;
  private readonly trail: Reduction[];

  constructor(lp: SparseLp, offset: number, kept: Int32Array, trail: Reduction[]) {
    this.lp = lp;
    this.offset = offset;
    this.kept = kept;
    this.trail = trail;
  }

  /** From an optimum of `lp` to one of the whole model. The rows' values are not restored. */
  restore(reduced: BasicSolution, whole: BasicSolution): void {
    const { kept, trail } = this;
    whole.reducedCost.fill(0);
    whole.status.fill(BASIC);
    for (let k = 0; k < kept.length; k++) {
      whole.value[kept[k]] = reduced.value[k];
      whole.reducedCost[kept[k]] = reduced.reducedCost[k];
      whole.status[kept[k]] = reduced.status[k];
    }
    for (let k = trail.length - 1; k >= 0; k--) trail[k].undo(whole);
  }
}

/** `null` where nothing can be removed. */
export function presolve(given: SparseLp): Presolved | null {
  const lp = new WorkingLp(given);
  const trail: Reduction[] = [];
  applyCheapRules(lp, trail);
  for (let round = 0; round < SWEEPS; round++) {
    if (sweep(lp, trail, round === 0 ? FIRST_FILL : MAX_FILL) === 0 && round > 0) break;
    applyCheapRules(lp, trail);
  }

  const total = lp.isGone.length;
  const remaining = new Int32Array(total);
  let count = 0;
  let columns = 0;
  for (let k = 0; k < total; k++) {
    if (lp.isGone[k]) continue;
    remaining[count++] = k;
    if (k < lp.columns) columns++;
  }
  if (count === total) return null;
  const kept = remaining.slice(0, count);
  return new Presolved(extract(lp, kept, columns), lp.offset, kept, trail);
}
