import { beforeAll, describe, expect, test } from "vitest";
import { readFormulaModel } from "../../src/reading/formulas/formula-model.ts";
import { MemoryWorkbook } from "../../src/workbook/memory/memory-workbook.ts";
import type { WorkbookSnapshot } from "../../src/workbook/snapshot.ts";
import { bootExcel } from "../host/node.ts";
import { loadSnapshot } from "../host/workbooks.ts";
import { type Contents, formulaSpec, namesOf, rectangle, sheetOf } from "../support/solver-workbook.ts";

const CURRENT = [1, 10, 100];
const DATA: Contents = {
  A1: [
    ["Item", "Units", "Price", "Odd"],
    ["North", CURRENT[0], 2, "4"],
    ["Northeast", CURRENT[1], 3, true],
    ["South", CURRENT[2], 5, null],
  ],
  E2: { formula: "=WEBSERVICE(A2)", value: 7 },
};
const TABLE = {
  name: "Sales",
  at: rectangle("A1:D4"),
  columns: ["Item", "Units", "Price", "Odd"],
  hasHeader: true,
  hasTotals: false,
};

function bookWith(contents: Contents): WorkbookSnapshot {
  return {
    sheets: [
      sheetOf("Plan", { ...DATA, ...contents }, { tables: [TABLE] }),
      sheetOf("Jan", { A1: { formula: "=Plan!B2*2", value: 2 } }),
      sheetOf("It's", { A1: 4 }),
      sheetOf("Mar", { A1: { formula: "=Plan!B4", value: 100 } }),
    ],
    names: namesOf({
      Units: "=Plan!$B$2:$B$4",
      Price: "=Plan!$C$2:$C$4",
      Rate: "=0.5",
      Total: "=SUM(Units)",
      Loop: "=Loop+1",
    }),
  };
}

/** The three coefficients, and the constant if there is one. */
type Form = number[];
const valueOf = (form: Form) => form.reduce((sum, c, j) => sum + c * (CURRENT[j] ?? 1), 0);

