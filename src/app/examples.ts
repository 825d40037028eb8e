/** Ready models that the user can insert with one click. */
import type { Relation, Sense } from "../model/model.ts";
import { EMPTY_RANGE_SPEC } from "../reading/spec.ts";
import { RELATION_SIGNS } from "../reports/constraint-use.ts";
import { SheetBuilder } from "../reports/sheet-builder.ts";
import { STYLES } from "../reports/theme.ts";
import { type Area, cellArea, displayAddress } from "../workbook/address.ts";
import type { Workbook } from "../workbook/workbook.ts";
import { freeSuffix } from "./result-sheets.ts";
import { type SavedModel, saveModel } from "./saved-models.ts";
import { DEFAULT_METHOD } from "./setup.ts";
import { describeForWriting } from "./solve-in-workbook.ts";

export interface Example {
  readonly name: string;
  readonly story: string;
  readonly sense: Sense;
  readonly objective: string;
  readonly variables: readonly string[];
  readonly costs: readonly number[];
  readonly rows: readonly (readonly [name: string, coefficients: readonly number[], relation: Relation, rhs: number])[];
}

export const EXAMPLES: readonly Example[] = [
  {
    name: "Product mix",
    story:
      "A workshop makes benches and stools from limited timber, labour and varnish. How many of each earn the most?",
    sense: "max",
    objective: "profit",
    variables: ["Benches", "Stools"],
    costs: [45, 25],
    rows: [
      ["Timber", [6, 2], "<=", 120],
      ["Labour", [3, 2], "<=", 78],
      ["Varnish", [1, 1], "<=", 36],
    ],
  },
  {
    name: "Diet",
    story: "Each portion has a cost and some nutrients. What is the cheapest menu that gives enough of each?",
    sense: "min",
    objective: "cost",
    variables: ["Oats", "Milk", "Beans"],
    costs: [3, 5, 4],
    rows: [
      ["Energy", [4, 2, 3], ">=", 22],
      ["Protein", [1, 2, 3], ">=", 13],
      ["Calcium", [1, 6, 1], ">=", 17],
    ],
  },
  {
    name: "Transport",
    story: "Two mills supply three towns. Each column is a route. How much should go by each, at the least cost?",
    sense: "min",
    objective: "cost",
    variables: ["North to A", "North to B", "North to C", "South to A", "South to B", "South to C"],
    costs: [4, 6, 9, 5, 3, 7],
    rows: [
      ["North mill", [1, 1, 1, 0, 0, 0], "=", 50],
      ["South mill", [0, 0, 0, 1, 1, 1], "=", 60],
      ["Town A", [1, 0, 0, 1, 0, 0], "=", 30],
      ["Town B", [0, 1, 0, 0, 1, 0], "=", 45],
      ["Town C", [0, 0, 1, 0, 0, 1], "=", 35],
    ],
  },
  {
    name: "Blend",
    story:
      "Five ores are mixed into one tonne that must hold 30% copper. Which shares are worth the most? Try the pictures.",
    sense: "max",
    objective: "value",
    variables: ["Ore A", "Ore B", "Ore C", "Ore D", "Ore E"],
    costs: [2, 7, 5, 8, 3],
    rows: [
      ["Shares", [1, 1, 1, 1, 1], "=", 1],
      ["Copper", [10, 20, 35, 45, 60], "=", 30],
    ],
  },
  {
    name: "Degenerate",
    story: "Three limits meet in one corner, so one pivot changes the basis without moving the point.",
    sense: "max",
    objective: "profit",
    variables: ["Bread", "Rolls"],
    costs: [3, 2],
    rows: [
      ["Tins", [1, 0], "<=", 4],
      ["Flour", [2, 1], "<=", 8],
      ["Oven", [1, 1], "<=", 6],
    ],
  },
  {
    name: "Infeasible",
    story: "The orders need more labour than there is, so no plan meets every constraint.",
    sense: "max",
    objective: "profit",
    variables: ["Benches", "Stools"],
    costs: [45, 25],
    rows: [
      ["Timber", [6, 2], "<=", 120],
      ["Labour", [3, 2], "<=", 78],
      ["Orders", [1, 1], ">=", 45],
    ],
  },
  {
    name: "Unbounded",
    story: "Tables and chairs must stay in proportion, but nothing limits how many are made.",
    sense: "max",
    objective: "profit",
    variables: ["Tables", "Chairs"],
    costs: [30, 10],
    rows: [
      ["Spare tables", [4, -1], "<=", 8],
      ["Spare chairs", [-6, 1], "<=", 6],
    ],
  },
];

/** Adds a sheet with the example, saves its model and shows it. */
export async function insertExample(workbook: Workbook, example: Example): Promise<SavedModel> {
  const info = await describeForWriting(workbook);
  const sheet = example.name + freeSuffix(info.sheets, [example.name]);
  const { variables, rows, sense } = example;

  const builder = new SheetBuilder();
  builder.title(example.name);
  builder.paragraph(example.story, STYLES.note);
  builder.row();
  const goal = `${sense === "max" ? "Max" : "Min"} ${example.objective}`;
  const constraints = rows.map(([name, coefficients, relation, rhs]) => [
    name,
    ...coefficients,
    RELATION_SIGNS[relation],
    rhs,
  ]);
  const top =
    builder.table(["", ...variables, "Relation", "Limit"], [[goal, ...example.costs], ...constraints], "center") + 1;
  builder.style({ top, left: 0, rows: 1, columns: variables.length + 3 }, { ...STYLES.summary, bold: true });

  const home: Area = { sheet, top: top + 1, left: 1, rows: rows.length, columns: variables.length };
  const spec = {
    ...EMPTY_RANGE_SPEC,
    sense,
    coefficients: displayAddress(home),
    costs: displayAddress({ ...home, top, rows: 1 }),
    relations: displayAddress({ ...home, left: variables.length + 1, columns: 1 }),
    rhs: displayAddress({ ...home, left: variables.length + 2, columns: 1 }),
  };
  const { saved, changes } = saveModel(info, { spec, method: DEFAULT_METHOD }, { home });
  await workbook.apply([
    { kind: "add-sheet", sheet },
    { kind: "fill-sheet", sheet, content: builder.finish() },
    ...changes,
    { kind: "select", area: cellArea(sheet, 0, 0) },
  ]);
  return saved;
}
