/** Workbooks with formula models, built from addresses and contents. */
import { EMPTY_FORMULA_SPEC, type FormulaSpec } from "../../src/reading/spec.ts";
import { cellAddress, localAddress, parseArea } from "../../src/workbook/address.ts";
import { type CellSnapshot, emptySheet, type SheetSnapshot } from "../../src/workbook/snapshot.ts";
import type { CellValue } from "../../src/workbook/workbook.ts";

/** Text that starts with `=` is a formula with no saved result. `fills` is the address of an array formula's cells. */
export type Content = CellValue | { formula: string; value?: CellValue; fills?: string; spills?: boolean };
/** One cell, or rows of cells from that address on. */
export type Contents = Record<string, Content | Content[][]>;

export function rectangle(address: string) {
  const { top, left, rows, columns } = parseArea(address, "")!;
  return { top, left, rows, columns };
}

function cellOf(row: number, column: number, content: Content): CellSnapshot {
  if (typeof content === "string" && content.startsWith("=")) return { row, column, value: null, formula: content };
  if (typeof content !== "object" || !content || "error" in content) return { row, column, value: content };
  const { formula, value = null, fills, spills } = content;
  return { row, column, formula, value, spills, ...(fills && { array: rectangle(fills) }) };
}

export function namesOf(formulas: Record<string, string>) {
  return Object.entries(formulas).map(([name, formula]) => ({ name, formula, hidden: name.startsWith("solver_") }));
}

export function sheetOf(name: string, contents: Contents, more: Partial<SheetSnapshot> = {}): SheetSnapshot {
  const cells = Object.entries(contents).flatMap(([address, content]) => {
    const { top, left } = rectangle(address);
    const rows = Array.isArray(content) ? content : [[content]];
    return rows.flatMap((row, i) => row.map((cell, j) => cellOf(top + i, left + j, cell)));
  });
  return { ...emptySheet(name), cells, ...more };
}

export const formulaSpec = (spec: Partial<FormulaSpec>): FormulaSpec => ({ ...EMPTY_FORMULA_SPEC, ...spec });

/** A product mix as Solver saves it. Its optimum is z = 36 at (2, 6). */
export function solverSheet(names: Record<string, string> = {}) {
  const total = (row: number) => ({ formula: `=SUMPRODUCT($B$2:$C$2,B${row}:C${row})`, value: 0 });
  const cells: Content[][] = [
    [null, "Doors", "Windows"],
    ["Make", 0, 0],
    ["Profit", 3, 5, total(3)],
    ["Cutting", 0, 2, total(4), "<=", 12],
    ["Assembly", 3, 2, total(5), "<=", 18],
    ["Most", 4],
  ];
  const saved = {
    solver_opt: "=Plan!$D$3",
    solver_typ: "=1",
    solver_adj: "=Plan!$B$2:$C$2",
    solver_neg: "=1",
    solver_num: "=2",
    ...{ solver_lhs1: "=Plan!$D$4:$D$5", solver_rel1: "=1", solver_rhs1: "=Plan!$F$4:$F$5" },
    ...{ solver_lhs2: "=Plan!$B$2", solver_rel2: "=1", solver_rhs2: "=Plan!$B$6" },
  };
  return sheetOf("Plan", { A1: cells }, { names: namesOf({ ...saved, ...names }) });
}

/** n sources and n destinations: the shipments with their sums, and the costs underneath. */
export function transportModel(n: number) {
  const at = (top: number, left: number, rows: number, columns: number) => localAddress({ top, left, rows, columns });
  const each = <T>(make: (k: number) => T) => Array.from({ length: n }, (_, k) => make(k));
  const sum = (range: string) => ({ formula: `=SUM(${range})`, value: 0 });
  const cells: Content[][] = [
    [null, ...each((j) => `Shop ${j + 1}`), "Sent", "Supply"],
    ...each((i) => [`Plant ${i + 1}`, ...each(() => 0), sum(at(i + 1, 1, 1, n)), 12]),
    ["Received", ...each((j) => sum(at(1, j + 1, n, 1)))],
    ["Demand", ...each(() => 10)],
    ["Cost", { formula: `=SUMPRODUCT(${at(1, 1, n, n)},${at(n + 4, 1, n, n)})`, value: 0 }],
    ...each((i) => [null, ...each((j) => 1 + ((i * 7 + j * 13) % 29))]),
  ];
  const spec = formulaSpec({
    objective: cellAddress(n + 3, 1),
    sense: "min",
    variables: at(1, 1, n, n),
    constraints: [
      { lhs: at(1, n + 1, n, 1), relation: "<=", rhs: at(1, n + 2, n, 1) },
      { lhs: at(n + 1, 1, 1, n), relation: ">=", rhs: at(n + 2, 1, 1, n) },
    ],
  });
  return { snapshot: { sheets: [sheetOf("Plan", { A1: cells })], names: [] }, spec };
}
