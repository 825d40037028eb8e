import { readFile } from "node:fs/promises";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readXlsx } from "../support/read-xlsx.ts";
import { writeXlsx } from "../../src/formats/xlsx/xlsx-writer.ts";
import { emptySheet, type CellSnapshot, type SheetSnapshot } from "../../src/workbook/snapshot.ts";
import { at, rectangle, write } from "../workbook/contract.ts";
import { describeInBrowser } from "./chromium.ts";
import { button, openPlayground, verdict } from "./pane-driver.ts";

const cell = (address: string, value: CellSnapshot["value"], more: Partial<CellSnapshot> = {}) => ({
  row: at(address).top,
  column: at(address).left,
  value,
  ...more,
});
const cellOn = ({ cells }: SheetSnapshot, address: string) =>
  cells.find(({ row, column }) => row === at(address).top && column === at(address).left);

const SOLVER_NAMES = Object.entries({
  opt: "'Plan!'!$D$1",
  typ: "1",
  adj: "'Plan!'!$A$1:$A$2",
  neg: "1",
  num: "1",
  lhs1: "'Plan!'!$B$1:$B$2",
  rel1: "1",
  rhs1: "'Data!'!$B$2:$B$3",
}).map(([name, formula]) => ({ name: `solver_${name}`, formula: `=${formula}`, hidden: true }));

/** Maximize 3x + 5y with 2x ≤ 8 and 2y ≤ 12. */
const PLAN: SheetSnapshot = {
  ...emptySheet("Plan!"),
  cells: [
    cell("A1", 0, { format: "0.00" }),
    cell("B1", 0, { formula: "=A1:A2*2", array: rectangle("B1:B2") }),
    cell("B2", 0),
    cell("D1", 0, { formula: "=SUMPRODUCT(A1:A2,Goods[Profit])" }),
    cell("D2", 12, { formula: "=XLOOKUP(5,'Data!'!A2:A3,'Data!'!B2:B3)" }),
    cell("D3", "=007"),
  ],
  styles: [{ at: rectangle("D1"), style: { bold: true, fill: "#FFEECC" } }],
  columnWidths: [20, null, 0],
  names: SOLVER_NAMES,
};
const DATA: SheetSnapshot = {
  ...emptySheet("Data!"),
  cells: [cell("A1", "Profit"), cell("B1", "Limit"), cell("A2", 3), cell("B2", 8), cell("A3", 5), cell("B3", 12)],
  tables: [{ name: "Goods", at: rectangle("A1:B3"), columns: ["Profit", "Limit"], hasHeader: true, hasTotals: false }],
};

async function planFile() {
  const parts = unzipSync(await writeXlsx({ sheets: [DATA, PLAN], names: [], activeSheet: PLAN.name }));
  return zipSync({ ...parts, "xl/vbaProject.bin": strToU8("macros") });
}

describeInBrowser("the playground's files", (browser) => {
  async function start() {
    const page = await openPlayground(browser());
    await page.waitForFunction(() => window.playground, null, { timeout: 90_000 });
    const open = async (name: string, bytes: Uint8Array) => {
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, /^Open xlsx/).click()]);
      await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });
    };
    const save = async () => {
      const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save a copy").click()]);
      return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
    };
    const told = (text: string | RegExp) => page.locator("#notice").getByText(text).waitFor();
    const read = (address: string) => page.evaluate((text) => window.playground.read(text), address);
    return { page, open, save, told, read };
  }

  test("opens a Solver model, solves it, and saves a copy that has all of it", async () => {
    const { page, open, save, told, read } = await start();
    await open("plan.xlsm", await planFile());
    await told(/left out of a saved copy: macros\..*"Plan!" is "Plan_"/);
    await button(page, "Solve").click();
    expect(await verdict(page)).toBe("Optimal: z = 42");
    expect(await read("Plan_!D1")).toEqual([[42]]);

    const copy = await save();
    expect(copy.name).toBe("plan (Simplex).xlsx");
    await told("It leaves out macros");
    expect(strFromU8(unzipSync(copy.bytes)["xl/worksheets/sheet2.xml"])).toContain("<f>_xlfn.XLOOKUP(");
    const { sheets } = await readXlsx(copy.bytes);
    const [data, plan] = sheets;
    expect(data).toEqual(DATA);
    expect(plan).toMatchObject({ name: "Plan!", styles: PLAN.styles, columnWidths: PLAN.columnWidths });
    expect(plan.names.filter(({ name }) => name.startsWith("solver_"))).toEqual(SOLVER_NAMES);
    for (const [address, value] of Object.entries({ A1: 4, B1: 8, B2: 12, D1: 42, D2: 12, D3: "=007" })) {
      expect(cellOn(plan, address)).toEqual({ ...cellOn(PLAN, address), value });
    }
    const names = sheets.map(({ name }) => name);
    expect(names).toContain("Solution");

    // Our own marks have survived if solving again replaces the result sheets.
    await open(copy.name, copy.bytes);
    await told(`Opened ${copy.name}`);
    await button(page, "Solve").click();
    expect(await verdict(page)).toBe("Optimal: z = 42");
    const second = await save();
    expect(second.name).toBe("plan (Simplex 2).xlsx");
    expect((await readXlsx(second.bytes)).sheets.map(({ name }) => name)).toEqual(names);
  });

  test("keeps unsaved work from a bad file and from a refused drop, and opens a dropped CSV file", async () => {
    const { page, open, told, read } = await start();
    await page.evaluate((change) => window.playground.workbook.apply([change]), write("'Product mix'!H1", [["mine"]]));
    await open("broken.xlsx", strToU8("not a workbook"));
    await told(/Could not open broken.xlsx\. The file is damaged/);
    await open("notes.pdf", strToU8("%PDF"));
    await told("The playground opens .xlsx");

    const drop = async (answer: "accept" | "dismiss") => {
      const dataTransfer = await page.evaluateHandle(() => {
        const transfer = new DataTransfer();
        transfer.items.add(new File(["Item;007;=1+1\nx;2.5;3\n"], "table.csv"));
        return transfer;
      });
      const answered = page.waitForEvent("dialog").then((dialog) => dialog[answer]());
      await page.dispatchEvent("#grid", "drop", { dataTransfer });
      await answered;
    };
    await drop("dismiss");
    await page.locator("#notice").waitFor({ state: "hidden" });
    expect(await read("H1")).toEqual([["mine"]]);
    await drop("accept");
    await told("Opened table.csv");
    expect(await read("A1:C2")).toEqual([
      ["Item", "007", "=1+1"],
      ["x", 2.5, 3],
    ]);
  });
});
