/** Which column enters the basis and which row leaves it. */
import type { Tableau } from "./tableau.ts";

/** The columns that meet (11). */
export function improvingColumns(tableau: Tableau): number[] {
  return [...Array(tableau.width).keys()].filter((column) => tableau.gainSign(column) > 0);
}

/** (21). Ties go to the lowest index. `null` where (18) holds. */
export function chooseEntering(tableau: Tableau): number | null {
  const candidates = improvingColumns(tableau);
  if (candidates.length === 0) return null;
  return candidates.reduce((best, column) => (tableau.compareGains(column, best) > 0 ? column : best));
}

/**
 * (16), or `null` where (17) holds. Ties are broken as if P_0 had been moved by ε, ε², … times the columns of
 * `reference`, an earlier basis: footnote 2's perturbation, done exactly. No basis can then recur.
 */
export function chooseLeaving(tableau: Tableau, column: number, reference: readonly number[]): number | null {
  let tied = tableau.leastRatioRows(column);
  // Last column first, so that a tie in the reference tableau goes to the upper row, as it would by hand.
  for (let k = reference.length - 1; tied.length > 1; k--) tied = tableau.leastRatioRows(column, reference[k], tied);
  return tied[0] ?? null;
}
