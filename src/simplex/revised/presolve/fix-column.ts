/** Columns whose value is known: fixed ones, and those that can go to their cheaper bound without harming any row. */
import { AT_LOWER, AT_UPPER, AT_ZERO } from "../sparse-lp.ts";
import type { Trail } from "./trail.ts";
import type { WorkingLp } from "./working-lp.ts";

/** `side` is AT_LOWER, AT_UPPER or AT_ZERO. */
export function fixColumn(lp: WorkingLp, trail: Trail, column: number, side: number): void {
  const x = side === AT_LOWER ? lp.lower[column] : side === AT_UPPER ? lp.upper[column] : 0;
  const cost = lp.cost[column];
  const wasFixed = lp.lower[column] === lp.upper[column];
  const entries = trail.save(lp, column, -1);
  if (x !== 0)
    for (let p = entries.from; p < entries.to; p++) lp.shiftLimits(trail.position[p], trail.coefficient[p] * x);
  lp.offset += cost * x;
  lp.remove(column);
  trail.undos.push(({ value, reducedCost, status }) => {
    value[column] = x;
    reducedCost[column] = cost - trail.dot(entries, reducedCost);
    status[column] = !wasFixed ? side : reducedCost[column] < 0 ? AT_UPPER : AT_LOWER;
  });
}

/** Returns whether the column was removed. */
export function fixIfDominated(lp: WorkingLp, trail: Trail, column: number): boolean {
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
