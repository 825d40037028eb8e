/** Reading the model that the user has stated. The readers of formulas and of tables load when they are first needed. */
import { NeedsProbing } from "../reading/needs-probing.ts";
import { readRangeModel } from "../reading/range-model.ts";
import { selectedArea, selectedAreas } from "../reading/resolve.ts";
import type { ModelSpec, RangeSpec, Reading, ReadingOptions } from "../reading/spec.ts";
import { counted, listed } from "../reports/numbers.ts";
import { displayAddress, parseArea } from "../workbook/address.ts";
import type { Workbook, WorkbookInfo } from "../workbook/workbook.ts";

export { PART_NAMES } from "../reading/range-layout.ts";
export { EMPTY_FORMULA_SPEC, EMPTY_RANGE_SPEC } from "../reading/spec.ts";

/** `sheet` is the sheet of addresses that name none. */
export async function readModel(
  workbook: Workbook,
  info: WorkbookInfo,
  spec: ModelSpec,
  sheet: string = info.activeSheet,
  options: ReadingOptions = {},
): Promise<Reading> {
  if (spec.kind === "ranges") return readRangeModel(workbook, info, spec, sheet);
  return (await import("../reading/formulas/formula-model.ts")).readFormulaModel(workbook, info, spec, sheet, options);
}

/** "3 constraints, 2 variables: Benches, Stools" */
export function understood({ model: { constraints, variables } }: Reading): string {
  const names = variables.map(({ name }) => name);
  const shown = names.length > 4 ? listed(names, 3) : names.join(", ");
  const integers = variables.filter(({ integer }) => integer).length;
  const whole = integers === 0 ? "" : integers === variables.length ? " (whole numbers)" : ` (${integers} whole)`;
  return `${counted(constraints.length, "constraint")}, ${counted(variables.length, "variable")}${whole}: ${shown}`;
}

/** Whether the main fields are filled. */
export function isStated(spec: ModelSpec): boolean {
  const needed = spec.kind === "ranges" ? [spec.coefficients, spec.rhs, spec.costs] : [spec.variables];
  return needed.every((text) => text.trim() !== "");
}

/** The live line, which writes nothing. */
export async function preview(workbook: Workbook, info: WorkbookInfo, spec: ModelSpec): Promise<string | null> {
  if (!isStated(spec)) return null;
  try {
    return understood(await readModel(workbook, info, spec));
  } catch (error) {
    if (error instanceof NeedsProbing) return error.message;
    throw error;
  }
}

/** The ranges of the table that is selected, or that holds the selected cell. */
export async function selectedTable(workbook: Workbook): Promise<{ spec: RangeSpec; notes: string[] }> {
  const where = selectedArea(await workbook.selection(), "table");
  return (await import("../reading/tables/detect-table.ts")).detectTable(workbook, await workbook.describe(), where);
}

/** The address of the selection, for the field that `part` names. */
export async function selectionAddress(
  workbook: Workbook,
  part: string,
  mayBeSeveral: boolean = false,
): Promise<string> {
  const selection = await workbook.selection();
  return (mayBeSeveral ? selectedAreas(selection, part) : [selectedArea(selection, part)])
    .map(displayAddress)
    .join(", ");
}

/** Selects the cells at an address that names its sheet. */
export async function jumpTo(workbook: Workbook, address: string): Promise<void> {
  const area = parseArea(address, "");
  if (area) await workbook.apply([{ kind: "select", area }]);
}
