/** How the pivots between two refactorizations end. */
export enum CoreOutcome {
  /** There is more to do, after a refactorization. */
  Running,
  Optimal,
  Infeasible,
  Unbounded,
  /** Numerical failure: rounding errors keep the method from converging. */
  Failed,
}

/** How the primal method chooses the entering column. With `Automatic`, the engine also chooses the method. */
export enum Pricing {
  Automatic,
  LargestCoefficient,
  GreatestImprovement,
  Bland,
}

/** How the search for a second optimum stands. */
export enum Uniqueness {
  Running,
  Unique,
  NotUnique,
  /** After a numerical failure. */
  Unknown,
}
