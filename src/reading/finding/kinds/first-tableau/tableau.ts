/** A first simplex tableau, read back into the model that it was set up from. */
import { says } from "../../../../language/vocabulary.ts";
import { settledNumber } from "../../../../model/digits.ts";
import type { Constraint } from "../../../../model/model.ts";
import { nameGiver } from "../../../../model/names.ts";
import { listed } from "../../../../model/phrases.ts";
import { cellError } from "../../../cells.ts";
import { type Candidate, type Proposal, type Search, Support } from "../../candidate.ts";
import type { Decisions } from "../../decisions.ts";
import { type Box, captionsAround, idsIn, numberBlocks, span } from "../../number-blocks.ts";
import { numberAt } from "../../sheet-numbers.ts";
import type { SheetView } from "../../sheet-view.ts";
import { type AddedColumns, addedColumns } from "./added-columns.ts";
import { entryWithM, isEntry, roughEntry } from "./entries.ts";
import { type Column, type Layout, layoutOf } from "./layout.ts";
import { objectiveSigns } from "./objective-signs.ts";

/** Nobody types a larger tableau, and it bounds the work. */
const MAX_CELLS: number = 10_000;

interface Tableau {
  readonly layout: Layout;
  readonly added: AddedColumns;
  /** Whether no pivot has been made yet. */
  readonly isFirst: boolean;
  /** Whether words or a c_j row mark it as a tableau. */
  readonly isNamed: boolean;
  /** The tableaus that are worked from it. */
  readonly later: Box[];
}

function captionsOf(view: SheetView, { box }: Layout): string[] {
  const corner = span(box.left, box.left + 3).map((c) => view.text(box.top, c));
  return [...corner.filter(Boolean), ...captionsAround(view, box)];
}

function read(view: SheetView, { layout, added, isFirst, later }: Tableau, decisions: Decisions): Proposal {
  const { box, rows, rhs, objective } = layout;
  const { unit, surplus, artificial, pricedOut } = added;
  const number = (r: number, c: number): number => numberAt(view, r, c, "an entry of the tableau", decisions) ?? 0;
  const isRemoved = (column: Column): boolean => unit.includes(column) || surplus.includes(column);
  const kept = layout.columns.filter((column) => !isFirst || !isRemoved(column));
  const withoutPenalty = (c: number): number => {
    const entry = entryWithM(view, objective.at, c)?.plain ?? number(objective.at, c);
    const penalty = pricedOut.plain * [...artificial].reduce((sum, i) => sum + number(rows[i], c), 0);
    return settledNumber(entry - penalty);
  };
  const entries = kept.map(({ at }) => withoutPenalty(at));
  const refuse = (complaint: string): Error => cellError(view.cell(objective.at, layout.columns[0].at), complaint);
  if (!added.isExplained || (!isFirst && artificial.size > 0))
    throw refuse(
      "starts an objective row whose multiples of M do not fit a first tableau. Type the costs there as they stand before any row is subtracted, with M only under the artificial columns.",
    );
  if (entries.every((entry) => entry === 0))
    throw refuse(
      "starts an objective row without the model's own costs, as in phase 1. Type those costs there, with M under the artificial columns.",
    );

  const give = nameGiver();
  const names = kept.map(({ name }, j) => give(name || `x${j + 1}`));
  const constraints = rows.map((r, i): Constraint => {
    const isSlack = unit[i] !== undefined && !artificial.has(i);
    const relation = !isFirst ? "=" : surplus[i] ? ">=" : isSlack ? "<=" : "=";
    return {
      name: `Constraint ${i + 1}`,
      coefficients: kept.map(({ at }) => number(r, at)),
      relation,
      rhs: number(r, rhs),
    };
  });
  const row = { entries, direction: added.direction, isFirstTableau: isFirst };
  const { factor, evidence } = objectiveSigns(layout, row, constraints, captionsOf(view, layout));
  const [left, right] = [Math.min(rhs, kept[0].at), Math.max(rhs, layout.columns.at(-1)!.at)];
  const objectiveRow = view.area(objective.at, left, objective.at, right);
  const sense = decisions.sense(evidence, "z", objectiveRow);
  const constant = objective.kind === "costs" ? 0 : -factor * withoutPenalty(rhs);
  const removed = layout.columns.filter((column) => !kept.includes(column));
  const notes = [
    removed.length > 0 &&
      `The slack, surplus and artificial columns are read as the constraints' relations: ${listed(removed.map(({ name, at }) => name || view.turned().rowName(at)))}.`,
    factor < 0 && `The costs are the entries of ${view.rowName(objective.at)} with their signs changed.`,
    later.length > 0 && "The later tableaus are left out.",
  ];
  const cellsOf = (each: Box): number[] => idsIn(view, span(each.top, each.bottom), span(each.left, each.right + 2));
  return {
    model: {
      sense,
      ...(constant !== 0 && { objectiveConstant: constant }),
      variables: names.map((name, j) => ({ name, cost: factor * entries[j] || 0 })),
      constraints,
    },
    home: view.area(box.top, box.left, box.bottom, box.right),
    sources: [{ label: "tableau", area: view.area(box.top, left, Math.max(rows.at(-1)!, objective.at), right) }],
    variableAreas: kept.map(({ at }) => view.area(box.top, at, rows.at(-1), at)),
    constraintAreas: rows.map((r) => view.area(r, left, r, right)),
    notes: notes.filter((note) => note !== false),
    outputs: [],
    explained: new Set([box, ...later].flatMap(cellsOf)),
  };
}

