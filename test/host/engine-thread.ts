/** The thread in which Univer calculates for the host. See engine.ts. */
import { workerData, type MessagePort } from "node:worker_threads";
import type { Univer } from "@univerjs/core";
import { cellArea } from "../../src/workbook/address.ts";
import { cellKey, type WorkbookSnapshot } from "../../src/workbook/snapshot.ts";
import { loadUnit } from "../../src/workbook/univer/load.ts";
import { withReadableNames } from "../../src/workbook/univer/readable-names.ts";
import { UniverWorkbook } from "../../src/workbook/univer/univer-workbook.ts";
import type { CellValue, Change } from "../../src/workbook/workbook.ts";
import { headlessUniver } from "./headless-univer.ts";

const { port, answered } = workerData as { port: MessagePort; answered: Int32Array };

let last: { univer: Univer; workbook: UniverWorkbook; snapshot: WorkbookSnapshot } | undefined;

const isError = (value: CellValue) => typeof value === "object" && value !== null;

/** All but the cells that can be written. */
function structure({ sheets, names }: WorkbookSnapshot) {
  const fixed = sheets.map((sheet) => ({ ...sheet, cells: sheet.cells.filter((c) => c.formula || isError(c.value)) }));
  return JSON.stringify([fixed, names]);
}

function writes(before: WorkbookSnapshot, after: WorkbookSnapshot) {
  return after.sheets.flatMap(({ name, cells }, k) => {
    const old = new Map(before.sheets[k].cells.map((cell) => [cellKey(cell.row, cell.column), cell]));
    const changed = cells.filter(({ row, column, value }) => {
      const same = old.get(cellKey(row, column))?.value === value;
      old.delete(cellKey(row, column));
      return !same;
    });
    return [...changed, ...[...old.values()].map((cell) => ({ ...cell, value: null }))].flatMap(
      ({ row, column, value }): Change[] =>
        isError(value) ? [] : [{ kind: "write", area: cellArea(name, row, column), values: [[value]] }],
    );
  });
}

async function calculate(given: WorkbookSnapshot) {
  const { snapshot } = withReadableNames(given);
  if (last && structure(last.snapshot) === structure(snapshot)) {
    await last.workbook.apply(writes(last.snapshot, snapshot));
    last.snapshot = snapshot;
  } else {
    last?.univer.dispose();
    const univer = headlessUniver();
    last = { univer, workbook: new UniverWorkbook(univer, loadUnit(univer, snapshot)), snapshot };
  }
  const areas = snapshot.sheets.flatMap(({ name, cells }) =>
    cells
      .filter(({ formula }) => formula)
      .map(({ row, column, array }) => ({ ...cellArea(name, row, column), ...array })),
  );
  return (await last.workbook.read(areas)).map(({ values }) => values);
}

port.on("message", async (snapshot: WorkbookSnapshot) => {
  port.postMessage(await calculate(snapshot).catch((error: unknown) => new Error(String(error), { cause: error })));
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
});
