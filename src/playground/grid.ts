/** The Univer spreadsheet that stands in for Excel. */
import "@univerjs/preset-sheets-core/lib/index.css";
import { LifecycleService, LifecycleStages, LocaleType } from "@univerjs/core";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, type FUniver } from "@univerjs/presets";
import { UniverWorkbook } from "../workbook/univer/univer-workbook.ts";

export interface Grid {
  readonly api: FUniver;
  readonly workbook: UniverWorkbook;
}

function followLinks({ api, workbook }: Grid): void {
  api.addEvent(api.Event.CellClicked, ({ row, column }) => {
    const area = workbook.linkAt(row, column);
    // Univer is still finishing the click's own selection.
    if (area) setTimeout(() => void workbook.apply([{ kind: "select", area }]));
  });
}

/** Resolves when the grid is on the screen, with one empty sheet. */
export async function createGrid(container: HTMLElement, dark: boolean): Promise<Grid> {
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english },
    darkMode: dark,
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
    ],
  });
  const grid = { api, workbook: new UniverWorkbook(univer, api.createWorkbook({ name: "Playground" }).getWorkbook()) };
  await univer.__getInjector().get(LifecycleService).onStage(LifecycleStages.Rendered);
  followLinks(grid);
  return grid;
}
