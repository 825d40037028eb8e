/** Runs the user's actions one at a time, with progress, Cancel, questions and failures. */
import { useCallback, useRef, useState } from "react";
import type { Activity, Session } from "../app/solve-in-workbook.ts";
import type { Workbook } from "../workbook/workbook.ts";
import { type Problem, problemFrom } from "./problem.ts";
import { computeInWorker } from "./worker-compute.ts";

export interface Question {
  readonly sheets: readonly string[];
  readonly answer: (replace: boolean) => void;
}

export type Run = (action: (session: Session) => Promise<unknown>) => void;

export interface Actions {
  /** Does nothing while another action runs. */
  readonly run: Run;
  readonly busy: boolean;
  readonly activity: Activity | null;
  readonly question: Question | null;
  readonly problem: Problem | null;
  readonly cancel: () => void;
  /** Takes back a complaint about the input. */
  readonly dismiss: () => void;
}

export function useActions(workbook: Workbook): Actions {
  const running = useRef<AbortController | null>(null);
  const [busy, setBusy] = useState(false);
  const [activity, setActivity] = useState<Activity | null>(null);
  const [question, setQuestion] = useState<Question | null>(null);
  const [problem, setProblem] = useState<Problem | null>(null);

  const run: Run = useCallback(
    (action) => {
      if (running.current) return;
      const { signal } = (running.current = new AbortController());
      const confirmReplace = (sheets: readonly string[]): Promise<boolean> =>
        new Promise<boolean>((answer, reject) => {
          signal.addEventListener("abort", () => reject(signal.reason));
          setQuestion({ sheets, answer });
        }).finally(() => setQuestion(null));
      setBusy(true);
      setProblem(null);
      action({ workbook, compute: computeInWorker, confirmReplace, signal, onActivity: setActivity })
        .catch((error: unknown) => error !== signal.reason && setProblem(problemFrom(error)))
        .finally(() => {
          running.current = null;
          setBusy(false);
          setActivity(null);
        });
    },
    [workbook],
  );
  const cancel = useCallback(() => running.current?.abort(), []);
  const dismiss = useCallback(() => setProblem((shown) => (shown?.isAboutInput ? null : shown)), []);
  return { run, busy, activity, question, problem, cancel, dismiss };
}
