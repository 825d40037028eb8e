/**
 * A model from the arguments of a worksheet function. Excel hands over a blank as 0 on some platforms, so a blank is 0
 * on all of them, and nothing here tells the two apart.
 */
import { senseIn } from "../../language/sense-words.ts";
import { InputError } from "../../model/input-error.ts";
import { MAX_CELLS, tooLarge } from "../../model/limits.ts";
import type { Constraint, Model, Relation, Sense, Variable } from "../../model/model.ts";
import type { Argument } from "../../workbook/functions.ts";
import { type Cell, cellError, describeValue, isBlank } from "../cells.ts";
import { isDash } from "../number-text.ts";
import { type Convention, conventionOf, numberIn } from "../numbers.ts";
import { withKind } from "../variable-kind.ts";
import { asExpectedRelation, asKindOfAll, asMark, meansNoBound, type VariableKind } from "../words.ts";
import { Given } from "./argument.ts";

export type ModelArguments = Readonly<
  Record<"sense" | "costs" | "coefficients" | "relations" | "rhs" | "lower" | "upper" | "integers", Argument>
>;

export interface ArgumentModel {
  /** It has a variable for each cost and a constraint for each limit, blank ones too. */
  readonly model: Model;
  readonly costsRunDown: boolean;
  readonly limitsRunDown: boolean;
}

const isNothing = ({ value }: Cell): boolean => value === 0 || isBlank(value);

function misplaced(cell: Cell, role: string, mend: string): InputError {
  const content = isNothing(cell) ? "is blank or 0" : `holds ${describeValue(cell.value)}`;
  return cellError(cell, `${content} where ${role} belongs. ${mend}`);
}

function readSense(cell: Cell): Sense {
  const sense = typeof cell.value === "string" && senseIn(cell.value);
  if (sense) return sense;
  throw misplaced(cell, "max or min", 'Give "max" or "min".');
}

/** Whether each row of the coefficients is a variable. A square is read as a table is: costs down, limits across. */
function isTransposed(coefficients: Given, costs: Given, rhs: Given): boolean {
  const fits = coefficients.rows === rhs.count && coefficients.columns === costs.count;
  const fitsTurned = coefficients.rows === costs.count && coefficients.columns === rhs.count;
  if (fits || fitsTurned) return fitsTurned && (!fits || (costs.rows > 1 && rhs.columns > 1));
  throw new InputError(
    `The argument coefficients has ${coefficients.shape}, but rhs has ${rhs.count} cells and costs ${costs.count}. Give a row for each limit and a column for each cost.`,
  );
}

function readBound(cell: Cell, side: "lower" | "upper", convention: Convention): number | null {
  if (side === "upper" && typeof cell.value === "string" && isDash(cell.value))
    throw cellError(cell, 'holds a dash, which may mean 0 or no upper bound. Type 0, or "none".');
  return meansNoBound(cell.value) ? null : (numberIn(cell, "a bound", convention) ?? 0);
}

function readKind(integers: Given, j: number): VariableKind {
  const cell = integers.along(j);
  const ofAll = integers.count === 1 && typeof cell.value === "string" && asKindOfAll(cell.value);
  const kind = ofAll || asMark(cell.value);
  if (kind) return kind;
  throw misplaced(cell, "an integer mark", "Type integer or binary there, or leave it blank.");
}

/** A line that is blank from end to end is spacing, and needs no relation. */
function readRelation(cell: Cell, isEmptyRow: boolean): Relation {
  const relation = isEmptyRow && isNothing(cell) ? "<=" : asExpectedRelation(cell.value);
  if (relation) return relation;
  throw misplaced(cell, "a relation", "Type <=, >= or '= there.");
}

export function readArgumentModel(args: ModelArguments): ArgumentModel {
  const sense = readSense(new Given("sense", args.sense).single());
  const costs = new Given("costs", args.costs).checkIsLine();
  const table = new Given("coefficients", args.coefficients);
  const rhs = new Given("rhs", args.rhs).checkIsLine();
  if (table.count > MAX_CELLS)
    throw tooLarge("The argument coefficients has too many cells", MAX_CELLS, "Give just the model's cells.");
  const transposed = isTransposed(table, costs, rhs);
  const relations = new Given("relations", args.relations).checkGoesWith(rhs);
  const lower = new Given("lower", args.lower ?? [[0]]).checkGoesWith(costs);
  const upper = new Given("upper", args.upper ?? [["none"]]).checkGoesWith(costs);
  const integers = new Given("integers", args.integers ?? [["none"]]).checkGoesWith(costs);
  const convention = conventionOf([costs, table, rhs, lower, upper]);

  const variables = Array.from({ length: costs.count }, (_, j): Variable => {
    const cost = numberIn(costs.along(j), "a cost", convention) ?? 0;
    const [least, most] = [
      readBound(lower.along(j), "lower", convention),
      readBound(upper.along(j), "upper", convention),
    ];
    return withKind({ name: `variable ${j + 1}`, cost, lower: least, upper: most }, readKind(integers, j));
  });
  const constraints = Array.from({ length: rhs.count }, (_, i): Constraint => {
    const [indices, coefficients]: number[][] = [[], []];
    for (let j = 0; j < costs.count; j++) {
      const coefficient = numberIn(transposed ? table.at(j, i) : table.at(i, j), "a coefficient", convention);
      if (!coefficient) continue;
      indices.push(j);
      coefficients.push(coefficient);
    }
    const limit = numberIn(rhs.along(i), "a limit", convention) ?? 0;
    const relation = readRelation(relations.along(i), indices.length === 0 && limit === 0);
    return { name: `constraint ${i + 1}`, indices, coefficients, relation, rhs: limit };
  });
  return {
    model: { sense, variables, constraints },
    costsRunDown: costs.count > 1 ? costs.rows > 1 : transposed,
    limitsRunDown: rhs.rows > 1,
  };
}
