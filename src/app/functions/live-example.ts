/** The product mix, with its plan and its prices as live formulas. */
import { cellArea } from "../../workbook/address.ts";
import { NAMESPACE } from "../../workbook/functions.ts";
import type { Workbook } from "../../workbook/workbook.ts";
import { EXAMPLES, insertExample } from "../examples.ts";
import type { SavedModel } from "../storage/saved-models.ts";
import { insertLiveFormula } from "./insert-formula.ts";

const STORY: string = "A11 and G6 hold formulas that solve this table. Change a profit or a limit, and they follow.";

export async function insertLiveExample(workbook: Workbook): Promise<SavedModel> {
  const saved = await insertExample(workbook, { ...EXAMPLES[0], name: "Live formula", story: STORY });
  const { sheet } = saved;
  await insertLiveFormula(workbook, saved.setup.spec, cellArea(sheet, 9, 0));
  const prices = { formula: `=${NAMESPACE}.PRICES("max",B5:C5,B6:C8,D6:D8,E6:E8)` };
  await workbook.apply([
    {
      kind: "write",
      area: { sheet, top: 3, left: 6, rows: 3, columns: 1 },
      values: [["Shadow price"], [null], [prices]],
    },
  ]);
  return saved;
}