const FORMULAS: [string, Form][] = [
  ["=2*B2-(B3-B4)/4+1", [2, -0.25, 0.25, 1]],
  ["=-C2^2*B2+2^3^2*B3+B4*50%", [4, 64, 0.5]],
  ["=B2*D2+B3*D3+B4*D4", [4, 1, 0]],
  ["=0.1*B2+0.2*B2-0.3*B2+B3^1", [0, 1, 0]],
  ["=(B2-B2+2)*B3", [0, 2, 0]],
  ["=B2*E2", [7, 0, 0]],
  ['=SUM(B2:B3,D2:D4,"2",TRUE,(B4,B4))', [1, 1, 2, 3]],
  ["=SUM(B:B)+SUMPRODUCT(B:B,C:C)", [3, 4, 6]],
  ["=SUM(3:3 B:B)", [0, 1, 0]],
  ["=SUMPRODUCT(B2:B4,D2:D4)+B2", [1, 0, 0]],
  ['=SUMPRODUCT((A2:A4<>"south")*B2:B4*C2:C4)', [2, 3, 0]],
  ["=SUMPRODUCT(--(C2:C4>2),B2:B4,{1;2;3})", [0, 2, 3]],
  ['=SUMIF(A2:A4,"north",B2:B4)', [1, 0, 0]],
  ['=SUMIF(A:A,"N?rth*",B:B)', [1, 1, 0]],
  ['=SUMIF(C2:C4,">"&C2,B2)', [0, 1, 1]],
  ["=SUMIF(D2:D4,4,B2:B4)", [1, 0, 0]],
  ['=SUMIFS(B2:B4,A2:A4,"<>South",C2:C4,">=3")', [0, 1, 0]],
  ['=SUM(SUMIF(A2:A4,{"North","South"},B2:B4))', [1, 0, 1]],
  ['=AVERAGE(B2:B3)+AVERAGEIF(C2:C4,5,B2:B4)*COUNTIF(A:A,"*th")', [0.5, 0.5, 2]],
  ["=SUMPRODUCT(MMULT(TRANSPOSE(C2:C4),B2:B4))", [2, 3, 5]],
  ['=INDEX(B2:B4,MATCH("South",A2:A4,0))+SUM(INDEX(A2:C4,0,2))', [1, 1, 2]],
  ["=SUM(B2:INDEX(B2:B4,2))", [1, 1, 0]],
  ['=VLOOKUP("northeast",A2:C4,2,FALSE)*VLOOKUP("P",A2:C4,3)', [0, 3, 0]],
  ['=HLOOKUP("Units",A1:C4,4,0)+LOOKUP(4,C2:C4,B2:B4)', [0, 1, 1]],
  ['=_xlfn.XLOOKUP(4,C2:C4,B2:B4,,1)+XLOOKUP("West",A2:A4,B2:B4,B2)', [1, 0, 1]],
  ["=CHOOSE(C2,B2*B2,B3)+IF(C2>2,B2*B3,B4)+IF(TRUE,,1)", [0, 1, 1]],
  ['=IFERROR(B2/D4,B3)+IF(B4="",0,B4)', [0, 1, 1]],
  ["=IFS(C2=1,B2,C2=2,B3)+SWITCH(C4,1,B2,B4)", [0, 1, 1]],
  ['=SUM(OFFSET(A1,1,1,2))+INDIRECT("B"&C2*2)', [1, 1, 1]],
  ["=PRODUCT(B2,C2:C4)+SUBTOTAL(109,B3:B4)", [30, 1, 1]],
  ["=NPV(1,B2:B4)+FV(1,2,0,-B2)", [4.5, 0.25, 0.125]],
  ["=ROUND(2.675,2)*B2+MAX(C2:C4)*B3+SQRT(ABS(-4))*MOD(-1,3)*B4", [2.68, 5, 4]],
  ["=MEDIAN(C2:C4)*B2+LEN(LEFT(A2,2))*B3+STDEVP(1,3)*ROW(A4)*B4", [3, 2, 4]],
  ["=DEGREES(RADIANS(B2))", [1, 0, 0]],
  ["=Rate*Total+SUMPRODUCT(Units,Price)", [2.5, 3.5, 5.5]],
  ["=SUMPRODUCT(Sales[Units],Sales[Price])+Sales[[#This Row],[Units]]", [2, 4, 5]],
  ["=SUM(Jan:Mar!A1)+'It''s'!A1*B3", [2, 4, 1, 4]],
  ["=_xlfn.LET(_xlpm.x,B2+1,_xlpm.x*2)", [2, 0, 0, 2]],
  ["=Units*Price", [0, 3, 0]],
];

const saved = (formula: string, form: Form) => ({ formula, value: valueOf(form) });
const array = (formula: string, fills: string, spills: boolean) => ({ formula, value: 2, fills, spills });
const SECOND = saved("=H3", [0, 3, 0]);
const LAYOUTS: [string, Contents, Form][] = [
  [
    "an array formula in one cell",
    { G3: { ...saved("=SUM(IF(C2:C4>2,B2:B4*C2:C4))", [0, 3, 5]), fills: "G3" } },
    [0, 3, 5],
  ],
  [
    "a Ctrl+Shift+Enter array",
    { H7: [[array("=B2:B4*C2:C4", "H7:H9", false)], [30], [500]], G3: saved("=H8", [0, 3, 0]) },
    [0, 3, 0],
  ],
  [
    "an array out of line with its ranges",
    { H3: [[array("=B2:B4*C2:C4", "H3:H5", false)], [30], [500]], G3: saved("=H3", [2, 0, 0]) },
    [2, 0, 0],
  ],
  ["a spilled cell", { H2: [[array("=B2:B4*C2:C4", "H2:H4", true)], [30], [500]], G3: SECOND }, [0, 3, 0]],
  [
    "a constant under a spill",
    { H2: [[array("=B2:B4*C2:C4", "H2:H4", true)], [30], [500], [9]], G3: saved("=H4+H5", [0, 0, 5, 9]) },
    [0, 0, 5, 9],
  ],
  [
    "a spill by its anchor",
    { H2: [[array("=Units*Price", "H2:H4", true)], [30], [500]], G3: saved("=SUM(H2#)", [2, 3, 5]) },
    [2, 3, 5],
  ],
  ["a formula beside the constants that it reads", { G3: [[saved("=INDEX(H3:I3,2)*B2", [8, 0, 0]), 6, 8]] }, [8, 0, 0]],
  [
    "an unknown function beside its constants",
    { G3: saved("=H3*B2", [8, 0, 0]), H3: [[{ formula: "=GCD(I3:J3)", value: 8 }, 8, 16]] },
    [8, 0, 0],
  ],
  [
    "subtotals within a subtotal",
    { H1: [[saved("=B2", [1])], [saved("=SUBTOTAL(9,H1)", [1])]], G3: saved("=SUBTOTAL(9,H1:H2)", [1]) },
    [1, 0, 0],
  ],
  [
    "a formula that indexes its own column",
    { G2: saved("=B3", [0, 1]), G3: saved("=INDEX(G:G,ROW()-1)", [0, 1]) },
    [0, 1, 0],
  ],
];

