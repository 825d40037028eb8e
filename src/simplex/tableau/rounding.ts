/**
 * Exact arithmetic treats the last digit of a rounded number as true. If one row is the sum of two others with √2 in
 * them, it is no longer their sum once rounded, and an exact verdict may rest on the difference alone. The verdict's
 * proof shows where: a weighted sum that all but cancels. A "mend" changes the last digits so that such a sum cancels,
 * and the model is solved again. The floating-point engines cannot see these differences, so all engines then agree.
 */
import {
  activity,
  combineRows,
  costTerms,
  type ExactConstraint,
  type ExactInterval,
  type ExactModel,
} from "../../model/exact-model.ts";
import { roundedTo } from "../../model/digits.ts";
import { intended, isRounded } from "../../model/intended.ts";
import { Rational } from "../../model/rational.ts";
import { MAX_MENDED_SHARE, ROUNDING_ERROR } from "../../model/tolerances.ts";
import type { ExactVerdict } from "./system.ts";

/** Prices this many digits larger than a cost hold the weights of a sum, to about that many digits. */
const ROUGH_DIGITS: number = 6;
const MENDS_BEFORE_WIDENING: number = 4;
/** A term with less than this share of a sum's largest would have to change by too much of itself. */
const SIGNIFICANT: number = 0.01;

export interface Mend {
  readonly model: ExactModel;
  /** The constraints that agree only up to rounding. */
  readonly constraints: readonly number[];
}

interface Rounding {
  /** Whether each row holds a rounded number. */
  readonly isRoundedRow: readonly boolean[];
  readonly widens: boolean;
}

const sizeOf = (number: Rational): number => Math.abs(number.toNumber());
const largestOf = (sizes: readonly number[]): number => sizes.reduce((a, b) => Math.max(a, b), 0);

function nearlyCancels(sum: Rational, terms: readonly Rational[], share: number = ROUNDING_ERROR): boolean {
  return !sum.isZero && sizeOf(sum) <= share * terms.reduce((size, term) => size + sizeOf(term), 0);
}

/** A coefficient too small to show beside its neighbours is lost from any sum of the row, which rounds that sum. */
function holdsRounding({ variables }: ExactModel, { terms, lower, upper }: ExactConstraint): boolean {
  const sizes = terms.map(({ coefficient }) => sizeOf(coefficient));
  const largest = largestOf(sizes);
  const numbers = terms.flatMap(({ variable, coefficient }) => {
    return [coefficient, variables[variable].lower, variables[variable].upper];
  });
  return (
    [lower, upper, ...numbers].some((number) => number && isRounded(number)) ||
    sizes.some((size) => size < Number.EPSILON * largest)
  );
}

/** The weights as shares of the largest, simple fractions if all are near one. A weight whose part in the sums is below `precision` is dropped. */
function simplified(weights: readonly Rational[], lineSizes: readonly number[], precision: number): Rational[] {
  const parts = weights.map((weight, k) => sizeOf(weight) * lineSizes[k]);
  const largest = largestOf(parts);
  const unit = weights[parts.indexOf(largest)].abs();
  const shares = weights.map((weight, k) => (parts[k] <= precision * largest ? Rational.ZERO : weight.over(unit)));
  const isRough = precision > MAX_MENDED_SHARE;
  const simple = shares.map((share) =>
    intended(isRough ? roundedTo(share.toNumber(), ROUGH_DIGITS) : share.toNumber()),
  );
  return simple.some(isRounded) ? shares : simple;
}

function rowWeights({ constraints }: ExactModel, multipliers: readonly Rational[], precision: number): Rational[] {
  const sizes = constraints.map(({ terms }) => largestOf(terms.map(({ coefficient }) => sizeOf(coefficient))) || 1);
  return simplified(multipliers, sizes, precision);
}

/**
 * The change that makes Σ terms + Σ rest cancel, if it nearly does. The last term that `isPreferred` takes it, or else
 * the last of all, so that exact rows and earlier mends stand.
 */
function correction(
  terms: readonly Rational[],
  rest: readonly Rational[] = [],
  isPreferred: readonly boolean[] = [],
): { at: number; by: Rational } | null {
  const sum = Rational.sum([...terms, ...rest]);
  const largest = largestOf(terms.map(sizeOf));
  if (largest === 0 || !nearlyCancels(sum, [...terms, ...rest], MAX_MENDED_SHARE)) return null;
  const able = [...terms.keys()].filter((k) => sizeOf(terms[k]) >= SIGNIFICANT * largest);
  return { at: able.filter((k) => isPreferred[k]).pop() ?? able.pop()!, by: sum.negated() };
}

