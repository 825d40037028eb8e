import { FUniver } from "@univerjs/core/facade";
import "@univerjs/sheets/facade";
import { format } from "numfmt";
import { expect, it, onTestFinished } from "vitest";
import { choiceAsShown, choiceFault, waitingStep } from "../../src/app/by-hand.ts";
import { solveAgain } from "../../src/app/solve-in-workbook.ts";
import { choiceAt } from "../../src/app/choice-at.ts";
import { PaneStore } from "../../src/app/pane/store.ts";
import { ownSheets, touchedSheets } from "../../src/app/storage/marks.ts";
import { computeInPlace } from "../../src/app/tasks.ts";
import { writeSheets } from "../../src/app/writing/write-sheets.ts";
import { resultFile } from "../../src/cli/result-file.ts";
import { type Model, solve, type SolveOptions } from "../../src/index.ts";
import { buildReport } from "../../src/reports/report.ts";
import { settingOf, shownStep } from "../../src/reports/tableaus/shown-step.ts";
import { TABLEAU_STYLES, type TableauStyle } from "../../src/reports/tableaus/style.ts";
import { MemoryWorkbook } from "../../src/workbook/memory/memory-workbook.ts";
import { UniverWorkbook } from "../../src/workbook/univer/univer-workbook.ts";
import { headlessUniver } from "../host/headless-univer.ts";
import { paperExample } from "../support/cases.ts";
import { excelSession } from "../support/excel-session.ts";
import { readXlsx } from "../support/read-xlsx.ts";
import { DIET, MIXED_ROWS, THREE_PLANTS } from "../support/textbook-models.ts";
import { at } from "../workbook/contract.ts";

const RUNS: [Model, SolveOptions, "each" | "stacked"][] = [
  [MIXED_ROWS, { start: "artificial" }, "each"],
  [{ ...MIXED_ROWS, sense: "max", objectiveConstant: 2.5 }, { start: "artificial" }, "stacked"],
  [MIXED_ROWS, { start: "big-m" }, "stacked"],
  [DIET, { start: "dual" }, "stacked"],
  [paperExample, { start: "reference-point" }, "stacked"],
];

it.each(TABLEAU_STYLES)("the playground's grid computes the engine's values from the formulas: %s", async (style) => {
  const univer = headlessUniver();
  onTestFinished(() => univer.dispose());
  const workbook = new UniverWorkbook(univer, FUniver.newAPI(univer).createWorkbook({}).getWorkbook());
  const reports = await Promise.all(
    RUNS.map(async ([model, options, tableaus], k) => {
      const solution = await solve(model, { history: true, ...options });
      return buildReport({ model, solution, sources: [], tableaus, style, formulas: true }, () => ` Bo's ${k}`);
    }),
  );
  const sheets = reports.flatMap((report) => report.sheets).filter(({ name }) => name.startsWith("Tableau"));
  // Wrong results stand in for the cached ones, so only a calculation can pass.
  const spoilt = sheets.map(({ name, content }) => {
    const values = content.values.map((row, i) => row.map((value, j) => (content.formulas?.[i]?.[j] ? 999 : value)));
    return { name, content: { ...content, values } };
  });
  await writeSheets(workbook, await workbook.describe(), spoilt.slice(0, 2), { model: "a", run: "old" });
  const old = await workbook.describe();
  const removal = { replaced: ownSheets(old).map(({ sheet }) => sheet), releases: [] };
  await workbook.read([at("A1")]);
  await writeSheets(workbook, old, spoilt, { model: "a", run: "new" }, { removal });
  const blocks = await workbook.read(
    sheets.map(({ name }) => ({ ...at("A1:P90"), sheet: name })),
    { formulas: true },
  );
  sheets.forEach(({ name, content }, k) => {
    expect(content.formulas, name).toBeDefined();
    content.formulas!.forEach((row, i) =>
      row?.forEach((formula, j) => {
        if (!formula) return;
        expect(blocks[k].formulas![i][j]).toBe(formula);
        expect(blocks[k].values[i][j], `${name} ${formula}`).toBeCloseTo(content.values[i][j] as number, 9);
      }),
    );
  });
  const info = await workbook.describe();
  expect(await touchedSheets(workbook, info, ownSheets(info))).toEqual([]);
});

