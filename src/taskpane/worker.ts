/** Runs the long computations away from the pane's thread, one at a time. */
import { errorToData } from "../app/error-transfer.ts";
import { computeInPlace } from "../app/tasks.ts";
import { warmUp } from "../app/warm-up.ts";
import type { WorkerReply, WorkerRequest } from "./worker-messages.ts";

const reply = (message: WorkerReply): void => self.postMessage(message);

let warmed: Promise<unknown> | undefined;

self.onmessage = async ({ data }: MessageEvent<WorkerRequest>): Promise<void> => {
  // A fault that stops the warm-up stops the first task too, and is told then.
  if (data === "warm up") return void (warmed = warmUp().catch(() => undefined));
  const { name, input, wantsInterim } = data;
  await warmed;
  try {
    const result = await computeInPlace(name, input, {
      onProgress: (progress) => reply({ kind: "progress", progress }),
      onInterim: wantsInterim ? (solution) => reply({ kind: "interim", solution }) : undefined,
    });
    reply({ kind: "result", result });
  } catch (error) {
    reply({ kind: "error", error: errorToData(error) });
  }
};
