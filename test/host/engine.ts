/** Univer as the host's formula engine. It is asynchronous and the host is not, so it runs in a thread that the host waits for. */
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { WorkbookSnapshot } from "../../src/workbook/snapshot.ts";
import type { CellValue } from "../../src/workbook/workbook.ts";

const PATIENCE_MS = 100_000;
const THREAD = new URL("engine-thread.ts", import.meta.url).href;

let thread: ReturnType<typeof startThread> | undefined;

function startThread() {
  const { port1, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const boot = `import("tsx/esm/api").then((tsx) => (tsx.register(), import(${JSON.stringify(THREAD)})))`;
  new Worker(boot, { eval: true, execArgv: [], workerData: { port: port2, answered }, transferList: [port2] }).unref();
  return { port: port1, answered };
}

/** One thread serves all hosts of a test file. It takes seconds to start. */
export function engine() {
  const { port, answered } = (thread ??= startThread());
  /** For each formula, in the snapshot's order: the values of the cells that it fills. */
  return (snapshot: WorkbookSnapshot): CellValue[][][] => {
    Atomics.store(answered, 0, 0);
    port.postMessage(snapshot);
    Atomics.wait(answered, 0, 0, PATIENCE_MS);
    const answer = receiveMessageOnPort(port)?.message ?? new Error("The formula engine did not answer.");
    if (Array.isArray(answer)) return answer;
    thread = undefined;
    throw answer;
  };
}
