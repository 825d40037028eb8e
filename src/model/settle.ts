/** Decides what a model's numbers mean, once and for every engine, so that size and engine never change a verdict. */
import { settledNumber } from "./digits.ts";
import { intended, isRounded } from "./intended.ts";
import { type Constraint, forEachTerm, lowerBound, type Model, upperBound, type Variable } from "./model.ts";
import { doubtfulPositions } from "./doubtful.ts";
import { pack } from "./pack.ts";
import type { PackedModel } from "./packed-model.ts";
import { LEFTOVER_SHARE, MAX_LEFTOVER, ROUNDING_ERROR, SURE_LEFTOVER } from "./tolerances.ts";

/** A leftover has at most this many significant bits, of a double's 53. */
const LEFTOVER_BITS: number = 20;

export interface Settled {
  /** The same object where nothing had to change. */
  readonly model: Model;
  readonly packed: PackedModel;
  /** Where a leftover of cancellation was read as 0, and what stood there. */
  readonly leftovers: readonly { readonly place: string; readonly value: number }[];
}

/**
 * Subtracting nearly equal doubles leaves a few binary digits, as 6*0.1-0.6 leaves 2⁻⁵³.
 * A tiny number that someone typed, such as 2e-17, has all 53.
 */
function looksLeftOver(value: number): boolean {
  const size = Math.abs(value);
  if (size >= MAX_LEFTOVER || size === 0) return false;
  const digits = size / 2 ** (Math.floor(Math.log2(size)) - LEFTOVER_BITS);
  return Math.abs(digits - Math.round(digits)) <= ROUNDING_ERROR * digits;
}

/** A leftover that was multiplied again has all 53 bits, but more decimal digits than anyone types. */
function mayBeLeftOver(value: number): boolean {
  const size = Math.abs(value);
  return looksLeftOver(value) || (size <= SURE_LEFTOVER && size > 0 && isRounded(intended(size)));
}

/** The size to compare a row's entries with, or 0 if the row holds nothing but leftovers. */
function yardstick(largest: number): number {
  return largest <= SURE_LEFTOVER && looksLeftOver(largest) ? 0 : largest;
}

function largestOf(numbers: readonly number[]): number {
  return numbers.reduce((largest, number) => Math.max(largest, Math.abs(number)), 0);
}

/** The largest entry of each variable's column, its cost included. */
function columnSizes({ variables, constraints }: Model): number[] {
  const sizes = variables.map(({ cost }) => Math.abs(cost));
  for (const row of constraints) forEachTerm(row, (j, entry) => (sizes[j] = Math.max(sizes[j], Math.abs(entry))));
  return sizes;
}

/** `item` itself if `change` changes nothing, so that a clean model is not copied. */
function changed<Item extends object>(item: Item, change: Partial<Item>): Item {
  let result = item;
  for (const key in change) if (change[key] !== item[key]) result = { ...result, [key]: change[key] };
  return result;
}

/** `items` with another at one place. The `original` is copied before its first change, and never written. */
function replaced<Item>(original: readonly Item[], items: readonly Item[], place: number, item: Item): readonly Item[] {
  if (item === items[place]) return items;
  const copy = items === original ? [...original] : (items as Item[]);
  copy[place] = item;
  return copy;
}

function differByRounding(first: number, second: number): boolean {
  const areWhole = Number.isInteger(first) && Number.isInteger(second);
  return !areWhole && Number.isFinite(first) && Math.abs(first - second) <= ROUNDING_ERROR * Math.abs(first);
}

class Settler {
  readonly leftovers: { place: string; value: number }[] = [];
  private readonly model: Model;
  private columnSizes?: number[];
  private largestCost?: number;

  constructor(model: Model) {
    this.model = model;
  }

