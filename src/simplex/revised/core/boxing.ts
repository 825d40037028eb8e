/**
 * Gives a position that lacks a bound one that the rows imply, with room to spare so that no feasible point touches it.
 * The dual method can then flip it instead of pivoting, and needs no first phase on its account.
 */
import type { int } from "../../../model/portable.ts";
import type { ScaledLp } from "./scaling.ts";

/** Each pass carries bounds one row further. */
const PASSES: int = 3;
/** Flipping across a wider box would cost the other values their digits. */
const MAX_WIDTH: number = 1e6;

export function addLooseBounds(lp: ScaledLp): void {
  const { rows, lower, upper } = lp;
  const low = lower.slice();
  const high = upper.slice();
  let open = 0;
  for (let k = 0; k < low.length; k++) open += +(high[k] - low[k] === Infinity);
  for (let pass = 0; pass < PASSES && open > 0; pass++) {
    const closed = propagate(lp, low, high);
    open -= closed;
    if (closed * 20 < rows) break;
  }
  for (let k = 0; k < low.length; k++) {
    const width = high[k] - low[k];
    if (!(width >= 0 && width < MAX_WIDTH)) continue;
    const spare = 0.1 * width + 0.01 * (1 + Math.abs(low[k]));
    if (upper[k] === Infinity) upper[k] = high[k] + spare;
    if (lower[k] === -Infinity) lower[k] = low[k] - spare;
  }
}

/** Each row's terms sum to 0, so the others' bounds limit each. Returns how many positions got both their bounds. */
function propagate(lp: ScaledLp, low: Float64Array, high: Float64Array): int {
  const { rows } = lp;
  const { start, index, value } = lp.matrix;
  // For each row: the finite parts of its least and greatest sum, and how many of their terms are infinite.
  const least = new Float64Array(rows);
  const most = new Float64Array(rows);
  const leastInfinite = new Int32Array(rows);
  const mostInfinite = new Int32Array(rows);
  for (let k = 0; k < low.length; k++) {
    const lowest = low[k];
    const highest = high[k];
    for (let p = start[k], stop = start[k + 1]; p < stop; p++) {
      const a = value[p];
      const leastTerm = a * (a > 0 ? lowest : highest);
      const mostTerm = a * (a > 0 ? highest : lowest);
      if (leastTerm === -Infinity) leastInfinite[index[p]]++;
      else least[index[p]] += leastTerm;
      if (mostTerm === Infinity) mostInfinite[index[p]]++;
      else most[index[p]] += mostTerm;
    }
  }
  let closed = 0;
  for (let k = 0; k < low.length; k++) {
    const lacksLow = low[k] === -Infinity;
    const lacksHigh = high[k] === Infinity;
    if (!lacksLow && !lacksHigh) continue;
    const lowest = low[k];
    const highest = high[k];
    for (let p = start[k], stop = start[k + 1]; p < stop; p++) {
      const a = value[p];
      const i = index[p];
      // The bound that it lacks is implied by the sum in which its other bound stands.
      if (lacksHigh && (a > 0 ? leastInfinite[i] : mostInfinite[i]) === +lacksLow) {
        const bound = (lacksLow ? 0 : lowest) - (a > 0 ? least[i] : most[i]) / a;
        if (bound < high[k]) high[k] = bound;
      }
      if (lacksLow && (a > 0 ? mostInfinite[i] : leastInfinite[i]) === +lacksHigh) {
        const bound = (lacksHigh ? 0 : highest) - (a > 0 ? most[i] : least[i]) / a;
        if (bound > low[k]) low[k] = bound;
      }
    }
    closed += +(high[k] - low[k] < Infinity);
  }
  return closed;
}
