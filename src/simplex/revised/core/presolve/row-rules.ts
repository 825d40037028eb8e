/** Rows that can go: those that cannot bind, those that are a bound, and those that pin all their columns. */
import { AT_LOWER, AT_UPPER, BASIC } from "../../../basis-status.ts";
import type { int } from "../../../../model/portable.ts";
import type { BasicSolution } from "../sparse-lp.ts";
import { fixColumn } from "./fix-column.ts";
import { tighten, type Tightened } from "./tighten.ts";
import { Reduction, SavedLine } from "./trail.ts";
import { nearlyEqual, type WorkingLp } from "./working-lp.ts";

class SingletonRow extends Reduction {
  private readonly row: int;
  private readonly a: number;
  private readonly tightened: Tightened;

  constructor(row: int, a: number, tightened: Tightened) {
    super();
    this.row = row;
    this.a = a;
    this.tightened = tightened;
  }

  override undo(solution: BasicSolution): void {
    const { row, a, tightened } = this;
    const side = tightened.release(solution);
    if (side === 0) return;
    solution.status[row] = a * side > 0 ? AT_LOWER : AT_UPPER;
    solution.reducedCost[row] = solution.reducedCost[tightened.column] / a;
    solution.reducedCost[tightened.column] = 0;
  }
}

export function removeSingletonRow(lp: WorkingLp, trail: Reduction[], row: int): void {
  const a = lp.value[lp.head[row] >> 1];
  const atLower = lp.lower[row] / a;
  const atUpper = lp.upper[row] / a;
  const tightened = tighten(lp, lp.other[lp.head[row]], Math.min(atLower, atUpper), Math.max(atLower, atUpper));
  if (!tightened) return;
  lp.remove(row);
  trail.push(new SingletonRow(row, a, tightened));
}

class ForcingRow extends Reduction {
  private readonly row: int;
  private readonly sign: int;
  private readonly entries: SavedLine;

  constructor(row: int, sign: int, entries: SavedLine) {
    super();
    this.row = row;
    this.sign = sign;
    this.entries = entries;
  }

  /** Takes the least price that gives every column's reduced cost the sign of the bound that it is held on. */
  override undo(solution: BasicSolution): void {
    const { reducedCost, status } = solution;
    const { position, coefficient } = this.entries;
    let price: number = 0;
    let entering = -1;
    for (let k = 0; k < position.length; k++) {
      const needed = reducedCost[position[k]] / coefficient[k];
      if ((needed - price) * this.sign <= 0) continue;
      price = needed;
      entering = position[k];
    }
    if (entering < 0) return;
    for (let k = 0; k < position.length; k++) reducedCost[position[k]] -= price * coefficient[k];
    reducedCost[entering] = 0;
    status[entering] = BASIC;
    reducedCost[this.row] = price;
    status[this.row] = this.sign > 0 ? AT_LOWER : AT_UPPER;
  }
}

/** `sign` is 1 where only the greatest activity reaches the lower limit, and -1 where only the least meets the upper. */
function removeForcingRow(lp: WorkingLp, trail: Reduction[], row: int, sign: int): void {
  for (let node = lp.head[row]; node >= 0; node = lp.next[node]) {
    const column = lp.other[node];
    if (lp.lower[column] === lp.upper[column]) fixColumn(lp, trail, column, AT_LOWER);
  }
  const entries = new SavedLine(lp, row, -1);
  lp.remove(row);
  trail.push(new ForcingRow(row, sign, entries));
  for (let k = 0; k < entries.position.length; k++)
    fixColumn(lp, trail, entries.position[k], entries.coefficient[k] * sign > 0 ? AT_UPPER : AT_LOWER);
}

/** Compares the row's limits with the activities that the bounds allow. A row that is simply dropped stays basic. */
export function removeByActivity(lp: WorkingLp, trail: Reduction[], row: int): void {
  if (!lp.measure(row)) return;
  const least = lp.leastInfinite[row] > 0 ? -Infinity : lp.least[row];
  const most = lp.mostInfinite[row] > 0 ? Infinity : lp.most[row];
  if (least >= lp.lower[row] && most <= lp.upper[row]) lp.remove(row);
  else if (nearlyEqual(most, lp.lower[row])) removeForcingRow(lp, trail, row, 1);
  else if (nearlyEqual(least, lp.upper[row])) removeForcingRow(lp, trail, row, -1);
}
