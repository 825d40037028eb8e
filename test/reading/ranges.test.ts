import { describe, expect, it } from "vitest";
import { readModel, selectionAddress } from "../../src/app/read-model.ts";
import { EMPTY_RANGE_SPEC, type RangeSpec } from "../../src/reading/spec.ts";
import type { UserCell } from "../host/host.ts";
import { excelSession } from "../support/excel-session.ts";
import { PRODUCT_MIX, PRODUCT_MIX_RANGES } from "../support/product-mix.ts";

async function read(
  spec: Partial<RangeSpec>,
  edits: Record<string, UserCell[][]> = {},
  cells: UserCell[][] = PRODUCT_MIX,
) {
  const { host, workbook } = await excelSession({ cells });
  host.addName("Limits", "=Sheet1!$D$3:$D$5");
  for (const [address, values] of Object.entries(edits)) host.setCells(address, values);
  return (await readModel(workbook, await workbook.describe(), { ...EMPTY_RANGE_SPEC, ...PRODUCT_MIX_RANGES, ...spec }))
    .model;
}

describe("reading ranges", () => {
  it("takes names from the labels, and blank coefficients as zero", async () => {
    expect(await read({ relations: "E3:E5" }, { B4: [[null]], E3: [["≤"], ["="], ["=>"]] })).toMatchObject({
      objectiveName: "Profit",
      variables: [
        { name: "Benches", cost: 45 },
        { name: "Stools", cost: 25 },
      ],
      constraints: [
        { name: "Timber", coefficients: [6, 2], relation: "<=", rhs: 120 },
        { name: "Labour", indices: [1], coefficients: [2], relation: "=", rhs: 78 },
        { name: "Varnish", relation: ">=" },
      ],
    });
  });

  it("reads the same model from a name, a whole column, or a table on its side", async () => {
    const expected = await read({});
    const turned = PRODUCT_MIX[0].map((_, j) => PRODUCT_MIX.map((row) => row[j]));
    expect(await read({ rhs: "limits" })).toEqual(expected);
    expect(await read({ rhs: "D:D", costs: "2:2" })).toEqual(expected);
    expect(await read({ coefficients: "C2:E3", rhs: "C4:E4", costs: "B2:B3" }, {}, turned)).toEqual(expected);
  });

  it("takes text that looks like a number as a name among other names", async () => {
    const { variables, constraints } = await read({}, { C1: [["1/2"]], A4: [["3/4"]] });
    expect([variables[1].name, constraints[1].name]).toEqual(["1/2", "3/4"]);
  });

  it("reads bounds from cells or from one number", async () => {
    const bounds = async (spec: Partial<RangeSpec>) =>
      (
        await read(spec, {
          B7: [
            ["free", null],
            [null, 9],
          ],
        })
      ).variables.map(({ lower, upper }) => [lower, upper]);
    expect(await bounds({ lower: "B7:C7", upper: "B8:C8" })).toEqual([
      [null, null],
      [0, 9],
    ]);
    expect(await bounds({ lower: "", upper: "4" })).toEqual([
      [null, 4],
      [null, 4],
    ]);
  });

  it.each<[Partial<RangeSpec>, Record<string, UserCell[][]>, RegExp, string?]>([
    [{}, { C4: [["n/a"]] }, /^C4 holds the text "n\/a".*Type a number/, "C4"],
    [{}, { B2: [[{ error: "#DIV/0!" }]] }, /^B2 holds the error #DIV\/0!.*Mend/, "B2"],
    [{}, { B3: [[true]] }, /^B3 holds TRUE/, "B3"],
    [{}, { D4: [[null]] }, /^D4 is blank, but Labour needs a right-hand side/, "D4"],
    [{ relations: "E3:E5" }, { E3: [["<="], ["?"]] }, /^E4 .*relation of Labour/, "E4"],
    [{ rhs: "D3:D4" }, {}, /D3:D4 are 2 cells, but the coefficients B3:C5 have 3 rows/, "D3:D4"],
    [{ costs: "B7:C8" }, {}, /one row or one column/, "B7:C8"],
    [{ coefficients: "H3:I5" }, {}, /H3:I5 is empty/, "H3:I5"],
    [{ coefficients: "B:C" }, {}, /B2:C2 is among both the coefficients and the costs/, "B2:C2"],
    [{ rhs: "K:K" }, {}, /K:K is empty/, "K:K"],
    [{ rhs: "D3:D4,D5" }, {}, /2 separate ranges/, "D3:D4"],
    [{ output: "B2:C2" }, {}, /both the costs and the answers/, "B2:C2"],
    [{ rhs: "nonsense" }, {}, /"nonsense" is not a range/],
    [{ rhs: "Gone!D3:D5" }, {}, /no sheet "Gone"/],
    [{ rhs: "" }, {}, /Choose the cells that hold the right-hand sides/],
  ])("refuses %j with %j", async (spec, edits, message, address) => {
    await expect(read(spec, edits)).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringMatching(message),
      address: address && `'Sheet1'!${address}`,
    });
  });

  it("refuses a selected chart and a selection in several pieces", async () => {
    const { host, workbook } = await excelSession();
    host.select("B3:B5,D3:D5");
    await expect(selectionAddress(workbook, "costs")).rejects.toThrow("B3:B5, D3:D5 are 2 separate ranges");
    host.selectChart();
    await expect(selectionAddress(workbook, "costs")).rejects.toThrow("A chart or picture is selected");
  });
});

describe("integer marks and the constant", () => {
  const kinds = async (...given: Parameters<typeof read>) =>
    (await read(...given)).variables.map(({ integer, upper }) => [Boolean(integer), upper]);

  it("takes one word for all variables, or a mark for each", async () => {
    expect(await kinds({ integers: " All" })).toEqual([
      [true, null],
      [true, null],
    ]);
    expect(await kinds({ integers: "binary", upper: "5" })).toEqual([
      [true, 1],
      [true, 1],
    ]);
    expect(await kinds({ integers: "B7:C7" }, { B7: [["Bin", 0]] })).toEqual([
      [true, 1],
      [false, null],
    ]);
    expect(await kinds({ integers: "7:7" }, { A7: [["Whole", null, "x"]] })).toEqual([
      [false, null],
      [true, null],
    ]);
  });

  it("takes the constant as a number or from a cell", async () => {
    expect((await read({ constant: "-2.5" })).objectiveConstant).toBe(-2.5);
    expect((await read({ constant: "B7" }, { B7: [[40]] })).objectiveConstant).toBe(40);
  });

  it("refuses anything else, with its cell", async () => {
    await expect(read({ integers: "B7:C7" }, { C7: [["maybe"]] })).rejects.toThrow(/C7 holds the text "maybe"/);
    await expect(read({ constant: "B7" }, { B7: [["rent"]] })).rejects.toThrow(/B7 holds the text "rent"/);
    await expect(read({ constant: "B7:C7" })).rejects.toThrow(/B7:C7 is 2 cells/);
  });
});
