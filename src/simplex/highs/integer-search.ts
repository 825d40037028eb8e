/**
 * HiGHS's search, kept within what its tolerances can be trusted with. Each big M is tightened first, with the help of
 * the best z so far. A row whose M is still too large is left out, which can only loosen the bound on z. Where HiGHS's
 * point then is no plan, the model is split on the variable at fault, and once that is fixed its M is gone.
 */
import { withIntegersFixed, withoutFixed } from "../../model/fix-integers.ts";
import { type Constraint, lowerBound, lowerLimit, type Model, upperBound, upperLimit } from "../../model/model.ts";
import { pack } from "../../model/pack.ts";
import { rowSums } from "../../model/packed-model.ts";
import {
  GAP_COST_SHARE,
  GAP_ROUNDING,
  GAP_TOLERANCE,
  INTEGRALITY_TOLERANCE,
  LAST_INTEGRALITY_TOLERANCE,
  SECOND_INTEGRALITY_TOLERANCE,
} from "../../model/tolerances.ts";
import { pointFault } from "../check/float-check.ts";
import { cleanPoint } from "../clean-point.ts";
import { Driver } from "../drive.ts";
import type { BigM } from "../solution.ts";
import { MAX_HIGHS_RUNS, MAX_REPAIR_SECONDS, SPLIT_PIVOT_FACTOR, SPLIT_SPARE_PIVOTS } from "../work-limits.ts";
import { BIG_M_RATIO, dominantInteger, tightened } from "./big-m.ts";
import { proveContinuous } from "./continuous.ts";
import { type Box, impliedBounds } from "./implied-bounds.ts";
import type { PlanReporter } from "./plan-reporter.ts";
import { type Claim, Runner, type Settings, type Sighting } from "./runner.ts";

const FINE: Settings = { integerTolerance: INTEGRALITY_TOLERANCE };
const SECOND_OPINION: Settings = { integerTolerance: SECOND_INTEGRALITY_TOLERANCE, seed: 1 };
const LAST_RESORT: Settings = { integerTolerance: LAST_INTEGRALITY_TOLERANCE, seed: 2, rescale: true };
/** From this ratio of an M to the rest of its row, the default tolerance is too loose, and two runs must agree. */
const DELICATE_RATIO: number = 1e4;
/** Above this ratio, those tolerances could hide a unit. */
const TRUSTED_RATIO: number = 1e7;
/** A first plan is sought with every M cut down to this ratio. */
const TRIAL_RATIO: number = 1e5;

/** A box of the integer variables, and the best `score` that is not ruled out in it. */
interface Part {
  readonly box: Box;
  readonly bound: number;
}

/** A part as HiGHS gets it. */
interface Prepared {
  readonly box: Box;
  readonly model: Model;
  readonly ratios: readonly number[];
  /** The rows whose M is too large to trust. */
  readonly untrusted: readonly number[];
}

/** What one run says of a part: a bound on `score`, infinite if it has no plan, and the point that reaches it. */
interface Opinion {
  readonly bound: number;
  readonly point: Float64Array | null;
}

export interface Plan {
  readonly values: Float64Array;
  /** z, with the sign that makes less better. */
  readonly score: number;
  /** A difference in `score` that tolerances can cause. */
  readonly noise: number;
}

export class IntegerSearch {
  best: Plan | null = null;
  /** The coefficients that were too large to trust in the model as a whole. */
  bigM: readonly BigM[] = [];
  /** Why the last of HiGHS's claims was not taken. */
  fault: string = "HiGHS reached no verdict";
  private readonly model: Model;
  private readonly runner: Runner;
  private readonly showsZ: boolean;
  private readonly reporter: PlanReporter | undefined;
  private readonly sign: number;
  private readonly open: Part[] = [];
  /** The least bound of the parts that are closed. */
  private closedBound: number = Infinity;
  private runs: number = 0;

  constructor(model: Model, runner: Runner, showsZ: boolean, reporter?: PlanReporter) {
    this.model = model;
    this.runner = runner;
    this.showsZ = showsZ;
    this.reporter = reporter;
    this.sign = model.sense === "max" ? -1 : 1;
  }