describe.each(["a file", "Excel"])("in %s", (kind) => {
  let excel: Awaited<ReturnType<typeof bootExcel>>;
  beforeAll(async () => void (excel = await bootExcel()));

  async function formOf(contents: Contents) {
    const snapshot = bookWith(contents);
    if (kind === "Excel") loadSnapshot(excel.host, snapshot);
    const workbook = kind === "Excel" ? excel.workbook : new MemoryWorkbook(snapshot);
    const spec = formulaSpec({ objective: "G3", variables: "B2:B4" });
    const { model } = await readFormulaModel(workbook, await workbook.describe(), spec, "Plan");
    return [...model.variables.map(({ cost }) => cost), ...(model.objectiveConstant ? [model.objectiveConstant] : [])];
  }
  const near = (form: Form) => form.map((c) => (c === 0 ? 0 : expect.closeTo(c, 12)));

  test.each(FORMULAS)("%s", async (formula, form) => {
    expect(await formOf({ G3: saved(formula, form) })).toEqual(near(form));
  });

  test.each(LAYOUTS)("%s", async (_, contents, form) => {
    expect(await formOf(contents)).toEqual(near(form));
  });

  test.each([
    ["=1+(B2+1)*B3", "(B2+1)*B3 multiplies"],
    ["=B3+2/B2", "2/B2 divides"],
    ["=2^B2", "2^B2 has"],
    ["=IFERROR(ABS(B2),0)", "ABS(B2)"],
    ["=MAX(B2,0)", "MAX(B2,0)"],
    ["=IF(B2>0,1,0)", "B2>0"],
    ['=SUMIF(B2:B4,">0",C2:C4)', "SUMIF("],
    ["=INDEX(C2:C4,B2)", "INDEX(C2:C4,B2)"],
    ["=SUMPRODUCT(Units,Units)", "SUMPRODUCT(Units,Units)"],
  ])("%s is not linear", async (formula, part) => {
    await expect(formOf({ G3: "=H9", H9: formula })).rejects.toThrow(`not linear: in Plan!H9, ${part}`);
  });

  test.each<[Contents, RegExp]>([
    [{ G3: "=B2+H9", H9: "=G3" }, /G3 is part of a circular reference/],
    [{ G3: "=B2+Loop" }, /too many levels of names/],
    [{ G3: `=${"(".repeat(200)}B2${")".repeat(200)}` }, /G3 has too many levels of brackets/],
    [{ G3: `=B2${"+1".repeat(9000)}` }, /G3 has too many characters/],
    [{ G3: "=SUMPRODUCT(B2:ZZ99999*2)" }, /too many cells/],
    [{ G3: { formula: "=B2+Plan!#REF!", value: { error: "#REF!" } } }, /G3 holds the error #REF!/],
    [{ G3: "=SUMX2MY2(B2:B4,C2:C4)" }, /Plan!G3.*SUMX2MY2/],
    [{ G3: { formula: "=B2+B3", value: 12 } }, /G3 holds 12, but Simplex reads its formula as giving 11/],
    [{ H2: [[array("=SORT(B2:B4)", "H2:H4", true)], [10], [100]], G3: saved("=H3", [0, 1]) }, /Plan!H2.*SORT/],
  ])("refusal %#", async (contents, message) => {
    await expect(formOf(contents)).rejects.toThrow(message);
  });

  test("the longest sum that Excel allows", async () => {
    expect(await formOf({ G3: saved(`=B2${"+1".repeat(4000)}`, [1, 0, 0, 4000]) })).toEqual([1, 0, 0, 4000]);
  });
});
