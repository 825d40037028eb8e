/** The Univer spreadsheet that stands in for Excel. */
import "@univerjs/preset-sheets-core/lib/index.css";
import { LifecycleService, LifecycleStages, LocaleType } from "@univerjs/core";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, type FUniver } from "@univerjs/presets";
import { worksheetFunctions } from "../app/functions/worksheet-functions.ts";
import { computeInWorker } from "../taskpane/worker-compute.ts";
import { NAMESPACE, type WorksheetFunction } from "../workbook/functions.ts";
import type { WorkbookSnapshot } from "../workbook/snapshot.ts";
import { type FaultAt, registerFunctions } from "../workbook/univer/custom-functions.ts";
import { loadUnit } from "../workbook/univer/load.ts";
import { snapshotOf } from "../workbook/univer/save.ts";
import { UniverWorkbook } from "../workbook/univer/univer-workbook.ts";
import { roundGeneralNumbers } from "./general-format.ts";

const FUNCTIONS: readonly WorksheetFunction[] = worksheetFunctions(computeInWorker);
const FAULT_MILLISECONDS: number = 10_000;

export interface UniverGrid {
  readonly api: FUniver;
  readonly workbook: UniverWorkbook;
  snapshot(): Promise<WorkbookSnapshot>;
  dispose(): void;
}

function followLinks({ api, workbook }: UniverGrid, container: HTMLElement): void {
  api.addEvent(api.Event.CellHover, ({ row, column }) => {
    container.classList.toggle("on-link", workbook.linkAt(row, column) !== null);
  });
  api.addEvent(api.Event.CellClicked, ({ row, column }) => {
    const area = workbook.linkAt(row, column);
    // Univer is still finishing the click's own selection.
    if (area) setTimeout(() => void workbook.apply([{ kind: "select", area }]));
  });
}

/** Univer ends a sheet's name at the first "!" of a reference, which would break formulas and the saved model. */
function refuseUnreadableNames(api: FUniver, container: HTMLElement): void {
  api.addEvent(api.Event.BeforeSheetNameChange, (event) => {
    if (!event.newName.includes("!")) return;
    event.cancel = true;
    // The tab keeps what was typed into it.
    for (const label of container.querySelectorAll("[role=tab] span")) {
      if (label.textContent === event.newName) label.textContent = event.oldName;
    }
    api.showMessage({ content: 'In the playground, a sheet name cannot contain "!". Choose another name.' });
  });
}

/** In Excel, the cell's own warning sign tells why a function failed. */
function explainFaults(api: FUniver, faultAt: FaultAt): void {
  api.addEvent(api.Event.CellClicked, ({ worksheet, row, column }) => {
    const content = faultAt(worksheet.getSheetId(), row, column);
    const cell = worksheet.getRange(row, column);
    if (content && cell.getFormula().includes(NAMESPACE) && String(cell.getValue()).startsWith("#"))
      api.showMessage({ content, duration: FAULT_MILLISECONDS });
  });
}

/** Resolves when the grid is on the screen. */
export async function createGrid(
  container: HTMLElement,
  dark: boolean,
  content: WorkbookSnapshot,
): Promise<UniverGrid> {
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english },
    darkMode: dark,
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        footer: { sheetBar: true, statisticBar: false, menus: false, zoomSlider: false },
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
    ],
  });
  const model = loadUnit(univer, content);
  const faultAt = registerFunctions(univer.__getInjector(), FUNCTIONS);
  const workbook = new UniverWorkbook(univer, model);
  const grid: UniverGrid = {
    api,
    workbook,
    async snapshot() {
      // A read waits for the calculation.
      await workbook.read([]);
      return snapshotOf(univer.__getInjector(), model);
    },
    dispose: () => univer.dispose(),
  };
  roundGeneralNumbers(univer.__getInjector());
  await univer.__getInjector().get(LifecycleService).onStage(LifecycleStages.Rendered);
  followLinks(grid, container);
  explainFaults(api, faultAt);
  refuseUnreadableNames(api, container);
  return grid;
}
