/** The worksheet functions, called directly or through the strict host. */
import { CATALOG, type FunctionId } from "../../src/app/functions/catalog.ts";
import { worksheetFunctions } from "../../src/app/functions/worksheet-functions.ts";
import { type Compute, computeInPlace } from "../../src/app/tasks.ts";
import { associateFunctions, excelMetadata } from "../../src/workbook/excel/custom-functions.ts";
import type { Argument } from "../../src/workbook/functions.ts";
import { calculateFunctions } from "../host/function-cells.ts";
import { bootExcel } from "../host/node.ts";
import type { HostOptions } from "../host/options.ts";

/** The product mix. Its optimum is z = 1080 at (14, 18). */
export const MIX = {
  costs: [[45, 25]],
  coefficients: [
    [6, 2],
    [3, 2],
    [1, 1],
  ],
  relations: [["<="], ["≤"], ["at most"]],
  rhs: [[120], [78], [36]],
};

export function caller(compute: Compute = computeInPlace, timeLimit?: number) {
  const functions = worksheetFunctions(compute, timeLimit);
  return (id: FunctionId, args: readonly Argument[], signal = new AbortController().signal) =>
    functions.find((each) => each.id === id)!.call(args, signal);
}

export async function excelWithFunctions({ compute = computeInPlace, options = {} as Partial<HostOptions> } = {}) {
  const { host, workbook } = await bootExcel({ sharedRuntime: "shown", ...options });
  associateFunctions(worksheetFunctions(compute));
  calculateFunctions(host, excelMetadata(CATALOG));
  const { runtime } = host.book;
  return { host, workbook, call: runtime.call.bind(runtime) };
}
