/** Calculates the cells that hold one call of a custom function, through the add-in, and spills their results. */
import { isCallNode, isLiteralNode, isReferenceNode, type Node, parse, tokenize } from "@borgar/fx";
import { parseArea } from "../../src/workbook/address.ts";
import { errorArgument } from "./functions.ts";
import type { ExcelHost } from "./host.ts";
import { type HostSheet, mapCells } from "./sheet.ts";

interface Metadata {
  functions: { id: string; parameters: { dimensionality: string }[] }[];
}

/** `metadata` is the contents of functions.json. Other formulas keep their results. */
export function calculateFunctions(host: ExcelHost, metadata: object) {
  const { book } = host;
  const calls = new Map<string, { key: string; cancel: () => void; spilled: number[][] }>();

  /** Besides values and ranges it knows `IF(range="",text,range)`. */
  function evaluate(sheet: HostSheet, node: Node, blank: unknown = book.options.blankArgument): unknown[][] {
    if (isLiteralNode(node)) return [[node.value]];
    if (isCallNode(node)) return evaluate(sheet, node.arguments[2], evaluate(sheet, node.arguments[1])[0][0]);
    if (!isReferenceNode(node)) throw new Error(`The host cannot calculate a ${node.type}.`);
    const area = parseArea(node.value, sheet.name)!;
    return mapCells(area, (row, column) => {
      const value = book.sheet(area.sheet).values.get(row, column) ?? null;
      return value === null ? blank : typeof value === "object" ? errorArgument(value.error) : value;
    });
  }

  function calculate(sheet: HostSheet, formula: string, top: number, left: number) {
    const tree = parse(tokenize(formula));
    if (!isCallNode(tree)) return;
    const info = (metadata as Metadata).functions.find(({ id }) => formula.startsWith(`=SIMPLEX.${id}(`));
    if (!info || book.options.sharedRuntime === "none") return sheet.values.set(top, left, { error: "#NAME?" });
    const args = info.parameters.map(({ dimensionality }, k) => {
      const cells = tree.arguments[k] ? evaluate(sheet, tree.arguments[k]) : null;
      return dimensionality === "scalar" ? cells?.[0][0] : cells;
    });
    const [place, key] = [`${sheet.id} ${top} ${left}`, JSON.stringify([formula, args])];
    const earlier = calls.get(place);
    if (earlier?.key === key) return;
    earlier?.cancel();
    earlier?.spilled.forEach((row, i) => row.forEach((_, j) => sheet.values.set(top + i, left + j, undefined)));
    sheet.values.set(top, left, { error: "#BUSY!" });
    const { result, cancel } = book.runtime.call(info.id, args);
    const call = { key, cancel, spilled: [] as number[][] };
    calls.set(place, call);
    void result.then((result) => {
      if (calls.get(place) !== call) return;
      if ("error" in result) return sheet.values.set(top, left, { error: result.error });
      (call.spilled = result).forEach((row, i) =>
        row.forEach((value, j) => sheet.values.set(top + i, left + j, value)),
      );
    });
  }

  book.calculate = () => {
    for (const sheet of book.sheets)
      sheet.formulas.forEach((formula, ...at) => formula.startsWith("=SIMPLEX.") && calculate(sheet, formula, ...at));
  };
}
