import { FUniver } from "@univerjs/core/facade";
import "@univerjs/sheets/facade";
import { expect, onTestFinished, test } from "vitest";
import { parseArea } from "../../src/workbook/address.ts";
import type { WorkbookSnapshot } from "../../src/workbook/snapshot.ts";
import { loadUnit } from "../../src/workbook/univer/load.ts";
import { UniverWorkbook } from "../../src/workbook/univer/univer-workbook.ts";
import { headlessUniver } from "../host/headless-univer.ts";
import { at, newSheet, WITH_TABLES, workbookContract, write } from "./contract.ts";

/** `user` makes the changes that a person would make in the grid. */
function headless(snapshot?: WorkbookSnapshot) {
  const univer = headlessUniver();
  onTestFinished(() => univer.dispose());
  const api = FUniver.newAPI(univer);
  const user = snapshot ? api.getWorkbook(loadUnit(univer, snapshot).getUnitId())! : api.createWorkbook({});
  const workbook = new UniverWorkbook(univer, user.getWorkbook());
  const values = async (address: string) => (await workbook.read([at(address)]))[0].values;
  return { workbook, user, values };
}

workbookContract("Univer", async (snapshot) => headless(snapshot).workbook);

test("every read sees the formulas recalculated", async () => {
  const { workbook, values } = headless();
  await workbook.apply([write("B1:C1", [[{ formula: "=A1*3" }, { formula: "=B1+1" }]])]);
  for (let n = 1; n <= 10; n++) {
    await workbook.apply([write("A1", [[n]])]);
    expect(await values("B1:C1")).toEqual([[3 * n, 3 * n + 1]]);
  }
});

test("reads errors, booleans and spilled results, and numbers whatever their format", async () => {
  const { workbook, user, values } = headless();
  const formulas = ["=1/0", "=1<2", "=11/4", "=SEQUENCE(1,2)"].map((formula) => ({ formula }));
  await workbook.apply([write("A1:D1", [formulas])]);
  user
    .getActiveSheet()
    .getRange("C1")
    .setValue({ s: { n: { pattern: "# ?/?" } } });
  expect(await values("A1:E1")).toEqual([[{ error: "#DIV/0!" }, true, 2.75, 1, 2]]);
});

test("a name follows the user's inserted rows and renamed sheet, until its cells are deleted", async () => {
  const { workbook, user } = headless();
  const formula = async () => (await workbook.describe()).sheets[0].names[0].formula;
  await workbook.apply([{ kind: "add-name", sheet: "Sheet1", name: "costs", formula: "='Sheet1'!$B$2:$C$3" }]);
  const sheet = user.getActiveSheet();
  sheet.setName("Bob's plan").insertRowsBefore(0, 2).insertColumnsBefore(2, 1);
  expect(parseArea(await formula(), "")).toEqual(at("'Bob''s plan'!B4:D5"));
  sheet.setName("Plan").deleteRows(0, 1);
  expect(parseArea(await formula(), "")).toEqual(at("Plan!B3:D4"));
  sheet.deleteRows(2, 2);
  expect(await formula()).toContain("#REF!");
});

test.each(["B:C", "3:4"])("selects %s at its full size", async (address) => {
  const { workbook } = headless();
  await workbook.apply([{ kind: "select", area: at(address) }]);
  expect(await workbook.selection()).toEqual({ kind: "cells", areas: [at(address)] });
});

test("the grid grows to hold what is written", async () => {
  const { workbook, user, values } = headless();
  await workbook.apply([write("CV3000", [[7]])]);
  expect(await values("CV3000:CW3000")).toEqual([[7, null]]);
  expect([user.getActiveSheet().getMaxRows(), user.getActiveSheet().getMaxColumns()]).toEqual([3000, 100]);
});

test("a link works once its sheet exists, and until the user types over it", async () => {
  const { workbook, user } = headless();
  const links = [{ row: 0, column: 0, target: "'Step 2'!B3" }];
  await workbook.apply([...newSheet("Out", { values: [["Next"]], links }), { kind: "select", area: at("Out!A1") }]);
  expect(workbook.linkAt(0, 0)).toBeNull();
  await workbook.apply([{ kind: "add-sheet", sheet: "Step 2" }]);
  expect(workbook.linkAt(0, 0)).toEqual(at("'Step 2'!B3"));
  user.getActiveSheet().getRange("A1").setValue("My note");
  expect(workbook.linkAt(0, 0)).toBeNull();
});

test("reading changes no cell, and a formula's result is no edit", async () => {
  const { workbook, values } = headless();
  await workbook.apply([write("A1", [[{ formula: "=RAND()" }]])]);
  const events: string[] = [];
  workbook.watch((event) => events.push(event));
  expect(await values("A1")).toEqual(await values("A1"));
  await workbook.apply([{ kind: "select", area: at("B2") }]);
  await expect.poll(() => events).toContain("selection");
  expect(events).toEqual(["selection"]);
});

test("a table follows inserted and deleted rows and columns, and so do the formulas that refer to it", async () => {
  const { workbook, user, values } = headless(WITH_TABLES);
  const sheet = user.getActiveSheet();
  sheet.insertRowsBefore(3, 1).insertColumnsBefore(2, 1).insertRowsBefore(0, 1);
  await workbook.apply([write("D5", [[10]])]);
  expect((await workbook.tables())[0]).toMatchObject({ area: at("B3:D7"), columns: ["2026", "Column1", "Unit cost"] });
  expect(await values("D7")).toEqual([[15]]);
  sheet.deleteColumns(0, 2).deleteRows(6, 2);
  expect((await workbook.tables())[0]).toMatchObject({
    area: at("A3:B6"),
    columns: ["Column1", "Unit cost"],
    hasTotals: false,
  });
});
