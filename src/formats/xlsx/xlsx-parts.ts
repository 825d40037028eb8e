/** Direct access to the XML in an xlsx file, for the little that the libraries leave out. */
import { parseXML, type Element } from "@borgar/simple-xml";
import { strFromU8 } from "fflate";
import { MAX_XLSX_CELLS, tooLarge } from "../../model/limits.ts";
import { parseArea } from "../../workbook/address.ts";

/** The contents of the zip file, by path. */
type Parts = ReadonlyMap<string, Uint8Array>;

/** A column's width in a file is its characters plus this much margin. */
export const COLUMN_MARGIN: number = 5 / 7;

/** Finds elements by their opening tag alone, which spares parsing a sheet's cells a second time. */
export function findTags(xml: string, name: string): Element[] {
  const tags = xml.matchAll(new RegExp(String.raw`<(?:\w+:)?${name}(\s(?:[^<>"'/]|"[^"<]*"|'[^'<]*')*)/?>`, "g"));
  return [...tags].flatMap(([, attributes]) => parseXML(`<${name}${attributes}/>`).root ?? []);
}

const textOf = (parts: Parts, path: string): string => strFromU8(parts.get(path) ?? new Uint8Array());

/** The parts that `sheetPaths` reads. */
export const SHEET_LIST: readonly string[] = ["xl/workbook.xml", "xl/_rels/workbook.xml.rels"];

/** Where each sheet's XML is, in the order of the tabs. */
export function sheetPaths(parts: Parts): string[] {
  const [book, relations] = SHEET_LIST.map((path) => textOf(parts, path));
  const targets = new Map(
    findTags(relations, "Relationship").map((tag) => [tag.getAttribute("Id"), tag.getAttribute("Target")]),
  );
  return findTags(book, "sheet").map((tag) => `xl/${targets.get(tag.getAttribute("r:id"))?.replace(/^\/xl\//, "")}`);
}

/** The XML of each sheet, in the order of the tabs. */
export function sheetParts(parts: Parts): string[] {
  return sheetPaths(parts).map((path) => textOf(parts, path));
}

/** Counts before parsing. An array formula counts for every cell that it fills, whether or not the file lists them. */
export function checkCellCount(sheets: readonly string[]): void {
  let [listed, filled] = [0, 0];
  for (const xml of sheets) {
    for (const cell = /<(?:\w+:)?c[\s/>]/g; listed <= MAX_XLSX_CELLS && cell.test(xml);) listed++;
    for (const [tag] of xml.matchAll(/<(?:\w+:)?f\s[^<>]*t=["'](?:array|dataTable)[^<>]*/g)) {
      const area = parseArea(/\sref=["']([^"']*)/.exec(tag)?.[1] ?? "", "");
      if (area) filled += area.rows * area.columns;
    }
  }
  if (Math.max(listed, filled) <= MAX_XLSX_CELLS) return;
  const mend = "Copy the model's cells to a new workbook, or save them as CSV.";
  throw tooLarge("The workbook has too many cells", MAX_XLSX_CELLS, mend);
}

/** Features that a snapshot cannot hold, each recognized by a part's path or by a tag in a sheet's XML. */
const EXTRAS: readonly { readonly label: string; readonly path?: RegExp; readonly mark?: RegExp }[] = [
  { label: "macros", path: /vbaProject/ },
  { label: "charts", path: /^xl\/charts\/./ },
  { label: "pictures", path: /^xl\/media\/./ },
  { label: "shapes and other drawings", path: /^xl\/drawings\/drawing/ },
  { label: "comments", path: /comments?\d*\.xml$/i },
  { label: "pivot tables (their values stay)", path: /^xl\/pivotTables\/./ },
  { label: "links to other workbooks (their values stay)", path: /^xl\/externalLinks\/./ },
  { label: "what-if data tables (their values stay)", mark: /<(?:\w+:)?f [^>]*t="dataTable"/ },
  { label: "conditional formats", mark: /<(?:\w+:)?conditionalFormatting\b/ },
  { label: "data validation", mark: /<(?:\w+:)?dataValidation\b/ },
  { label: "sheet protection", mark: /<(?:\w+:)?sheetProtection [^>]*sheet="(?:1|true)"/ },
  { label: "web links", mark: /<(?:\w+:)?hyperlink [^>]*r:id=/ },
];

/** What the file holds that reading it and writing it again leaves out, in words for the user. */
export function extrasIn(parts: Parts, sheets: readonly string[]): string[] {
  const paths = [...parts.keys()];
  return EXTRAS.filter(
    ({ path, mark }) => paths.some((name) => path?.test(name)) || sheets.some((xml) => mark?.test(xml)),
  ).map(({ label }) => label);
}
