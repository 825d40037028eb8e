/** Columns whose value is known: fixed ones, and those that can go to their cheaper bound without harming any row. */
import { AT_LOWER, AT_UPPER, AT_ZERO } from "../../../basis-status.ts";
import type { int } from "../../../../model/portable.ts";
import { type BasicSolution, sideFor } from "../sparse-lp.ts";
import { Reduction, SavedLine } from "./trail.ts";
import type { WorkingLp } from "./working-lp.ts";

class FixedColumn extends Reduction {
  private readonly column: int;
  private readonly x: number;
  private readonly cost: number;
  /** 0 where its bounds were equal. */
  private readonly side: int;
  private readonly entries: SavedLine;

  constructor(lp: WorkingLp, column: int, x: number, side: int) {
    super();
    this.column = column;
    this.x = x;
    this.cost = lp.cost[column];
    this.side = lp.lower[column] === lp.upper[column] ? 0 : side;
    this.entries = new SavedLine(lp, column, -1);
  }

  override undo(solution: BasicSolution): void {
    const { value, reducedCost, status } = solution;
    const { column, side } = this;
    value[column] = this.x;
    reducedCost[column] = this.cost - this.entries.dot(reducedCost);
    status[column] = side !== 0 ? side : sideFor(reducedCost[column]);
  }
}

/** `side` is AT_LOWER, AT_UPPER or AT_ZERO. */
export function fixColumn(lp: WorkingLp, trail: Reduction[], column: int, side: int): void {
  const x = side === AT_LOWER ? lp.lower[column] : side === AT_UPPER ? lp.upper[column] : 0;
  trail.push(new FixedColumn(lp, column, x, side));
  for (let node = lp.head[column]; node >= 0 && x !== 0; node = lp.next[node])
    lp.shiftLimits(lp.other[node], lp.value[node >> 1] * x);
  lp.offset += lp.cost[column] * x;
  lp.remove(column);
}

/** Returns whether the column was removed. */
export function fixIfDominated(lp: WorkingLp, trail: Reduction[], column: int): boolean {
  const { next, other, value, lower, upper } = lp;
  let canFall = lp.cost[column] >= 0 && lower[column] > -Infinity;
  let canRise = lp.cost[column] <= 0 && upper[column] < Infinity;
  for (let node = lp.head[column]; node >= 0 && (canFall || canRise); node = next[node]) {
    const hasFloor = lower[other[node]] > -Infinity;
    const hasCeiling = upper[other[node]] < Infinity;
    if (value[node >> 1] > 0 ? hasFloor : hasCeiling) canFall = false;
    if (value[node >> 1] > 0 ? hasCeiling : hasFloor) canRise = false;
  }
  if (canFall || canRise) fixColumn(lp, trail, column, canFall ? AT_LOWER : AT_UPPER);
  else if (lp.count[column] === 0 && lp.cost[column] === 0) fixColumn(lp, trail, column, AT_ZERO);
  return lp.isGone[column] === 1;
}
