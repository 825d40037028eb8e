/** Numbers in cells, also where they are stored as text. */
import { MAX_NUMBER_LENGTH } from "../model/limits.ts";
import { DECIMAL_COMMA_TEXT } from "../workbook/text-formats.ts";
import type { CellValue } from "../workbook/workbook.ts";
import { type Cell, cellError, describeValue, isBlank } from "./cells.ts";
import { type DecimalMark, hasUnit, isDateFormat, isDateText, type Readings, readNumberText } from "./number-text.ts";

/** What a table's cells show of its decimal mark: "mixed" if they show both, `null` if neither. */
export type Convention = DecimalMark | "mixed" | null;

/** Also true of text whose value depends on the decimal mark. */
export function looksNumeric(value: CellValue): boolean {
  return typeof value === "number" || (typeof value === "string" && readNumberText(value) !== null);
}

function onlyValue({ point, comma }: Readings): number | null {
  return point === null || comma === null || Object.is(point, comma) ? (point ?? comma) : null;
}

/** A number by itself, in which a point is a decimal point. `null` for anything else, "1,200" too. */
export function asNumber(value: CellValue): number | null {
  if (typeof value === "number") return value;
  const readings = typeof value === "string" && readNumberText(value);
  if (!readings) return null;
  const number = onlyValue(readings) ?? (value.includes(",") ? null : readings.point);
  return Number.isNaN(number) ? null : number;
}

export function conventionOf(blocks: readonly { readonly values: readonly (readonly CellValue[])[] }[]): Convention {
  let found: Convention = null;
  for (const row of blocks.flatMap(({ values }) => values)) {
    for (const value of row) {
      // Once one mark has shown itself, only text with the other can change the verdict.
      const telling: RegExp = found === "point" ? /,\d|\..*\./ : /[.,]\d/;
      const readings: Readings | false | null =
        typeof value === "string" && telling.test(value) && readNumberText(value);
      if (!readings || (readings.point !== null && readings.comma !== null)) continue;
      const mark: DecimalMark = readings.point === null ? "comma" : "point";
      if (found && found !== mark) return "mixed";
      found = mark;
    }
  }
  return found;
}

/** Where no other cell tells, only the mark that the file leads one to expect counts, and never in a round or priced amount. */
function likelyMark(text: string, format: string | undefined): DecimalMark | null {
  const mark = format === DECIMAL_COMMA_TEXT ? "comma" : "point";
  return !text.includes(mark === "comma" ? "." : ",") && !/[.,]\d\d0|[\p{Sc}\p{L}]/u.test(text) ? mark : null;
}

const DATE_MEND: string = "Excel turns an entry such as 1/2 into a date. Format the cell as General";

function notANumber(cell: Cell, role: string): Error {
  const { value } = cell;
  const text = typeof value === "string" ? value.trim() : "";
  let mend = "Type a number there, or leave labels out of the range.";
  if (typeof value === "object") mend = "Mend its formula, or type a number.";
  else if (isDateText(text)) mend = `That is a date. ${DATE_MEND} and type =1/2 or 0.5.`;
  else if (hasUnit(text)) mend = "Type the number without its unit, and put the unit in a label.";
  else if (text.startsWith("=")) mend = "It is a formula stored as text. Type its value there.";
  else if (text.length > MAX_NUMBER_LENGTH && /^[-+\d.,e]+$/i.test(text))
    mend = `It has too many digits: the limit is ${MAX_NUMBER_LENGTH}. Round it to 17 or fewer.`;
  return cellError(cell, `holds ${describeValue(value)} where ${role} belongs. ${mend}`);
}

/** The number in a cell, or `null` if it is blank. `role` is what belongs there, such as "a coefficient". */
export function numberIn(cell: Cell, role: string, convention: Convention = null): number | null {
  const { value, format } = cell;
  if (typeof value === "number") {
    if (!isDateFormat(format)) return value;
    throw cellError(cell, `holds a date or time where ${role} belongs. ${DATE_MEND} and type =1/2 or 0.5.`);
  }
  if (isBlank(value)) return null;
  const readings = typeof value === "string" && readNumberText(value);
  if (!readings) throw notANumber(cell, role);
  let number = onlyValue(readings);
  if (number === null) {
    const mark = convention ?? likelyMark(value, format);
    if (mark === null || mark === "mixed") {
      throw cellError(
        cell,
        `holds ${describeValue(value)}, which is ${readings.point} with a decimal point but ${readings.comma} with a decimal comma. Type it without a thousands separator, or with more or fewer than three decimals.`,
      );
    }
    number = readings[mark];
  }
  if (!Number.isNaN(number)) return number;
  throw cellError(
    cell,
    `holds ${describeValue(value)}, which is too large or too small to compute with. Keep it between 1E-307 and 1E+308, or type 0.`,
  );
}
