/** A model in the form that each solver takes, as the text that measure.js reads. */
import { DEFAULT_METHOD } from "../../src/app/setup.ts";
import { optionsFor } from "../../src/app/solve-in-workbook.ts";
import { forEachTerm, lowerBound, lowerLimit, type Model, upperBound, upperLimit } from "../../src/model/model.ts";
import { highsData } from "../../src/simplex/highs/highs-data.ts";
import type { SolveOptions } from "../../src/simplex/solution.ts";

const GLP = { MIN: 1, MAX: 2, FR: 1, LO: 2, UP: 3, DB: 4, FX: 5 };

function glpkBounds(lb: number, ub: number) {
  if (lb === -Infinity) return ub === Infinity ? { type: GLP.FR, lb: 0, ub: 0 } : { type: GLP.UP, lb: 0, ub };
  return ub === Infinity ? { type: GLP.LO, lb, ub: 0 } : { type: lb === ub ? GLP.FX : GLP.DB, lb, ub };
}

function glpkData({ sense, objectiveConstant = 0, variables, constraints }: Model) {
  return {
    name: "model",
    objectiveConstant,
    objective: {
      name: "z",
      direction: sense === "max" ? GLP.MAX : GLP.MIN,
      vars: variables.map(({ cost }, j) => ({ name: `x${j}`, coef: cost })),
    },
    subjectTo: constraints.map((row, i) => {
      const vars: { name: string; coef: number }[] = [];
      forEachTerm(row, (j, coef) => vars.push({ name: `x${j}`, coef }));
      const constant = row.constant ?? 0;
      return { name: `r${i}`, vars, bnds: glpkBounds(lowerLimit(row) - constant, upperLimit(row) - constant) };
    }),
    bounds: variables.map((variable, j) => ({
      name: `x${j}`,
      ...glpkBounds(lowerBound(variable), upperBound(variable)),
    })),
  };
}

const withOptions = (options: SolveOptions) => (model: Model) => ({ model, options });

const INPUTS = {
  simplex: withOptions({ engine: "revised" }),
  "simplex-js": withOptions({ engine: "revised" }),
  bare: withOptions({ engine: "revised" }),
  prices: withOptions({ engine: "revised", sensitivity: true }),
  pane: withOptions(optionsFor(DEFAULT_METHOD)),
  highs: highsData,
  glpk: glpkData,
};

export type Solver = keyof typeof INPUTS | "clp";
export const SOLVERS = [...Object.keys(INPUTS), "clp"] as Solver[];
export const COLD_SOLVERS: Solver[] = ["bare", "prices", "pane"];

/** JSON has no word for infinity, but it reads 1e999 as that. */
export function solverInput(solver: keyof typeof INPUTS, model: Model): string {
  const marked = (_: string, value: unknown) => (value === Infinity ? "\0" : value === -Infinity ? "-\0" : value);
  return JSON.stringify(INPUTS[solver](model), marked).replace(/"(-?)\\u0000"/g, (_, sign) => `${sign}1e999`);
}
