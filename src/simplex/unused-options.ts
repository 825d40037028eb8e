/** Says which of the options that were given had no effect on a run. */
import { hasIntegers, type Model } from "../model/model.ts";
import type { EngineSolution } from "./answer.ts";
import type { SolveOptions } from "./solution.ts";

export function unusedOptionNotes(model: Model, options: SolveOptions, { engine, start }: EngineSolution): string[] {
  const { rule, history, warmStart, gap, referencePoint, basis } = options;
  const notes = [
    engine === "highs" && rule && `The rule ${rule} had no effect, since HiGHS chooses its own pivots.`,
    engine === "highs" && history && "There is no history of steps, since HiGHS keeps none.",
    engine !== "revised" && warmStart && "The warm start had no effect, since only the revised engine uses one.",
    gap && !hasIntegers(model) && "The gap had no effect, since no variable must be a whole number.",
    basis &&
      options.start &&
      options.start !== "two-phase" &&
      options.start !== start &&
      `The start ${options.start} had no effect, since ${options.start === "dual" ? "the given basis is feasible and a column improves z" : "a basis was given"}.`,
    referencePoint &&
      start !== "reference-point" &&
      "The reference point had no effect, since the method did not start from it.",
  ];
  return notes.filter((note) => typeof note === "string");
}
