import { describe, expect, it } from "vitest";
import { EXAMPLES, insertExample } from "../../src/app/examples.ts";
import { importText } from "../../src/app/files/import-model.ts";
import { readCsv } from "../../src/formats/csv.ts";
import { forEachTerm, type Model } from "../../src/model/model.ts";
import { readRangeModel } from "../../src/reading/range-model.ts";
import { detectTable, NoTable } from "../../src/reading/tables/detect-table.ts";
import { parseArea } from "../../src/workbook/address.ts";
import { MemoryWorkbook } from "../../src/workbook/memory/memory-workbook.ts";

const WHOLE_SHEET = "1:1048576";

/** Lines are parted by " / ", and a cell that starts with "=S" is a formula. */
async function detect(csv: string, turned = false, where = WHOLE_SHEET) {
  const [sheet] = readCsv(Buffer.from(csv.replaceAll(" / ", "\n")), "S").sheets;
  const cells = sheet.cells
    .map((cell) => (String(cell.value).startsWith("=S") ? { ...cell, value: 7, formula: String(cell.value) } : cell))
    .map((cell) => (turned ? { ...cell, row: cell.column, column: cell.row } : cell));
  const workbook = new MemoryWorkbook({ sheets: [{ ...sheet, cells }], names: [] });
  const info = await workbook.describe();
  const { spec, notes } = await detectTable(workbook, info, parseArea(where, "S")!);
  const complete = { ...spec, sense: spec.sense ?? "max", relations: spec.relations || "<=" };
  const { model } = await readRangeModel(workbook, info, complete, "S");
  return { spec, notes, model, text: `${spec.sense} ${summary(model)}` };
}

function summary({ variables, constraints, objectiveConstant }: Model) {
  const costs = variables.map(({ cost, lower, upper, integer }) =>
    [cost, lower !== 0 && `>${lower}`, upper !== null && `<${upper}`, integer && "i"]
      .filter((x) => x !== false)
      .join(""),
  );
  const rows = constraints.map((row) => {
    const dense = variables.map(() => 0);
    forEachTerm(row, (j, a) => (dense[j] = a));
    return `${dense.join(" ")} ${row.relation} ${row.rhs}`;
  });
  return [costs.join(" ") + (objectiveConstant ? ` +${objectiveConstant}` : ""), ...rows].join("; ");
}

const ROWS = "Wood,6,2,<=,120 / Orders,1,3,>=,7";
const READ = "6 2 <= 120; 1 3 >= 7";
const PLAIN = `max 45 25; ${READ}`;

