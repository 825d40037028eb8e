import type { Injector, Workbook as UniverModel } from "@univerjs/core";
import { IDefinedNamesService, type IDefinedNamesServiceParam } from "@univerjs/engine-formula";
import { SCOPE_WORKBOOK_VALUE_DEFINED_NAME } from "@univerjs/sheets";
import type { DefinedName } from "../workbook.ts";

/** `scope` is a sheet's id, or Univer's word for the workbook. */
export function namesIn(injector: Injector, model: UniverModel, scope: string): IDefinedNamesServiceParam[] {
  const names = injector.get(IDefinedNamesService).getDefinedNameMap(model.getUnitId()) ?? {};
  return Object.values(names).filter(
    ({ localSheetId }) => (localSheetId || SCOPE_WORKBOOK_VALUE_DEFINED_NAME) === scope,
  );
}

export function toDefinedName({ name, formulaOrRefString }: IDefinedNamesServiceParam): DefinedName {
  return { name, formula: formulaOrRefString.replace(/^=?/, "=") };
}
