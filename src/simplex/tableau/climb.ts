/** Section 1's loop: shift from basis to basis until (17) or (18) holds. */
import type { Progress } from "../solution.ts";
import type { Journal, Stage } from "./journal.ts";
import { chooseEntering, chooseLeaving } from "./rules.ts";
import type { Tableau } from "./tableau.ts";

/** Work that reports after each pivot, so that its caller can show progress or stop it. */
export type Pivoting<Result> = Generator<Progress, Result, void>;

export interface Summit {
  readonly tableau: Tableau;
  /** The column with no limit on θ where (17) holds; `undefined` where (18) does. */
  readonly unlimitedColumn?: number;
}

/** Records every tableau but the last, whose meaning only the caller knows. */
export function* climb(start: Tableau, stage: Stage, journal: Journal): Pivoting<Summit> {
  let tableau = start;
  for (;;) {
    const enteringColumn = chooseEntering(tableau);
    if (enteringColumn === null) return { tableau };
    const leavingRow = chooseLeaving(tableau, enteringColumn, start.basis);
    if (leavingRow === null) return { tableau, unlimitedColumn: enteringColumn };
    journal.record({ stage, tableau, reason: "rule", enteringColumn, leavingRow });
    tableau = tableau.pivot(leavingRow, enteringColumn);
    const value = -stage.direction * tableau.objectives[0].at(tableau.width).toNumber();
    yield { engine: "tableau", phase: stage.phase, pivots: journal.pivots, value };
  }
}
