/** How a stretch of work ends. */
export enum Outcome {
  /** There is more to do, once the factors are rebuilt. */
  Running,
  Optimal,
  Infeasible,
  Unbounded,
  /** Rounding has the upper hand. */
  Failed,
}

/** How the primal method chooses the entering column. With `Free`, the engine also chooses the method. */
export enum Pricing {
  Free,
  LargestCoefficient,
  GreatestImprovement,
  Bland,
}
