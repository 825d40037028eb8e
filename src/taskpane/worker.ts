/** Runs the long computations away from the pane's thread, one at a time. */
import { computeInPlace } from "../app/tasks.ts";
import { InputError } from "../model/input-error.ts";
import type { WorkerReply, WorkerRequest } from "./worker-messages.ts";

const reply = (message: WorkerReply): void => self.postMessage(message);

self.onmessage = async ({ data: { name, input } }: MessageEvent<WorkerRequest>): Promise<void> => {
  try {
    const result = await computeInPlace(name, input, {
      onProgress: (progress) => reply({ kind: "progress", progress }),
    });
    reply({ kind: "result", result });
  } catch (error) {
    reply({
      kind: "error",
      message: error instanceof Error ? error.message : String(error),
      isInputError: error instanceof InputError,
    });
  }
};
