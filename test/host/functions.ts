/** The host's end of a shared runtime: it calls the add-in's custom functions, and tells when the pane is closed. */
import type { ApiObject } from "./api-object.ts";
import type { EventEntry } from "./connection.ts";

const FUNCTION_CATEGORY = 1;
const [INVOKE, CANCEL] = [1000, 1001];
const [EVENT_CATEGORY, VISIBILITY_CHANGED] = [65536, 65539];
/** As the metadata asks: cancelable, and errors allowed in arguments. */
const FLAGS = 1 | 4;
const ERRORS: Record<number, string> = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 8: "#NULL!" };

export type CallResult = number[][] | { error: string; message: string };

interface WireResult {
  id: number;
  value: number[][] | string;
  failed?: boolean;
  errorCode?: number;
}

export class SharedRuntime {
  deliver: (entries: EventEntry[]) => void = () => {};
  private markReady = () => {};
  /** Office.js has said that it takes calls. */
  readonly ready = new Promise<void>((resolve) => (this.markReady = resolve));
  private readonly pending = new Map<number, (result: CallResult) => void>();
  private calls = 0;

  readonly services: ApiObject[] = [
    { type: "AppRuntimeService", members: {} },
    {
      type: "CustomFunctions",
      members: {
        _SetOsfControlContainerReadyForCustomFunctions: ["1.1", () => this.markReady()],
        SetInvocationResults: ["1.1", (results: WireResult[]) => results.forEach((result) => this.settle(result))],
      },
    },
  ];

  /** Arguments are as on the wire: `null` for an omitted one, and rows of cells for a range. */
  call(functionName: string, parameterValues: unknown[]) {
    const invocationId = ++this.calls;
    const send = (type: number, message: object) =>
      void this.ready.then(() => this.deliver([[FUNCTION_CATEGORY, type, "", JSON.stringify(message), "", false]]));
    const result = new Promise<CallResult>((resolve) => this.pending.set(invocationId, resolve));
    send(INVOKE, { invocationId, functionName, parameterValues, flags: FLAGS });
    return { result, cancel: () => send(CANCEL, { invocationId }) };
  }

  setPaneOpen(isOpen: boolean) {
    const detail = JSON.stringify({ visibility: isOpen ? "Visible" : "Hidden" });
    this.deliver([[EVENT_CATEGORY, VISIBILITY_CHANGED, "", detail, "", false]]);
  }

  private settle({ id, value, failed, errorCode = 0 }: WireResult) {
    this.pending.get(id)!(
      failed ? { error: ERRORS[errorCode] ?? "#VALUE!", message: `${value}` } : (value as number[][]),
    );
    this.pending.delete(id);
  }
}

export const errorArgument = (code: string) => ({ type: "CustomFunctionError", code });