  /** How far z may be from the best, as a fraction. Measured from the plan, which may be worse than HiGHS's point. */
  get gap(): number {
    const { score, noise } = this.best!;
    const distance = score - this.leastBound;
    return distance <= noise ? 0 : distance / Math.abs(score);
  }

  /** Over all parts but the one that is being explored. */
  private get leastBound(): number {
    return this.open.reduce((least, { bound }) => Math.min(least, bound), this.closedBound);
  }

  /** `finished`: `best` is the best plan, or there is none. */
  async run(maxRuns: number = MAX_HIGHS_RUNS): Promise<"finished" | "stopped" | "unsettled"> {
    const { variables } = this.model;
    const lower = Float64Array.from(variables, (x) => (x.integer ? Math.ceil(lowerBound(x)) : lowerBound(x)));
    const upper = Float64Array.from(variables, (x) => (x.integer ? Math.floor(upperBound(x)) : upperBound(x)));
    const whole = { lower, upper };
    await this.seekFirstPlan(whole);
    this.bigM = (this.prepare(whole)?.untrusted ?? []).map((constraint) => {
      const { variable, coefficient } = dominantInteger(variables, this.model.constraints[constraint])!;
      return { constraint, variable, coefficient };
    });
    this.open.push({ box: whole, bound: -Infinity });
    let mostPivots = Infinity;
    for (let part = this.open.pop(); part; part = this.open.pop()) {
      if (this.closes(part.bound)) continue;
      const isSpent = this.runs > maxRuns || this.runner.pivots > mostPivots;
      const rest = isSpent ? part : await this.explore(part);
      if (rest) {
        this.open.push(rest);
        return this.runner.isStopped ? "stopped" : "unsettled";
      }
      mostPivots = Math.min(mostPivots, SPLIT_PIVOT_FACTOR * this.runner.pivots + SPLIT_SPARE_PIVOTS);
    }
    return "finished";
  }

  /** A plan bounds z, and that often bounds the variables that nothing else does. Only the plans of these runs count. */
  private async seekFirstPlan(whole: Box): Promise<void> {
    const trials: [above: number, cutTo: number, Settings][] = [
      [DELICATE_RATIO, TRIAL_RATIO, { ...FINE, firstPlanOnly: true }],
      [TRUSTED_RATIO, TRIAL_RATIO, FINE],
      [TRUSTED_RATIO, Infinity, FINE],
    ];
    for (const [above, cutTo, settings] of trials) {
      if (!this.prepare(whole)?.ratios.some((ratio) => ratio > above)) return;
      const claim = await this.ask(this.prepare(whole, cutTo)!.model, settings, () => -Infinity);
      if (claim?.values) await this.offer(claim.values);
    }
  }

  /** `null` where the box holds no plan that is as good as the best so far. */
  private prepare(given: Box, mostRatio: number = Infinity): Prepared | null {
    const { model, best } = this;
    const cutoff: Constraint[] = best ? [this.noWorseThan(best)] : [];
    const implied = impliedBounds(model, [...cutoff, ...model.constraints], given);
    if (!implied) return null;
    const isFixed = (j: number): boolean =>
      model.variables[j].integer === true && implied.lower[j] === implied.upper[j];
    const reduced = model.constraints.map((row) =>
      withoutFixed(row, (j) => (isFixed(j) ? implied.lower[j] : undefined)),
    );
    const constraints = reduced.map((row) => tightened(model.variables, row, implied, mostRatio));
    const ratios = constraints.map((row) => dominantInteger(model.variables, row)?.ratio ?? 1);
    // An implied bound is passed on only where it is small, since a large one is no help to HiGHS and may harm it.
    const narrowed = (side: "lower" | "upper"): Float64Array =>
      given[side].map((bound, j) =>
        isFixed(j) || (model.variables[j].integer && Math.abs(implied[side][j]) < BIG_M_RATIO)
          ? implied[side][j]
          : bound,
      );
    const box = { lower: narrowed("lower"), upper: narrowed("upper") };
    const variables = model.variables.map((x, j) => ({ ...x, lower: box.lower[j], upper: box.upper[j] }));
    const untrusted = [...ratios.keys()].filter((i) => ratios[i] > TRUSTED_RATIO);
    return { box, model: { ...model, variables, constraints }, ratios, untrusted };
  }

