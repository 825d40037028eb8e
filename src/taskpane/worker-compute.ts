/** The pane's side of the worker. Excel on the web has no shared memory, so Cancel and Stop end the worker itself. */
import { errorFromData } from "../app/error-transfer.ts";
import type { Compute, Control, TaskInput, TaskName, TaskResult } from "../app/tasks.ts";
import { InputError } from "../model/input-error.ts";
import type { WorkerReply, WorkerRequest } from "./worker-messages.ts";

/** A worker that has finished a task is kept, since its code is compiled by then. */
let idle: Worker | null = null;
let hasStarted: boolean = false;

function startWorker(): Worker {
  hasStarted = true;
  return new Worker(new URL("./worker.ts", import.meta.url));
}

function keep(worker: Worker): void {
  worker.onerror = worker.onmessageerror = (event: Event): void => {
    event.preventDefault();
    worker.terminate();
    idle = null;
  };
  idle?.terminate();
  idle = worker;
}

/** Loads and compiles the engines ahead of the first task. */
export function prepareWorker(): void {
  if (hasStarted) return;
  keep(startWorker());
  idle!.postMessage("warm up" satisfies WorkerRequest);
}

export const computeInWorker: Compute = <Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  control: Control = {},
) =>
  new Promise<TaskResult<Name>>((resolve, reject) => {
    const { signal, onProgress, onInterim } = control;
    signal?.throwIfAborted();
    const worker = idle ?? startWorker();
    idle = null;
    const fail = (error: unknown): void => {
      signal?.removeEventListener("abort", cancel);
      worker.terminate();
      reject(error);
    };
    const cancel = (): void => fail(signal?.reason);
    signal?.addEventListener("abort", cancel);
    worker.onerror = worker.onmessageerror = (event: Event) =>
      fail(
        new InputError(
          "The solver could not be loaded, or it stopped. Nothing was changed. Check your connection, then try again.",
          undefined,
          { cause: event },
        ),
      );
    worker.onmessage = ({ data }: MessageEvent<WorkerReply>): void => {
      if (data.kind === "progress") return onProgress?.(data.progress);
      if (data.kind === "interim") return onInterim?.(data.solution);
      if (data.kind === "error") return fail(errorFromData(data.error));
      signal?.removeEventListener("abort", cancel);
      keep(worker);
      resolve(data.result as TaskResult<Name>);
    };
    worker.postMessage({ name, input, wantsInterim: onInterim !== undefined } satisfies WorkerRequest);
  });
