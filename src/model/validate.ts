/** Refuses a model that a caller wrote wrongly, before any engine sees it. */
import { InputError } from "./input-error.ts";
import { type Constraint, lowerBound, type Model, upperBound, type Variable } from "./model.ts";

function notFinite(what: string, value: unknown): InputError {
  const shown = typeof value === "string" ? JSON.stringify(value) : String(value);
  return new InputError(`${what} is ${shown}. Give a finite number.`);
}

function validateVariable(variable: Variable, position: number): void {
  if (typeof variable?.name !== "string") throw new InputError(`Variable ${position + 1} has no name. Give it one.`);
  if (!Number.isFinite(variable.cost)) throw notFinite(`The cost of ${variable.name}`, variable.cost);
  const lower = lowerBound(variable);
  const upper = upperBound(variable);
  if (lower !== -Infinity && !Number.isFinite(lower)) throw notFinite(`The lower bound of ${variable.name}`, lower);
  if (upper !== Infinity && !Number.isFinite(upper)) throw notFinite(`The upper bound of ${variable.name}`, upper);
}

/** Most variables pass a test that calls nothing, which matters while the code is cold. `x - x` is 0 if x is finite. */
function validateVariables(variables: readonly Variable[]): void {
  for (let j = 0; j < variables.length; j++) {
    const { name, cost, lower = 0, upper = 0 } = variables[j] ?? {};
    const areNumbers =
      typeof cost === "number" && typeof lower === "number" && (typeof upper === "number" || upper === null);
    if (!(typeof name === "string" && areNumbers && cost - cost === 0 && lower < Infinity && upper! > -Infinity))
      validateVariable(variables[j], j);
  }
}

/** -1 if there is none. */
function firstNotFinite(numbers: readonly number[]): number {
  for (let k = 0; k < numbers.length; k++) {
    const number = numbers[k];
    if (typeof number !== "number" || number - number !== 0) return k;
  }
  return -1;
}

/** -1 if there is none. `lastRowOf[j]` is the last row that used variable j, which finds an index given twice. */
function firstFaultyIndex(indices: readonly number[], row: number, lastRowOf: Int32Array): number {
  for (let k = 0; k < indices.length; k++) {
    const j = indices[k];
    // A typed array has nothing at a place that is negative, too large or not whole.
    if (typeof j !== "number" || !(lastRowOf[j] < row)) return k;
    lastRowOf[j] = row;
  }
  return -1;
}

function validateConstraint(constraint: Constraint, row: number, lastRowOf: Int32Array): void {
  if (typeof constraint?.name !== "string") throw new InputError(`Constraint ${row + 1} has no name. Give it one.`);
  const { name, coefficients, indices, relation, rhs, otherLimit, constant } = constraint;
  if (relation !== "<=" && relation !== ">=" && relation !== "=") {
    throw new InputError(`The relation of ${name} is ${String(relation)}. Use "<=", ">=" or "=".`);
  }
  if (!Number.isFinite(rhs)) throw notFinite(`The right-hand side of ${name}`, rhs);
  if (!Number.isFinite(constant ?? 0)) throw notFinite(`The constant of ${name}`, constant);
  if (!Number.isFinite(otherLimit ?? 0)) throw notFinite(`The other limit of ${name}`, otherLimit);
  if (otherLimit !== undefined && relation === "=") {
    throw new InputError(`${name} is an equation with an other limit. Make it an inequality, or drop the limit.`);
  }
  const expected = indices ? indices.length : lastRowOf.length;
  if (coefficients?.length !== expected || !coefficients.every) {
    const each = indices ? "entry of its indices" : "variable";
    throw new InputError(
      `${name} has ${coefficients?.length ?? 0} coefficients. Give ${expected}, one for each ${each}.`,
    );
  }
  const k = firstNotFinite(coefficients);
  if (k >= 0) throw notFinite(`Coefficient ${k + 1} of ${name}`, coefficients[k]);
  const faulty = indices ? firstFaultyIndex(indices, row, lastRowOf) : -1;
  if (faulty >= 0) {
    throw new InputError(
      `${name} has the index ${indices![faulty]}. Use each of 0 to ${lastRowOf.length - 1} at most once.`,
    );
  }
}

export function validateModel(model: Model): void {
  if (!Array.isArray(model?.variables) || !Array.isArray(model.constraints)) {
    throw new InputError("A model needs the lists `variables` and `constraints`.");
  }
  if (model.sense !== "max" && model.sense !== "min") {
    throw new InputError(`The model's sense is ${String(model.sense)}. Use "max" or "min".`);
  }
  if (model.variables.length === 0) throw new InputError("The model has no variables. Give it at least one.");
  if (!Number.isFinite(model.objectiveConstant ?? 0)) throw notFinite("The constant of z", model.objectiveConstant);
  validateVariables(model.variables);
  const lastRowOf = new Int32Array(model.variables.length).fill(-1);
  model.constraints.forEach((constraint, row) => validateConstraint(constraint, row, lastRowOf));
}
