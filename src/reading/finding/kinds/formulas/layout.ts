/** Puts together the objective, the variable cells and the constraints of one model. */
import { type Area, displayAddress, parseArea } from "../../../../workbook/address.ts";
import { DOWN, type Key, keysIn, STEPS } from "./cells.ts";
import { type Constraints, findConstraints } from "./constraints.ts";
import type { Graph } from "./graph.ts";
import type { Limit } from "./limits.ts";
import { findObjective, type Objective } from "./objective.ts";
import type { Signs } from "./signs.ts";
import { findVariables } from "./variables.ts";

export type Answers = Readonly<Record<string, string>>;

export interface Layout extends Constraints {
  readonly objective: Objective;
  readonly variables: ReadonlySet<Key>;
  /** Blocks that may be variable cells or data, by the key of their question. */
  readonly doubtful: ReadonlyMap<string, Area>;
}

/** The cells of the saved addresses whose keys start with `name`. */
export function pinnedCells({ cells }: Graph, answers: Answers, name: string): Set<Key> {
  const { sheet, rows, columns } = cells.view.block.area;
  const areas = Object.entries(answers).flatMap(([key, text]) =>
    key.startsWith(name) ? (parseArea(text, sheet) ?? []) : [],
  );
  return new Set(areas.filter((area) => area.rows * area.columns <= 4 * rows * columns).flatMap(keysIn));
}

export function pins(name: string, areas: readonly Area[]): Answers {
  return Object.fromEntries(areas.map((area, k) => [`${name} ${k + 1}`, displayAddress(area)]));
}

/** Names a block by its labels, which stay the same when rows are inserted. */
export function blockName({ cells }: Graph, area: Area): string {
  return cells
    .bothLabels(area.top * DOWN + area.left)
    .join(" ")
    .trim();
}

/** The variables that the constraints tie to those of the objective. The others belong to another model. */
function connected(graph: Graph, objective: Key, variables: ReadonlySet<Key>, lines: readonly Key[][]): Set<Key> {
  const groups = new Map<Key, Key[][]>();
  for (const line of lines) {
    const members = [...graph.leavesUnder(line)].filter((leaf) => variables.has(leaf));
    for (const member of members) (groups.get(member) ?? groups.set(member, []).get(member)!).push(members);
  }
  const found = new Set([...graph.leaves(objective)].filter((leaf) => variables.has(leaf)));
  const seen = new Set<Key[]>();
  for (const key of found)
    for (const group of groups.get(key) ?? [])
      if (!seen.has(group) && seen.add(group)) for (const member of group) found.add(member);
  return found;
}

export function findLayout(graph: Graph, signs: Signs, limits: readonly Limit[], answers: Answers): Layout | null {
  const { cells, nodes, referenced } = graph;
  const { comparisons } = signs;
  const sides = new Set(comparisons.flatMap(({ left, right }) => [left, right]));
  const unsigned = limits.filter(({ cell }) => !sides.has(cell));
  const isSigned = comparisons.some(({ left, right }) => nodes.has(left) || nodes.has(right));
  const beside = unsigned.flatMap(({ cell, step }) =>
    nodes.has(graph.original(cell))
      ? []
      : ([cell - step, cell + step, cell - 2 * step].find(
          (key) => nodes.has(key) && !sides.has(key) && !graph.leaves(key).has(cell),
        ) ?? []),
  );
  const ends = [...nodes.keys()].filter((key) => !referenced.has(key));
  const found = findObjective(graph, comparisons, [...sides, ...beside], ends);
  const [chosen] = [...pinnedCells(graph, answers, "objective")].filter(
    (key) => nodes.has(key) && graph.dependsOn(key, graph.leavesUnder(isSigned ? sides : ends)),
  );
  if (!found) return null;
  const objective = { ...found, cell: chosen ?? found.cell, rivals: chosen === undefined ? found.rivals : [] };
  const inObjective = graph.leaves(objective.cell);
  const isReport = (key: Key): boolean =>
    graph.original(key) === objective.cell || nodes.get(key)!.inputs.includes(objective.cell);
  const isCarried = (key: Key): boolean =>
    cells.formula(key).includes("-") &&
    STEPS.some((step) => nodes.has(key - step) && nodes.get(key)!.inputs.includes(key - step));
  const balances = [...graph.upstream([objective.cell])].filter((key) => nodes.has(key) && isCarried(key));
  const totals = [...new Set([...beside, ...(isSigned ? [] : [...ends, ...balances])])].filter(
    (key) => !isReport(key) && graph.dependsOn(key, inObjective),
  );
  const { sure, doubtful } = findVariables(
    graph,
    objective.cell,
    comparisons,
    totals,
    pinnedCells(graph, answers, "variables"),
  );
  const lines = [...comparisons.map(({ left, right }) => [left, right]), ...totals.map((key) => [key])];
  const linked = connected(graph, objective.cell, new Set([...sure, ...doubtful]), lines);
  const blocks = new Map<string, Area>();
  for (const area of cells.rectangles(doubtful.filter((key) => linked.has(key)))) {
    const key = `changing:${blockName(graph, area)}`;
    blocks.set(blocks.has(key) ? `${key} ${blocks.size}` : key, area);
  }
  for (const [key, area] of blocks)
    if ((answers[key] ?? answers.changing) === "yes") for (const cell of keysIn(area)) sure.add(cell);
  const variables = connected(graph, objective.cell, sure, lines);
  if (variables.size === 0) return null;

  const rivals = objective.rivals.filter((key) => graph.dependsOn(key, variables));
  return {
    objective: { ...objective, rivals },
    variables,
    doubtful: blocks,
    ...findConstraints(graph, objective.cell, variables, signs, unsigned),
  };
}
