/** Gives a role to each row of a table that is not a constraint. */
import { isYear } from "../labels.ts";
import { hasUnit, isDateFormat } from "../number-text.ts";
import { asNumber } from "../numbers.ts";
import { asMark, meansNoBound } from "../words.ts";
import { type Frame, isTotalFormula } from "./frame.ts";
import { describeRow, type Row } from "./labelled-row.ts";
import { isSureObjective, isTotalLabel, type LabelRole, mentionsIntegers, senseIn } from "./vocabulary.ts";

export interface RowRoles extends Partial<Record<"lower" | "upper" | "integers" | "constant" | "plan", Row>> {
  readonly costs: Row;
  /** The row of the variables' names. */
  readonly header: number | null;
  /** Every row whose numbers in the zone have a role or a note. */
  readonly explained: ReadonlySet<number>;
}

/** 1, 2, 3 or (1), (2), (3). */
export function countsUp(values: readonly (number | null)[]): boolean {
  return values.length > 1 && values.every((value, k) => value !== null && Math.abs(value) === k + 1);
}

function addsUp({ grid, constraints, limit }: Frame, r: number): boolean {
  const sum = constraints.reduce((total, row) => total + (asNumber(grid.value(row, limit)) ?? NaN), 0);
  return constraints.length > 1 && Math.abs(sum - (asNumber(grid.value(r, limit)) ?? NaN)) <= 1e-9 * Math.abs(sum);
}

class Sorter {
  readonly found: { -readonly [Role in keyof RowRoles]?: RowRoles[Role] } = {};
  private readonly frame: Frame;
  private readonly notes: string[];

  constructor(frame: Frame, notes: string[]) {
    this.frame = frame;
    this.notes = notes;
  }

  name({ r, label }: Row): string {
    return this.frame.grid.rowName(r) + (label && ` ("${label.slice(0, 40)}")`);
  }

  note(row: Row, sentence: string): void {
    const name = this.name(row);
    this.notes.push(`${name[0].toUpperCase()}${name.slice(1)} ${sentence}.`);
  }

  refuse(row: Row, complaint: string): Error {
    return this.frame.grid.error(row.r, row.numbers[0] ?? this.frame.zone[0], `is in ${this.name(row)}, ${complaint}`);
  }

  assign(role: "lower" | "upper" | "integers" | "constant", row: Row): void {
    const other = this.found[role];
    if (other)
      throw this.refuse(
        row,
        `which has the same role as ${this.name(other)}. Keep one of them, or select just one table.`,
      );
    this.found[role] = row;
  }

  /** Of the rows that may be the costs, those with the best claim. */
  chooseCosts(rows: readonly Row[], width: number): Row {
    const { grid, constraints, sign, limit } = this.frame;
    const withRole = (role: LabelRole | null): Row[] => rows.filter((row) => row.role === role);
    // One number beside "Profit" is the value of z, if a fuller row offers the costs.
    const isFull = (row: Row): boolean => row.numbers.length > 1 || width === 1;
    const claims = [
      withRole("objective"),
      withRole("money"),
      withRole("extreme"),
      withRole("extreme other"),
      withRole(null).filter(
        ({ r, numbers }) => numbers.some((c) => asNumber(grid.value(r, c)) !== 0) && !grid.isNumber(r, limit),
      ),
      withRole("extreme quantity").filter(({ r }) => r < constraints[0]),
    ];
    const isStated = ({ r, numbers }: Row): boolean => !grid.formula(r, numbers[0]);
    const fuller = (claim: Row[], k: number): Row[] =>
      claim.some(isFull) ||
      claims
        .slice(k + 1, 2)
        .flat()
        .some(isFull)
        ? claim.filter(isFull)
        : claim.filter(isStated);
    let best = claims.map(fuller).find((claim) => claim.length > 0);
    if (!best) {
      if (width < 2) throw grid.noTable();
      throw grid.error(
        constraints[0],
        sign ?? limit,
        `ends a constraint, but no ${grid.rowWord} of costs is in line with its coefficients. Add one labelled "Maximize" or "Minimize", with no relation and no limit.`,
      );
    }
    if (best[0].role === "objective" && !isSureObjective(best[0].label))
      best = [...best, ...withRole("money").filter(isFull)];
    if (best.length > 1)
      best =
        best.filter(({ label }) => !isTotalLabel(label)).length === 1
          ? best.filter(({ label }) => !isTotalLabel(label))
          : best;
    if (best.length > 1) {
      this.refuseUnsigned(best.filter(({ r }) => asNumber(grid.value(r, limit))));
      throw this.refuse(
        best[1],
        `which could be the costs, as could ${this.name(best[0])}. Label just one of them "Maximize" or "Minimize", or select just one table.`,
      );
    }
    return best[0];
  }

