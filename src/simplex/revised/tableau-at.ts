/** Rebuilds the tableau of any step of the revised engine from the changes that its history keeps. */
import { InputError } from "../../model/input-error.ts";
import type { Model } from "../../model/model.ts";
import { settle } from "../../model/settle.ts";
import { TABLEAU_ZERO_TOLERANCE } from "../../model/tolerances.ts";
import { hasTableau, type RevisedStep, type Step } from "../solution.ts";
import { statusBeforeHistory } from "./core/history.ts";
import { sparseLp } from "./core/sparse-lp.ts";
import { stateAt } from "./core/state.ts";
import { positionNames } from "./steps.ts";
import { userObjective } from "./to-core.ts";

/** Like a step of the exact engine, in doubles. The columns are the variables, then each constraint's slack. */
export interface NumericTableau extends Omit<RevisedStep, "changes"> {
  readonly columns: readonly string[];
  readonly costs: readonly number[];
  readonly basis: readonly string[];
  readonly rows: readonly (readonly number[])[];
  readonly weights: readonly number[];
  readonly gains: readonly number[];
  /** The value of every column. One off the basis stands on a bound, which need not be 0. */
  readonly levels: readonly number[];
}

const denoised = (value: number): number => (Math.abs(value) < TABLEAU_ZERO_TOLERANCE ? 0 : value);

/** `history` is that of a solve of this model by the revised engine. */
export function tableauAt(model: Model, history: readonly Step[], index: number): NumericTableau {
  const steps = history.slice(0, index + 1).filter((step): step is RevisedStep => !hasTableau(step));
  if (!steps[index]) throw new InputError(`There is no step ${index} of the revised engine in this history.`);
  const status = statusBeforeHistory(model.constraints.length, model.variables.length);
  for (const { changes } of steps)
    changes.positions.forEach((k, place) => (status[k] = changes.letters.charCodeAt(place)));

  const state = stateAt(sparseLp(settle(model).packed), status);
  const { lp } = state;

  // The engine has a row's activity where the user has its slack or surplus.
  const row = (k: number): Model["constraints"][number] | undefined => model.constraints[k - lp.columns];
  const units = Array.from(lp.unit, (unit, k) => (row(k) && row(k)!.relation !== ">=" ? -unit : unit));
  const levels = units.map((unit, k) => {
    const limit = (row(k)?.rhs ?? 0) - (row(k)?.constant ?? 0);
    return denoised(state.valueAt(k) - limit / lp.unit[k]) * unit + 0;
  });
  const basis = [...state.basis].sort((a, b) => a - b);
  const rows = basis.map(() => new Array<number>(units.length));
  units.forEach((unit, k) => {
    state.computeColumn(k);
    basis.forEach(
      (basic, i) => (rows[i][k] = (denoised(state.column.values[state.rowOf[basic]]) * units[basic]) / unit + 0),
    );
  });
  const columns = positionNames(model);
  const { changes: _changes, ...step } = steps[index];
  const sign = model.sense === "max" ? -1 : 1;
  return {
    ...step,
    value: userObjective(model, state.objective()),
    columns,
    costs: columns.map((_, k) => model.variables[k]?.cost ?? 0),
    basis: basis.map((k) => columns[k]),
    rows,
    weights: basis.map((k) => levels[k]),
    gains: units.map((unit, k) => (sign * denoised(state.reducedCost[k]) * lp.costUnit) / unit + 0),
    levels,
  };
}