function entryOf({ terms }: ExactConstraint, j: number): Rational {
  return terms.find(({ variable }) => variable === j)?.coefficient ?? Rational.ZERO;
}

function withEntryMoved(terms: ExactConstraint["terms"], j: number, by: Rational): ExactConstraint["terms"] {
  return terms.map((term) => (term.variable === j ? { ...term, coefficient: term.coefficient.plus(by) } : term));
}

/** The terms of the bound that the multipliers put on 0: first one for each row, then one for each variable. */
function boundTerms(model: ExactModel, multipliers: readonly Rational[]): [Rational[], Rational[]] {
  const atLimit = (factor: Rational, { lower, upper }: ExactInterval): Rational =>
    factor.times((factor.sign > 0 ? upper : lower) ?? Rational.ZERO);
  return [
    model.constraints.map((row, i) => atLimit(multipliers[i], row)),
    combineRows(model, multipliers).map((sum, j) => atLimit(sum.negated(), model.variables[j])),
  ];
}

/**
 * Makes Σ y_i (row i) cancel in each column where it nearly does, and then in the limits. Moving one limit keeps an
 * equation an equation, but such moves can undo each other. With `widens`, every limit in the sum gives way instead.
 */
function mendRows(model: ExactModel, y: readonly Rational[], { isRoundedRow, widens }: Rounding): Mend {
  const constraints = [...model.constraints];
  for (const j of model.variables.keys()) {
    const change = correction(
      constraints.map((row, i) => entryOf(row, j).times(y[i])),
      [],
      isRoundedRow,
    );
    if (!change) continue;
    const row = constraints[change.at];
    constraints[change.at] = { ...row, terms: withEntryMoved(row.terms, j, change.by.over(y[change.at])) };
  }
  const [ofRows, ofVariables] = boundTerms({ ...model, constraints }, y);
  // A row whose limit is 0, as in x − y ≤ 0, can take the change too.
  const sum = Rational.sum([...ofRows, ...ofVariables]);
  const last = y.map(({ isZero }) => !isZero).lastIndexOf(true);
  const change =
    correction(ofRows, ofVariables, isRoundedRow) ??
    (nearlyCancels(sum, ofVariables) ? { at: last, by: sum.negated() } : null);
  if (change && widens && change.by.sign > 0) {
    for (const [i, { lower, upper }] of constraints.entries()) {
      if (y[i].isZero || (i !== change.at && sizeOf(ofRows[i]) < SIGNIFICANT * sizeOf(ofRows[change.at]))) continue;
      const shift = intended(roundedTo(2 * change.by.over(y[i]).toNumber(), 1));
      constraints[i] = {
        ...constraints[i],
        ...(shift.sign > 0 ? { upper: upper?.plus(shift) ?? null } : { lower: lower?.plus(shift) ?? null }),
      };
    }
  } else if (change) {
    const row = constraints[change.at];
    const shift = change.by.over(y[change.at]);
    constraints[change.at] = { ...row, lower: row.lower?.plus(shift) ?? null, upper: row.upper?.plus(shift) ?? null };
  }
  return { model: { ...model, constraints }, constraints: [...y.keys()].filter((i) => !y[i].isZero) };
}

/** Makes each row, and z, stay level along `direction` where it nearly does. */
function mendColumns(model: ExactModel, direction: readonly Rational[]): ExactModel {
  const sizes = model.variables.map(({ cost }, j) =>
    largestOf([cost, ...model.constraints.map((row) => entryOf(row, j))].map(sizeOf)),
  );
  const weights = simplified(direction, sizes, MAX_MENDED_SHARE);
  const levelled = (terms: ExactConstraint["terms"]): ExactConstraint["terms"] => {
    const change = correction(terms.map(({ variable, coefficient }) => coefficient.times(weights[variable])));
    const j = change && terms[change.at].variable;
    return change ? withEntryMoved(terms, j!, change.by.over(weights[j!])) : terms;
  };
  const costs = levelled(costTerms(model));
  return {
    ...model,
    variables: model.variables.map((variable, j) => ({ ...variable, cost: costs[j].coefficient })),
    constraints: model.constraints.map((row) => ({ ...row, terms: levelled(row.terms) })),
  };
}

function termsAt(terms: ExactConstraint["terms"], values: readonly Rational[]): Rational[] {
  return terms.map(({ variable, coefficient }) => coefficient.times(values[variable]));
}

function columnTerms(model: ExactModel, j: number, y: readonly Rational[]): Rational[] {
  return model.constraints.map((row, i) => entryOf(row, j).times(y[i]));
}