it("saves each formula with its result, and a name that looks like a formula as text", async () => {
  const model = { ...THREE_PLANTS, variables: THREE_PLANTS.variables.map((v, j) => ({ ...v, name: `=A${j + 1}` })) };
  const solution = await solve(model, { history: true });
  const { sheets } = await readXlsx(await resultFile({ model }, solution, {}, "each", { formulas: true }));
  const { cells } = sheets.find(({ name }) => name === "Tableau 2")!;
  const cell = (address: string) =>
    cells.find(({ row, column }) => row === at(address).top && column === at(address).left);
  expect(cell("C7")).toMatchObject({ formula: "='Tableau 1'!C7/'Tableau 1'!E7", value: 6 });
  expect([cell("A7")!.value, cell("A7")!.formula]).toEqual(["=A2", undefined]);
});

it("replaces sheets of formulas unasked, until one is changed: that one needs those before it", async () => {
  const { host, solve, questions, form } = await excelSession();
  const method = { style: "z-row", formulas: true } as const;
  await solve({}, method);
  await solve({}, method);
  expect([questions, host.sheet("Tableau 3").formulas.get(4, 2)]).toEqual([[], "='Tableau 2'!C5-'Tableau 2'!D5*C7"]);
  expect((await form()).setup.method).toMatchObject(method);
  host.setCells("'Tableau 2'!C5", [[{ formula: "=1-1", value: 0 }]]);
  await solve({}, method);
  expect(questions).toEqual([["Tableau 1", "Tableau 2"]]);
});

it.each([
  ["paper", "E8", /cⱼ − zⱼ is −25/],
  ["z-row", "D8", /^s3 would not raise z: its z-row entry is 25\. .* negative/],
  ["cj-zj", "D8", /^s3 would not raise z: its cⱼ − zⱼ is −25/],
  ["dictionary", "D7", /^x5 would not raise z: its coefficient in z is −25/],
] as const)("pivots by hand on the cell that is selected: %s", async (style, address, complaint) => {
  const { session, solve } = await excelSession();
  const first = await solveAgain(session, await solve({}, { style }), { byHand: { moves: [], pause: true } });
  const move = { entering: "Stools", leaving: "Varnish slack" };
  expect(choiceAt(first, { kind: "cells", areas: [{ ...at(address), sheet: "Tableau 1" }] })).toEqual(move);
  const second = await solveAgain(session, first, { byHand: { moves: [move], pause: true } });
  const step = waitingStep(second)!;
  const shown = shownStep(step, settingOf(second.context));
  expect(choiceFault(shown, choiceAsShown(step, shown, { entering: "Varnish slack" }))).toMatch(complaint);
  expect(choiceFault(shown, choiceAsShown(step, shown, step.hint!))).toBeNull();
});

it("gives the style that was chosen last to a new pane's model", async () => {
  let kept: TableauStyle | undefined;
  const memory = { recall: () => kept, keep: (style: TableauStyle) => void (kept = style) };
  const workbook = new MemoryWorkbook();
  new PaneStore(workbook, computeInPlace, memory).dispatch({ type: "method-edited", change: { style: "cj-zj" } });
  const next = new PaneStore(workbook, computeInPlace, memory);
  expect(next.currentSetup(await workbook.describe()).method.style).toBe("cj-zj");
});

it("shows the sign of every term of a dictionary, a fraction's too", async () => {
  const solution = await solve(THREE_PLANTS, { history: true });
  const subject = { model: THREE_PLANTS, solution, sources: [], tableaus: "each", style: "dictionary" } as const;
  const { values, formats } = buildReport(subject, () => "").sheets.at(-1)!.content;
  const shown = values.flatMap((row, r) => row.map((value, c) => format(formats?.[r]?.[c] ?? "General", value)));
  expect(shown).toEqual(expect.arrayContaining(["− 1/3 x4", "+ 1/3 x5", "− 3/2 x4", "− x5"]));
});
