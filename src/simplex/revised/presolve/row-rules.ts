/** Rows that can go: those that cannot bind, those that are a bound, and those that pin all their columns. */
import { AT_LOWER, AT_UPPER, BASIC } from "../sparse-lp.ts";
import { fixColumn } from "./fix-column.ts";
import { release, tighten } from "./tighten.ts";
import type { Trail } from "./trail.ts";
import { nearlyEqual, type WorkingLp } from "./working-lp.ts";

export function removeSingletonRow(lp: WorkingLp, trail: Trail, row: number): void {
  const column = lp.other[lp.head[row]];
  const a = lp.value[lp.head[row] >> 1];
  const tightened = tighten(
    lp,
    column,
    (a > 0 ? lp.lower[row] : lp.upper[row]) / a,
    (a > 0 ? lp.upper[row] : lp.lower[row]) / a,
  );
  if (!tightened) return;
  lp.remove(row);
  trail.undos.push((solution) => {
    const side = release(solution, column, tightened);
    if (side === 0) return;
    solution.status[row] = side * a > 0 ? AT_LOWER : AT_UPPER;
    solution.reducedCost[row] = solution.reducedCost[column] / a;
    solution.reducedCost[column] = 0;
  });
}

/** `sign` is 1 where only the greatest activity reaches the lower limit, and -1 where only the least meets the upper. */
function removeForcingRow(lp: WorkingLp, trail: Trail, row: number, sign: number): void {
  for (let node = lp.head[row]; node >= 0; node = lp.next[node]) {
    const column = lp.other[node];
    if (lp.lower[column] === lp.upper[column]) fixColumn(lp, trail, column, AT_LOWER);
  }
  const { from, to } = trail.save(lp, row, -1);
  const { position, coefficient } = trail;
  lp.remove(row);
  trail.undos.push(({ reducedCost, status }) => {
    // The least price that gives every column's reduced cost the sign of the bound it is held on.
    let price = 0;
    let entering = -1;
    for (let p = from; p < to; p++) {
      const needed = reducedCost[position[p]] / coefficient[p];
      if (sign * needed <= sign * price) continue;
      price = needed;
      entering = position[p];
    }
    if (entering < 0) return;
    for (let p = from; p < to; p++) reducedCost[position[p]] -= price * coefficient[p];
    reducedCost[entering] = 0;
    status[entering] = BASIC;
    reducedCost[row] = price;
    status[row] = sign > 0 ? AT_LOWER : AT_UPPER;
  });
  for (let p = from; p < to; p++) fixColumn(lp, trail, position[p], sign * coefficient[p] > 0 ? AT_UPPER : AT_LOWER);
}

/** Compares the row's limits with the activities that the bounds allow. A row that is simply dropped stays basic. */
export function removeByActivity(lp: WorkingLp, trail: Trail, row: number): void {
  lp.measure(row);
  const least = lp.leastInfinite[row] > 0 ? -Infinity : lp.least[row];
  const most = lp.mostInfinite[row] > 0 ? Infinity : lp.most[row];
  if (least >= lp.lower[row] && most <= lp.upper[row]) lp.remove(row);
  else if (nearlyEqual(most, lp.lower[row])) removeForcingRow(lp, trail, row, 1);
  else if (nearlyEqual(least, lp.upper[row])) removeForcingRow(lp, trail, row, -1);
}
