import { expect, test } from "vitest";
import { refersElsewhere, storedFormula } from "../../src/formats/xlsx/xlsx-formulas.ts";
import { readXlsx } from "../support/read-xlsx.ts";
import { writeXlsx } from "../../src/formats/xlsx/xlsx-writer.ts";
import { emptySheet } from "../../src/workbook/snapshot.ts";

test.each([
  ['SUM(A1, -2)&"IFS(@#"&#N/A', 'SUM(A1, -2)&"IFS(@#"&#N/A'],
  ["XLOOKUP(1,A:A,SORT(B:B))", "_xlfn.XLOOKUP(1,A:A,_xlfn._xlws.SORT(B:B))"],
  ["LET(x, {1,2}, y, rate, x*y)+x", "_xlfn.LET(_xlpm.x, {1,2}, _xlpm.y, rate, _xlpm.x*_xlpm.y)+x"],
  ["LET(f,LAMBDA(a,b,a+b),f(1,2))", "_xlfn.LET(_xlpm.f,_xlfn.LAMBDA(_xlpm.a,_xlpm.b,_xlpm.a+_xlpm.b),_xlpm.f(1,2))"],
  ["SUM(A1#)+@B:B+@INDEX(C:C,1)", "SUM(_xlfn.ANCHORARRAY(A1))+_xlfn.SINGLE(B:B)+_xlfn.SINGLE(INDEX(C:C,1))"],
  ["SIMPLEX.PIVOT(B2:C3,1,1)", "_xldudf_SIMPLEX_PIVOT(B2:C3,1,1)"],
  ["Stock[@Cost]*2", "Stock[[#This Row],[Cost]]*2"],
])("a file stores %s in its own spelling, and gives it back", async (shown, stored) => {
  expect(storedFormula(`=${shown}`)).toBe(stored);
  const cells = [
    {
      row: 0,
      column: 0,
      value: 1,
      formula: `=${shown}`,
      array: { top: 0, left: 0, rows: 1, columns: 1 },
      spills: true,
    },
  ];
  const { sheets } = await readXlsx(await writeXlsx({ sheets: [{ ...emptySheet("Plan"), cells }], names: [] }));
  expect(sheets[0].cells).toEqual(cells);
});

test("tells references to other workbooks from those to tables", () => {
  const formulas = ["=[b.xlsx]Plan!A1", "='[b c.xlsx]My plan'!A1", "=SUM(Stock[Cost])+Plan!A1", '="[a]b!"'];
  expect(formulas.map(refersElsewhere)).toEqual([true, true, false, false]);
});
