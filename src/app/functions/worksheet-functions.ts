/** The functions of the catalog, ready to be called. Their work is queued, shared, cancellable and limited in time. */
import { InputError } from "../../model/input-error.ts";
import type { Sense } from "../../model/model.ts";
import type { ModelArguments } from "../../reading/arguments/argument-model.ts";
import {
  type Argument,
  type Fault,
  type FunctionResult,
  isFault,
  type WorksheetFunction,
} from "../../workbook/functions.ts";
import { logError } from "../log.ts";
import type { Compute, TaskInput, TaskName, TaskResult } from "../tasks.ts";
import { CATALOG, type FunctionId, type ParameterName } from "./catalog.ts";
import type { Spills } from "./evaluate.ts";
import { SharedQueue } from "./shared-queue.ts";

/** For one call, from its turn on. */
export const FUNCTION_SECONDS: number = 30;
/** The engines stop by themselves. Work that has not stopped this much later is ended from outside. */
const GRACE_SECONDS: number = 10;
/** A precaution, since we do not know how long a message Excel shows. */
const MAX_MESSAGE_LENGTH: number = 255;

type Named<Id extends FunctionId> = Readonly<Record<ParameterName<Id>, Argument>>;
type Implementations = { [Id in FunctionId]: (args: Named<Id>, signal: AbortSignal) => Promise<FunctionResult> };

class Overdue extends Error {}

async function inTime<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
  signal: AbortSignal,
  seconds: number,
): Promise<Result> {
  const ending = new AbortController();
  signal.addEventListener("abort", () => ending.abort(signal.reason));
  const overdue = (): void =>
    ending.abort(new Overdue(`It was not finished in ${seconds} s, the time that a formula gets. Use the pane.`));
  const timer = setTimeout(overdue, 1000 * (seconds + GRACE_SECONDS));
  try {
    const result = await work(ending.signal);
    // What a stopped engine returns must not be kept.
    ending.signal.throwIfAborted();
    return result;
  } finally {
    clearTimeout(timer);
  }
}

function implementations(compute: Compute, timeLimit: number): Implementations {
  const queue = new SharedQueue();
  const run = <Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    caller: AbortSignal,
  ): Promise<TaskResult<Name>> => {
    const task = (signal: AbortSignal): Promise<TaskResult<Name>> => compute(name, input, { signal });
    return queue.run(JSON.stringify([name, input]), (signal) => inTime(task, signal, timeLimit), caller);
  };
  const solve = (given: ModelArguments, signal: AbortSignal): Promise<Spills> => {
    // In one order for every function, since the order is part of the key.
    const { sense, costs, coefficients, relations, rhs, lower, upper, integers } = given;
    const args = { sense, costs, coefficients, relations, rhs, lower, upper, integers };
    return run("solveArguments", { args, timeLimit }, signal);
  };
  const optimize =
    (sense: Sense): Implementations["MAXIMIZE"] =>
    async (args, signal) =>
      (await solve({ ...args, sense: [[sense]] }, signal)).plan;
  return {
    MAXIMIZE: optimize("max"),
    MINIMIZE: optimize("min"),
    PRICES: async (args, signal) => (await solve({ ...args, integers: null }, signal)).prices,
    PIVOT: (args, signal) => run("pivotArguments", args, signal),
  };
}

function faultFrom(id: string, error: unknown, signal: AbortSignal): Fault {
  if (signal.aborted) return { error: "#N/A", message: "The call was cancelled. Recalculate the cell." };
  if (error instanceof Overdue) return { error: "#N/A", message: error.message };
  logError(`Calculate ${id}`, error);
  const message = error instanceof InputError ? error.message : `Simplex failed (${error}). Recalculate the cell.`;
  return { error: "#N/A", message };
}

function shortened(result: FunctionResult): FunctionResult {
  if (!isFault(result) || result.message.length <= MAX_MESSAGE_LENGTH) return result;
  return { ...result, message: `${result.message.slice(0, MAX_MESSAGE_LENGTH - 1)}…` };
}

export function worksheetFunctions(compute: Compute, timeLimit: number = FUNCTION_SECONDS): WorksheetFunction[] {
  const implemented = implementations(compute, timeLimit);
  return CATALOG.map((info) => ({
    ...info,
    async call(args, signal) {
      const named = Object.fromEntries(info.parameters.map(({ name }, k) => [name, args[k] ?? null]));
      const result = implemented[info.id](named as Named<FunctionId>, signal);
      return shortened(await result.catch((error: unknown) => faultFrom(info.id, error, signal)));
    },
  }));
}