function tableauIn(view: SheetView, block: Box): Tableau | null {
  if ((block.bottom - block.top + 1) * (block.right - block.left + 1) > MAX_CELLS) return null;
  const layout = layoutOf(view, block);
  if (!layout) return null;
  const added = addedColumns(view, layout);
  const { rows, objective, rhs, units, columns } = layout;
  const isCovered = rows.every((_, i) => added.unit[i] ?? added.surplus[i]);
  const isNamed = objective.kind !== "z" || captionsOf(view, layout).some((text) => says(text, "tableau", "basis"));
  const hasBasis = rows.every((_, i) => units[i].length > 0) && added.unit.some(Boolean);
  if (!(isCovered && (rows.length > 1 || isNamed)) && !(isNamed && hasBasis)) return null;
  // An identity matrix is no tableau.
  if (columns.every((column) => added.unit.includes(column))) return null;
  const corner = objective.kind === "costs" ? 0 : roughEntry(view, objective.at, rhs).plain;
  return { layout, added, isNamed, isFirst: corner === 0 || added.pricedOut.plain !== 0, later: [] };
}

/** Whether a tableau states a model of its own, and is not worked from `first`. */
function isAnotherModel(view: SheetView, first: Tableau, other: Tableau): boolean {
  const basis = ({ added, layout }: Tableau): number[] =>
    added.unit.map((column) => (column ? layout.columns.indexOf(column) : -1));
  const numbers = ({ layout: { rows, columns, rhs } }: Tableau): string =>
    rows.map((r) => [rhs, ...columns.map(({ at }) => at)].map((c) => roughEntry(view, r, c).plain)).join();
  const start = other.layout.columns.length - other.layout.rows.length - other.added.surplus.filter(Boolean).length;
  const costs = ({ layout: { objective, columns } }: Tableau): string =>
    columns.map(({ at }) => roughEntry(view, objective.at, at).plain).join();
  const isCopy =
    numbers(first) === numbers(other) && (first.added.artificial.size > 0 || costs(first) === costs(other));
  return other.isFirst && basis(other).every((place) => place >= start) && !isCopy;
}

export function findTableau({ view }: Search): Candidate[] {
  const tableaus: Tableau[] = [];
  for (const block of numberBlocks(view, (r, c) => isEntry(view, r, c))) {
    const tableau = tableauIn(view, block);
    const previous = tableaus.at(-1);
    const { box } = previous?.layout ?? {};
    const isBelow = box && block.top > box.bottom && block.left <= box.right && Math.abs(block.right - box.right) <= 3;
    if (previous && (tableau ? !isAnotherModel(view, previous, tableau) : isBelow))
      previous.later.push(tableau?.layout.box ?? { ...block, top: block.top - 2, left: box!.left });
    else if (tableau) tableaus.push(tableau);
  }
  return tableaus.map((tableau) => {
    const { top, left, bottom, right } = tableau.layout.box;
    // The later tableaus are part of it, so that nothing else is read into them.
    const last = tableau.later.reduce((lowest, each) => Math.max(lowest, each.bottom), bottom);
    return {
      support: tableau.isFirst ? Support.Structure : tableau.isNamed ? Support.Marks : Support.Words,
      area: view.area(top, left, last, right),
      description: "a simplex tableau",
      read: (decisions) => read(view, tableau, decisions),
    };
  });
}