  private noWorseThan({ score, noise }: Plan): Constraint {
    const { variables, objectiveConstant = 0 } = this.model;
    const coefficients = variables.map(({ cost }) => this.sign * cost);
    return { name: "z", coefficients, relation: "<=", rhs: score + noise - this.sign * objectiveConstant };
  }

  /** Closes the part or splits it. Returns what is left of it where neither could be done. */
  private async explore(part: Part): Promise<Part | null> {
    const prepared = this.prepare(part.box);
    if (!prepared) return null;
    const { box, model, ratios, untrusted } = prepared;
    const trusted = { ...model, constraints: model.constraints.filter((_, i) => ratios[i] <= TRUSTED_RATIO) };
    const isDelicate = ratios.some((ratio) => ratio >= DELICATE_RATIO && ratio <= TRUSTED_RATIO);
    const opinions: Opinion[] = [];
    let { bound } = part;
    // One run's word is not enough in a delicate part.
    const boundAt = (claimed: number): number =>
      Math.min(this.leastBound, isDelicate || !Number.isFinite(claimed) ? bound : Math.max(bound, claimed));
    for (const settings of [...(isDelicate ? [] : [{}]), FINE, SECOND_OPINION, LAST_RESORT]) {
      const claim = await this.ask(trusted, settings, boundAt);
      if (!claim) return { box, bound };
      if (claim.altered) this.fault = "the coefficients differ too much in size for HiGHS to keep them all";
      if (claim.values) await this.offer(claim.values);
      if (claim.status === "stopped") return { box, bound: Math.max(bound, this.sign * claim.bound || bound) };
      if (claim.altered || (claim.status === "other" && untrusted.length === 0)) continue;
      const claimed =
        claim.status === "infeasible" ? Infinity : claim.status === "other" ? bound : this.sign * claim.bound;
      opinions.push({ bound: claimed, point: claim.values });
      // A plan within the box refutes any bound that it beats.
      const standing = opinions.filter(
        (each) => !this.holdsBest(box) || each.bound <= this.best!.score + this.best!.noise,
      );
      const needed = isDelicate || claimed === Infinity ? 2 : 1;
      const [weakest] = standing.slice(-needed).sort((a, b) => a.bound - b.bound || 0);
      if (!weakest) continue;
      const isAgreed = standing.length >= needed;
      if (isAgreed) bound = Math.max(bound, weakest.bound);
      if (isAgreed && this.closes(bound)) return null;
      // Splitting is safe on any opinion, so a second one is asked for only to close the part.
      const isWorthSplitting = untrusted.length > 0 ? !this.wouldClose(weakest.bound) : opinions.length > 1 && isAgreed;
      if (isWorthSplitting && this.split({ box, bound }, prepared, weakest.point)) return null;
    }
    return { box, bound };
  }

  private holdsBest({ lower, upper }: Box): boolean {
    return this.best?.values.every((value, j) => value >= lower[j] && value <= upper[j]) ?? false;
  }

  private wouldClose(bound: number): boolean {
    if (!this.best) return bound === Infinity;
    const { score, noise } = this.best;
    return score - bound <= Math.max(noise, (this.runner.options.gap ?? 0) * Math.abs(score) * (1 + GAP_TOLERANCE));
  }

  /** Whether a part with this bound needs no more search. If so, the bound is noted. */
  private closes(bound: number): boolean {
    if (!this.wouldClose(bound)) return false;
    this.closedBound = Math.min(this.closedBound, bound);
    return true;
  }

