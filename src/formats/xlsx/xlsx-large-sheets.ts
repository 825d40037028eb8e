/** Leaves large sheets out of an xlsx file, since the converter can only read all that a file holds. */
import { strToU8, zipSync } from "fflate";
import { declaredSizes, unzip } from "../zip.ts";
import { SHEET_LIST, sheetPaths } from "./xlsx-parts.ts";

/** A sheet with less XML is read in about the time that leaving it out would take. */
const LARGE_BYTES: number = 100_000;
const EMPTY_SHEET: string =
  '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData/></worksheet>';

const pathsIn = (bytes: Uint8Array): string[] => sheetPaths(unzip(bytes, (path) => SHEET_LIST.includes(path)));

/** Their places among the tabs. A file's only sheet is needed in any case, and does not count. */
export function largeSheets(bytes: Uint8Array): number[] {
  const sizes = declaredSizes(bytes);
  const paths = pathsIn(bytes);
  return paths.flatMap((path, place) => (paths.length > 1 && (sizes.get(path) ?? 0) > LARGE_BYTES ? [place] : []));
}

/** The same file with no cells on the sheets at these places. Their names and tables stay. */
export function withEmptySheets(bytes: Uint8Array, places: readonly number[]): Uint8Array {
  const emptied = pathsIn(bytes).filter((_, place) => places.includes(place));
  const parts = unzip(bytes, (path) => !emptied.includes(path));
  for (const path of emptied) parts.set(path, strToU8(EMPTY_SHEET));
  return zipSync(Object.fromEntries(parts), { level: 0 });
}
