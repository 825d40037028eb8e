/** One pivot on any block of numbers, each taken for the fraction that its author meant. */
import { intended } from "../../model/intended.ts";
import { pivotRows } from "./elimination.ts";
import { ExactRow } from "./exact-row.ts";

/** The entry at `row` and `column` must not be 0. */
export function pivotNumbers(entries: readonly (readonly number[])[], row: number, column: number): number[][] {
  const rows = entries.map((numbers) => ExactRow.of(numbers.map(intended)));
  return pivotRows(rows, row, column).map((next) => next.numerators.map((_, j) => next.at(j).toNumber()));
}
