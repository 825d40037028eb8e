/** Columns whose bounds cannot bind, which are basic at an optimum and can be solved for. */
import { PRESOLVE_PIVOT } from "../../../../model/tolerances.ts";
import { AT_LOWER, AT_UPPER } from "../../../basis-status.ts";
import type { int } from "../../../../model/portable.ts";
import { substitute } from "./substitute.ts";
import type { Reduction } from "./trail.ts";
import type { WorkingLp } from "./working-lp.ts";

/** A substitution that could add more entries than this, or has a longer column, is not worth examining. */
const MAX_WORST_FILL: int = 200;
const MAX_COLUMN_LENGTH: int = 40;

/** Whether the rows, with the other columns' bounds, already keep the column within its own. */
function isImpliedFree(lp: WorkingLp, column: int): boolean {
  const { lower, upper } = lp;
  let hasLower = lower[column] === -Infinity;
  let hasUpper = upper[column] === Infinity;
  for (let node = lp.head[column]; node >= 0 && !(hasLower && hasUpper); node = lp.next[node]) {
    const row = lp.other[node];
    const a = lp.value[node >> 1];
    if (!lp.measure(row)) continue;
    const low = a * (a > 0 ? lower[column] : upper[column]);
    const high = a * (a > 0 ? upper[column] : lower[column]);
    const othersLeast =
      lp.leastInfinite[row] > +(low === -Infinity) ? -Infinity : lp.least[row] - (low === -Infinity ? 0 : low);
    const othersMost =
      lp.mostInfinite[row] > +(high === Infinity) ? Infinity : lp.most[row] - (high === Infinity ? 0 : high);
    const keepsLow = lower[row] - othersMost >= low;
    const keepsHigh = upper[row] - othersLeast <= high;
    if (a > 0 ? keepsLow : keepsHigh) hasLower = true;
    if (a > 0 ? keepsHigh : keepsLow) hasUpper = true;
  }
  return hasLower && hasUpper;
}

/** How many entries a substitution adds, less those that it removes. */
function netFill(lp: WorkingLp, column: int, row: int): int {
  const { head, next, other, mark } = lp;
  const others = lp.count[column] - 1;
  const rest = lp.count[row] - 1;
  let fill = others * rest - others - rest - 1;
  if (fill <= 0) return fill;
  for (let node = head[column]; node >= 0; node = next[node]) mark[other[node]] = 1;
  for (let node = head[row]; node >= 0; node = next[node]) {
    if (other[node] === column) continue;
    fill++;
    for (let crossing = head[other[node]]; crossing >= 0; crossing = next[crossing]) fill -= mark[other[crossing]];
  }
  for (let node = head[column]; node >= 0; node = next[node]) mark[other[node]] = 0;
  return fill;
}

/** The node of the shortest equation that gives a safe pivot, or -1. */
function bestEquation(lp: WorkingLp, column: int): int {
  const others = lp.count[column] - 1;
  let best = -1;
  for (let node = lp.head[column]; node >= 0; node = lp.next[node]) {
    const row = lp.other[node];
    const rest = lp.count[row] - 1;
    if (lp.lower[row] !== lp.upper[row] || others * rest > others + rest + MAX_WORST_FILL || others * rest > lp.room)
      continue;
    if (best >= 0 && lp.count[row] >= lp.count[lp.other[best]]) continue;
    if (lp.measure(row) && Math.abs(lp.value[node >> 1]) >= PRESOLVE_PIVOT * lp.largest[row]) best = node;
  }
  return best;
}

/** Returns whether the column was removed. */
export function substituteIfFree(lp: WorkingLp, trail: Reduction[], column: int, maxFill: int): boolean {
  if (lp.count[column] > MAX_COLUMN_LENGTH || lp.count[column] === 0) return false;
  const node = lp.count[column] === 1 ? lp.head[column] : bestEquation(lp, column);
  if (node < 0 || !isImpliedFree(lp, column)) {
    lp.isSettled[column] = 1;
    return false;
  }
  const row = lp.other[node];
  if (netFill(lp, column, row) > maxFill) return false;
  const pivot = lp.value[node >> 1];
  let side = 0;
  if (lp.lower[row] !== lp.upper[row]) {
    // A free singleton fixes its row's price, whose sign says which limit binds.
    const price = lp.cost[column] / pivot;
    side = price > 0 || (price === 0 && lp.lower[row] > -Infinity) ? AT_LOWER : AT_UPPER;
    if (Math.abs(side === AT_LOWER ? lp.lower[row] : lp.upper[row]) === Infinity) return false;
  }
  substitute(lp, trail, node, side);
  return true;
}
