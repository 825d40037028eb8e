/** Worksheet functions, as a spreadsheet sees them. Excel and Univer each have an adapter. */
import type { CellValue } from "./workbook.ts";

export const NAMESPACE: string = "SIMPLEX";

/** Rows of cells; a single value is one row of one. `null` is an omitted argument. A blank may come as 0, "" or `null`. */
export type Argument = readonly (readonly CellValue[])[] | null;

export interface Parameter {
  readonly name: string;
  readonly description: string;
  readonly example: string;
  readonly optional?: boolean;
  /** One value, and never a range. */
  readonly isScalar?: boolean;
}

export interface FunctionInfo {
  /** Workbooks store it, so it never changes. */
  readonly id: string;
  readonly description: string;
  readonly parameters: readonly Parameter[];
}

/** Excel shows a message with these two errors alone. */
export interface Fault {
  readonly error: "#VALUE!" | "#N/A";
  readonly message: string;
}

/** Rows of finite numbers to spill, or why there are none. */
export type FunctionResult = readonly (readonly number[])[] | Fault;

export interface WorksheetFunction extends FunctionInfo {
  /** Takes one argument for each parameter, and never rejects. */
  readonly call: (args: readonly Argument[], signal: AbortSignal) => Promise<FunctionResult>;
}

export function isFault(result: object): result is Fault {
  return "error" in result;
}
