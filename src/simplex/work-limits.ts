/** How much work a solve or an analysis may take before it stops or hands over. model/limits.ts limits the input. */

// The exact engine.

/** Entries of a tableau that `auto` gives to the exact engine. */
export const MAX_AUTO_EXACT_CELLS: number = 5000;
/** Entries of a tableau when the exact engine is asked for. */
export const MAX_EXACT_CELLS: number = 1_000_000;
/** Under `auto`: about a second of `pivotWork`, counted and not timed so that a model always gets the same engine. */
export const MAX_AUTO_WORK: number = 1_500_000;
/** The same for branch and bound, which records no tableau and so does more in the time. */
export const MAX_AUTO_SEARCH_WORK: number = 6_000_000;
/** Under `auto`: how often the solve starts again after correcting the last digits of rounded numbers. */
export const MAX_AUTO_MENDS: number = 8;
/** Under `auto`: bits in all the equations' denominators, which the fractions of every tableau inherit. */
export const MAX_AUTO_BITS: number = 1200;
/** Under `auto`: a deeper search is most likely running along a line that holds no whole point. */
export const MAX_AUTO_DEPTH: number = 200;
/** Nodes of branch and bound, so that a search with no end stops. */
export const MAX_NODES: number = 100_000;
/** Entries in the tableaus of all open nodes, so that memory does not run out. */
export const MAX_OPEN_ENTRIES: number = 20_000_000;
/** Other optimal vertices that are listed, and likewise rays. */
export const MAX_OPTIMA: number = 10;
/** Bases searched for that list, since a degenerate vertex has many. */
export const MAX_BASES: number = 300;

// The revised engine.

/** Entries of a tableau whose steps the pane lists without being asked. */
export const MAX_AUTO_HISTORY_CELLS: number = 100_000;
/** A warm start may take so many pivots for each row, and some more. A fresh start takes one or two, and cheaper ones. */
export const WARM_PIVOTS_PER_ROW: number = 0.5;
export const WARM_SPARE_PIVOTS: number = 100;

// HiGHS.

/** Runs while a model is split on its big Ms. */
export const MAX_HIGHS_RUNS: number = 2000;
/** Splitting also stops at this many times the pivots made before it, plus `SPLIT_SPARE_PIVOTS`. */
export const SPLIT_PIVOT_FACTOR: number = 3;
/** Pivots that splitting may always take. */
export const SPLIT_SPARE_PIVOTS: number = 200_000;
/** How far past the time limit the best point may be solved again with its integers fixed. */
export const MAX_REPAIR_SECONDS: number = 1;

// Analysis.

/** The search for an IIS, where no time limit is given. */
export const MAX_IIS_SECONDS: number = 20;
/** Of the time that is left, the IIS may take this share, and the feasibility relaxation the rest. */
export const IIS_TIME_SHARE: number = 0.8;
/** A feasibility relaxation in whole numbers can search without end, so it gets this plus twice the solve's time. */
export const INTEGER_RELAXATION_SECONDS: number = 2;
/** Rows of a model in which every pair is tried as an IIS. */
export const MAX_ROWS_FOR_PAIRS: number = 16;
/** Numbers in all the plans along a what-if curve. */
export const MAX_WHAT_IF_NUMBERS: number = 5_000_000;
/** Fresh solves after a what-if curve has stalled. */
export const MAX_WHAT_IF_RESTARTS: number = 30;
