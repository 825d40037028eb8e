/** The library's `solve`: a checked verdict, and what can be said about it. */
import type { Model } from "../model/model.ts";
import { Driver } from "../simplex/drive.ts";
import type { Solution, SolveOptions } from "../simplex/solution.ts";
import { solveAndCheck } from "../simplex/solve.ts";
import { otherOptima } from "./other-optima.ts";

/** Rejects with an `InputError` where the model or the options cannot be used. */
export async function solve(model: Model, options: SolveOptions = {}): Promise<Solution> {
  const driver = new Driver(options);
  const { solution, optimum } = await solveAndCheck(model, options, driver);
  const others = optimum && (await driver.run(otherOptima(optimum)));
  return { ...solution, ...(others && "result" in others && others.result), seconds: driver.seconds };
}
