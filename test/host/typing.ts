/** What Excel makes of a written value: it parses a string as if it were typed. */
import type { CellValue } from "../../src/workbook/workbook.ts";
import { refuse, type HostOptions } from "./options.ts";

export interface Entry {
  value: CellValue;
  formula?: string;
  /** The format that a General cell takes on. */
  format?: string;
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const ERRORS = ["#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!"];
const YEAR_OF_SHORT_DATES = 2026;

function date(year: number, month: number, day: number, format: string): Entry | undefined {
  if (month < 1 || month > 12 || day < 1 || day > 31) return undefined;
  return { value: (Date.UTC(year, month - 1, day) - Date.UTC(1899, 11, 30)) / 86_400_000, format };
}

export function checkFormula(formula: string) {
  const bare = formula.replace(/"(?:[^"]|"")*"|'(?:[^']|'')*'/g, "x");
  const balanced = bare.split("(").length === bare.split(")").length;
  if (!balanced || /["']|[-+*/^&=<>,(]\s*$/.test(bare)) refuse("InvalidArgument", `${formula} is not a formula.`);
  if (formula.length > 8192) refuse("InvalidArgument", "A formula has at most 8,192 characters.");
  if (formula.match(/"(?:[^"]|"")*"/g)?.some((quoted) => quoted.slice(1, -1).replaceAll('""', '"').length > 255)) {
    refuse("InvalidArgument", "Text in a formula has at most 255 characters.");
  }
}

export function parseEntry(input: unknown, cellFormat: string | undefined, options: HostOptions): Entry {
  if (typeof input === "number" || typeof input === "boolean") return { value: input };
  if (typeof input !== "string") refuse("InvalidArgument", "A cell takes a number, a string or a boolean.");
  if (input === "") return { value: null };
  const kept = options.apostrophe === "kept" || (options.apostrophe !== "consumed" && cellFormat === "@");
  const marked = input.startsWith("'") && !kept;
  if (input.length - Number(marked) > 32_767) refuse("InvalidArgument", "A cell holds at most 32,767 characters.");
  if (marked) return { value: input.slice(1) };
  if (cellFormat === "@") return { value: input };

  const text = input.trim();
  if (NUMBER.test(text)) return { value: Number(text) };
  if (text.endsWith("%") && NUMBER.test(text.slice(0, -1))) return { value: parseFloat(text) / 100, format: "0%" };
  if (/^(true|false)$/i.test(text)) return { value: text.toLowerCase() === "true" };
  if (ERRORS.includes(text)) return { value: { error: text } };
  if (/^[=+\-@]./s.test(input)) {
    const formula = input.startsWith("=") ? input : `=${input}`;
    checkFormula(formula);
    // Not calculated: see `Book.calculate`.
    return { value: { error: "#NAME?" }, formula };
  }
  const long = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text);
  const short = /^(\d\d?)[/-](\d\d?)$/.exec(text);
  if (long) return date(+long[1], +long[2], +long[3], "m/d/yyyy") ?? { value: input };
  return (short && date(YEAR_OF_SHORT_DATES, +short[1], +short[2], "d-mmm")) || { value: input };
}
