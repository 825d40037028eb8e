/** The exact engine's optimum as a `Vertex`, with bounds as bounds and no longer as rows. */
import { pointAt } from "../../model/equality-form.ts";
import { activity, type ExactModel } from "../../model/exact-model.ts";
import { intended } from "../../model/intended.ts";
import { Rational } from "../../model/rational.ts";
import { exactFault } from "../../simplex/check/exact-check.ts";
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from "../../simplex/revised/core/sparse-lp.ts";
import { eliminate, pivotRows } from "../../simplex/tableau/elimination.ts";
import { ExactRow } from "../../simplex/tableau/exact-row.ts";
import type { ExactOptimum } from "../../simplex/tableau/solve-exactly.ts";
import type { Arithmetic, Vertex } from "./vertex.ts";

const FRACTIONS: Arithmetic<Rational> = {
  rounds: false,
  of: intended,
  plus: (a, b) => a.plus(b),
  times: (a, b) => a.times(b),
  over: (a, b) => a.over(b),
  signed: (a, sign) => a.signed(sign),
  sign: (a) => a.sign,
  compare: (a, b) => a.compare(b),
  toNumber: (a) => a.toNumber(),
  exact: String,
};

/** A position is in the basis unless a column or an equation of the equality form holds it on a limit. */
function statuses({ system: { form, model, equations }, tableau: { basis } }: ExactOptimum): Uint8Array {
  const columns = model.variables.length;
  const status = new Uint8Array(columns + model.constraints.length).fill(BASIC);
  const moved = new Set(basis.map((column) => form.columns[column].part?.variable));
  model.variables.forEach(({ lower, upper }, j) => {
    if (!moved.has(j)) status[j] = lower ? AT_LOWER : upper ? AT_UPPER : AT_ZERO;
  });
  for (const { constraint, coefficients, slack, sign } of equations) {
    if (slack !== null && basis.includes(slack)) continue;
    const position = constraint === null ? coefficients.findIndex(({ isZero }) => !isZero) : columns + constraint;
    status[position] = slack !== null && coefficients[slack].sign === sign ? AT_UPPER : AT_LOWER;
  }
  return status;
}

function shifted(model: ExactModel, position: number, shift: Rational): ExactModel {
  const row = position - model.variables.length;
  return {
    ...model,
    variables: model.variables.map((old, j) => (j === position ? { ...old, cost: old.cost.plus(shift) } : old)),
    constraints: model.constraints.map((old, i) =>
      i === row ? { ...old, lower: old.lower?.plus(shift) ?? null, upper: old.upper?.plus(shift) ?? null } : old,
    ),
  };
}

export function exactVertex(optimum: ExactOptimum): Vertex<Rational> {
  const { form, model } = optimum.system;
  const { variables, constraints, direction } = model;
  const intervals = [...variables, ...constraints];
  const status = statuses(optimum);
  const equations = constraints.map(({ terms }, i) => {
    const entries = intervals.map((_, k) => (k === variables.length + i ? Rational.ONE.negated() : Rational.ZERO));
    for (const { variable, coefficient } of terms) entries[variable] = coefficient;
    return ExactRow.of(entries);
  });
  const eliminated = eliminate(equations, [...status.keys()].filter((k) => status[k] === BASIC).reverse());
  const { basis } = eliminated;
  let { rows } = eliminated;
  const costs = ExactRow.of(intervals.map((_, k) => variables[k]?.cost.signed(-direction) ?? Rational.ZERO));
  const reducedCost = rows.reduce((gains, row, i) => gains.clearedBy(row, basis[i]), costs).entries();
  const point = pointAt(form, optimum.tableau.weights());
  const value = [...point, ...constraints.map((row) => activity(row, point))];
  return {
    math: FRACTIONS,
    lower: intervals.map(({ lower }) => lower),
    upper: intervals.map(({ upper }) => upper),
    value,
    reducedCost,
    status,
    column(position, visit) {
      rows.forEach((row, i) => row.sign(position) !== 0 && visit(basis[i], row.at(position).negated()));
    },
    row(basic, visit) {
      const row = rows[basis.indexOf(basic)];
      status.forEach((_, k) => k !== basic && row.sign(k) !== 0 && visit(k, row.at(k).negated()));
    },
    exchange(entering, leaving) {
      const i = basis.indexOf(leaving);
      rows = pivotRows(rows, i, entering);
      basis[i] = entering;
    },
    fault(position, shift) {
      const prices = reducedCost.slice(variables.length).map((price) => price.signed(-direction));
      return exactFault(shifted(model, position, shift), {
        status: "optimal",
        values: value.slice(0, variables.length),
        prices,
      });
    },
  };
}
