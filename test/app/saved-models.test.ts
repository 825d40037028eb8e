import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { EMPTY_FORM, refreshForm } from "../../src/app/current-model.ts";
import { savedModels } from "../../src/app/saved-models.ts";
import { describeForWriting, solveInWorkbook } from "../../src/app/solve-in-workbook.ts";
import { excelSession } from "../support/excel-session.ts";

describe("a saved model", () => {
  it("follows inserted rows and a renamed sheet", async () => {
    const { host, workbook, solve } = await excelSession();
    await solve({ sense: "min", upper: "7" }, { tableaus: "stacked" });
    host.insertRows("Sheet1!1:2");
    host.insertRows("Sheet1!6:6");
    host.renameSheet("Sheet1", "Bob's plan!");
    const { setup } = refreshForm(EMPTY_FORM, await workbook.describe());
    expect(setup).toMatchObject({
      spec: { coefficients: "'Bob''s plan!'!B5:C8", costs: "'Bob''s plan!'!B4:C4", sense: "min", upper: "7" },
      method: { tableaus: "stacked" },
    });
  });

  it("moves in an open form, except in fields that the user has changed", async () => {
    const { host, workbook, solve } = await excelSession();
    await solve();
    const opened = refreshForm(EMPTY_FORM, await workbook.describe());
    host.insertColumns("Sheet1!A:A");
    const edited = { ...opened, setup: { ...opened.setup, spec: { ...opened.setup.spec, costs: "H1:I1" } } };
    expect(refreshForm(edited, await workbook.describe()).setup.spec).toMatchObject({
      rhs: "Sheet1!E3:E5",
      costs: "H1:I1",
    });
  });

  it("is a model of its own on a copy of its sheet", async () => {
    const { host, workbook, session, solve } = await excelSession();
    await solve();
    host.activate(host.copySheet("Sheet1", "Copy").name);
    const info = await describeForWriting(workbook);
    const { setup } = refreshForm(EMPTY_FORM, info);
    expect(setup.spec.rhs).toBe("Copy!D3:D5");
    await solveInWorkbook(session, info, setup);
    expect(host.sheetNames).toEqual(expect.arrayContaining(["Solution", "Solution (2)"]));
    expect(new Set(savedModels(await workbook.describe()).models.map(({ id }) => id)).size).toBe(2);
  });

  it("opens from version 1 of the stored format, with its result sheets", async () => {
    const { host, workbook, session, questions } = await excelSession();
    const stored = JSON.parse(readFileSync(new URL("../fixtures/stored/version-1.json", import.meta.url), "utf8"));
    for (const { name, cells, names } of stored) {
      if (!host.sheetNames.includes(name)) host.addSheet(name);
      host.setCells(`'${name}'!A1`, cells);
      for (const defined of names) host.addName(defined.name, defined.formula, { sheet: name, visible: false });
    }
    const { setup, warnings } = refreshForm(EMPTY_FORM, await workbook.describe());
    expect(warnings).toEqual([]);
    expect(setup).toMatchObject({
      spec: {
        coefficients: "Sheet1!B3:C5",
        rhs: "Sheet1!D3:D5",
        costs: "Sheet1!B2:C2",
        upper: "30",
        output: "Sheet1!B7:C7",
      },
      method: { tableaus: "none", timeLimit: 60 },
    });
    await solveInWorkbook(session, await workbook.describe(), setup);
    expect([host.sheetNames.filter((name) => name.startsWith("Solution")), questions]).toEqual([["Solution"], []]);
  });
});
