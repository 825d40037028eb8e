/** Solves an equation for one column and puts that in wherever the column stands, which removes both. */
import { AT_LOWER, AT_UPPER, BASIC } from "../sparse-lp.ts";
import { PRESOLVE_EQUAL, PRESOLVE_PIVOT } from "../tolerances.ts";
import { release, tighten } from "./tighten.ts";
import type { SavedLine, Trail } from "./trail.ts";
import type { WorkingLp } from "./working-lp.ts";
const E: any = globalThis.process?.env ?? {};

/** How many entries a substitution may add, at worst, beyond those that it removes. */
const MOST_FILL: number = +(E.FILL ?? 4);
/** Longer columns are not worth examining. */
const LONGEST_COLUMN: number = +(E.LC ?? 8);

/** Searches the shorter of the two lines. -1 if they share no entry. */
function findNode({ head, next, other, count }: WorkingLp, row: number, column: number): number {
  const byRow = count[row] < count[column];
  const wanted = byRow ? column : row;
  let node = head[byRow ? row : column];
  while (node >= 0 && other[node] !== wanted) node = next[node];
  return node;
}

function addMultiple(
  lp: WorkingLp,
  { position, coefficient }: Trail,
  row: number,
  source: SavedLine,
  factor: number,
): void {
  for (let p = source.from; p < source.to; p++) {
    const term = factor * coefficient[p];
    const node = findNode(lp, row, position[p]);
    if (node < 0) lp.insert(row, position[p], term);
    else if (Math.abs((lp.value[node >> 1] += term)) <= PRESOLVE_EQUAL * Math.abs(term)) lp.erase(node);
  }
}

/** `side` is the limit that the row stands on, or 0 for an equation. The column's own bounds must not matter. */
function substitute(lp: WorkingLp, trail: Trail, row: number, column: number, pivot: number, side: number): void {
  const rhs = side === AT_UPPER ? lp.upper[row] : lp.lower[row];
  const cost = lp.cost[column];
  const rowEntries = trail.save(lp, row, column);
  const columnEntries = trail.save(lp, column, row);
  lp.offset += (cost * rhs) / pivot;
  lp.remove(row);
  lp.remove(column);
  const { position, coefficient } = trail;
  for (let p = columnEntries.from; p < columnEntries.to; p++) {
    addMultiple(lp, trail, position[p], rowEntries, -coefficient[p] / pivot);
    if (rhs !== 0) lp.shiftLimits(position[p], (coefficient[p] * rhs) / pivot);
  }
  if (cost !== 0)
    for (let p = rowEntries.from; p < rowEntries.to; p++) lp.lowerCost(position[p], (cost * coefficient[p]) / pivot);
  trail.undos.push(({ value, reducedCost, status }) => {
    value[column] = (rhs - trail.dot(rowEntries, value)) / pivot;
    reducedCost[row] = (cost - trail.dot(columnEntries, reducedCost)) / pivot;
    status[row] = side || (reducedCost[row] < 0 ? AT_UPPER : AT_LOWER);
  });
}

/** a·x + b·y = rhs. x goes, and its bounds pass to y. */
export function removeDoubletonEquation(lp: WorkingLp, trail: Trail, row: number): void {
  const first = lp.head[row];
  const second = lp.next[first];
  const ratio = Math.abs(lp.value[first >> 1] / lp.value[second >> 1]);
  const isShorter = lp.count[lp.other[first]] <= lp.count[lp.other[second]];
  const goes = ratio > 1 / PRESOLVE_PIVOT || (isShorter && ratio >= PRESOLVE_PIVOT) ? first : second;
  const stays = goes === first ? second : first;
  const x = lp.other[goes];
  const y = lp.other[stays];
  const a = lp.value[goes >> 1];
  const b = lp.value[stays >> 1];
  if (lp.count[x] > lp.room || lp.lower[x] === lp.upper[x]) return;
  const yAtLower = (lp.lower[row] - a * lp.lower[x]) / b;
  const yAtUpper = (lp.lower[row] - a * lp.upper[x]) / b;
  const tightened = tighten(lp, y, Math.min(yAtLower, yAtUpper), Math.max(yAtLower, yAtUpper));
  if (!tightened) return;
  trail.undos.push((solution) => {
    const side = release(solution, y, tightened);
    if (side === 0) return;
    const { reducedCost, status } = solution;
    const change = reducedCost[y] / b;
    reducedCost[y] = 0;
    reducedCost[x] = -a * change;
    status[x] = side * a * b < 0 ? AT_LOWER : AT_UPPER;
    status[row] = (reducedCost[row] += change) < 0 ? AT_UPPER : AT_LOWER;
  });
  substitute(lp, trail, row, x, a, 0);
}

