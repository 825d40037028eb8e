/** The task pane beside a spreadsheet, with an example ready to solve. */
import { createRoot } from "react-dom/client";
import { EXAMPLES, insertExample } from "../app/examples.ts";
import { Pane } from "../taskpane/pane.tsx";
import { automate } from "./automation.ts";
import { createGrid } from "./grid.ts";

const gridElement: HTMLElement = document.getElementById("grid")!;
const paneElement: HTMLElement = document.getElementById("pane")!;

async function start(): Promise<void> {
  const dark = matchMedia("(prefers-color-scheme: dark)").matches;
  const grid = await createGrid(gridElement, dark);
  const { workbook, api } = grid;

  const { activeSheet: emptySheet } = await workbook.describe();
  await insertExample(workbook, EXAMPLES[0]);
  await workbook.apply([{ kind: "delete-sheet", sheet: emptySheet }]);

  // Univer leaves a half-typed cell open when the focus goes elsewhere, and the pane would read the old value.
  paneElement.addEventListener("pointerdown", () => {
    const model = api.getActiveWorkbook();
    if (model?.isCellEditing()) void model.endEditingAsync(true);
  });
  createRoot(paneElement).render(<Pane workbook={workbook} dark={dark} />);
  window.playground = automate(grid, gridElement);
}

start().catch((error: unknown) => {
  paneElement.querySelector(".status")?.replaceChildren(`The playground could not start. Reload the page. ${error}`);
  throw error;
});
