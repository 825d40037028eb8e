import { expect, test } from "vitest";
import { emptySheet } from "../../src/workbook/snapshot.ts";
import { at, WITH_TABLES, write } from "../workbook/contract.ts";
import { ExcelHost } from "./host.ts";
import { bootExcel } from "./node.ts";
import { loadSnapshot, recalculating } from "./workbooks.ts";

test("under manual calculation, results wait for the request", async () => {
  const { host, workbook } = await bootExcel();
  loadSnapshot(recalculating(host), WITH_TABLES).book.calculationMode = "Manual";
  await workbook.apply([write("C3", [[10]])]);
  expect(host.values("C5")).toEqual([[5]]);
  expect((await workbook.read([at("C5")]))[0].values).toEqual([[13]]);
});

test("keeps stored results until a cell changes, then follows names and other sheets", () => {
  const host = loadSnapshot(recalculating(new ExcelHost()), {
    sheets: [
      { ...emptySheet("Wow!"), cells: [{ row: 0, column: 0, value: 2 }] },
      {
        ...emptySheet("Plan"),
        cells: [{ row: 0, column: 0, value: -1, formula: "=rate/'Wow!'!A1" }],
        names: [{ name: "rate", formula: "=Plan!$B$1", hidden: true }],
      },
    ],
    names: [],
    activeSheet: "Plan",
  });
  expect(host.sheet("Plan").names).toEqual([{ name: "rate", formula: "=Plan!$B$1", visible: false }]);
  expect(host.values("A1")).toEqual([[-1]]);
  host.setCells("B1", [[7]]);
  expect(host.values("A1")).toEqual([[3.5]]);
  host.setCells("'Wow!'!A1", [[null]]);
  expect(host.values("A1")).toEqual([[{ error: "#DIV/0!" }]]);
});
