/** Solves an equation for one column and puts that in wherever the column stands, which removes both. */
import { PRESOLVE_EQUAL } from "../../../../model/tolerances.ts";
import { AT_UPPER } from "../../../basis-status.ts";
import type { int } from "../../../../model/portable.ts";
import { type BasicSolution, sideFor } from "../sparse-lp.ts";
import { Reduction, SavedLine } from "./trail.ts";
import type { WorkingLp } from "./working-lp.ts";

/** Searches the shorter of the two lines. -1 if they share no entry. */
function findNode(lp: WorkingLp, row: int, column: int): int {
  const { head, next, other, count } = lp;
  const byRow = count[row] < count[column];
  const wanted = byRow ? column : row;
  let node = head[byRow ? row : column];
  while (node >= 0 && other[node] !== wanted) node = next[node];
  return node;
}

function addMultiple(lp: WorkingLp, row: int, source: SavedLine, factor: number): void {
  const { position, coefficient } = source;
  for (let k = 0; k < position.length; k++) {
    const term = factor * coefficient[k];
    const node = findNode(lp, row, position[k]);
    if (node < 0) lp.insert(row, position[k], term);
    else {
      lp.value[node >> 1] += term;
      if (Math.abs(lp.value[node >> 1]) <= PRESOLVE_EQUAL * Math.abs(term)) lp.erase(node);
    }
  }
}

/** A column solved for from a row that stands on one limit. */
export class Substitution extends Reduction {
  readonly row: int;
  readonly column: int;
  readonly pivot: number;
  readonly rhs: number;
  readonly cost: number;
  readonly rowEntries: SavedLine;
  readonly columnEntries: SavedLine;
  /** The limit that the row stands on, or 0 for an equation. */
  private readonly side: int;

  /** `node` is the pivot, in the column. */
  constructor(lp: WorkingLp, node: int, side: int) {
    super();
    const row = lp.other[node];
    const column = lp.other[node ^ 1];
    this.row = row;
    this.column = column;
    this.pivot = lp.value[node >> 1];
    this.rhs = side === AT_UPPER ? lp.upper[row] : lp.lower[row];
    this.cost = lp.cost[column];
    this.rowEntries = new SavedLine(lp, row, column);
    this.columnEntries = new SavedLine(lp, column, row);
    this.side = side;
  }

  /** Removes the column, and hands its cost to the rest of the row. */
  removeColumn(lp: WorkingLp): void {
    const { position, coefficient } = this.rowEntries;
    const price = this.cost / this.pivot;
    lp.remove(this.column);
    lp.offset += price * this.rhs;
    if (price !== 0) for (let k = 0; k < position.length; k++) lp.lowerCost(position[k], price * coefficient[k]);
  }

  override undo(solution: BasicSolution): void {
    const { value, reducedCost, status } = solution;
    const { row, pivot, side } = this;
    value[this.column] = (this.rhs - this.rowEntries.dot(value)) / pivot;
    reducedCost[row] = (this.cost - this.columnEntries.dot(reducedCost)) / pivot;
    status[row] = side !== 0 ? side : sideFor(reducedCost[row]);
  }
}

/** The column's own bounds must not matter. */
export function substitute(lp: WorkingLp, trail: Reduction[], node: int, side: int): void {
  const substitution = new Substitution(lp, node, side);
  const { position, coefficient } = substitution.columnEntries;
  trail.push(substitution);
  lp.remove(substitution.row);
  substitution.removeColumn(lp);
  for (let k = 0; k < position.length; k++) {
    const factor = coefficient[k] / substitution.pivot;
    addMultiple(lp, position[k], substitution.rowEntries, -factor);
    lp.shiftLimits(position[k], factor * substitution.rhs);
  }
}
