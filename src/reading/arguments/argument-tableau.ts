/** A tableau and its pivot from the arguments of a worksheet function. */
import { InputError } from "../../model/input-error.ts";
import type { Argument } from "../../workbook/functions.ts";
import { cellError, describeValue } from "../cells.ts";
import { asNumber, conventionOf, numberIn } from "../numbers.ts";
import { Given } from "./argument.ts";

export type PivotArguments = Readonly<Record<"tableau" | "row" | "column", Argument>>;

export interface ChosenPivot {
  readonly entries: readonly (readonly number[])[];
  /** From 0. */
  readonly row: number;
  readonly column: number;
}

function readPosition(given: Given, count: number): number {
  const cell = given.single();
  const position = asNumber(cell.value) ?? 0;
  if (Number.isInteger(position) && position >= 1 && position <= count) return position - 1;
  const content = describeValue(cell.value ?? 0);
  throw cellError(cell, `holds ${content}. Give a whole number from 1 to ${count}, counted within the tableau.`);
}

export function readPivot(args: PivotArguments): ChosenPivot {
  const tableau = new Given("tableau", args.tableau);
  const row = readPosition(new Given("row", args.row), tableau.rows);
  const column = readPosition(new Given("column", args.column), tableau.columns);
  const convention = conventionOf([tableau]);
  const entries = tableau.values.map((line, i) =>
    line.map((_, j) => numberIn(tableau.at(i, j), "a number", convention) ?? 0),
  );
  if (entries[row][column] !== 0) return { entries, row, column };
  throw new InputError(`${tableau.at(row, column).place} is 0, which cannot be a pivot. Choose another row or column.`);
}
