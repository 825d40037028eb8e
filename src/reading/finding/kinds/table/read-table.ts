/** From a table's outline to its model. */
import { senseOfQuantity, withoutSenseWords } from "../../../../language/sense-words.ts";
import { says } from "../../../../language/vocabulary.ts";
import { settledNumber } from "../../../../model/digits.ts";
import type { Constraint, Variable } from "../../../../model/model.ts";
import { nameGiver } from "../../../../model/names.ts";
import { listed } from "../../../../model/phrases.ts";
import type { Proposal } from "../../candidate.ts";
import type { Decisions } from "../../decisions.ts";
import { numberAt, roughNumber } from "../../sheet-numbers.ts";
import { span } from "../../number-blocks.ts";
import type { Limits } from "./column-roles.ts";
import { type Line, linesOf, rowNumbers } from "./lines.ts";
import { chooseObjective, type Objective, quoted, senseEvidence, titledSense } from "./objective.ts";
import { holdsLimit, type OtherRow, type Outline } from "./outline.ts";
import { RELATION_WORDS, relationEvidence } from "./relations.ts";
import { remarksAround } from "./remarks.ts";
import { percentMark, withShares } from "./shares.ts";
import { type SideLimit, sideLimits } from "./side-limits.ts";
import { statedRanges } from "./stated-ranges.ts";
import { tightened, variableNames, withBoundsFrom, withIntegers } from "./variables.ts";

/** The cells that the outline gives a role. */
export function cellsOf(outline: Outline): Set<number> {
  const { view, constraints, others, marks, headers, variables, limits, working, labels, units, resourceCosts } =
    outline;
  const cells = new Set<number>();
  const shared = [...variables, ...working, ...labels.map(({ c }) => c), ...units];
  const ofLimits = [
    ...limits.flatMap(({ c, signs }) => [c, signs ?? c]),
    ...(resourceCosts === null ? [] : [resourceCosts]),
  ];
  for (const { r } of constraints) for (const c of [...shared, ...ofLimits]) cells.add(view.id(r, c));
  for (const { r } of [...others, ...marks]) for (const c of shared) cells.add(view.id(r, c));
  for (const { r, role } of others)
    if (role === "working" || role === "plan") for (const c of ofLimits) cells.add(view.id(r, c));
  for (const r of headers.slice(0, 2))
    for (const c of span(outline.left, outline.right))
      if (!view.isNumeric(r, c) || variables.includes(c)) cells.add(view.id(r, c));
  return cells;
}

export function limitsBeside(outline: Outline, names: readonly string[], cells: ReadonlySet<number>): SideLimit[] {
  const { view, constraints, limits } = outline;
  const stated = new Set(constraints.flatMap(({ r }) => limits.map(({ c }) => roughNumber(view, r, c))));
  const isRepeated = ({ at: [r, c], value }: SideLimit): boolean => stated.has(value ?? roughNumber(view, r, c));
  return sideLimits(outline, names, (r, c) => cells.has(view.id(r, c))).filter(
    (limit) =>
      !isRepeated(limit) || (typeof limit.target === "object" && limit.target !== null && "row" in limit.target),
  );
}

function costsOf(outline: Outline, { row, parts }: Objective, decisions: Decisions): number[] {
  const { view, resourceCosts, constraints } = outline;
  const terms = [{ row, sign: 1 }, ...parts].map((part) => ({ r: part.row.r, weight: part.sign }));
  if (resourceCosts !== null) {
    const heading = view.address(constraints[0].r, resourceCosts);
    const options = [
      { value: "count", label: "Count them" },
      { value: "nothing", label: "Leave them out" },
    ];
    const question = `The numbers from ${heading} on look like the cost of each resource. Are they still to be counted in ${quoted(row)}?`;
    const isGross = row.role === "revenue" || row.role === "price";
    const evidence = isGross
      ? { value: "count", assumption: `Profit is ${quoted(row)} less the cost of the resources, from ${heading} on.` }
      : null;
    const doubt = {
      key: "resource-costs",
      question,
      options,
      area: view.area(constraints[0].r, resourceCosts),
      subject: "objective",
    } as const;
    if (decisions.decide(doubt, evidence) === "count")
      for (const { r } of constraints)
        terms.push({
          r,
          weight: (row.role === "cost" ? 1 : -1) * (numberAt(view, r, resourceCosts, "a cost", decisions) ?? 0),
        });
  }
  const rows = terms.map(({ r }) => rowNumbers(outline, r, "a cost", decisions));
  if (rows.length === 1) return rows[0];
  return rows[0].map((_, j) =>
    settledNumber(Number(rows.reduce((sum, numbers, k) => sum + terms[k].weight * numbers[j], 0).toPrecision(14))),
  );
}

function sparse({ name, coefficients, relation, rhs }: Line): Constraint {
  const indices = [...coefficients.keys()].filter((j) => coefficients[j] !== 0);
  return { name, indices, coefficients: indices.map((j) => coefficients[j]), relation, rhs };
}