describe.each([
  ["in columns", false],
  ["in rows", true],
])("tables with activities %s", (_, turned) => {
  it.each([
    [`,A,B,,Limit / Max profit,45,25 / ${ROWS}`, PLAIN],
    [`Plan / Week,12 /  / ,A,B,Sign,RHS / ${ROWS} /  / Maximize,$45.00,$25.00 / Prices as of May`, PLAIN],
    ["max,45,25 / ,6,2,<=,120 / ,1,3,>=,7", PLAIN],
    ["max,45,25 / (1),6,2,<=,120 / (2),1,3,>=,7", PLAIN],
    ["No,,A,B / ,Max z,45,25 / 1,Wood,6,2,<=,120 / 2,Orders,1,3,>=,7", PLAIN],
    [",A,B / F,45,25,→,max / Wood,6,2,£,120 / Orders,1,3,³,7", PLAIN],
    [",A,B / Прибыль,45,25,макс / Лес,6,2,не более,120 / Заказ,1,3,не менее,7", PLAIN],
    [",A,B / Gewinn maximieren,45,25 / Holz,6,2,höchstens,120 / Auftrag,1,3,mindestens,7", PLAIN],
    [",A,B / Max profit,45,25 / Wood,6,2,max,120 / Orders,1,3,min,7", PLAIN],
    [`Maximize the profit / ,A,B / Profit,45,25 / ${ROWS}`, PLAIN],
    [",A,B,Used,,Limit / Plan,2,1 / Max profit,45,25,115 / Wood,6,2,14,<=,120 / Orders,1,3,5,>=,7", PLAIN],
    [",A,B / Plan,2,1 / Max profit,45,25,115 / Wood,6,2,14,<=,120 / Orders,1,3,5,>=,7", PLAIN],
    [",A,B / Max profit,45,25,=SUMPRODUCT(X) / Wood,6,2,=SUMPRODUCT(X),<=,120 / Orders,1,3,=SUMPRODUCT(X),>=,7", PLAIN],
    [",A,B,Limit / Max profit,45,25 / Wood,6,2,120,<= / Orders,1,3,7,>=", PLAIN],
    [",A,B,Limit,,Used / Max profit,45,25 / Wood,6,2,120,>=,0 / Orders,1,3,7,<=,0", PLAIN],
    [",,,A,B / Max profit,,,45,25 / Wood,120,>=,6,2 / Orders,7,<=,1,3", PLAIN],
    [",Sign,RHS,A,B / Max profit,,,45,25 / Wood,<=,120,6,2 / Orders,>=,7,1,3", PLAIN],
    ["A,B / 45,25,,,Max profit / 6,2,<=,120,Wood / 1,3,>=,7,Orders", PLAIN],
    [",A,,B,,,,Slack / Max profit,45,,25 / Wood,6,,2,kg,<=,120,3 /  / Orders,1,,3,,>=,7,0", PLAIN],
    [`,A,B / Max profit,45,25 / ${ROWS} / Total,7,5,,127`, PLAIN],
    [`Sense,min / ,A,B / Objective,45,25 / ${ROWS}`, `min 45 25; ${READ}`],
    [`,10,20 / Max profit,45,25 / ${ROWS}`, PLAIN],
    [`,A,B / Max,45,25 / ${ROWS} / Borne inférieure,1 / Obergrenze,,9`, `max 45>1 25<9; ${READ}`],
    [",,A,B / Max profit,-,45,25 / Wood,,6,2,<=,120 / Orders,,1,3,>=,7", PLAIN],
    ["A,B / 45,25,Max / 6,2,Wood,<=,120 / 1,3,Orders,>=,7 / 9,8,Upper bound", `max 45<9 25<8; ${READ}`],
    [`,2025,2026 / Max profit,45,25 / ${ROWS}`, PLAIN],
    [`,A,A / Price,90,50 / Max profit,45,25 / ${ROWS} / Total profit,0`, PLAIN],
    ["Max profit,45,25 / Wood,6,2,<=,120 / ,subject to / ,A,B,Sign,Limit / Plan,1,1 / Orders,1,3,>=,7", PLAIN],
    ["Wood,6,2,<=,120 / Max profit,45,25 / Upper bound,9 / Orders,1,3,>=,7", `max 45<9 25; ${READ}`],
    [",A,B / Profit,45,25 / Max hours,6,2,<=,120 / Min order,1,3,>=,7", `null 45 25; ${READ}`],
    [`,A,B / Cost per min,45,25 / ${ROWS}`, `null 45 25; ${READ}`],
    [`,A,B / Profit,45,25 / ${ROWS} / Min,1,2 / Max,8,9`, `null 45>1<8 25>2<9; ${READ}`],
    [`,A,B / Min order,1, / Max,45,25 / ${ROWS} / Constant,5`, `max 45>1 25 +5; ${READ}`],
    [`,x,y / Min cost,45,25 / ${ROWS} / Type,int,bin`, `min 45i 25<1i; ${READ}`],
    [`,x,y / Binary?,,yes / Min cost,45,25 / ${ROWS} / Lower,free`, `min 45>null 25<1i; ${READ}`],
    [",A,B,Available / Profit,45,25 / Wood,6,2,120 / Hours,1,3,7", "null 45 25; 6 2 <= 120; 1 3 <= 7"],
    [",A,B,C / Max value,4,,2 / Weight,6,2,1,<=,9", "max 4 0 2; 6 2 1 <= 9"],
    [";A;B / Max Gewinn;4,5;2 / Holz;6;2;<=;1.200", "max 4.5 2; 6 2 <= 1200"],
    [";A;B / Max Gewinn;1,125;2 / Holz;6;2;<=;12", "max 1.125 2; 6 2 <= 12"],
  ])("reads %s", async (csv, expected) => expect((await detect(csv, turned)).text).toBe(expected));

  it.each([
    [`,A,B / Profit,45,25 / Cost,3,4 / ${ROWS}`, /could be the costs/],
    [`,A,B / Max profit,45,25 / ${ROWS} / Demand,3,4`, /fit no part/],
    [`,A,B / Max profit,45,25 / ${ROWS} / Max hours,3,4`, /fit no part/],
    [`,A,B / Max profit,45,25 / ${ROWS} / Max hours,3,4,,40`, /has no relation/],
    [`,A,B / Max profit,45,25 / ${ROWS} / Hours,3,4,<>,40`, /holds "<>"/],
    [`,A,B / Max profit,45,25 / ${ROWS} / Hours,3,4,<=`, /needs a right-hand side/],
    [`,A,B / Max profit,45,25 / ${ROWS} / Hours,3,4,<=,1,200`, /second number/],
    [`,A,B / Max profit,45,25 / ${ROWS} / Hours,3,4,5,<=,40`, /out of line/],
    [`,A,B / Max profit,45,25 / ${ROWS} / Hours,3,4,<= 40`, /together/],
    [`,A,B / Max profit,45,25 / ${ROWS} / Hours,3 h,4,<=,40`, /without its unit/],
    [`,A,B / Max profit,45,25 / ${ROWS} / Hours,2-Jan,4,<=,40`, /is a date/],
    [`,A,B / Max profit,n/a,25 / ${ROWS}`, /"n\/a"/],
    [`,A,B / Max profit,45,25 / ${ROWS} / Upper bound,-,4`, /a dash/],
    [`,A,B / Max profit,45,25,,100 / ${ROWS}`, /constant/],
    [`,A,B / ${ROWS}`, /of costs/],
    [`,A,B / Profit,45,25 / Max cost,3,4 / ${ROWS}`, /could be the costs/],
    [`,A,B / Max profit,45,25 / ${ROWS} / Upper deck,3,4`, /fit no part/],
    [`,A,B / Max profit,45,5,25 / ${ROWS}`, /split a cost/],
    [`,A,B / Profit,45,25 / ${ROWS} / Max,1080`, /a bound or the value of z/],
    [",A,B / Max profit,45,25 / Wood,6,2,=SUMPRODUCT(X),<=,120 / Cap,,,=SUM(X)*2,<=,9", /something other than/],
    [",A,B,,Limit / Max profit,45,25 / Wood,6,2,under,120 / Orders,1,3,over,7", /"under" where the relation/],
    [",A,B / Max profit,45,25 / Wood,6,2,?,120", /not Unicode/],
    [",A,B / Max profit,45,25 / Wood,6,2,14,<=,120", /a coefficient, a total/],
    [",A,B,Min,Max / Min cost,45,25 / Fat,6,2,14,120", /a total or a limit/],
    [`Max,45,25 / ${ROWS} /  / Min,1,2 / ${ROWS}`, /each hold a table/],
    [";A;B / Max Gewinn;4;2 / Holz;6;2;<=;1.125", /decimal comma/],
  ])("refuses %s", async (csv, message) => {
    const error = await detect(csv, turned).catch((thrown: unknown) => thrown);
    expect(error).toMatchObject({ message: expect.stringMatching(message), address: expect.any(String) });
    expect(error).not.toBeInstanceOf(NoTable);
  });

  it.each([
    "Notes / Ask about prices",
    "Month,Sales,Cost,Profit / Jan,5,3,2 / Feb,6,3,3",
    ",X,Y,Supply / North,4,6,50 / South,5,3,60 / Demand,30,80",
    "Min cost,=SUMPRODUCT(X) / Wood,=SUMPRODUCT(Y),<=,120",
    "Rate,=,5 / Years,=,7",
  ])("finds no table in %s", (csv) => expect(detect(csv, turned)).rejects.toBeInstanceOf(NoTable));
});

