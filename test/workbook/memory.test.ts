import { expect, it } from "vitest";
import { MemoryWorkbook } from "../../src/workbook/memory/memory-workbook.ts";
import { emptySheet } from "../../src/workbook/snapshot.ts";
import { workbookContract } from "./contract.ts";

workbookContract("MemoryWorkbook", async (snapshot) => new MemoryWorkbook(snapshot));

it("renames a sheet in names and formulas, but not in strings or in the snapshot it was given", async () => {
  const cells = [{ row: 0, column: 0, value: "x", formula: `="Jo's!A1"&'JO''S'!A1&Other!A1` }];
  const names = [{ name: "Both", formula: "='Jo''s'!$A$1:$B$2,'Jo''s'!$D:$D", hidden: true }];
  const given = { sheets: [{ ...emptySheet("Jo's"), cells }], names };
  const before = structuredClone(given);
  const workbook = new MemoryWorkbook(given);
  await workbook.apply([{ kind: "rename-sheet", sheet: "Jo's", to: "T1" }]);
  expect(workbook.snapshot()).toMatchObject({
    sheets: [{ name: "T1", cells: [{ formula: `="Jo's!A1"&'T1'!A1&Other!A1` }] }],
    names: [{ formula: "='T1'!$A$1:$B$2,'T1'!$D:$D", hidden: true }],
  });
  expect(given).toEqual(before);
});
