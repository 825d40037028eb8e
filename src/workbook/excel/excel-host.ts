/** Which Excel this is. */
import type { Host } from "../assumptions.ts";

const API_SETS: readonly string[] = [
  "ExcelApi",
  "ExcelApiOnline",
  "ExcelApiDesktop",
  "SharedRuntime",
  "CustomFunctionsRuntime",
];
/** Well beyond the newest set that exists. */
const LAST_MINOR_VERSION: number = 40;

function newestVersion(set: string): string[] {
  for (let minor = LAST_MINOR_VERSION; minor > 0; minor--)
    if (Office.context.requirements.isSetSupported(set, `1.${minor}`)) return [`${set} 1.${minor}`];
  return [];
}

function describe(): string[] {
  try {
    const { diagnostics, displayLanguage, contentLanguage } = Office.context;
    return [
      `Platform: ${diagnostics.host} on ${diagnostics.platform}`,
      `Version: ${diagnostics.version}`,
      `API sets: ${API_SETS.flatMap(newestVersion).join(", ") || "none"}`,
      `Language: ${displayLanguage}, content ${contentLanguage}`,
    ];
  } catch {
    // A failed start is described too.
    return ["Platform: unknown, since Office.js has not started"];
  }
}

/** What `Office.onReady` tells of a shared runtime. Without one it is `null`. */
export interface AddinInfo {
  readonly visibilityMode?: string;
}

/** Where Excel will not tell, the pane counts as open. */
function watchVisibility(listener: (isHidden: boolean) => void): () => void {
  const watching = (async () =>
    Office.addin.onVisibilityModeChanged(({ visibilityMode }) => listener(visibilityMode === "Hidden")))();
  watching.catch(() => listener(false));
  return () => void watching.then((stop) => stop()).catch(() => undefined);
}

export function excelHost(addin?: AddinInfo | null): Host {
  return {
    describe,
    loadCheck: async () => (await import("./check/excel-check.ts")).EXCEL_CHECK,
    hasFunctions: Boolean(addin),
    startsHidden: addin?.visibilityMode === "Hidden",
    watchVisibility: addin ? watchVisibility : () => () => undefined,
  };
}
