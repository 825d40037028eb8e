/** Reading the model that the user has stated. */
import { readRangeModel } from "../reading/range-model.ts";
import { selectedArea } from "../reading/resolve.ts";
import type { ModelSpec, Reading } from "../reading/spec.ts";
import { counted, listed } from "../reports/numbers.ts";
import { displayAddress, parseArea } from "../workbook/address.ts";
import type { Workbook, WorkbookInfo } from "../workbook/workbook.ts";

export { PART_NAMES } from "../reading/range-layout.ts";

/** `sheet` is the sheet of addresses that name none. */
export function readModel(
  workbook: Workbook,
  info: WorkbookInfo,
  spec: ModelSpec,
  sheet: string = info.activeSheet,
): Promise<Reading> {
  return readRangeModel(workbook, info, spec, sheet);
}

/** "3 constraints, 2 variables: Benches, Stools" */
export function understood({ model: { constraints, variables } }: Reading): string {
  const names = variables.map(({ name }) => name);
  const shown = names.length > 4 ? listed(names, 3) : names.join(", ");
  return `${counted(constraints.length, "constraint")}, ${counted(variables.length, "variable")}: ${shown}`;
}

/** The address of the selection, for the field that `part` names. */
export async function selectionAddress(workbook: Workbook, part: string): Promise<string> {
  return displayAddress(selectedArea(await workbook.selection(), part));
}

/** Selects the cells at an address that names its sheet. */
export async function jumpTo(workbook: Workbook, address: string): Promise<void> {
  const area = parseArea(address, "");
  if (area) await workbook.apply([{ kind: "select", area }]);
}