describe("detectTable", () => {
  it("takes the table at the cell or in the selection", async () => {
    const two = `Max,45,25 / ${ROWS} /  / Min,1,2 / ${ROWS}`;
    expect((await detect(two, false, "B2")).text).toBe(PLAIN);
    expect((await detect(two, false, "B6")).text).toBe(`min 1 2; ${READ}`);
    expect((await detect(two, false, "A1:E3")).text).toBe(PLAIN);
  });

  it("leaves the relations open, names variables by year, and says what it left out", async () => {
    const { spec, model, notes } = await detect(",2025,2026,Limit / Plan,1,1 / Profit,45,25 / Wood,6,2,120");
    expect([spec.relations, ...model.variables.map(({ name }) => name)]).toEqual(["", "2025", "2026"]);
    expect(notes).toContain('Row 2 ("Plan") is taken as a plan, and is left out.');
  });

  it("finds the ranges of every example and of an imported model", async () => {
    const workbook = new MemoryWorkbook();
    const saved = [];
    for (const example of EXAMPLES) saved.push(await insertExample(workbook, example));
    const lp = "min\n 2 x + 0 y + 5\nst\n a: x + y >= 1\n b: y <= 7\nbounds\n x free\n y <= 4\ngeneral\n y\nend";
    saved.push(await importText(workbook, lp));
    const info = await workbook.describe();
    for (const { sheet, setup } of saved)
      expect((await detectTable(workbook, info, parseArea(WHOLE_SHEET, sheet)!)).spec).toEqual(setup.spec);
  });
});
