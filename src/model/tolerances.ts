/**
 * Every tolerance of the model, the engines and the analyses. The independent check keeps its own, so that no change
 * here can loosen it. The revised engine's core imports this file, so it keeps to the dialect in portable.ts.
 */

// What a model's numbers mean.

/** Relative: how far a rounded number may be from the one that was meant. Files hold only 15 digits. */
export const ROUNDING_ERROR: number = 2e-14;
/** Relative: how far rounding may have moved a fraction, as in =1/3. */
export const ROUNDED_FRACTION_DISTANCE: number = 2e-15;
/** Relative: how far cancellation may have moved a fraction, as in =100.1-100. */
export const CANCELLED_FRACTION_DISTANCE: number = 1e-12;
/** Relative to its row and its column: the largest leftover, which is what subtracting equal numbers leaves. */
export const LEFTOVER_SHARE: number = 1e-12;
/** Absolute: no leftover is larger, whatever stands beside it. */
export const MAX_LEFTOVER: number = 1e-9;
/** Absolute: the largest leftover where its digits or its neighbours leave doubt. */
export const SURE_LEFTOVER: number = 1e-14;

// The exact engine. Its pivots use no tolerance; these find verdicts that rest on the rounding in the input.

/** Relative to its terms: the largest sum that is made to cancel, once its weights are made simple. */
export const MAX_MENDED_SHARE: number = 1e-12;

// The revised engine. Absolute tolerances apply to the scaled model.

/** Absolute, primal and dual: how far a value may be outside its bounds, and a reduced cost on the wrong side of 0. */
export const FEASIBILITY_TOLERANCE: number = 1e-7;
/** Absolute: the same for a second attempt, after an answer has failed its check. HiGHS uses it too. */
export const TIGHT_FEASIBILITY_TOLERANCE: number = 1e-10;
/** Absolute: the same for the last attempt. */
export const TIGHTEST_FEASIBILITY_TOLERANCE: number = 1e-13;
/** Absolute: a smaller entry in a solve with the LU factors is dropped. */
export const DROP_TOLERANCE: number = 1e-14;
/** Absolute: stands in for a sum that has cancelled, so that a sparse vector does not list its index twice. */
export const ZERO_MARKER: number = 1e-50;
/** Absolute: the smallest simplex pivot. It falls with the feasibility tolerance, since an ignored entry can spoil a proof. */
export function pivotTolerance(feasibilityTolerance: number): number {
  return Math.max(0.01 * feasibilityTolerance, 1e-12);
}
/** Absolute: the smallest simplex pivot once the factors have had many updates. */
export const PIVOT_TOLERANCE_AFTER_UPDATES: number = 1e-6;
/** Absolute: how far the smallest simplex pivot is raised while the basis keeps turning singular. */
export const MAX_PIVOT_TOLERANCE: number = 1e-3;
/** Absolute: with a smaller pivot, the columns that sifting has left out are searched for a better one. */
export const SIFTED_PIVOT_TOLERANCE: number = 1e-4;
/** Absolute: the smallest pivot that Bland's rule takes for its index alone. */
export const BLAND_PIVOT_TOLERANCE: number = 1e-3;
/** Relative: the basis is refactorized when the pivot computed by row and by column differ by more. */
export const PIVOT_MISMATCH: number = 1e-7;
/** Relative to the dual step: a breakpoint this little beyond it counts as passed. */
export const BREAKPOINT_MARGIN: number = 1e-12;
/** Absolute: the smallest pivot in the LU factorization. */
export const LU_PIVOT_TOLERANCE: number = 1e-11;
/** Relative to its column's largest entry: the smallest pivot in Markowitz's search. */
export const LU_THRESHOLD: number = 0.02;
/** Relative: the same after numerical trouble. */
export const STRICT_LU_THRESHOLD: number = 0.2;
/** Relative to each cost or bound: the size of the random perturbation that breaks ties. */
export const PERTURBATION: number = 1e-6;
/** Relative to the largest entry of a ray or of Farkas multipliers: a smaller entry is dropped. */
export const CERTIFICATE_DROP_TOLERANCE: number = 1e-12;
/** Relative, in the unscaled model: limits this close are equal, and sums this small have cancelled. */
export const PRESOLVE_EQUAL: number = 1e-11;
/** Relative to the largest entry of its row: the smallest pivot of a substitution in presolve. */
export const PRESOLVE_PIVOT: number = 0.01;

// HiGHS.

