/** Insert as a live formula, on the strict host. */
import { expect, it, vi } from "vitest";
import { insertLiveFormula } from "../../src/app/functions/insert-formula.ts";
import { insertLiveExample } from "../../src/app/functions/live-example.ts";
import { specForSheet } from "../../src/app/find-model.ts";
import { readModel } from "../../src/app/read-model.ts";
import { EMPTY_RANGE_SPEC, type ModelSpec } from "../../src/reading/spec.ts";
import type { UserCell } from "../host/host.ts";
import type { HostOptions } from "../host/options.ts";
import { excelWithFunctions } from "../support/function-calls.ts";

const MIX: UserCell[][] = [
  [null, "Benches", "Stools"],
  ["Max profit", 45, 25],
  ["Timber", 6, 2, "<=", 120],
  ["Labour", 3, 2, "<=", 78],
  ["Varnish", 1, 1, "<=", 36],
];
const RANGES = { ...EMPTY_RANGE_SPEC, costs: "B2:C2", coefficients: "B3:C5", relations: "D3:D5", rhs: "E3:E5" };

async function start(cells: UserCell[][] = MIX, options: Partial<HostOptions> = {}) {
  const { host, workbook } = await excelWithFunctions({ options });
  host.setCells("A1", cells);
  const insert = (at: string, spec: ModelSpec = EMPTY_RANGE_SPEC) => (
    host.select(at),
    insertLiveFormula(workbook, spec)
  );
  const expectCells = (address: string, values: unknown[][]) =>
    vi.waitFor(() => expect(host.values(address)).toEqual(values), 20_000);
  const found = async () => readModel(workbook, await workbook.describe(), specForSheet(host.activeSheet));
  return { host, workbook, insert, expectCells, found };
}

it.each(["A6", "A8", "F1", "G3"])(
  "at %s follows a table that was found, and leaves it as readable as before",
  async (at) => {
    const { host, insert, expectCells, found } = await start();
    const { model, notes } = await found();
    const { top, left } = await insert(at);
    const block = `${at}:${"ABCDEFGHIJ"[left + 2]}${top + 2}`;
    await expectCells(block, [
      ["profit", "Benches", "Stools"],
      [1080, 14, 18],
    ]);
    expect(host.sheet("Sheet1").formulas.get(top + 1, left)).toBe(
      "=SIMPLEX.MAXIMIZE($B$2:$C$2,$B$3:$C$5,$D$3:$D$5,$E$3:$E$5)",
    );
    expect(await found()).toMatchObject({ model, notes });
    host.setCells("B2", [[90]]);
    await expectCells(block, [
      ["profit", "Benches", "Stools"],
      [1800, 20, 0],
    ]);
  },
);

it("keeps a blank upper bound open, labels as text, and spacing blank, on another sheet", async () => {
  const { host, insert, expectCells } = await start([
    [null, "=A1", null, "1/2"],
    ["Profit", 45, null, 25],
    ["Timber", 6, null, 2, 120],
    [null],
    ["Labour", 3, null, 2, 78],
    ["Most", null, null, 10],
  ]);
  host.addSheet("Report");
  host.activate("Report");
  const ranges = {
    costs: "B2:D2",
    coefficients: "Sheet1!B3:D5",
    rhs: "E3:E5",
    upper: "B6:D6",
    integers: "all",
    constant: "7",
  };
  await insert("Report!B2", { ...EMPTY_RANGE_SPEC, ...ranges });
  await expectCells("Report!B2:E3", [
    ["Profit, without its constant", "=A1", null, "1/2"],
    [990, 17, 0, 9],
  ]);
  expect(host.cell("Report!C2").formula).toBeNull();
});

it("runs down beside a table with a row for each variable", async () => {
  const { insert, expectCells } = await start([
    ["Food", "Min cost", "Energy", "Protein"],
    ["Oats", 3, 4, 1],
    ["Beans", 4, 3, 3],
    ["At least", null, 22, 13],
  ]);
  await insert("G1");
  await expectCells("G1:H3", [
    ["cost", 67 / 3],
    ["Oats", 3],
    ["Beans", 10 / 3],
  ]);
});

it.each<[string, UserCell[][], string, Partial<typeof RANGES>, string]>([
  ["a filled cell", [...MIX, [], [null, null, "note"]], "A6", {}, "need A6:C7, but C7 is not empty"],
  ["a formula that shows nothing", [...MIX, [], [{ formula: '=""', value: "" }]], "A6", {}, "A7 is not empty"],
  ["blank cells of the model", MIX, "B6", { upper: "B6:C6" }, "the model has cells there"],
  ["the sheet's edge", MIX, "XFC1", {}, "would run off the sheet"],
  [
    "costs among the constraints",
    [MIX[0], MIX[2], MIX[1], MIX[3]],
    "A8",
    { costs: "B3:C3", coefficients: "B2:C4", relations: "D2:D4", rhs: "E2:E4" },
    "would not read this table",
  ],
  [
    "limits before their signs",
    [[null], [null, null, 45, 25], [120, ">=", 6, 2]],
    "A8",
    { costs: "C2:D2", coefficients: "C3:D3", relations: "B3", rhs: "A3" },
    "would not read this table",
  ],
])("changes nothing where it meets %s", async (_, cells, at, ranges, message) => {
  const { host, insert } = await start(cells);
  const before = host.grid("Sheet1");
  await expect(insert(at, { ...RANGES, ...ranges })).rejects.toThrow(message);
  expect(host.grid("Sheet1")).toEqual(before);
});

it("refuses a model that is no table", async () => {
  const { insert } = await start([["Max 3x + 2y"], ["x + y <= 4"], ["x <= 3"]]);
  await expect(insert("D1")).rejects.toThrow("needs a plain table");
});

it("takes the formula back where Excel does not know the function", async () => {
  const { host, insert } = await start(MIX, { sharedRuntime: "none" });
  const before = host.grid("Sheet1");
  await expect(insert("A8")).rejects.toThrow("come with a manifest of their own");
  expect([host.grid("Sheet1"), host.cell("A9").formula]).toEqual([before, null]);
});

it("has an example, whose table is found without its results", async () => {
  const { workbook, expectCells, found } = await start([]);
  const { setup } = await insertLiveExample(workbook);
  await expectCells("A11:C11", [[1080, 14, 18]]);
  await expectCells("G6:G8", [[2.5], [10], [0]]);
  const [{ model, notes = [] }, saved] = [
    await found(),
    await readModel(workbook, await workbook.describe(), setup.spec),
  ];
  expect([model.constraints.length, model.variables.map(({ cost }) => cost), notes]).toEqual([
    3,
    [45, 25],
    saved.notes ?? [],
  ]);
});