  refuseUnsigned([row]: readonly Row[]): void {
    const { grid, sign, limit } = this.frame;
    if (!row) return;
    const held = grid.text(row.r, sign ?? limit);
    throw grid.error(
      row.r,
      sign ?? limit,
      `${held ? `holds "${held.slice(0, 40)}"` : "has no relation"}, but ${this.name(row)} has a limit as a constraint does. Type <=, >= or '= there.`,
    );
  }

  /** Whether two blank rows part a row from the constraints and the costs. */
  isApart(r: number, costs: number): boolean {
    const { grid, constraints } = this.frame;
    const [top, bottom] = [Math.min(costs, constraints[0]), Math.max(costs, constraints[constraints.length - 1])];
    const step = r < top ? 1 : -1;
    for (let k = r < top ? top : bottom; (r < top || r > bottom) && k !== r; k -= step)
      if (grid.isBlankRow(k) && grid.isBlankRow(k - step)) return true;
    return false;
  }
}

export function findRowRoles(frame: Frame, notes: string[]): RowRoles {
  const { grid, constraints, zone, limit, labels } = frame;
  const sorter = new Sorter(frame, notes);
  const isConstraint = new Set(constraints);
  const used = zone.filter((c) => constraints.some((r) => grid.isNumber(r, c)));
  const others = grid.rows
    .filter((r) => !isConstraint.has(r) && zone.some((c) => !grid.isBlank(r, c)))
    .map((r) => describeRow(frame, used, r));
  const words = ({ r }: Row): string[] =>
    used.map((c) => grid.text(r, c)).filter((text) => text && !meansNoBound(text) && !hasUnit(text));

  const isMarks = (row: Row): boolean =>
    row.role === "integers" ||
    (words(row).some(mentionsIntegers) && used.every((c) => asMark(grid.value(row.r, c)) !== null));
  const isNames = (row: Row): boolean =>
    !isMarks(row) &&
    words(row).length > row.numbers.length &&
    words(row).length * 2 >= used.length &&
    !grid.isNumber(row.r, limit) &&
    (row.numbers.length === 0 || row.role === null);
  let header = others
    .filter((row) => row.r < constraints[0] && isNames(row))
    .sort((a, b) => words(b).length - words(a).length)
    .at(0);
  let rows = others.filter(
    (row) =>
      !isNames(row) &&
      (row.numbers.length > 0 ||
        isMarks(row) ||
        row.role === "lower" ||
        used.some((c) => meansNoBound(grid.value(row.r, c)))),
  );

  const top = rows.find(({ numbers }) => numbers.length > 1);
  if (
    top &&
    top.r < constraints[0] &&
    !grid.isNumber(top.r, limit) &&
    (top.role === null || top.role === "plan" || top.role === "extreme quantity")
  ) {
    const cells = top.numbers.map((c) => grid.cell(top.r, c));
    const areDates = cells.every(({ value, format }) => isYear(value) || isDateFormat(format));
    const hasCosts = rows.some(({ role }) => role === "objective" || role === "money" || role === "extreme");
    const looksLikeNames =
      top.label === "" || grid.text(top.r, limit) !== "" || countsUp(cells.map(({ value }) => asNumber(value)));
    if (
      (areDates && (hasCosts || !header)) ||
      (!header &&
        hasCosts &&
        looksLikeNames &&
        new Set(cells.map(({ value }) => value)).size === cells.length &&
        !cells.some(({ value }) => asNumber(value) === 0) &&
        !constraints.some((r) => grid.columns.some((c) => isTotalFormula(grid.formula(r, c)))))
    ) {
      header = top;
      rows = rows.filter((row) => row !== top);
      sorter.note(top, "is taken as the variables' names");
    }
  }
  const isTitle = (row: Row): boolean =>
    header !== undefined && row.r < header.r && row.role === null && row.numbers.length < used.length;
  // The row that a constraint's total multiplies by its coefficients is the plan, whatever its label.
  const factors = new Set(
    grid.columns
      .map((c) => grid.formula(constraints[0], c))
      .filter(isTotalFormula)
      .join()
      .replaceAll("$", "")
      .split(/\W/),
  );
  const isMultiplied = (r: number, numbers: readonly number[]): boolean =>
    numbers.length > 1 && factors.has(grid.address(r, numbers[0]));
  const costs = sorter.chooseCosts(
    rows.filter((row) => row.numbers.length > 0 && !isTitle(row) && !isMultiplied(row.r, row.numbers)),
    used.length,
  );
  if (used.length < 2 && !costs.texts.some((text) => senseIn(text))) throw grid.noTable();
  if (labels !== null && grid.isNumber(costs.r, labels))
    throw grid.error(
      costs.r,
      labels,
      `holds a cost, but ${grid.address(
        constraints.find((r) => grid.text(r, labels))!,
        labels,
      )} in line with it holds text. Type a number there, or line the costs up with the coefficients.`,
    );
  if (costs.role !== "objective" && costs.role !== "money" && costs.role !== "extreme")
    sorter.note(costs, "is taken as the costs");

  const isPlan = ({ r, role, numbers }: Row): boolean =>
    role === "plan" ||
    isMultiplied(r, numbers) ||
    (role === null && numbers.every((c) => asNumber(grid.value(r, c)) === 0));
  let apart = 0;
  for (const row of rows.filter((other) => other !== costs)) {
    const { r, role, numbers, label } = row;
    if (role === "result" && addsUp(frame, r)) {
      sorter.note(row, "adds up the constraints, and is left out");
      continue;
    }
    if (
      asNumber(grid.value(r, limit)) &&
      !isTitle(row) &&
      !grid.formula(r, limit) &&
      !(role === "plan" && r < constraints[0])
    )
      sorter.refuseUnsigned([row]);
    if (isMarks(row)) sorter.assign("integers", row);
    else if (role === "lower" || role === "upper") sorter.assign(role, row);
    else if (role === "extreme" && numbers.length === 1 && !costs.texts.some((text) => senseIn(text))) {
      if (!grid.formula(r, numbers[0]))
        throw sorter.refuse(
          row,
          'which could be a bound or the value of z. Label it "Lower bound" or "Upper bound", or clear the number.',
        );
      sorter.note(row, "is taken as the value of z, and is left out");
    } else if (role === "extreme" || role === "extreme quantity") {
      const side = senseIn(label) === "max" ? "upper" : "lower";
      sorter.assign(side, row);
      sorter.note(row, `is taken as the ${side} bounds`);
    } else if (numbers.length === 0) continue;
    else if (role === "constant" && numbers.length === 1) sorter.assign("constant", row);
    else if (isPlan(row)) {
      sorter.found.plan ??= row;
      sorter.note(row, "is taken as a plan, and is left out");
    } else if (role === "result" || role === "money" || role === "objective" || isTitle(row))
      sorter.note(row, "is left out");
    else if (apart > 0 && r > costs.r) continue;
    else if (costs.role !== null && sorter.isApart(r, costs.r)) {
      if (r > costs.r) apart++;
      sorter.note(
        row,
        r > costs.r
          ? "stands apart from the table, and is left out with the unlabelled numbers after it"
          : "stands apart from the table, and is left out",
      );
    } else {
      throw sorter.refuse(
        row,
        'whose numbers fit no part of the model. Give it a relation and a limit, label it "Lower bound", "Upper bound" or "Plan", or move it away.',
      );
    }
  }
  return {
    ...sorter.found,
    costs,
    header: header?.r ?? null,
    explained: new Set([...rows, ...others.filter(isNames), ...(header ? [header] : [])].map(({ r }) => r)),
  };
}