export function readTable(given: Outline, decisions: Decisions): Proposal {
  const unique = nameGiver();
  const outline = {
    ...given,
    constraints: given.constraints.map((row, i) => ({ ...row, name: unique(row.name || `Constraint ${i + 1}`) })),
  };
  const { view, variables: columns, constraints, limits } = outline;
  const [first, last] = [columns[0], columns[columns.length - 1]];
  const names = variableNames(outline);
  const explained = cellsOf(outline);
  const remarks = remarksAround(outline);
  const notes: string[] = [];

  const beside = limitsBeside(outline, names, explained).filter((limit) => {
    const { at, label, relation, target } = limit;
    explained.add(view.id(...at));
    const options = [
      ...(target ? [{ value: "limit", label: "It is a limit" }] : []),
      { value: "nothing", label: "Solve without" },
    ];
    const subject =
      target === "total"
        ? "the sum of the variables"
        : target && ("row" in target ? quoted(target.row) : names[target.variable]);
    const assumption = `${view.address(...at)} is read as a limit: ${subject} is ${RELATION_WORDS[relation]} ${limit.value ?? view.shown(...at)}.`;
    const question = `${view.address(...at)} ("${label.slice(0, 60)}") looks like a limit, but nothing says on what. To include it, give it a line of coefficients in the table. Solve without it?`;
    return (
      decisions.decide(
        { key: `use:${label.slice(0, 40)}`, question, options, area: view.area(...at) },
        target && { value: "limit", assumption },
      ) === "limit"
    );
  });
  const limited = new Set(
    beside.flatMap(({ target }) => (typeof target === "object" && target && "row" in target ? [target.row] : [])),
  );
  const free = outline.others.filter((row) => !limited.has(row));

  const titled = titledSense(remarks);
  const objective = chooseObjective(outline, free.length > 0 ? free : outline.others, titled?.value ?? null, decisions);
  const costs = costsOf(outline, objective, decisions);
  // Under a plain "Limit", the limits are upper ones, unless the objective is something to have less of.
  const isUnworded = ({ heading }: Limits): boolean =>
    says(heading, "limit") &&
    senseOfQuantity(objective.row.label) === null &&
    objective.row.role !== "price" &&
    titled === null;
  const known = [
    ...constraints.flatMap((row) =>
      limits
        .filter(({ c }) => holdsLimit(view, row.r, c))
        .map((limit) => relationEvidence(outline, row, limit, isUnworded(limit) ? "max" : null)?.value ?? null),
    ),
    ...beside.map(({ relation }) => relation),
  ];
  const hasLowerBounds = free.some(({ role }) => ["lower", "orders", "demand"].includes(role));
  const arePositive =
    !hasLowerBounds &&
    costs.every((cost) => cost >= 0) &&
    constraints.every(({ r }) => columns.every((c) => !(roughNumber(view, r, c) < 0)));
  const objectiveArea = view.area(objective.row.r, first, objective.row.r, last);
  const isNet =
    objective.parts.some(({ sign }) => sign < 0) || (outline.resourceCosts !== null && objective.row.role !== "cost");
  const sense = decisions.sense(
    senseEvidence({ ...objective, isNet }, titled, known, arePositive, remarks),
    objective.row.name ? quoted(objective.row) : "z",
    objectiveArea,
  );

  const stated = constraints.flatMap((row) => linesOf(outline, row, sense, decisions));
  let variables = names.map((name, j): Variable => ({ name, cost: costs[j] }));
  for (const { at, label, relation, target, value } of beside) {
    const rhs = value ?? numberAt(view, ...at, "a limit", decisions)!;
    const line = { relation, rhs, area: view.area(...at), isPercent: percentMark("", view.shown(...at)) };
    if (target === "total")
      stated.push({ ...line, name: unique(value === undefined ? label : "Total"), coefficients: columns.map(() => 1) });
    else if ("row" in target!)
      stated.push({
        ...line,
        name: unique(target.row.name),
        coefficients: rowNumbers(outline, target.row.r, "a coefficient", decisions),
      });
    else variables[target!.variable] = tightened(variables[target!.variable], relation, rhs);
  }
  const lines = withShares(stated, decisions);

  const used = new Set([objective.row, ...objective.parts.map(({ row }) => row), ...objective.passedOver]);
  if (objective.passedOver.length > 0)
    notes.push(`Taken as working, and left out: ${listed(objective.passedOver.map(quoted))}.`);
  const uses = new Map<OtherRow, string>();
  let objectiveConstant = 0;
  for (const row of free.filter((other) => !used.has(other))) {
    if (row.role === "constant")
      objectiveConstant += rowNumbers(outline, row.r, "the constant", decisions).find(Boolean) ?? 0;
    else {
      const bounded = withBoundsFrom(outline, row, variables, sense, lines, decisions);
      variables = bounded.variables;
      uses.set(row, bounded.use);
    }
  }
  variables = withIntegers(outline, variables, remarks, lines, decisions);
  const blank = columns.filter((c) => view.isBlank(objective.row.r, c));
  if (blank.length > 0)
    notes.push(
      `A blank cost counts as 0: ${listed(
        blank.map((c) => view.address(objective.row.r, c)),
        3,
      )}.`,
    );

  const objectiveName = isNet ? "profit" : objective.parts.length > 0 ? "cost" : withoutSenseWords(objective.row.name);
  const model = {
    sense,
    ...(objectiveName && { objectiveName }),
    ...(objectiveConstant && { objectiveConstant }),
    variables,
    constraints: lines.map(sparse),
  };
  const home = view.area(outline.top, outline.left, outline.bottom, outline.right);
  const isPlain = beside.length === 0 && objective.parts.length === 0 && lines.every((line, i) => line === stated[i]);
  const ranges = isPlain ? statedRanges(outline, objective.row, uses, model, decisions) : null;
  return {
    model,
    home,
    sources: [{ label: "table", area: home }],
    variableAreas: columns.map((c) => view.area(objective.row.r, c)),
    constraintAreas: lines.map(({ area }) => area),
    objectiveCells: objectiveArea,
    notes,
    outputs: [],
    explained,
    ...(ranges && { stated: ranges }),
  };
}
