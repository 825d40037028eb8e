/** A first basis by inspection, or else by driving artificial columns to zero, and then section 1. */
import { Rational } from "../../model/rational.ts";
import { climb, type Pivoting } from "./climb.ts";
import type { Journal, Stage } from "./journal.ts";
import type { ExactVerdict, System } from "./system.ts";
import type { Tableau } from "./tableau.ts";

/** Section 1, from a feasible basis without artificial columns. */
export function* optimize(system: System, feasible: Tableau, journal: Journal): Pivoting<ExactVerdict> {
  const { columns, constant } = system.form;
  const { direction } = system.model;
  const stage: Stage = {
    phase: "optimization",
    columns: columns.map(({ name }) => name),
    costs: columns.map(({ cost }) => `${cost}`),
    direction,
  };
  const goal = { costs: columns.map(({ cost }) => cost.signed(direction)), constant: constant.signed(direction) };
  const { tableau, unlimitedColumn } = yield* climb(feasible.narrowed(system.width).maximizing([goal]), stage, journal);
  if (unlimitedColumn === undefined) {
    journal.record({ stage, tableau, reason: "optimal" });
    return system.optimum(tableau);
  }
  journal.record({ stage, tableau, reason: "unbounded", enteringColumn: unlimitedColumn });
  return system.unbounded(tableau, tableau.edge(unlimitedColumn));
}

/** The equations are independent, so a row with an artificial column always has a real one to pivot on. */
function clearArtificials(system: System, start: Tableau, stage: Stage, journal: Journal): Tableau {
  return start.basis.reduce((tableau, column, leavingRow) => {
    if (column < system.width) return tableau;
    const enteringColumn = tableau.rows[leavingRow].numerators.findIndex((entry) => entry !== 0n);
    journal.record({ stage, tableau, reason: "clear-artificial", enteringColumn, leavingRow });
    return tableau.pivot(leavingRow, enteringColumn);
  }, start);
}

export function* twoPhase(system: System, journal: Journal): Pivoting<ExactVerdict> {
  const first = system.tableau(system.equations.map((_, i) => system.columnByInspection(i) ?? system.addArtificial(i)));
  if (first.width === system.width) return yield* optimize(system, first, journal);

  const { direction } = system.model;
  const costs = system.points.map((_, j) => (j < system.width ? Rational.ZERO : Rational.ONE.negated()));
  const stage: Stage = {
    phase: "feasibility",
    columns: system.points.map(({ name }) => name),
    costs: costs.map((cost) => `${cost.signed(direction)}`),
    direction,
  };
  const { tableau } = yield* climb(first.maximizing([{ costs, constant: Rational.ZERO }]), stage, journal);
  if (tableau.objectives[0].sign(tableau.width) !== 0) {
    journal.record({ stage, tableau, reason: "infeasible" });
    return { status: "infeasible", farkas: system.multipliers(tableau.basis, costs) };
  }
  const feasible = clearArtificials(system, tableau, stage, journal);
  journal.record({ stage, tableau: feasible, reason: "feasible" });
  return yield* optimize(system, feasible, journal);
}
