/** A column that stands in one equation alone is that row's slack: its bounds become the row's limits. */
import { AT_LOWER, AT_UPPER, BASIC } from "../../../basis-status.ts";
import type { int } from "../../../../model/portable.ts";
import { type BasicSolution, sideFor } from "../sparse-lp.ts";
import { Substitution } from "./substitute.ts";
import type { Reduction } from "./trail.ts";
import type { WorkingLp } from "./working-lp.ts";

class SlackColumn extends Substitution {
  override undo(solution: BasicSolution): void {
    const { value, reducedCost, status } = solution;
    const { row, column, pivot } = this;
    value[column] = (this.rhs - this.rowEntries.dot(value)) / pivot;
    reducedCost[column] = -pivot * reducedCost[row];
    reducedCost[row] += this.cost / pivot;
    status[column] = status[row] === BASIC ? BASIC : (status[row] === AT_UPPER) === pivot > 0 ? AT_LOWER : AT_UPPER;
    status[row] = sideFor(reducedCost[row]);
  }
}

export function removeSlackColumn(lp: WorkingLp, trail: Reduction[], column: int): void {
  const slack = new SlackColumn(lp, lp.head[column], 0);
  const atLower = slack.rhs - slack.pivot * lp.lower[column];
  const atUpper = slack.rhs - slack.pivot * lp.upper[column];
  trail.push(slack);
  lp.lower[slack.row] = Math.min(atLower, atUpper);
  lp.upper[slack.row] = Math.max(atLower, atUpper);
  slack.removeColumn(lp);
  lp.touchAround(slack.row);
}
