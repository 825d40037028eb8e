/** Gauss-Jordan elimination on exact rows. */
import { Rational } from "../../model/rational.ts";
import { ExactRow } from "./exact-row.ts";

export function pivotRows(rows: readonly ExactRow[], row: number, column: number): ExactRow[] {
  const unitRow = rows[row].withUnitAt(column);
  return rows.map((other, i) => (i === row ? unitRow : other.clearedBy(unitRow, column)));
}

/**
 * Makes unit columns of the candidates, in order, skipping each that depends on earlier ones.
 * Row i of the result belongs to `basis[i]`; any further rows are zero in every candidate.
 */
export function eliminate(
  given: readonly ExactRow[],
  candidates: Iterable<number>,
): { rows: ExactRow[]; basis: number[] } {
  let rows = [...given];
  const basis: number[] = [];
  for (const column of candidates) {
    const next = basis.length;
    const row = rows.findIndex((candidate, i) => i >= next && candidate.sign(column) !== 0);
    if (row < 0) continue;
    [rows[next], rows[row]] = [rows[row], rows[next]];
    rows = pivotRows(rows, next, column);
    basis.push(column);
  }
  return { rows, basis };
}

/** The positions of the vectors that are combinations of earlier ones. */
export function dependentVectors(vectors: readonly (readonly Rational[])[]): number[] {
  const kept: { row: ExactRow; column: number }[] = [];
  return vectors.flatMap((vector, position) => {
    const rest = kept.reduce((row, unit) => row.clearedBy(unit.row, unit.column), ExactRow.of(vector));
    const column = rest.numerators.findIndex((numerator) => numerator !== 0n);
    if (column < 0) return [position];
    kept.push({ row: rest.withUnitAt(column), column });
    return [];
  });
}

/** The y with y·vectors[k] = targets[k], for as many independent vectors as each has entries. */
export function multipliersFor(vectors: readonly (readonly Rational[])[], targets: readonly Rational[]): Rational[] {
  const system = vectors.map((vector, k) => ExactRow.of([...vector, targets[k]]));
  return eliminate(system, vectors.keys()).rows.map((row) => row.at(vectors.length));
}