  /** Splits on the integer with the largest coefficient in the row that the rounded point breaks by most. */
  private split({ box, bound }: Part, { model, untrusted }: Prepared, point: Float64Array | null): boolean {
    const rounded = point && this.rounded(point);
    const levels = rounded && rowSums(pack(model), rounded).sum;
    let choice: { variable: number; breach: number } | undefined;
    for (const i of point ? model.constraints.keys() : untrusted) {
      const row = model.constraints[i];
      const variable = dominantInteger(model.variables, row)?.variable;
      const breach = levels ? Math.max(lowerLimit(row) - levels[i], levels[i] - upperLimit(row)) : 1;
      if (variable !== undefined && breach > (choice?.breach ?? 0)) choice = { variable, breach };
    }
    if (!choice) return false;
    const j = choice.variable;
    const value = rounded?.[j] ?? Math.min(Math.max(0, box.lower[j]), box.upper[j]);
    const pieces = [
      [box.lower[j], value - 1],
      [value, value],
      [value + 1, box.upper[j]],
    ];
    for (const [least, most] of pieces.filter(([from, to]) => from <= to)) {
      const piece = { lower: box.lower.slice(), upper: box.upper.slice() };
      [piece.lower[j], piece.upper[j]] = [least, most];
      this.open.push({ box: piece, bound });
    }
    return true;
  }

  /** `boundAt` turns the bound that the run claims on its way into one for the whole model. */
  private ask(model: Model, settings: Settings, boundAt: (claimed: number) => number): Promise<Claim | null> {
    this.runs++;
    const { reporter } = this;
    // What is sighted goes to the reporter alone, so the search takes the same path whether or not it is watched.
    const onSighting = ({ values, bound, pivots }: Sighting): void => {
      reporter?.noteBound(boundAt(this.sign * bound), pivots);
      if (!values) return;
      const rounded = this.rounded(values);
      const plan = [cleanPoint(pack(this.model), rounded), rounded].find((point) => !pointFault(this.model, point));
      if (plan) reporter?.notePlan(this.scored(plan), pivots);
    };
    return this.runner.run(model, { ...settings, showsZ: this.showsZ, ...(reporter && { onSighting }) });
  }

  private rounded(point: Float64Array): Float64Array {
    return point.map((value, j) => (this.model.variables[j].integer ? Math.round(value) + 0 : value));
  }

  /** Rounds the integers, solves for the rest with them fixed, and keeps the plan if it passes its check and is better. */
  private async offer(point: Float64Array): Promise<void> {
    const { model, runner } = this;
    let values = this.rounded(point);
    if (!model.variables.every(({ integer }) => integer)) {
      const options = {
        signal: runner.options.signal,
        timeLimit: Math.max(runner.driver.secondsLeft, MAX_REPAIR_SECONDS),
      };
      const repairer = new Runner(options, new Driver(options));
      const proof = await proveContinuous(withIntegersFixed(model, values), repairer);
      runner.pivots += repairer.pivots;
      if ("verdict" in proof && proof.verdict.status === "optimal") values = proof.verdict.values;
    }
    const broken = pointFault(model, values);
    this.fault = broken ?? "with its integers rounded, the point is not proved to be the best";
    const plan = broken ? null : this.scored(values);
    if (plan && !(this.best && this.best.score <= plan.score)) this.best = plan;
    if (plan) this.reporter?.notePlan(plan, runner.pivots);
  }

  private scored(values: Float64Array): Plan {
    let z = this.model.objectiveConstant ?? 0;
    let size = 0;
    let smallestCost = Infinity;
    for (const [j, { cost }] of this.model.variables.entries()) {
      z += cost * values[j];
      size += Math.abs(cost * values[j]);
      smallestCost = Math.min(smallestCost, Math.abs(cost) || Infinity);
    }
    if (smallestCost === Infinity) smallestCost = 0;
    // However large z is, the noise stays well below one unit of the cheapest variable, as far as doubles can tell.
    const noise = Math.min(GAP_TOLERANCE * (size + smallestCost), GAP_COST_SHARE * smallestCost + GAP_ROUNDING * size);
    return { values, score: this.sign * z, noise: noise + 4 * Number.EPSILON * Math.abs(z) };
  }
}
