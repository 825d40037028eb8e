/** Runs an engine in slices, so that progress is shown and Cancel and the time limit are obeyed. */
import type { Progress, SolveOptions } from "./solution.ts";

/** How long an engine works before other events get a turn. */
const SLICE_MILLISECONDS: number = 50;

export type Driven<Result> = { readonly result: Result } | { readonly stopped: string };

export class Driver {
  private readonly options: SolveOptions;
  private readonly started: number = performance.now();

  /** Kept from one run to the next, so that many short runs also make room. */
  private sliceEnd: number = this.started + SLICE_MILLISECONDS;
  private hasReported: boolean = false;

  constructor(options: SolveOptions) {
    this.options = options;
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  /** Infinity without a time limit. */
  get secondsLeft(): number {
    return (this.options.timeLimit ?? Infinity) - this.seconds;
  }

  /** Why work must end now, if it must. */
  stopReason(): string | null {
    const { signal, timeLimit = Infinity } = this.options;
    if (signal?.aborted) return "The solve was cancelled.";
    return this.seconds >= timeLimit ? `The time limit of ${timeLimit} s ran out. Allow more time to finish.` : null;
  }

  /** `work` yields wherever it can be stopped, with its progress if it has any to report. */
  async run<Result>(work: Generator<Progress | undefined, Result, void>): Promise<Driven<Result>> {
    for (;;) {
      const stopped = this.stopReason();
      if (stopped) return { stopped };
      const next = work.next();
      if (next.done) return { result: next.value };
      const sliceIsOver = performance.now() >= this.sliceEnd;
      if (next.value && (!this.hasReported || sliceIsOver)) {
        this.hasReported = true;
        this.options.onProgress?.(next.value);
      }
      if (!sliceIsOver) continue;
      // Only a signal needs the event loop, and a timer in a hidden page can take a second.
      if (this.options.signal) await new Promise((resume) => setTimeout(resume));
      this.sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
  }
}
