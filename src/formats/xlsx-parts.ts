/** Direct access to the XML in an xlsx file, for the little that the libraries leave out. */
import { parseXML, type Element } from "@borgar/simple-xml";
import { strFromU8, unzipSync } from "fflate";

/** A column's width in a file is its characters plus this much margin. */
export const COLUMN_MARGIN: number = 5 / 7;

/** Finds elements by their opening tag alone, which spares parsing a sheet's cells a second time. */
export function findTags(xml: string, name: string): Element[] {
  const tags = xml.matchAll(new RegExp(String.raw`<(?:\w+:)?${name}(\s(?:[^<>"'/]|"[^"<]*"|'[^'<]*')*)/?>`, "g"));
  return [...tags].flatMap(([, attributes]) => parseXML(`<${name}${attributes}/>`).root ?? []);
}

/** The XML of each sheet, in the order of the tabs. */
export function sheetParts(bytes: Uint8Array): string[] {
  const parts = unzipSync(bytes, {
    filter: ({ name }) => /^xl\/(?:_rels\/workbook|workbook|worksheets\/[^/]*)\.xml/.test(name),
  });
  const text = (path: string): string => (parts[path] ? strFromU8(parts[path]) : "");
  const relations = findTags(text("xl/_rels/workbook.xml.rels"), "Relationship");
  const targets = new Map(relations.map((tag) => [tag.getAttribute("Id"), tag.getAttribute("Target")]));
  return findTags(text("xl/workbook.xml"), "sheet").map((tag) =>
    text(`xl/${targets.get(tag.getAttribute("r:id"))?.replace(/^\/xl\//, "")}`),
  );
}