  variable(variable: Variable, j: number): Variable {
    const { name, cost } = variable;
    const [lower, upper] = [lowerBound(variable), upperBound(variable)];
    const costs = (): number => (this.largestCost ??= largestOf(this.model.variables.map((other) => other.cost)));
    const isLeftover = mayBeLeftOver(cost) && this.isTinyEntry(cost, yardstick(costs()), j);
    const newCost = isLeftover ? this.zero(cost, `the cost of ${name}`) : settledNumber(cost);
    const newUpper = this.bound(variable, upper, "upper");
    let newLower = this.bound(variable, lower, "lower");
    if (newLower > newUpper && differByRounding(newLower, newUpper)) newLower = newUpper;
    if (newCost === cost && newLower === lower && newUpper === upper) return variable;
    return {
      ...variable,
      cost: newCost,
      ...(newLower !== lower && { lower: newLower }),
      ...(newUpper !== upper && { upper: newUpper }),
    };
  }

  constraint(row: Constraint): Constraint {
    const { name, indices, rhs, otherLimit, constant } = row;
    let largest: number | undefined;
    const rowSize = (): number => (largest ??= yardstick(Math.max(largestOf(row.coefficients), Math.abs(rhs))));
    let { coefficients } = row;
    for (let k = 0; k < coefficients.length; k++) {
      const entry = coefficients[k];
      const j = indices ? indices[k] : k;
      const meant =
        mayBeLeftOver(entry) && this.isTinyEntry(entry, rowSize(), j)
          ? this.zero(entry, `the coefficient of ${this.model.variables[j].name} in ${name}`)
          : settledNumber(entry);
      coefficients = replaced(row.coefficients, coefficients, k, meant);
    }
    const limit = (value: number): number =>
      mayBeLeftOver(value) && Math.abs(value) <= (LEFTOVER_SHARE * rowSize() || SURE_LEFTOVER)
        ? this.zero(value, `the limit of ${name}`)
        : settledNumber(value);
    const newRhs = limit(rhs);
    const other = otherLimit && limit(otherLimit);
    return changed(row, {
      coefficients,
      rhs: newRhs,
      otherLimit: other && differByRounding(other, newRhs) ? newRhs : other,
      constant: constant && limit(constant),
    });
  }

  /** Tiny units make a whole row or column small, so a leftover must be small in both. */
  private isTinyEntry(entry: number, rowSize: number, j: number): boolean {
    const size = Math.abs(entry);
    const columnSize = (this.columnSizes ??= columnSizes(this.model))[j];
    const isTinyInColumn =
      columnSize === size ||
      (columnSize <= SURE_LEFTOVER && mayBeLeftOver(columnSize)) ||
      size <= LEFTOVER_SHARE * columnSize;
    return isTinyInColumn && size <= (LEFTOVER_SHARE * rowSize || SURE_LEFTOVER);
  }

  private bound({ name, integer }: Variable, value: number, side: string): number {
    if (Math.abs(value) <= LEFTOVER_SHARE && looksLeftOver(value))
      return this.zero(value, `the ${side} bound of ${name}`);
    return integer && differByRounding(value, Math.round(value)) ? Math.round(value) : settledNumber(value);
  }

  private zero(value: number, place: string): number {
    this.leftovers.push({ place, value });
    return 0;
  }
}

/** The model must be valid. A caller may have worked out the other two parameters in a faster way. */
export function settle(
  model: Model,
  packed: PackedModel = pack(model),
  doubtful: Int32Array = doubtfulPositions(packed),
): Settled {
  const settler = new Settler(model);
  let { variables, constraints } = model;
  for (const k of doubtful) {
    const row = k - packed.columns;
    if (row < 0) variables = replaced(model.variables, variables, k, settler.variable(variables[k], k));
    else constraints = replaced(model.constraints, constraints, row, settler.constraint(constraints[row]));
  }
  const objectiveConstant = model.objectiveConstant && settledNumber(model.objectiveConstant);
  const settled = changed(model, { variables, constraints, objectiveConstant });
  return { model: settled, packed: settled === model ? packed : pack(settled), leftovers: settler.leftovers };
}
