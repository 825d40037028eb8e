/** An optimal basis of the revised engine or HiGHS as a `Vertex`. */
import { roundedTo } from "../../model/digits.ts";
import { lowerBound, type Model, upperBound } from "../../model/model.ts";
import { pack } from "../../model/pack.ts";
import { VERTEX_CANCELLATION, VERTEX_DIGITS, VERTEX_ZERO_TOLERANCE } from "../../model/tolerances.ts";
import { floatFault } from "../check/float-check.ts";
import type { Basis } from "../solution.ts";
import type { Arithmetic, Vertex } from "../vertex.ts";
import { RefinedBasis } from "./core/optimum/refined-basis.ts";
import { statusCodes } from "./to-core.ts";

function sum(a: number, b: number): number {
  return Math.abs(a + b) <= VERTEX_CANCELLATION * Math.abs(a) ? 0 : a + b;
}

const DOUBLES: Arithmetic<number> = {
  rounds: true,
  of: (value) => value,
  plus: sum,
  times: (a, b) => a * b,
  over: (a, b) => a / b,
  signed: (a, sign) => a * sign,
  sign: Math.sign,
  compare: (a, b) => Math.sign(sum(a, -b)),
  toNumber: (a) => roundedTo(a, VERTEX_DIGITS),
  exact: () => undefined,
};

/** The model with a variable's cost, or a row's limits, moved. */
export function shiftedModel(model: Model, position: number, shift: number): Model {
  const row = position - model.variables.length;
  return {
    ...model,
    variables: model.variables.map((old, j) => (j === position ? { ...old, cost: sum(old.cost, shift) } : old)),
    constraints: model.constraints.map((old, i) => {
      if (i !== row) return old;
      return {
        ...old,
        rhs: sum(old.rhs, shift),
        otherLimit: old.otherLimit === undefined ? undefined : sum(old.otherLimit, shift),
      };
    }),
  };
}

export function floatVertex(model: Model, basis: Basis): Vertex<number> {
  const refined = new RefinedBasis(pack(model), statusCodes(basis));
  const { state } = refined;
  const { columns, unit, lower, upper } = state.lp;
  const { column, inverseRow, tableauRow, rowOf } = state;
  const units = [...unit];
  const [value, reducedCost] = [[...refined.values()], [...refined.reducedCosts()]];
  // Each ratio test runs both ways on one line, so the last line is kept.
  let columnAtHand = -1;
  let rowAtHand = -1;
  return {
    math: DOUBLES,
    lower: units.map((size, k) => (lower[k] === -Infinity ? null : lower[k] * size)),
    upper: units.map((size, k) => (upper[k] === Infinity ? null : upper[k] * size)),
    value,
    reducedCost,
    status: Uint8Array.from(units, (_, k) => state.statusAt(k)),
    column(position, visit) {
      if (columnAtHand !== position) state.computeColumn((columnAtHand = position));
      for (let k = 0; k < column.count; k++) {
        const entry = column.values[column.index[k]];
        const basic = state.basis[column.index[k]];
        if (Math.abs(entry) > VERTEX_ZERO_TOLERANCE) visit(basic, (-entry * unit[basic]) / unit[position]);
      }
    },
    row(basic, visit) {
      if (rowAtHand !== basic) {
        state.computeInverseRow(rowOf[(rowAtHand = basic)]);
        state.computeTableauRow();
      }
      const report = (position: number, entry: number): void => {
        if (Math.abs(entry) > VERTEX_ZERO_TOLERANCE && rowOf[position] < 0)
          visit(position, (-entry * unit[basic]) / unit[position]);
      };
      // The tableau row leaves out equations, whose prices are needed too.
      for (let k = 0; k < tableauRow.count; k++) {
        if (tableauRow.index[k] < columns) report(tableauRow.index[k], tableauRow.values[tableauRow.index[k]]);
      }
      for (let k = 0; k < inverseRow.count; k++)
        report(columns + inverseRow.index[k], -inverseRow.values[inverseRow.index[k]]);
    },
    exchange(entering, leaving) {
      state.computeColumn(entering);
      state.computeInverseRow(rowOf[leaving]);
      state.exchange(rowOf[leaving], entering, 0, 1);
      if (state.factor.needsRefactorization) state.refactorize();
      columnAtHand = rowAtHand = -1;
    },
    fault(position, shift) {
      const values = model.variables.map((variable, j) =>
        Math.min(Math.max(value[j], lowerBound(variable)), upperBound(variable)),
      );
      const prices = reducedCost.slice(columns).map((price) => (model.sense === "max" ? -price : price));
      return floatFault(shiftedModel(model, position, shift), { status: "optimal", values, prices });
    },
  };
}
