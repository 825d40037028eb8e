/** The task pane's entry point in Excel. */
import { createRoot, type Root } from "react-dom/client";
import { ExcelWorkbook } from "../workbook/excel/excel-workbook.ts";
import { Pane } from "./pane.tsx";

/** Office's theme can be missing on the web, and older builds give only its colours. */
function isDark(): boolean {
  const background = /[0-9a-f]{6}$/i.exec(Office.context.officeTheme?.bodyBackgroundColor ?? "")?.[0];
  if (!background) return matchMedia("(prefers-color-scheme: dark)").matches;
  const green = parseInt(background.slice(2, 4), 16);
  return green < 128;
}

const root: Root = createRoot(document.getElementById("pane")!);

function explain(text: string): void {
  root.render(<main style={{ font: "14px sans-serif", padding: 12 }}>{text}</main>);
}

if (typeof Office === "undefined") {
  explain("Office.js could not be loaded from Microsoft. Check your connection, then open the pane again.");
} else {
  void Office.onReady(({ host }) => {
    if (host !== Office.HostType.Excel)
      explain("This page is the add-in's task pane. Open it from Excel, or use the playground.");
    else root.render(<Pane workbook={new ExcelWorkbook()} dark={isDark()} />);
  });
}
