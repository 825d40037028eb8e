/** The task pane's entry point in Excel. */
import { createRoot, type Root } from "react-dom/client";
import type { ReactNode } from "react";
import { problemFrom } from "../app/pane/problem.ts";
import type { Host } from "../workbook/assumptions.ts";
import { type AddinInfo, excelHost } from "../workbook/excel/excel-host.ts";
import { ExcelWorkbook } from "../workbook/excel/excel-workbook.ts";
import { HostContext } from "./host-context.ts";
import { Pane } from "./pane.tsx";
import { StartFailure } from "./start-failure.tsx";

const PATIENCE_MILLISECONDS: number = 10_000;

/** Office's theme can be missing on the web, and older builds give only its colours. */
function isDark(): boolean {
  const background = /[0-9a-f]{6}$/i.exec(Office.context.officeTheme?.bodyBackgroundColor ?? "")?.[0];
  if (!background) return matchMedia("(prefers-color-scheme: dark)").matches;
  const green = parseInt(background.slice(2, 4), 16);
  return green < 128;
}

const root: Root = createRoot(document.getElementById("pane")!, { onUncaughtError: fail });
let host: Host = excelHost();
let hasFailed: boolean = false;

function show(view: ReactNode): void {
  root.render(<HostContext value={host}>{view}</HostContext>);
}

/** Only once, since showing the failure could fail too. */
function fail(error: unknown): void {
  const problem = problemFrom("Start the pane", error);
  if (!hasFailed) show(<StartFailure problem={problem} />);
  hasFailed = true;
}

/** The page's own list of what Simplex needs stays below the text. */
function explain(text: string): void {
  document.getElementById("status")!.textContent = text;
}

// A browser just too old can parse this script, and would fail in the middle of a solve. Safari 15.4 added this function.
if (typeof structuredClone === "undefined") {
  explain("The browser that Excel uses here is too old for Simplex. Update it, then open the pane again.");
} else if (typeof Office === "undefined" || typeof Office.onReady !== "function") {
  explain("Office.js could not be loaded from Microsoft. Check your connection, then open the pane again.");
} else {
  const waiting = setTimeout(
    () => explain("Excel has not answered yet. If this stays, check your connection, then open the pane again."),
    PATIENCE_MILLISECONDS,
  );
  Promise.resolve(Office.onReady())
    .finally(() => clearTimeout(waiting))
    .then((ready: { host: Office.HostType; addin?: AddinInfo | null }) => {
      host = excelHost(ready.addin);
      if (ready.host !== Office.HostType.Excel)
        explain("This page is the add-in's task pane. Open it from Excel, or use the playground.");
      else show(<Pane workbook={new ExcelWorkbook()} dark={isDark()} />);
    })
    .catch(fail);
}
