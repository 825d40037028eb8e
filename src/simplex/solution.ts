/** What `solve` takes and returns. All of the result is plain data that survives JSON. */

export const ENGINES = ["auto", "tableau"] as const;
export const RULES = ["largest-coefficient"] as const;
export const STARTS = ["two-phase"] as const;

export type EngineChoice = (typeof ENGINES)[number];
export type Engine = Exclude<EngineChoice, "auto">;
export type Rule = (typeof RULES)[number];
export type Start = (typeof STARTS)[number];
export type Status = "optimal" | "infeasible" | "unbounded" | "limit" | "failed";
export type Phase = "feasibility" | "optimization";

export interface Progress {
  readonly engine: Engine;
  readonly phase: Phase;
  readonly pivots: number;
  /** The phase's objective so far. */
  readonly value: number;
}

export interface SolveOptions {
  readonly engine?: EngineChoice;
  readonly rule?: Rule;
  readonly start?: Start;
  readonly history?: boolean;
  /** In seconds. */
  readonly timeLimit?: number;
  /** Aborting ends the solve with the status `limit`. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** Why the method moves on from a tableau, or stops at it. */
export type StepReason =
  | "rule"
  /** An artificial column with weight 0 is swapped out, which changes no weight. */
  | "clear-artificial"
  | "feasible"
  | "optimal"
  | "infeasible"
  | "unbounded";

/** One tableau of the exact engine. Numbers are strings, `"3"` or `"-9/4"`. */
export interface TableauStep {
  readonly phase: Phase;
  readonly columns: readonly string[];
  readonly basis: readonly string[];
  /** x_ij */
  readonly rows: readonly (readonly string[])[];
  /** λ_i */
  readonly weights: readonly string[];
  /** c_j − z_j. A minimum is reached when none is negative. */
  readonly gains: readonly string[];
  readonly value: string;
  readonly entering: string | null;
  readonly leaving: string | null;
  readonly theta: string | null;
  /** The c_j of this phase. */
  readonly costs: readonly string[];
  readonly reason: StepReason;
}

export type Step = TableauStep;

/** The equality form that the steps belong to, with the artificial columns that the start added. */
export interface FormSummary {
  readonly columns: readonly { readonly name: string; readonly meaning?: string }[];
  readonly equations: readonly {
    readonly name: string;
    readonly coefficients: readonly string[];
    readonly rhs: string;
    /** Multiplied by -1. */
    readonly negated: boolean;
  }[];
  /** Equations that follow from the others. */
  readonly dropped: readonly string[];
  /** The part of z that no weight changes. */
  readonly constant: string;
}

export interface VariableResult {
  readonly name: string;
  /** `null` where no feasible point is known. In an unbounded model, the point where the ray starts. */
  readonly value: number | null;
  readonly exact?: string;
  readonly cell?: string;
}

export interface ConstraintResult {
  readonly name: string;
  /** The left-hand side. */
  readonly value: number | null;
  readonly exact?: string;
  readonly cell?: string;
}

export interface Solution {
  readonly status: Status;
  /** Why there is no verdict. */
  readonly message?: string;
  readonly engine: Engine;
  readonly rule?: Rule;
  readonly start?: Start;
  readonly pivots: number;
  readonly seconds: number;
  /** `null` unless optimal. */
  readonly objective: number | null;
  readonly objectiveExact?: string;
  readonly variables: readonly VariableResult[];
  readonly constraints: readonly ConstraintResult[];
  /** y_i ≥ 0 on ≤ rows and ≤ 0 on ≥ rows, such that no λ within its bounds meets Σ y_i (a_i·λ) ≤ Σ y_i b_i. */
  readonly farkas?: readonly number[];
  readonly farkasExact?: readonly string[];
  /** A direction in which the variables can move for ever while z improves. */
  readonly ray?: readonly number[];
  readonly rayExact?: readonly string[];
  readonly history?: readonly Step[];
  readonly form?: FormSummary;
}
