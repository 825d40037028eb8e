/** Writes free MPS. */
import {
  type Constraint,
  forEachTerm,
  lowerBound,
  lowerLimit,
  type Model,
  type Relation,
  upperBound,
  upperLimit,
  type Variable,
} from "../../model/model.ts";
import { decimalSum, INFINITE_BOUND } from "../decimals.ts";
import { oneLine, safeNames, splitRange, writableRows } from "../model-file-parts.ts";

const ROW_TYPES: Readonly<Record<Relation, string>> = { "<=": "L", ">=": "G", "=": "E" };

/** A leading $ or * would start a comment, a quote a marker, and some readers take the words for headings. */
function mpsName(name: string): string {
  const safe = oneLine(name).replaceAll(" ", "_");
  return /^[$*']|^(?:NAME|OBJSENSE|QSECTION|QCMATRIX|CSECTION)?$/i.test(safe) ? `_${safe}` : safe;
}

function entry(type: string, first: string, second: string, value: number | string = ""): string {
  return ` ${type.padEnd(2)} ${first.padEnd(8)}  ${second.padEnd(8)}  ${value}`.trimEnd();
}

/** With as many digits as it takes to give back the other limit. */
function rangeWidth(row: Constraint): string {
  const exact = decimalSum(String(upperLimit(row)), String(-lowerLimit(row)));
  const short = String(Number(exact));
  return Number(decimalSum(exact, `-${short}`)) === 0 ? short : exact;
}

function boundLines(variable: Variable, name: string): string[] {
  const [lower, upper] = [lowerBound(variable), upperBound(variable)];
  if (lower === upper) return [entry("FX", "BND", name, lower)];
  if (lower === -Infinity && upper === Infinity) return [entry("FR", "BND", name)];
  const lines: string[] = [];
  // Readers differ on the defaults beside a negative upper bound and for an integer, so both are spelt out.
  if (lower === -Infinity) lines.push(entry("MI", "BND", name));
  else if (lower !== 0 || upper < 0) lines.push(entry("LO", "BND", name, lower));
  if (upper !== Infinity) lines.push(entry("UP", "BND", name, upper));
  else if (variable.integer) lines.push(entry("PL", "BND", name));
  return lines;
}

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [heading, ...lines] : [];
}

export function writeMps(model: Model): string {
  // RANGES holds a width, which can be neither negative nor too large to be taken for finite.
  const rows = writableRows(model).flatMap((row) => {
    const width = upperLimit(row) - lowerLimit(row);
    return width >= 0 && width < INFINITE_BOUND ? [row] : splitRange(row);
  });
  const { variables, objectiveConstant } = model;
  const columns = safeNames(
    variables.map(({ name }) => name),
    mpsName,
  );
  const labels = safeNames([...rows.map(({ name }) => name), model.objectiveName ?? "obj"], mpsName);
  const objective = labels[rows.length];

  const entries = variables.map((): string[] => []);
  rows.forEach((row, i) => forEachTerm(row, (j, value) => entries[j].push(entry("", columns[j], labels[i], value))));
  const marker = (word: string): string => entry("", "MARKER", "'MARKER'", `'${word}'`);
  const matrix = variables.flatMap(({ cost, integer }, j) => [
    ...(integer && !variables[j - 1]?.integer ? [marker("INTORG")] : []),
    ...(cost !== 0 || entries[j].length === 0 ? [entry("", columns[j], objective, cost)] : []),
    ...entries[j],
    ...(integer && !variables[j + 1]?.integer ? [marker("INTEND")] : []),
  ]);
  return [
    `NAME          ${oneLine(model.name ?? "") || "MODEL"}`,
    model.sense === "max" ? ["OBJSENSE", "    MAX"] : [],
    "ROWS",
    entry("N", objective, ""),
    rows.map((row, i) => entry(ROW_TYPES[row.relation], labels[i], "")),
    section("COLUMNS", matrix),
    "RHS",
    objectiveConstant ? [entry("", "RHS", objective, -objectiveConstant)] : [],
    rows.flatMap((row, i) => (row.rhs === 0 ? [] : [entry("", "RHS", labels[i], row.rhs)])),
    section(
      "RANGES",
      rows.flatMap((row, i) => (row.otherLimit === undefined ? [] : [entry("", "RNG", labels[i], rangeWidth(row))])),
    ),
    section(
      "BOUNDS",
      variables.flatMap((variable, j) => boundLines(variable, columns[j])),
    ),
    "ENDATA\n",
  ]
    .flat()
    .join("\n");
}
