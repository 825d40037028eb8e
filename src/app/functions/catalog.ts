/** The worksheet functions. Excel's metadata, both adapters and the arguments' types all come from here. */
import type { FunctionInfo, Parameter } from "../../workbook/functions.ts";

const MODEL = [
  { name: "costs", description: "One row or column, with a cost or profit for each variable.", example: "B5:C5" },
  {
    name: "coefficients",
    description: "What each variable uses of each constraint. A blank is 0.",
    example: "B6:C8",
  },
  { name: "relations", description: "<=, >= or = for each constraint, or one for all.", example: "D6:D8" },
  { name: "rhs", description: "One row or column, with a limit for each constraint.", example: "E6:E8" },
  {
    name: "lower",
    description: 'A lower bound for each variable, or one for all. "none" is no bound. Omitted or blank, it is 0.',
    example: "0",
    optional: true,
  },
  {
    name: "upper",
    description: 'An upper bound for each variable, or one for all. Omitted or "none", there is none. A blank is 0.',
    example: '"none"',
    optional: true,
  },
] as const satisfies readonly Parameter[];

const INTEGERS = {
  name: "integers",
  description: '"integer" or "binary" for each variable that is a whole number, or "all" or "binary" for all.',
  example: '"all"',
  optional: true,
} as const satisfies Parameter;

export const CATALOG = [
  {
    id: "MAXIMIZE",
    description: "The greatest z of a linear program, and then the plan that gives it, in the direction of costs.",
    parameters: [...MODEL, INTEGERS],
  },
  {
    id: "MINIMIZE",
    description: "The least z of a linear program, and then the plan that gives it, in the direction of costs.",
    parameters: [...MODEL, INTEGERS],
  },
  {
    id: "PRICES",
    description: "The shadow prices of a linear program, in the direction of rhs.",
    parameters: [{ name: "sense", description: '"max" or "min".', example: '"max"', isScalar: true }, ...MODEL],
  },
  {
    id: "PIVOT",
    description: "The tableau after one pivot, computed in fractions.",
    parameters: [
      { name: "tableau", description: "The tableau's numbers, without labels. A blank is 0.", example: "B2:G5" },
      { name: "row", description: "The pivot's row within the tableau, from 1.", example: "1", isScalar: true },
      { name: "column", description: "The pivot's column within the tableau, from 1.", example: "2", isScalar: true },
    ],
  },
] as const satisfies readonly FunctionInfo[];

export type FunctionId = (typeof CATALOG)[number]["id"];
export type ParameterName<Id extends FunctionId> = Extract<
  (typeof CATALOG)[number],
  { id: Id }
>["parameters"][number]["name"];
