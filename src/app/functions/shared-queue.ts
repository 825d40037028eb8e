/** Runs jobs one at a time. Callers with the same key share a job, which is cancelled once they all are. */

/** A spreadsheet may make its calls one after another, so a result stays for so long after it was last asked for. */
const KEPT_MILLISECONDS: number = 5000;

interface Job {
  readonly controller: AbortController;
  readonly result: Promise<unknown>;
  waiting: number;
  isDone: boolean;
  expiry?: ReturnType<typeof setTimeout>;
}

function untilAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

export class SharedQueue {
  private readonly jobs: Map<string, Job> = new Map();
  private last: Promise<unknown> = Promise.resolve();

  /** Equal keys must mean equal work. */
  async run<Result>(key: string, work: (signal: AbortSignal) => Promise<Result>, signal: AbortSignal): Promise<Result> {
    signal.throwIfAborted();
    const job = this.jobs.get(key) ?? this.add(key, work);
    clearTimeout(job.expiry);
    job.waiting++;
    try {
      return (await untilAborted(job.result, signal)) as Result;
    } finally {
      if (--job.waiting === 0) this.release(key, job);
    }
  }

  private add(key: string, work: (signal: AbortSignal) => Promise<unknown>): Job {
    const controller = new AbortController();
    const result = this.last.then(async () => {
      controller.signal.throwIfAborted();
      const value = await work(controller.signal);
      job.isDone = true;
      return value;
    });
    const job: Job = { controller, result, waiting: 0, isDone: false };
    this.last = result.then(
      () => undefined,
      () => undefined,
    );
    this.jobs.set(key, job);
    return job;
  }

  /** A job that failed is not kept, since its cause may pass. */
  private release(key: string, job: Job): void {
    if (job.isDone) {
      job.expiry = setTimeout(() => this.jobs.delete(key), KEPT_MILLISECONDS);
      return;
    }
    this.jobs.delete(key);
    job.controller.abort();
  }
}
