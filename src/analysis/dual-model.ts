/** The dual: its variables are the prices of the model's limits, in Excel's signs, and its optimum is the same z. */
import { InputError } from "../model/input-error.ts";
import {
  type Constraint,
  forEachTerm,
  lowerBound,
  lowerLimit,
  type Model,
  upperBound,
  upperLimit,
  type Variable,
} from "../model/model.ts";
import { nameGiver } from "../model/names.ts";
import { validateModel } from "../model/validate.ts";

export function dualModel(model: Model): Model {
  validateModel(model);
  const integer = model.variables.find((variable) => variable.integer);
  if (integer)
    throw new InputError(
      `${integer.name} must be an integer, and such a model has no dual with the same z. Drop the integer marks first.`,
    );
  const isMax = model.sense === "max";
  const unique = nameGiver();
  const prices: Variable[] = [];
  const rows = model.variables.map(() => ({ indices: [] as number[], coefficients: [] as number[] }));

  /** One price for each limit of a line, or a single one of either sign where the two are equal. */
  const addPrices = (
    name: string,
    lower: number,
    upper: number,
    line: Pick<Constraint, "indices" | "coefficients">,
    isBound: boolean,
  ): void => {
    const sides: [limit: number, label: string, bounds: Partial<Variable>][] = [
      [upper, " max", isMax ? {} : { lower: null, upper: 0 }],
      [lower, " min", isMax ? { lower: null, upper: 0 } : {}],
    ];
    // The price of a bound of 0 costs nothing, so it is just the slack of the variable's own row.
    const limits = (lower === upper ? [[upper, "", { lower: null }] as (typeof sides)[0]] : sides).filter(
      ([limit]) => Number.isFinite(limit) && !(isBound && limit === 0 && lower !== upper),
    );
    for (const [cost, label, bounds] of limits) {
      const price =
        prices.push({ name: unique(`${name}${isBound || limits.length > 1 ? label : ""} price`), cost, ...bounds }) - 1;
      forEachTerm(line, (j, coefficient) => rows[j].indices.push(price) && rows[j].coefficients.push(coefficient));
    }
  };
  for (const row of model.constraints)
    addPrices(row.name, lowerLimit(row) - (row.constant ?? 0), upperLimit(row) - (row.constant ?? 0), row, false);
  const constraints = model.variables.map((variable, j): Constraint => {
    const [lower, upper] = [lowerBound(variable), upperBound(variable)];
    addPrices(variable.name, lower, upper, { indices: [j], coefficients: [1] }, true);
    const relation = lower === upper || (lower !== 0 && upper !== 0) ? "=" : (lower === 0) === isMax ? ">=" : "<=";
    return { name: variable.name, ...rows[j], relation, rhs: variable.cost };
  });
  if (prices.length === 0)
    throw new InputError("The model has no limits to put a price on, so its dual has no variables. Add a constraint.");
  return {
    sense: isMax ? "min" : "max",
    objectiveName: "worth of the limits",
    objectiveConstant: model.objectiveConstant,
    variables: prices,
    constraints,
  };
}
