/** What `solve` takes and returns. All of the result is plain data that survives JSON. */

export const ENGINES = ["auto", "tableau", "revised", "highs"] as const;
export const RULES = ["largest-coefficient", "greatest-improvement", "bland"] as const;
export const STARTS = ["two-phase", "big-m", "reference-point", "artificial", "dual"] as const;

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

/** The choices that the paper leaves open in its reference point G (34). */
export interface ReferencePoint {
  /** The m − 1 columns that stand beside P_0. By default the first that keep the basis independent. */
  readonly basis?: readonly string[];
  /** The w_i, all 1 by default. */
  readonly weights?: readonly number[];
  /** ρ_0, 1 by default. */
  readonly rho?: number;
}

/** A pivot by hand, in the names of a step's columns. `leaving` is `null` where nothing limits the column. */
export interface Move {
  readonly entering: string;
  readonly leaving: string | null;
}

/** One letter for each: `B` in the basis, else `L` at its lower limit, `U` at its upper one, or `F` free at 0. */
export interface Basis {
  readonly variables: string;
  readonly constraints: string;
}

export interface SolveOptions {
  readonly engine?: EngineChoice;
  readonly rule?: Rule;
  readonly start?: Start;
  /** Stands in for `start` where the exact engine solves. Unlike `start`, it has no say in the choice of the engine. */
  readonly defaultStart?: Start;
  /**
   * A feasible basis to start from, in place of `start`. A constraint's name stands for its slack.
   * With the start `dual`, it may have negative weights if no column improves z.
   */
  readonly basis?: readonly string[];
  readonly referencePoint?: ReferencePoint;
  /** The first choices, made by hand. The rule makes the rest, unless `pause` is set. */
  readonly moves?: readonly Move[];
  /** Stop with the status `limit` at the first choice that `moves` does not make. */
  readonly pause?: boolean;
  readonly history?: boolean;
  /** The revised engine keeps no `history` of a model whose tableau has more entries, and is then free to presolve. */
  readonly maxHistoryCells?: number;
  /** Prices and ranges for an optimum; an IIS and a feasibility relaxation for an infeasible model. */
  readonly sensitivity?: boolean;
  /** The basis of an earlier solution of a model of the same size, for the revised engine to start from. */
  readonly warmStart?: Basis;
  /** For integer models: stop once z is provably within this fraction of the best. 0 by default. */
  readonly gap?: number;
  /** In seconds. */
  readonly timeLimit?: number;
  /** Aborting ends the solve with the status `limit`. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /**
   * Gets each checked result that is known while work goes on: an integer search's best plan and gap, with the status
   * `limit`, and a verdict whose explanation is still to come.
   */
  readonly onInterim?: (solution: Solution) => void;
}

/** Why the method moves on from a tableau, or stops at it. */
export type StepReason =
  | "rule"
  | "by-hand"
  /** The run is paused for the next move. */
  | "waiting"
  /** Big M has found a ray while an artificial weight is positive, so feasibility is settled next. */
  | "ray-before-feasible"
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
  /** The reduced costs c_j − z_j. A minimum is reached when none is negative. */
  readonly gains: readonly string[];
  readonly value: string;
  readonly entering: string | null;
  readonly leaving: string | null;
  readonly theta: string | null;
  /** The c_j of this phase. Section 2 has none, and its basis starts with `"P0"`. */
  readonly costs?: readonly string[];
  /** Under greatest improvement (20): θ_0 (c_j − z_j), or `"unlimited"`. `null` for a column that does not improve z. */
  readonly improvements?: readonly (string | null)[];
  /** Present in the dual simplex method, which chooses the leaving row first. Its weights may be negative. */
  readonly method?: "dual";
  readonly reason: StepReason;
  /** While waiting: what the rule would do. */
  readonly hint?: Move;
}

/** One basis that the revised engine passed through. `tableauAt` rebuilds its tableau. */
export interface RevisedStep {
  readonly phase: Phase;
  /** A variable, or a constraint's slack. */
  readonly entering: string | null;
  readonly leaving: string | null;
  /** How far the entering column moves. */
  readonly theta: number | null;
  /** z at this basis, which need not be feasible. */
  readonly value: number;
  /** A dual step chooses the leaving row first, to bring it within its limits. */
  readonly method: "primal" | "dual";
  /** What differs from the step before, as `Basis` letters by position: the variables, then the constraints. */
  readonly changes: { readonly positions: readonly number[]; readonly letters: string };
}

export type Step = TableauStep | RevisedStep;

export function hasTableau(step: Step): step is TableauStep {
  return "rows" in step;
}

