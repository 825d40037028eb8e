import { generateRandomId, type Injector, type Workbook as UniverModel } from "@univerjs/core";
import { IDefinedNamesService, type IDefinedNamesServiceParam } from "@univerjs/engine-formula";
import { SCOPE_WORKBOOK_VALUE_DEFINED_NAME } from "@univerjs/sheets";
import type { NameSnapshot } from "../snapshot.ts";
import type { DefinedName } from "../workbook.ts";

/** Univer's last resort is the first name of that spelling on any sheet. */
const ANY_SCOPE: string = "*";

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

/** Gives a new workbook all its names at once: one by one, thousands take many seconds. */
export function addNames(
  injector: Injector,
  unitId: string,
  scopes: readonly { readonly scope: string; readonly names: readonly NameSnapshot[] }[],
): void {
  const service = injector.get(IDefinedNamesService);
  const definitions = scopes.flatMap(({ scope, names }) =>
    names.map(({ name, formula, hidden }) => ({
      id: generateRandomId(),
      name,
      formulaOrRefString: formula,
      localSheetId: scope,
      hidden,
    })),
  );
  service.registerDefinedNames(
    unitId,
    Object.fromEntries(definitions.map((definition) => [definition.id, definition])),
  );
  indexLookups(service);
}

/** Univer searches all names for each token of each formula, and Solver leaves dozens of names on every sheet. */
function indexLookups(service: IDefinedNamesService): void {
  const search = service.getValueByName.bind(service);
  const indexes = new Map<string, Map<string, IDefinedNamesServiceParam>>();
  const key = (name: string, scope?: string): string =>
    `${scope || SCOPE_WORKBOOK_VALUE_DEFINED_NAME}!${name.toLowerCase()}`;
  service.update$.subscribe(() => indexes.clear());
  service.getValueByName = (unitId, name, sheetId) => {
    if (!sheetId) return search(unitId, name);
    const index =
      indexes.get(unitId) ??
      new Map(
        Object.values(service.getDefinedNameMap(unitId) ?? {})
          .flatMap((defined) =>
            [defined.localSheetId, ANY_SCOPE].map((scope) => [key(defined.name, scope), defined] as const),
          )
          .reverse(),
      );
    indexes.set(unitId, index);
    return index.get(key(name, sheetId)) ?? index.get(key(name)) ?? index.get(key(name, ANY_SCOPE)) ?? null;
  };
}
