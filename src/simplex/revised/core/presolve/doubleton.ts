/** An equation in two columns. */
import { PRESOLVE_PIVOT } from "../../../../model/tolerances.ts";
import { AT_LOWER, AT_UPPER } from "../../../basis-status.ts";
import type { int } from "../../../../model/portable.ts";
import { type BasicSolution, sideFor } from "../sparse-lp.ts";
import { substitute } from "./substitute.ts";
import { tighten, type Tightened } from "./tighten.ts";
import { Reduction } from "./trail.ts";
import type { WorkingLp } from "./working-lp.ts";

class PassedBounds extends Reduction {
  private readonly row: int;
  private readonly x: int;
  private readonly a: number;
  private readonly b: number;
  private readonly y: Tightened;

  constructor(row: int, x: int, a: number, b: number, y: Tightened) {
    super();
    this.row = row;
    this.x = x;
    this.a = a;
    this.b = b;
    this.y = y;
  }

  /** If y stands on a bound that was x's, they change places in the basis. */
  override undo(solution: BasicSolution): void {
    const { reducedCost, status } = solution;
    const { row, x, a, b, y } = this;
    const side = y.release(solution);
    if (side === 0) return;
    const change = reducedCost[y.column] / b;
    reducedCost[y.column] = 0;
    reducedCost[x] = -a * change;
    reducedCost[row] += change;
    status[x] = a * b * side < 0 ? AT_LOWER : AT_UPPER;
    status[row] = sideFor(reducedCost[row]);
  }
}

/** a·x + b·y = rhs. x goes, and its bounds pass to y. */
export function removeDoubletonEquation(lp: WorkingLp, trail: Reduction[], row: int): void {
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
  trail.push(new PassedBounds(row, x, a, b, tightened));
  substitute(lp, trail, goes ^ 1, 0);
}
