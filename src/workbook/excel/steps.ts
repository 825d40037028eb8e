/** Sending a list of small steps to Excel in as few batches as fit. */
import { BATCH_BYTES, countFitting } from "./batches.ts";
import { explain, isHostError } from "./errors.ts";

/** The sheets of one batch, by the names that they have at that point of it. */
export class Sheets {
  private readonly collection: Excel.WorksheetCollection;
  private readonly proxies: Map<string, Excel.Worksheet> = new Map();

  constructor(collection: Excel.WorksheetCollection) {
    this.collection = collection;
  }

  get(name: string): Excel.Worksheet {
    const sheet = this.proxies.get(name.toLowerCase()) ?? this.collection.getItem(name);
    this.proxies.set(name.toLowerCase(), sheet);
    return sheet;
  }

  add(name: string): void {
    this.proxies.set(name.toLowerCase(), this.collection.add(name));
  }

  /** For a sheet that is about to lose its name. */
  take(name: string): Excel.Worksheet {
    const sheet = this.get(name);
    this.proxies.delete(name.toLowerCase());
    return sheet;
  }
}

export interface Step {
  /** Completes "Could not …". */
  readonly task: string;
  /** An estimate of its share of the request. */
  readonly bytes: number;
  /** When Excel refuses it for lack of focus, the others of the same task are dropped and the rest go on. */
  readonly dispensable?: boolean;
  /** Dropped in the same way, whatever Excel's reason for refusing it. */
  readonly cosmetic?: boolean;
  /** Queues the calls. What it returns is called once the batch has succeeded. */
  readonly queue: (sheets: Sheets) => (() => void) | void;
}

/** How Excel refuses a call while a chart or another workbook has the focus. */
const FOCUS_CODES = ["GeneralException", "InvalidSelection"];

const totalBytes = (steps: readonly Step[]): number => steps.reduce((sum, step) => sum + step.bytes, 0);

export async function runSteps(steps: readonly Step[], onProgress?: (fraction: number) => void): Promise<void> {
  let budget = BATCH_BYTES;
  let pending = steps;
  while (pending.length > 0) {
    const count = countFitting(pending, (step) => step.bytes, budget);
    const batch = pending.slice(0, count);
    try {
      await runBatch(batch);
      pending = pending.slice(count);
    } catch (error) {
      if (!isHostError(error)) throw error;
      // Nothing of a request that is too large has been carried out.
      if (error.code === "RequestPayloadSizeLimitExceeded" && count > 1) {
        budget = totalBytes(batch) / 2;
        continue;
      }
      const done = Math.min(error.traceMessages?.length ?? 0, count - 1);
      const { task, dispensable, cosmetic } = batch[done];
      if (!cosmetic && !(dispensable && FOCUS_CODES.includes(error.code))) throw explain(error, task);
      pending = pending.slice(done).filter((step) => step.task !== task);
    }
    onProgress?.(1 - totalBytes(pending) / totalBytes(steps));
  }
}

function runBatch(steps: readonly Step[]): Promise<void> {
  return Excel.run(async (context) => {
    const sheets = new Sheets(context.workbook.worksheets);
    const followUps = steps.map((step) => {
      const followUp = step.queue(sheets);
      // An error lists the traces that were passed, which tells the step that failed.
      context.trace("done");
      return followUp;
    });
    await context.sync();
    for (const followUp of followUps) followUp?.();
  });
}