/** The equality form that the steps belong to, with the artificial columns that the start added. */
export interface FormSummary {
  readonly columns: readonly {
    readonly name: string;
    readonly meaning?: string;
    /** The model's variable that moves by `sign` for each unit of this column's weight. */
    readonly part?: { readonly variable: number; readonly sign: number };
    readonly artificial?: true;
  }[];
  /** The user's c_j for each column. An artificial one has 0. */
  readonly costs: readonly string[];
  /** Each variable's value when every weight is 0. */
  readonly origin: readonly string[];
  /** Section 2's G, one coordinate for each equation. */
  readonly referencePoint?: readonly string[];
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

/** How far a cost or a right-hand side can move alone before the basis changes. `null` is no limit. */
export interface Ranging {
  readonly allowableIncrease?: number | null;
  readonly allowableDecrease?: number | null;
  readonly allowableIncreaseExact?: string | null;
  readonly allowableDecreaseExact?: string | null;
}

/** An irreducible infeasible subsystem (IIS): constraints and bounds that cannot all hold. */
export interface Conflict {
  readonly constraints: readonly string[];
  /** The names of the variables. */
  readonly bounds: readonly string[];
  /** The same, by their places in the model. */
  readonly constraintIndices: readonly number[];
  readonly boundIndices: readonly number[];
  readonly boundSides: readonly ("lower" | "upper" | "both")[];
  /** Whether it is proved that the rest can hold without any one member. */
  readonly irreducible: boolean;
}

/** A feasibility relaxation: the change to the right-hand sides, least in the sum of its sizes, that gives a plan. */
export interface Relief {
  readonly total: number;
  readonly changes: readonly {
    readonly name: string;
    readonly index: number;
    readonly change: number;
    readonly exact?: string;
  }[];
}

export interface VariableResult extends Ranging {
  /** The change in z for one more unit. */
  readonly reducedCost?: number;
  readonly reducedCostExact?: string;
  readonly name: string;
  /** `null` where no feasible point is known. In an unbounded model, the point where the ray starts. */
  readonly value: number | null;
  readonly exact?: string;
  readonly cell?: string;
}

export interface ConstraintResult extends Ranging {
  /** The change in z for one more unit of the right-hand side. */
  readonly shadowPrice?: number;
  readonly shadowPriceExact?: string;
  readonly name: string;
  /** The left-hand side. */
  readonly value: number | null;
  readonly exact?: string;
  readonly cell?: string;
}

/** One number for each variable. */
export interface Vector {
  readonly values: readonly number[];
  readonly exact: readonly string[];
}

export interface OtherOptima {
  /** Optimal vertices besides the one reported. */
  readonly vertices: readonly Vector[];
  /** Directions in which an optimal point can move for ever and stay optimal. */
  readonly rays: readonly Vector[];
  /** False where the search stopped at its limit. */
  readonly complete: boolean;
}

/** A coefficient of an integer variable that dwarfs the rest of its row. The first two are places in the model. */
export interface BigM {
  readonly constraint: number;
  readonly variable: number;
  readonly coefficient: number;
}

/** The bound that sets a node of branch and bound apart from its parent. */
export interface Branch {
  readonly variable: string;
  /** The variable's place in the model. */
  readonly index: number;
  readonly relation: "<=" | ">=";
  readonly bound: number;
}

/** `pruned`: its relaxation cannot beat the best plan in whole numbers. `open`: the search stopped before it. */
export type NodeOutcome = "branched" | "integer" | "infeasible" | "pruned" | "open";

/** A node of the exact branch and bound. Nodes are listed in the order in which they were solved. */
export interface SearchNode {
  /** An index into `nodes`. It and `branch` are `null` at the root. */
  readonly parent: number | null;
  readonly branch: Branch | null;
  readonly outcome: NodeOutcome;
  /** The relaxation's optimal z and plan; `null` if it has none. */
  readonly objectiveExact: string | null;
  readonly valuesExact: readonly string[] | null;
}

export interface Solution {
  readonly status: Status;
  /** Why there is no verdict, or why another engine took over. */
  readonly message?: string;
  /** What was assumed about the numbers, and each option that had no effect, as sentences. */
  readonly notes?: readonly string[];
  readonly engine: Engine;
  readonly rule?: Rule;
  readonly start?: Start | "given-basis";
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
  /** The change in z for each step along the ray. */
  readonly rayGain?: number;
  readonly rayGainExact?: string;
  readonly conflict?: Conflict;
  readonly relief?: Relief;
  /** The model would be feasible if its variables could be negative. */
  readonly onlyNonNegativity?: boolean;
  /** With prices: whether the basis is degenerate, so that a price may hold in one direction only. */
  readonly degenerate?: boolean;
  /** Why an optimum has no prices, though they were asked for. */
  readonly noSensitivity?: string;
  /** The optimal basis, from the revised engine or HiGHS. */
  readonly basis?: Basis;
  /** For integer models: how far z may be from the best, as a fraction. */
  readonly gap?: number;
  /** With the status `limit`: the coefficients whose size kept the search from assuring its verdict. */
  readonly bigM?: readonly BigM[];
  /** With `history`, for an integer model in the exact engine. */
  readonly nodes?: readonly SearchNode[];
  /** Whether this is the only optimal point. */
  readonly unique?: boolean;
  readonly otherOptima?: OtherOptima;
  readonly history?: readonly Step[];
  readonly form?: FormSummary;
}

/** Whether the solve ended in a proved verdict, and was neither stopped nor failed. */
export function hasVerdict({ status }: Pick<Solution, "status">): boolean {
  return status !== "limit" && status !== "failed";
}

/** Whether the variables and constraints carry their prices and ranges. */
export function hasSensitivity({ degenerate }: Pick<Solution, "degenerate">): boolean {
  return degenerate !== undefined;
}
