/** Worksheet functions as Excel's custom functions. */
import { type Argument, type FunctionInfo, isFault, type WorksheetFunction } from "../functions.ts";
import type { CellValue } from "../workbook.ts";

/** As much of Office.js's global as is used here. `Error` is there only once Office.js has started. */
declare const CustomFunctions: {
  associate(id: string, call: (...args: unknown[]) => Promise<unknown>): void;
  Error: new (code: string, message: string) => object;
};

interface Invocation {
  onCanceled?: () => void;
}

/** The contents of functions.json. Every type is "any", since Excel would refuse other values without saying why. */
export function excelMetadata(functions: readonly FunctionInfo[]): object {
  return {
    allowErrorForDataTypeAny: true,
    functions: functions.map(({ id, description, parameters }) => ({
      id,
      name: id,
      description,
      parameters: parameters.map(({ name, description, optional, isScalar }) => ({
        name,
        description,
        type: "any",
        dimensionality: isScalar ? "scalar" : "matrix",
        ...(optional && { optional }),
      })),
      result: { type: "any", dimensionality: "matrix" },
      options: { cancelable: true },
    })),
  };
}

function toCellValue(value: unknown): CellValue {
  if (typeof value !== "object" || value === null) return (value ?? null) as CellValue;
  return { error: String((value as { code?: string }).code ?? "#VALUE!") };
}

function toArgument(value: unknown): Argument {
  if (value === null || value === undefined) return null;
  return Array.isArray(value) ? value.map((row) => [row].flat().map(toCellValue)) : [[toCellValue(value)]];
}

/** Has no effect under a manifest that declares no functions. */
export function associateFunctions(functions: readonly WorksheetFunction[]): void {
  if (typeof CustomFunctions === "undefined") return;
  for (const { id, call } of functions) {
    CustomFunctions.associate(id, async (...given) => {
      // Excel may go by metadata that it cached a day ago, so the invocation is found from the end.
      const invocation = given.pop() as Invocation;
      const cancelling = new AbortController();
      invocation.onCanceled = () => cancelling.abort();
      const result = await call(given.map(toArgument), cancelling.signal);
      if (isFault(result)) throw new CustomFunctions.Error(result.error, result.message);
      return result;
    });
  }
}
