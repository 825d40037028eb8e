/** The hand-over to HiGHS: for integer models, and for a second opinion on continuous ones. */
import { hasIntegers, type Model } from "../../model/model.ts";
import { type Answer, type EngineSolution, failedCheck, floatAnswer, noAnswer } from "../answer.ts";
import type { Driver } from "../drive.ts";
import type { SolveOptions } from "../solution.ts";
import { proveContinuous } from "./continuous.ts";
import { solveInteger } from "./integer.ts";
import { HighsFailure, Runner } from "./runner.ts";

async function solveContinuous(model: Model, runner: Runner): Promise<Answer> {
  const proof = await proveContinuous(model, runner);
  if ("verdict" in proof) return { ...floatAnswer(model, proof.verdict), ...(proof.basis && { basis: proof.basis }) };
  const stopped = runner.driver.stopReason();
  return stopped ? noAnswer(model, "limit", stopped) : failedCheck(model, proof.fault);
}

/**
 * The model and the options must be valid. HiGHS blocks the thread while it runs, so the signal takes effect between
 * runs, or at once where `onProgress` aborts it.
 */
export async function solveWithHighs(model: Model, options: SolveOptions, driver: Driver): Promise<EngineSolution> {
  const runner = new Runner(options, driver);
  const answer = await (hasIntegers(model) ? solveInteger : solveContinuous)(model, runner).catch((error: unknown) => {
    if (error instanceof HighsFailure) return noAnswer(model, "failed", error.message);
    throw error;
  });
  return { ...answer, engine: "highs", pivots: runner.pivots };
}
