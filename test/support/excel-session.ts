/** The user's actions on the strict host, through the real Office.js. */
import { DEFAULT_METHOD, type Method } from "../../src/app/setup.ts";
import { describeForWriting, type Session, solveInWorkbook } from "../../src/app/solve-in-workbook.ts";
import { computeInPlace } from "../../src/app/tasks.ts";
import type { Model } from "../../src/model/model.ts";
import { EMPTY_RANGE_SPEC, type RangeSpec } from "../../src/reading/spec.ts";
import { localAddress } from "../../src/workbook/address.ts";
import type { UserCell } from "../host/host.ts";
import { bootExcel } from "../host/node.ts";
import { PRODUCT_MIX, PRODUCT_MIX_RANGES } from "./product-mix.ts";

/** A model of dense `<=` rows as a table in A1, with its ranges. */
export function asTable({ variables, constraints }: Model) {
  const [m, n] = [constraints.length, variables.length];
  const cells: UserCell[][] = [
    [null, ...variables.map(({ name }) => name)],
    ["z", ...variables.map(({ cost }) => cost)],
    ...constraints.map(({ name, coefficients, indices, rhs }) => [
      name,
      ...variables.map((_, j) => coefficients[indices ? indices.indexOf(j) : j] ?? 0),
      rhs,
    ]),
  ];
  const ranges = {
    coefficients: localAddress({ top: 2, left: 1, rows: m, columns: n }),
    rhs: localAddress({ top: 2, left: n + 1, rows: m, columns: 1 }),
    costs: localAddress({ top: 1, left: 1, rows: 1, columns: n }),
  };
  return { cells, ranges };
}

export async function excelSession({ cells = PRODUCT_MIX as UserCell[][], ranges = PRODUCT_MIX_RANGES } = {}) {
  const { host, workbook } = await bootExcel();
  host.setCells("A1", cells);
  const questions: (readonly string[])[] = [];
  const user = { replaces: true };
  const session: Session = {
    workbook,
    compute: computeInPlace,
    confirmReplace: async (sheets) => (questions.push(sheets), user.replaces),
  };
  const home = host.sheet("Sheet1");
  const solve = async (spec: Partial<RangeSpec> = {}, method: Partial<Method> = {}) => {
    host.activate(home.name);
    const setup = { spec: { ...EMPTY_RANGE_SPEC, ...ranges, ...spec }, method: { ...DEFAULT_METHOD, ...method } };
    return solveInWorkbook(session, await describeForWriting(workbook), setup);
  };
  return { host, workbook, session, solve, questions, user };
}
