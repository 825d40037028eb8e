/**
 * Solvers share no way to write a ranged row in an LP file. We write two rows, which all of them read, and a comment
 * that lets us join the two again.
 */
import type { Constraint } from "../../model/model.ts";

export function rangeComment(first: string, second: string): string {
  return `\\ One range: ${first} and ${second}`;
}

/** The rows may have been edited since the comment was written. */
function formRange(a: Constraint, b: Constraint): boolean {
  const leftSide = (row: Constraint): string => JSON.stringify([row.indices, row.coefficients, row.constant]);
  const isOneSided = (row: Constraint): boolean => row.relation !== "=" && row.otherLimit === undefined;
  return isOneSided(a) && isOneSided(b) && a.relation !== b.relation && leftSide(a) === leftSide(b);
}

export function joinRanges(text: string, rows: readonly Constraint[]): Constraint[] {
  const partners = new Map([...text.matchAll(/^\\ One range: (\S+) and (\S+)$/gm)].map(([, a, b]) => [a, b]));
  const joined: Constraint[] = [];
  for (const row of rows) {
    const last = joined.at(-1);
    if (last && partners.get(last.name) === row.name && formRange(last, row)) {
      joined[joined.length - 1] = { ...last, otherLimit: row.rhs };
    } else joined.push(row);
  }
  return joined;
}
