/** Boots the real Office.js in a `vm` context against a host. */
import { readFileSync } from "node:fs";
import vm from "node:vm";
import { ExcelWorkbook } from "../../src/workbook/excel/excel-workbook.ts";
import { ExcelHost } from "./host.ts";
import { CDN, EXTERNAL_SCRIPT, THEMES, officeFile } from "./office-files.ts";
import type { HostOptions } from "./options.ts";

interface ScriptElement {
  src: string;
  onload?: () => void;
}

const compiled = new Map<string, vm.Script>();

function script(url: string) {
  const filename = officeFile(url);
  if (!compiled.has(filename)) compiled.set(filename, new vm.Script(readFileSync(filename, "utf8"), { filename }));
  return compiled.get(filename)!;
}

/** As much of a browser window as Office.js needs. */
function createWindow() {
  const element = (src = "") => ({ src, setAttribute() {}, getAttribute: () => null });
  const head = {
    appendChild: ({ src, onload }: ScriptElement) =>
      setTimeout(() => {
        script(src).runInContext(window);
        onload?.();
      }),
  };
  const window = vm.createContext({
    ...{ setTimeout, clearTimeout, setInterval, clearInterval, console, performance },
    location: new URL("https://localhost/taskpane.html"),
    navigator: { userAgent: "", language: "en-US" },
    history: {},
    addEventListener() {},
    document: {
      readyState: "complete",
      head,
      body: {},
      addEventListener() {},
      createElement: () => element(),
      getElementsByTagName: (tag: string) => (tag === "script" ? [element(`${CDN}office.js`)] : [head]),
    },
  });
  vm.runInContext("var window = this, self = this, top = this, parent = this;", window);
  return window;
}

/**
 * Given a host, opens a new pane on it. As in a page, Office.js is global: every `ExcelWorkbook` of a test file talks
 * to the host that was booted last.
 */
export async function bootExcel(hostOrOptions: ExcelHost | Partial<HostOptions> = {}) {
  const host = hostOrOptions instanceof ExcelHost ? hostOrOptions : new ExcelHost(hostOrOptions);
  const window = createWindow();
  const execute = async (json: string) => {
    await new Promise(setImmediate);
    return host.execute(json);
  };
  const install = vm.runInContext(`${EXTERNAL_SCRIPT}; installExternal`, window);
  install(window, { ...host.options, theme: THEMES.light }, execute);
  host.open((entries) => window.external.deliver(entries));
  script(`${CDN}office.js`).runInContext(window);
  await window.Office.onReady();
  const { Office, OfficeExtension, Excel, CustomFunctions } = window;
  Object.assign(globalThis, { Office, OfficeExtension, Excel, CustomFunctions });
  return { host, workbook: new ExcelWorkbook() };
}
