/** The product mix as a formula model that Excel's Solver has saved. */
import { ExcelHost, type UserCell } from "../host/host.ts";
import { recalculating } from "../host/workbooks.ts";

const total = (row: number) => ({ formula: `=SUMPRODUCT(B${row}:C${row},$B$2:$C$2)`, value: 0 });

export const SOLVER_NAMES = {
  solver_opt: "=Sheet1!$D$3",
  solver_typ: "=1",
  solver_adj: "=Sheet1!$B$2:$C$2",
  solver_num: "=1",
  solver_lhs1: "=Sheet1!$D$4:$D$6",
  solver_rel1: "=1",
  solver_rhs1: "=Sheet1!$E$4:$E$6",
  solver_neg: "=1",
};

export async function formulaMixHost(host = new ExcelHost()) {
  const cells: UserCell[][] = [
    [null, "Benches", "Stools", "Total", "Limit"],
    ["Make", 0, null],
    ["Profit", 45, 25, total(3)],
    ["Timber", 6, 2, total(4), 120],
    ["Labour", 3, 2, total(5), 78],
    ["Varnish", 1, 1, total(6), 36],
  ];
  await recalculating(host);
  host.setCells("A1", cells);
  for (const [name, formula] of Object.entries(SOLVER_NAMES))
    host.addName(name, formula, { sheet: "Sheet1", visible: false });
  return host;
}
