/**
 * Tests a floating-point verdict against the user's own numbers, with no code from any engine. It keeps to the dialect
 * in model/portable.ts. A sum may be off by a share of its terms' sizes, plus a floor that shrinks with the size of its
 * coefficients, so that a row in tiny units is held to a tiny tolerance.
 */
import { largestOf, type PackedModel, rowSums } from "../../model/packed-model.ts";
import type { int } from "../../model/portable.ts";

/** Relative to a sum's terms: the primal and dual feasibility tolerance. */
const RELATIVE: number = 1e-8;
/** Beside very large terms the tolerance is at most this share of them plus `UNIT_SHARE`, so that it hides no unit. */
const LEAST_RELATIVE: number = 1e-13;
/** Relative to one unit of the row or cost. */
const UNIT_SHARE: number = 1e-3;
/** Relative to a term of ordinary size, which counts as at most `MAX_UNIT`: the least tolerance of any sum. */
const FLOOR: number = 1e-9;
const MAX_UNIT: number = 100;
/** Between z and the dual bound, relative to z's terms. */
const GAP: number = 1e-8;
/** Rays and multipliers can be scaled at will, so they get no floor: only cancellation counts as zero. */
const CANCELLATION: number = 1e-9;
/** Relative to the largest entry of a vector: the rounding that reaches its other entries. */
const ROUNDING: number = 1e-15;
/** Relative to a sum's terms: the most that such rounding may excuse in a ray or in Farkas multipliers. */
const MAX_CERTIFICATE_ROUNDING: number = 1e-4;
/** Relative to the smallest cost: the most that it may excuse in a reduced cost. */
const MAX_PRICE_ROUNDING: number = 1e-7;
/** Relative to the plan's largest value: what is added to the size of an ordinary value. */
const LARGEST_VALUE_SHARE: number = 1e-5;
/** Relative to the dual bound's terms: what is added to `GAP` for their rounding. */
const DUAL_BOUND_ROUNDING: number = 1e-12;

export enum Fault {
  None,
  OutsideBounds,
  Overflow,
  RowNotMet,
  CouldImprove,
  DualityGap,
  NoContradiction,
  RayMeetsBound,
  RayMeetsLimit,
  RayGainsNothing,
}

function isFiniteNumber(value: number): boolean {
  return Math.abs(value) < Infinity;
}

/** Terms that are tiny beside the vector's largest entry carry its rounding, so they cancel less well. */
function hasCancelled(sum: number, size: number, largestEntry: number): boolean {
  return (
    Math.abs(sum) <= Math.max(CANCELLATION * size, Math.min(MAX_CERTIFICATE_ROUNDING * size, ROUNDING * largestEntry))
  );
}

/** `share` of `size`, but not so much as to hide a `unit`. */
function allowance(share: number, size: number, unit: number): number {
  return Math.min(share * size, LEAST_RELATIVE * size + UNIT_SHARE * unit);
}

/**
 * Σ_i y_i a_ij, and the most that Σ_i y_i (a_i·λ) can be within the rows' limits, for y = sign × multipliers.
 * Any y gives a valid bound, so a multiplier that leans on a missing limit is taken as 0.
 */
class Combination {
  readonly sum: Float64Array;
  readonly size: Float64Array;
  /** Each column's largest coefficient. */
  readonly largest: Float64Array;
  readonly bound: number;
  readonly boundSize: number;

  constructor(model: PackedModel, multipliers: Float64Array, sign: number) {
    const { rows, columns, lower, upper, constant, start, index, value } = model;
    const sum = new Float64Array(columns);
    const size = new Float64Array(columns);
    const largest = new Float64Array(columns);
    let bound: number = 0;
    let boundSize: number = 0;
    for (let i = 0; i < rows; i++) {
      const given = sign * multipliers[i];
      const limit = (given > 0 ? upper[columns + i] : lower[columns + i]) - constant[i];
      const y: number = isFiniteNumber(limit) ? given : 0;
      for (let p = start[i], stop = start[i + 1]; p < stop; p++) {
        const j = index[p];
        const term = y * value[p];
        sum[j] += term;
        size[j] += Math.abs(term);
        largest[j] = Math.max(largest[j], Math.abs(value[p]));
      }
      if (!isFiniteNumber(limit)) continue;
      bound += y * limit;
      boundSize += Math.abs(y * limit);
    }
    this.sum = sum;
    this.size = size;
    this.largest = largest;
    this.bound = bound;
    this.boundSize = boundSize;
  }
}

export function hasCrossedLimits(model: PackedModel): boolean {
  const { lower, upper } = model;
  for (let k = 0; k < lower.length; k++) if (lower[k] > upper[k]) return true;
  return false;
}

export class FloatProof {
  /** The variable or row of the last fault that has one. */
  place: int;
  private readonly model: PackedModel;

  constructor(model: PackedModel) {
    this.place = -1;
    this.model = model;
  }

  bounds(values: Float64Array): Fault {
    const { columns, lower, upper } = this.model;
    for (let j = 0; j < columns; j++) {
      if (!(values[j] >= lower[j] && values[j] <= upper[j] && isFiniteNumber(values[j])))
        return this.at(j, Fault.OutsideBounds);
    }
    return this.objectiveSize(values) === Infinity ? Fault.Overflow : Fault.None;
  }