function columnNearlyCancels(model: ExactModel, j: number, y: readonly Rational[], share: number): boolean {
  const terms = columnTerms(model, j, y);
  return nearlyCancels(Rational.sum(terms), terms, share);
}

/** A contradiction rests on rounding if its margin is rounding, or if it needs a column that cancels but for rounding. */
function mendContradiction(model: ExactModel, farkas: readonly Rational[], rounding: Rounding): Mend | null {
  const y = rowWeights(model, farkas, MAX_MENDED_SHARE);
  const terms = boundTerms(model, farkas).flat();
  const hasDropped = y.some(({ isZero }, i) => isZero && !farkas[i].isZero);
  const isRounding =
    nearlyCancels(Rational.sum(terms), terms, MAX_MENDED_SHARE / 10) ||
    model.variables.some((_, j) => columnNearlyCancels(model, j, hasDropped ? y : farkas, ROUNDING_ERROR));
  return isRounding ? mendRows(model, y, rounding) : null;
}

/** A row that is the sum of others but for rounding has a price so large that a cost is lost beside it. */
function mendPrices(model: ExactModel, prices: readonly Rational[], rounding: Rounding): Mend | null {
  const swamped = combineRows(model, prices).flatMap((sum, j) =>
    sum.compare(model.variables[j].cost) === 0 && columnNearlyCancels(model, j, prices, 10 ** -ROUGH_DIGITS) ? [j] : [],
  );
  if (swamped.length === 0) return null;
  const multipliers = prices.map((price) => price.signed(model.direction));
  for (const precision of [10 ** -ROUGH_DIGITS, MAX_MENDED_SHARE]) {
    const y = rowWeights(model, multipliers, precision);
    if (model.variables.some((_, j) => columnNearlyCancels(model, j, y, MAX_MENDED_SHARE)))
      return mendRows(model, y, rounding);
  }
  return null;
}

/** `null` unless the verdict rests on rounding. */
function mendFor(model: ExactModel, verdict: ExactVerdict, rounding: Rounding): Mend | null {
  const leansOnRounding = (multipliers: readonly Rational[]): boolean =>
    multipliers.some((y, i) => !y.isZero && rounding.isRoundedRow[i]);
  if (verdict.status === "infeasible")
    return leansOnRounding(verdict.farkas) ? mendContradiction(model, verdict.farkas, rounding) : null;
  // Rows that are parallel but for rounding meet very far out, where their limits are lost in their terms.
  const farOut = [...model.constraints.keys()].filter((i) => {
    const row = model.constraints[i];
    const level = activity(row, verdict.values);
    const isTight = [row.lower, row.upper].some((limit) => limit?.compare(level) === 0);
    return isTight && sizeOf(level) > MAX_MENDED_SHARE && nearlyCancels(level, termsAt(row.terms, verdict.values));
  });
  if (farOut.length > 0) return { model: mendColumns(model, verdict.values), constraints: farOut };
  if (verdict.status === "optimal")
    return leansOnRounding(verdict.prices) ? mendPrices(model, verdict.prices, rounding) : null;
  const gains = termsAt(costTerms(model), verdict.ray);
  return nearlyCancels(Rational.sum(gains), gains) ? { model: mendColumns(model, verdict.ray), constraints: [] } : null;
}

/** Unwinds a run whose model has been mended. */
export class Mended extends Error {
  readonly mend: Mend;

  constructor(mend: Mend) {
    super("A verdict rests on rounding.");
    this.mend = mend;
  }
}

/** Called with each verdict of a run, with the variables' bounds under which it holds. Throws `Mended`. */
export type RoundingWatch = (bounds: readonly ExactInterval[], verdict: ExactVerdict) => void;

export function hasRounding(model: ExactModel): boolean {
  return (
    model.constraints.some((row) => holdsRounding(model, row)) || model.variables.some(({ cost }) => isRounded(cost))
  );
}

/** `mends` is how often the model has been mended already. */
export function watchRounding(model: ExactModel, mends: number): RoundingWatch {
  if (!hasRounding(model)) return () => undefined;
  const isRoundedRow = model.constraints.map((row) => holdsRounding(model, row));
  const rounding = { isRoundedRow, widens: mends >= MENDS_BEFORE_WIDENING };
  const within = (given: ExactModel, bounds: readonly ExactInterval[]): ExactModel => ({
    ...given,
    variables: given.variables.map((variable, j) => ({ ...variable, lower: bounds[j].lower, upper: bounds[j].upper })),
  });
  return (bounds, verdict) => {
    const mend = mendFor(within(model, bounds), verdict, rounding);
    if (mend) throw new Mended({ ...mend, model: within(mend.model, model.variables) });
  };
}