/** Whether the rows, with the other columns' bounds, already keep the column within its own. */
function isImpliedFree(lp: WorkingLp, column: number): boolean {
  const { lower, upper } = lp;
  let hasLower = lower[column] === -Infinity;
  let hasUpper = upper[column] === Infinity;
  for (let node = lp.head[column]; node >= 0 && !(hasLower && hasUpper); node = lp.next[node]) {
    const row = lp.other[node];
    const a = lp.value[node >> 1];
    lp.measure(row);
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

/** The node of the shortest equation that gives a safe pivot and little fill, or -1. */
function bestEquation(lp: WorkingLp, column: number): number {
  const others = lp.count[column] - 1;
  let best = -1;
  for (let node = lp.head[column]; node >= 0; node = lp.next[node]) {
    const row = lp.other[node];
    const rest = lp.count[row] - 1;
    if (lp.lower[row] !== lp.upper[row] || others * rest > Math.min(others + rest + MOST_FILL, lp.room)) continue;
    if (best >= 0 && lp.count[row] >= lp.count[lp.other[best]]) continue;
    lp.measure(row);
    if (others === 0 || Math.abs(lp.value[node >> 1]) >= PRESOLVE_PIVOT * lp.largest[row]) best = node;
  }
  return best;
}

/** Returns whether the column was removed. */
export function substituteIfFree(lp: WorkingLp, trail: Trail, column: number): boolean {
  if (lp.count[column] > LONGEST_COLUMN || lp.count[column] === 0) return false;
  const node = lp.count[column] === 1 ? lp.head[column] : bestEquation(lp, column);
  if (node < 0 || !isImpliedFree(lp, column)) return false;
  const row = lp.other[node];
  const pivot = lp.value[node >> 1];
  let side = 0;
  if (lp.lower[row] !== lp.upper[row]) {
    // A free singleton fixes its row's price, whose sign says which limit binds.
    const price = lp.cost[column] / pivot;
    side = price > 0 || (price === 0 && lp.lower[row] > -Infinity) ? AT_LOWER : AT_UPPER;
    if (!Number.isFinite(side === AT_LOWER ? lp.lower[row] : lp.upper[row])) return false;
  }
  substitute(lp, trail, row, column, pivot, side);
  return true;
}

/** A column that stands in one equation alone is that row's slack: its bounds become the row's limits. */
export function removeSlackColumn(lp: WorkingLp, trail: Trail, column: number): void {
  const row = lp.other[lp.head[column]];
  const a = lp.value[lp.head[column] >> 1];
  const rhs = lp.lower[row];
  const price = lp.cost[column] / a;
  const entries = trail.save(lp, row, column);
  lp.lower[row] = rhs - a * (a > 0 ? lp.upper[column] : lp.lower[column]);
  lp.upper[row] = rhs - a * (a > 0 ? lp.lower[column] : lp.upper[column]);
  lp.offset += price * rhs;
  lp.remove(column);
  for (let p = entries.from; p < entries.to; p++) lp.lowerCost(trail.position[p], price * trail.coefficient[p]);
  lp.touchAround(row);
  trail.undos.push(({ value, reducedCost, status }) => {
    value[column] = (rhs - trail.dot(entries, value)) / a;
    reducedCost[column] = -a * reducedCost[row];
    status[column] = status[row] === BASIC ? BASIC : (status[row] === AT_UPPER) === a > 0 ? AT_LOWER : AT_UPPER;
    status[row] = (reducedCost[row] += price) < 0 ? AT_UPPER : AT_LOWER;
  });
}