  /** What keeps the point from being feasible, if integers are left aside. */
  point(values: Float64Array): Fault {
    const outside = this.bounds(values);
    if (outside !== Fault.None) return outside;
    const { rows, columns, lower, upper, constant } = this.model;
    const largest = largestOf(values);
    // Rounding in the largest value reaches the others.
    const typical = Math.min(1, largest) + LARGEST_VALUE_SHARE * largest;
    const zSize = this.objectiveSize(values);
    const sums = rowSums(this.model, values);
    for (let i = 0; i < rows; i++) {
      const level = sums.sum[i] + constant[i];
      const breach = Math.max(lower[columns + i] - level, level - upper[columns + i]);
      const total = sums.size[i] + Math.abs(constant[i]);
      if (breach <= LEAST_RELATIVE * total) continue;
      const excess = breach - allowance(RELATIVE, total, Math.min(1, this.largestInRow(i)));
      if (!(excess <= 0 || excess <= FLOOR * this.unitSize(i, typical, zSize))) return this.at(i, Fault.RowNotMet);
    }
    return Fault.None;
  }

  /** Weak duality, for a feasible point: c·λ = (c − yA)·λ + y·Aλ, and each part is at most what the bounds allow. */
  optimality(values: Float64Array, prices: Float64Array): Fault {
    const { columns, cost: costs, lower, upper, maximizes } = this.model;
    const sign: number = maximizes ? 1 : -1;
    const combination = new Combination(this.model, prices, sign);
    const { sum, size, largest, bound, boundSize } = combination;
    let smallestCost: number = 1;
    for (let j = 0; j < columns; j++) if (costs[j] !== 0) smallestCost = Math.min(smallestCost, Math.abs(costs[j]));
    const priceNoise = ROUNDING * largestOf(prices);
    let gap = bound;
    for (let j = 0; j < columns; j++) {
      const cost = sign * costs[j];
      const reducedCost = cost - sum[j];
      const noise =
        allowance(RELATIVE, Math.abs(cost) + size[j], Math.max(smallestCost, Math.min(1, Math.abs(cost)))) +
        FLOOR * smallestCost * Math.min(1, largest[j]) +
        Math.min(priceNoise * largest[j], MAX_PRICE_ROUNDING * smallestCost);
      const best = Math.abs(reducedCost) <= noise ? values[j] : reducedCost > 0 ? upper[j] : lower[j];
      if (!isFiniteNumber(best)) return this.at(j, Fault.CouldImprove);
      gap += reducedCost * best - cost * values[j];
    }
    const allowed = GAP * (this.objectiveSize(values) + smallestCost) + DUAL_BOUND_ROUNDING * boundSize;
    return Math.abs(gap) <= allowed ? Fault.None : Fault.DualityGap;
  }

  infeasibility(farkas: Float64Array): Fault {
    if (hasCrossedLimits(this.model)) return Fault.None;
    const { columns, lower, upper } = this.model;
    const combination = new Combination(this.model, farkas, 1);
    const { sum, size, bound, boundSize } = combination;
    const largest = largestOf(farkas);
    let least: number = 0;
    let leastSize: number = 0;
    let termSize: number = 0;
    for (let j = 0; j < columns; j++) {
      const limit = sum[j] > 0 ? lower[j] : upper[j];
      if (hasCancelled(sum[j], size[j], largest) && !isFiniteNumber(limit)) continue;
      least += sum[j] * limit;
      leastSize += Math.abs(sum[j] * limit);
      termSize += Math.abs(size[j] * limit);
    }
    const margin = Math.min(
      CANCELLATION * (leastSize + boundSize),
      allowance(CANCELLATION, termSize + boundSize, largest),
    );
    return least - bound > margin ? Fault.None : Fault.NoContradiction;
  }

  /** For a model that has a feasible point. */
  unboundedness(ray: Float64Array): Fault {
    const { rows, columns, cost, lower, upper, maximizes } = this.model;
    let gain: number = 0;
    for (let j = 0; j < columns; j++) {
      if (ray[j] !== 0 && isFiniteNumber(ray[j] > 0 ? upper[j] : lower[j])) return this.at(j, Fault.RayMeetsBound);
      gain += cost[j] * ray[j];
    }
    const sums = rowSums(this.model, ray);
    const largest = largestOf(ray);
    for (let i = 0; i < rows; i++) {
      const limit = sums.sum[i] > 0 ? upper[columns + i] : lower[columns + i];
      if (!hasCancelled(sums.sum[i], sums.size[i], largest) && isFiniteNumber(limit))
        return this.at(i, Fault.RayMeetsLimit);
    }
    return (maximizes ? gain : -gain) > CANCELLATION * this.objectiveSize(ray) ? Fault.None : Fault.RayGainsNothing;
  }

  private at(place: int, fault: Fault): Fault {
    this.place = place;
    return fault;
  }

  private objectiveSize(values: Float64Array): number {
    const { cost } = this.model;
    let size: number = 0;
    for (let j = 0; j < cost.length; j++) size += Math.abs(cost[j] * values[j]);
    return size;
  }

  private largestInRow(row: int): number {
    const { start, value } = this.model;
    let largest: number = 0;
    for (let p = start[row], stop = start[row + 1]; p < stop; p++) largest = Math.max(largest, Math.abs(value[p]));
    return largest;
  }

  /** The size of a row's terms at values of `typical`, or less where a variable's bounds or cost show its unit to be small. */
  private unitSize(row: int, typical: number, zSize: number): number {
    const { cost, lower, upper, start, index, value } = this.model;
    let largest: number = 0;
    for (let p = start[row], stop = start[row + 1]; p < stop; p++) {
      const j = index[p];
      const reach = Math.max(Math.abs(lower[j]), Math.abs(upper[j]));
      const unit = Math.min(Math.min(typical, reach), (1 + zSize) / Math.abs(cost[j]));
      largest = Math.max(largest, Math.abs(value[p]) * unit);
    }
    return Math.min(MAX_UNIT, largest);
  }
}