/** Absolute: HiGHS takes a smaller coefficient for 0, and allows no lower setting. */
export const HIGHS_DROP_TOLERANCE: number = 1e-12;
/** Relative to the largest entry of a ray or of Farkas multipliers: the drop tolerances to try, in order. */
export const HIGHS_CERTIFICATE_DROP_TOLERANCES: readonly number[] = [1e-13, 0, 1e-11, 1e-9, 1e-7];
/**
 * Absolute: how far from whole an integer may be beside a big M. Any lower, and HiGHS's own rounding cuts off the
 * optimum of about one model in 300.
 */
export const INTEGRALITY_TOLERANCE: number = 1e-8;
/** Absolute: the same for the run that must confirm the first. */
export const SECOND_INTEGRALITY_TOLERANCE: number = 4e-8;
/** Absolute: the same for the last attempt. */
export const LAST_INTEGRALITY_TOLERANCE: number = 1e-7;
/** Relative to z's terms: a smaller distance between z and its bound counts as none. */
export const GAP_TOLERANCE: number = 1e-7;
/** Relative to the smallest cost: the cap on that distance, so that it hides no whole unit. */
export const GAP_COST_SHARE: number = 0.01;
/** Relative to z's terms: what is added to that cap for rounding. */
export const GAP_ROUNDING: number = 1e-12;
/** Relative to a row's terms: an implied bound is widened by this, so that rounding cannot make it too tight. */
export const IMPLIED_BOUND_MARGIN: number = 1e-13;
/** Relative to a row's terms: a tightened big M is left larger by this, for the same reason. */
export const BIG_M_MARGIN: number = 1e-12;

// Floating-point results, as they are shown.

/** Relative to its terms: a row's level, or z, that is this near to 0 or to its limit is shown there. */
export const SUM_ZERO_TOLERANCE: number = 1e-13;
/** Relative to the plan's largest value, or to a row's terms: how far rounding may leave it from a bound or 0. */
export const SNAP_TOLERANCE: number = 1e-12;
/** Relative to a binding row's terms: a smaller term may have lost digits that a result shows. */
export const SWAMPED_SHARE: number = 1e-5;
/** Relative to a value: a smaller error is beyond the digits that are shown. */
export const SHOWN_PRECISION: number = 1e-11;
/** Relative to z's terms: a refined plan whose z differs by more is not the one that was proved optimal. */
export const REFINED_OBJECTIVE_TOLERANCE: number = 1e-5;
/** Absolute, scaled: a smaller entry of a rebuilt tableau is shown as 0. */
export const TABLEAU_ZERO_TOLERANCE: number = 1e-11;

// Analysis of a floating-point answer.

/** Absolute, scaled: a smaller tableau entry, reduced cost or distance to a bound counts as 0. */
export const VERTEX_ZERO_TOLERANCE: number = 1e-9;
/** Absolute, scaled: the same after iterative refinement, when only the input's own rounding is left. */
export const REFINED_ZERO_TOLERANCE: number = 1e-13;
/** Relative to its terms: a smaller sum in ranging or what-if has cancelled. */
export const VERTEX_CANCELLATION: number = 1e-11;
/** Significant digits to which prices and ranges are given. It has no type annotation, so that it compiles as an integer. */
export const VERTEX_DIGITS = 14;
/** Relative to 1 plus the scaled value: a longer move on the optimal face reaches another optimum. */
export const DISTINCT_OPTIMUM_DISTANCE: number = 1e-6;
/** Relative: the same while the bounds may be perturbed. */
export const PERTURBED_OPTIMUM_DISTANCE: number = 1e-2;
/** Relative to its terms: a column with a smaller sum under the Farkas multipliers may not need its bounds. */
export const IIS_CANCELLATION: number = 1e-9;
/** Relative to the total: a smaller change in a feasibility relaxation is left out. */
export const RELAXATION_ZERO_TOLERANCE: number = 1e-9;
/** Relative to the span that is left: how far beyond a stalled breakpoint a what-if curve starts again. */
export const WHAT_IF_RESTART_STEP: number = 1e-4;
/** Relative to its largest coordinate: the shortest axis of a picture. */
export const LEAST_AXIS_SPAN: number = 1e-9;

/** Relative to a number of a tableau worked by hand, or to 1: what a spreadsheet's own arithmetic may be off by. */
export const WORKED_TOLERANCE: number = 1e-9;
/** Likewise: how far working with two or three decimals may have moved it. */
export const WORKED_DRIFT: number = 0.02;
