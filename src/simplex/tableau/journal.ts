/** Records the tableaus of a run, and turns them into the steps of the result. */
import type { Phase, StepReason, TableauStep } from "../solution.ts";
import type { ExactRow } from "./exact-row.ts";
import type { Tableau } from "./tableau.ts";

/** A stretch of the run with one set of columns and costs. */
export interface Stage {
  readonly phase: Phase;
  readonly columns: readonly string[];
  readonly costs: readonly string[];
  /** -1 where the tableau maximizes −z but the steps show z. */
  readonly direction: number;
}

export interface Entry {
  readonly stage: Stage;
  readonly tableau: Tableau;
  readonly reason: StepReason;
  readonly enteringColumn?: number;
  readonly leavingRow?: number;
}

function negate(text: string): string {
  return text === "0" ? text : text.startsWith("-") ? text.slice(1) : `-${text}`;
}

export class Journal {
  pivots: number = 0;
  private readonly entries: Entry[] | null;

  constructor(keepsHistory: boolean) {
    this.entries = keepsHistory ? [] : null;
  }

  record(entry: Entry): void {
    if (entry.leavingRow !== undefined) this.pivots++;
    this.entries?.push(entry);
  }

  steps(): TableauStep[] | undefined {
    // A row that a pivot leaves alone is spelt out once.
    const spelt = new Map<ExactRow, string[]>();
    const textsOf = (row: ExactRow): string[] => spelt.get(row) ?? spelt.set(row, row.texts()).get(row)!;
    return this.entries?.map(({ stage, tableau, reason, enteringColumn, leavingRow }): TableauStep => {
      const { columns, costs, phase } = stage;
      const rows = tableau.rows.map(textsOf);
      const gains = textsOf(tableau.objectives[0]).map((gain) => (stage.direction < 0 ? negate(gain) : gain));
      const pivots = enteringColumn !== undefined && leavingRow !== undefined;
      return {
        phase,
        columns,
        basis: tableau.basis.map((column) => columns[column]),
        rows: rows.map((row) => row.slice(0, -1)),
        weights: rows.map((row) => row[tableau.width]),
        gains: gains.slice(0, -1),
        value: negate(gains[tableau.width]),
        entering: enteringColumn === undefined ? null : columns[enteringColumn],
        leaving: pivots ? columns[tableau.basis[leavingRow]] : null,
        theta: pivots ? tableau.ratio(leavingRow, enteringColumn).toString() : null,
        costs,
        reason,
      };
    });
  }
}
