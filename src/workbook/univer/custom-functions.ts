/** Worksheet functions as Univer's custom functions. */
import { BooleanNumber, ICommandService, type Injector } from "@univerjs/core";
import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  type BaseValueObject,
  ERROR_TYPE_SET,
  type ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  type IFunctionInfo,
  IFunctionService,
  NumberValueObject,
  SetFormulaCalculationStartMutation,
  SetFormulaCalculationStopMutation,
} from "@univerjs/engine-formula";
import { type Argument, type FunctionInfo, isFault, NAMESPACE, type WorksheetFunction } from "../functions.ts";
import type { CellValue } from "../workbook.ts";

/** Why the formula in a cell last failed. Univer's errors carry no message. */
export type FaultAt = (sheetId: string, row: number, column: number) => string | undefined;

const placeKey = (...place: unknown[]): string => place.join(" ");

function toCellValue(value: string | number | boolean | null | undefined | void): CellValue {
  return ERROR_TYPE_SET.has(value as ErrorType) ? { error: String(value) } : (value ?? null);
}

/** A reference comes as an array, even to one blank cell, so only an omitted argument is null itself. */
function toArgument(variant: BaseValueObject): Argument {
  if (variant.isArray()) return (variant as ArrayValueObject).toValue().map((row) => row.map(toCellValue));
  return variant.isNull() ? null : [[toCellValue(variant.getValue())]];
}

function toArray(rows: readonly (readonly number[])[]): ArrayValueObject {
  const calculateValueList = rows.map((row) => row.map((number) => NumberValueObject.create(number)));
  const nowhere = { unitId: "", sheetId: "", row: -1, column: -1 };
  return ArrayValueObject.create({
    calculateValueList,
    rowCount: rows.length,
    columnCount: rows[0].length,
    ...nowhere,
  });
}

/** Univer's shorter `registerAsyncFunction` hands over an omitted argument as 0, which as an upper bound is wrong. */
class Executor extends BaseFunction {
  private readonly worksheetFunction: WorksheetFunction;
  private readonly stopSignal: () => AbortSignal;
  private readonly faults: Map<string, string>;

  constructor(worksheetFunction: WorksheetFunction, stopSignal: () => AbortSignal, faults: Map<string, string>) {
    super(`${NAMESPACE}.${worksheetFunction.id}`);
    this.worksheetFunction = worksheetFunction;
    this.stopSignal = stopSignal;
    this.faults = faults;
    this.minParams = 0;
    this.maxParams = worksheetFunction.parameters.length;
  }

  override isAsync(): boolean {
    return true;
  }

  override calculate(...variants: BaseValueObject[]): AsyncObject {
    const place = placeKey(this.subUnitId, this.row, this.column);
    const result = this.worksheetFunction.call(variants.map(toArgument), this.stopSignal());
    return new AsyncObject(
      result.then((result) => {
        this.faults.delete(place);
        if (!isFault(result)) return toArray(result);
        this.faults.set(place, result.message);
        return ErrorValueObject.create(result.error as ErrorType);
      }),
    );
  }
}

function descriptionOf({ id, description, parameters }: FunctionInfo): IFunctionInfo {
  return {
    functionName: `${NAMESPACE}.${id}`,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map(({ name, description: detail, example, optional }) => ({
      ...{ name, detail, example },
      require: optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      repeat: BooleanNumber.FALSE,
    })),
  };
}

/** Call it after the workbook is created, and before its first calculation. */
export function registerFunctions(injector: Injector, functions: readonly WorksheetFunction[]): FaultAt {
  const commands = injector.get(ICommandService);
  // Univer stops a calculation that an edit has outdated, but awaits the formula that it is at.
  let stopping = new AbortController();
  commands.beforeCommandExecuted(({ id }) => {
    if (id === SetFormulaCalculationStartMutation.id) stopping = new AbortController();
    if (id === SetFormulaCalculationStopMutation.id) stopping.abort();
  });
  const faults = new Map<string, string>();
  injector
    .get(IFunctionService)
    .registerExecutors(...functions.map((each) => new Executor(each, () => stopping.signal, faults)));
  injector.get(IDescriptionService).registerDescriptions(functions.map(descriptionOf));
  return (...place) => faults.get(placeKey(...place));
}
