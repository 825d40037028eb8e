/** What a worksheet function of ours has worked out from a table is no part of that table. */
import { isCallNode, isReferenceNode, parse, tokenize } from "@borgar/fx";
import { type Area, cellArea, cellCount, intersection } from "../../workbook/address.ts";
import { NAMESPACE } from "../../workbook/functions.ts";
import type { CellBlock, WorkbookInfo } from "../../workbook/workbook.ts";
import { resolveArea } from "../resolve.ts";

const CALL: RegExp = new RegExp(`^=\\s*${NAMESPACE}\\.(MAXIMIZE|MINIMIZE|PRICES)\\(`, "i");
/** Places among the arguments. */
const [COSTS, PRICES_RHS] = [0, 4];

/** `null` unless the whole formula is one call, and that argument is a plain range. */
function rangeArgument(info: WorkbookInfo, sheet: string, formula: string, place: number): Area | null {
  try {
    const tree = parse(tokenize(formula));
    const argument = isCallNode(tree) ? tree.arguments[place] : null;
    return isReferenceNode(argument) ? resolveArea(info, sheet, argument.value, "argument") : null;
  } catch {
    return null;
  }
}

/** A plan starts with z, so it is no line of any table. Prices may be another table's costs, unless they stand by their limits. */
function resultArea(info: WorkbookInfo, cell: Area, formula: string): Area | null {
  const id = CALL.exec(formula)?.[1].toUpperCase();
  const line = id && rangeArgument(info, cell.sheet, formula, id === "PRICES" ? PRICES_RHS : COSTS);
  if (!line) return null;
  const runsDown = line.rows > 1;
  if (id !== "PRICES") return { ...cell, [runsDown ? "rows" : "columns"]: cellCount(line) + 1 };
  const isBeside =
    line.sheet === cell.sheet && (runsDown || cellCount(line) === 1 ? line.top === cell.top : line.left === cell.left);
  return isBeside ? { ...cell, rows: line.rows, columns: line.columns } : null;
}

export function withoutLiveResults(info: WorkbookInfo, block: CellBlock): CellBlock {
  const { area } = block;
  const results = (block.formulas ?? []).flatMap((row, i) =>
    row.flatMap(
      (formula, j) => (formula && resultArea(info, cellArea(area.sheet, area.top + i, area.left + j), formula)) || [],
    ),
  );
  if (results.length === 0) return block;
  const [values, formulas] = [block.values.map((row) => [...row]), block.formulas!.map((row) => [...row])];
  for (const result of results) {
    // A function that has failed spills nothing, and the cells after it may be the user's own.
    const hasSpilled = typeof values[result.top - area.top][result.left - area.left] === "number";
    const { top, left, rows, columns } = hasSpilled ? intersection(result, area)! : { ...result, rows: 1, columns: 1 };
    for (let i = top - area.top; i < top - area.top + rows; i++) {
      for (const grid of [values, formulas]) grid[i].fill(null, left - area.left, left - area.left + columns);
    }
  }
  return { ...block, values, formulas };
}
