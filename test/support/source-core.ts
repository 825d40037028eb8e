import type { Model } from "../../src/model/model.ts";
import { settle } from "../../src/model/settle.ts";
import { Driver } from "../../src/simplex/drive.ts";
import { CheckedSolver } from "../../src/simplex/revised/core/checked-solver.ts";
import { solveOn } from "../../src/simplex/revised/solve-revised.ts";

/** Solves on the core as it stands and not on its compiled form, so that a test can spy on its classes. */
export async function solveAsSource(model: Model) {
  const settled = settle(model);
  return (await solveOn(new CheckedSolver(settled.packed), settled, {}, new Driver({}))).solution;
}
