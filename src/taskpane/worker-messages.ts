import type { ErrorData } from "../app/error-transfer.ts";
import type { TaskInput, TaskName, TaskResult } from "../app/tasks.ts";
import type { Progress, Solution } from "../simplex/solution.ts";

interface TaskRequest {
  readonly name: TaskName;
  readonly input: TaskInput<TaskName>;
  readonly wantsInterim: boolean;
}

/** A warm-up gets no reply. */
export type WorkerRequest = TaskRequest | "warm up";

export type WorkerReply =
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "interim"; readonly solution: Solution }
  | { readonly kind: "result"; readonly result: TaskResult<TaskName> }
  | { readonly kind: "error"; readonly error: ErrorData };
