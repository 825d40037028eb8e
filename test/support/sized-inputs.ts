/** For each limit, a file of any size. */
import { constants, deflateRawSync, gzipSync } from "node:zlib";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { writeXlsx } from "../../src/formats/xlsx/xlsx-writer.ts";
import * as limits from "../../src/model/limits.ts";
import { cellAddress } from "../../src/workbook/address.ts";
import { type Contents, sheetOf, solverSheet } from "./solver-workbook.ts";

export interface SizedInput {
  readonly name: string;
  readonly file: string;
  readonly limit: number;
  /** How far from the limit the next size is. */
  readonly step?: number;
  readonly make: (size: number) => string | Uint8Array | Promise<Uint8Array>;
  readonly ranges?: (size: number) => Record<"coefficients" | "rhs" | "costs", string>;
  readonly refusal: RegExp;
  /** Takes seconds or hundreds of megabytes, so only the benchmark tries it. */
  readonly heavy?: boolean;
}

const lines = (count: number, line: (k: number) => string) => Array.from({ length: count }, (_, k) => line(k)).join("");
const lp = (objective: string, rows = "x <= 1\n") => `Maximize\n${objective}\nSubject To\n${rows}End\n`;
const mps = (rows: string, columns: string) =>
  `NAME\nROWS\n N z\n L r\n${rows}COLUMNS\n${columns}RHS\n B r 1\nENDATA\n`;
const csv = (cost = "45", name = "A") => `,${name},B,,Limit\nMax profit,${cost},25\nWood,6,2,<=,120\n`;
const padded = (bytes: number) => lp("x").padEnd(bytes);
const longNumber = (length: number) => "1.".padEnd(length, "0");

/** 2,000 cells in a row, and `size` in all at most. */
function wideTable(size: number) {
  const numbers = (i: number) => Array.from({ length: 1997 }, (_, j) => 1 + ((i * 31 + j * j) % 89));
  const rows = Array.from({ length: size / 2000 - 1 }, (_, i) => [`r${i}`, ...numbers(i), "<=", 1000 + 100 * i]);
  return [["Max profit", ...numbers(7), "", ""], ...rows];
}

const SHEET = "xl/worksheets/sheet1.xml";
const workbook = (contents: Contents = {}) =>
  writeXlsx({
    sheets: [
      sheetOf("Plan", {
        A1: [
          ["Max profit", 45, 25],
          ["Wood", 6, 2, "<=", 120],
        ],
        ...contents,
      }),
    ],
    names: [],
  });

async function edited(edit: (xml: string) => string) {
  const parts = unzipSync(await workbook());
  return zipSync({ ...parts, [SHEET]: strToU8(edit(strFromU8(parts[SHEET]))) }, { level: 1 });
}

function withCells(size: number) {
  const rows = wideTable(size).map((row, i) => {
    const cells = row.map((value, j) => {
      const content = typeof value === "number" ? `><v>${value}</v>` : ` t="str"><v>${value.replace("<", "&lt;")}</v>`;
      return `<c r="${cellAddress(i, j)}"${content}</c>`;
    });
    return `<row r="${i + 1}">${cells.join("")}</row>`;
  });
  return edited((xml) => xml.replace(/(?<=<sheetData>).*(?=<\/sheetData>)/s, rows.join("")));
}

/** The sheet ends in spaces, and its headers declare the size without them. */
async function understated(megabytes: number) {
  const { [SHEET]: sheet, ...others } = unzipSync(await workbook());
  const more = (bytes: Uint8Array) => deflateRawSync(bytes, { finishFlush: constants.Z_FULL_FLUSH });
  const spaces = Array(megabytes - 1).fill(more(Buffer.alloc(1e6, " ")));
  const packed = Buffer.concat([more(sheet), ...spaces, deflateRawSync(Buffer.alloc(999_000, " "))]);
  const zip = Buffer.from(zipSync({ [SHEET]: [packed, { level: 0 }], ...others }));
  for (const method of [8, zip.readUInt32LE(zip.length - 6) + 10]) {
    zip.writeUInt16LE(8, method);
    zip.writeUInt32LE(sheet.length, method + 14);
  }
  return zip;
}

function withObjective(formula: string) {
  const sheet = solverSheet();
  const cells = sheet.cells.map((cell) => (cell.row === 2 && cell.formula ? { ...cell, formula, value: 0 } : cell));
  return writeXlsx({ sheets: [{ ...sheet, cells }], names: [] });
}

const { MAX_CELLS, MAX_MODEL_SIZE, MAX_WORD_LENGTH } = limits;
const FILE_BYTES = limits.MAX_FILE_MEGABYTES * 1e6;
const tooMany = (what: string, limit: number) => ({
  limit,
  refusal: new RegExp(`too many ${what}: the limit is ${limit.toLocaleString("en-US")}\\. \\w`),
});
const WORD = tooMany("characters", MAX_WORD_LENGTH);
const FILE = { limit: FILE_BYTES, refusal: /more than 100 MB, which is the limit/ };
const UNPACKED = { limit: limits.MAX_UNPACKED_MEGABYTES - 1, step: 2, refusal: /unpacked: the limit is 100 MB/ };
const VARIABLES = { ...tooMany("variables", MAX_MODEL_SIZE), heavy: true };
const ROWS = { ...tooMany("rows", MAX_MODEL_SIZE), heavy: true };
const LARGE = { limit: 308, refusal: /too large.* 1e-307 and 1e\+?308/i };
const SMALL = { limit: 323, refusal: /too small.* 1e-307 and 1e308/ };

export const SIZED_INPUTS: readonly SizedInput[] = [
  { name: "file size", file: "m.lp", ...FILE, make: padded, heavy: true },
  { name: "gzip size", file: "m.lp.gz", ...FILE, make: (n) => gzipSync(padded(n), { level: 1 }), heavy: true },
  {
    name: "unpacked xlsx size",
    file: "m.xlsx",
    ...UNPACKED,
    make: (n) => edited((xml) => xml.padEnd(n * 1e6)),
    heavy: true,
  },
  { name: "understated xlsx size", file: "m.xlsx", ...UNPACKED, make: understated },
  {
    name: "xlsx cells",
    file: "m.xlsx",
    ...tooMany("cells", limits.MAX_XLSX_CELLS),
    step: 2000,
    make: withCells,
    heavy: true,
  },
  {
    name: "cells of array formulas",
    file: "m.xlsx",
    ...tooMany("cells", limits.MAX_XLSX_CELLS),
    step: 2,
    make: (n) =>
      edited((xml) => xml.replace("</row>", `<c r="G1"><f t="array" ref="G1:H${n / 2}">1</f><v>1</v></c></row>`)),
  },
  {
    name: "CSV cells",
    file: "m.csv",
    ...tooMany("cells", MAX_CELLS),
    step: 2000,
    make: (n) => wideTable(n).join("\n"),
    heavy: true,
  },
  {
    name: "blank CSV cells",
    file: "m.csv",
    ...tooMany("cells, blank ones included", limits.MAX_CSV_FIELDS),
    step: 100,
    make: (n) => csv() + `${",".repeat(99)}\n`.repeat(n / 100 - 1),
  },
  {
    name: "cells in a range",
    file: "m.csv",
    ...tooMany("cells", MAX_CELLS),
    step: 2000,
    make: () => csv(),
    ranges: (n) => ({
      coefficients: `B3:${cellAddress(n / 2000 + 1, 2000)}`,
      rhs: `CAA3:CAA${n / 2000 + 2}`,
      costs: `B2:${cellAddress(1, 2000)}`,
    }),
  },
  {
    name: "cells in a table",
    file: "m.xlsx",
    ...tooMany("cells", MAX_CELLS),
    step: 2000,
    make: (n) => workbook({ [cellAddress(n / 2000 - 1, 1999)]: "stray" }),
  },
  {
    name: "a cell at XFD1048576",
    file: "m.xlsx",
    ...tooMany("cells", MAX_CELLS),
    limit: 0,
    make: (n) => workbook(n ? { XFD1048576: 1 } : {}),
  },
  {
    name: "text in a cell",
    file: "m.csv",
    ...tooMany("characters", limits.MAX_CELL_LENGTH),
    make: (n) => csv("45", "a".repeat(n)),
  },
  {
    name: "digits in a cell",
    file: "m.csv",
    ...tooMany("digits", limits.MAX_NUMBER_LENGTH),
    make: (n) => csv(longNumber(n)),
    ranges: () => ({ coefficients: "B3:C3", rhs: "E3", costs: "B2:C2" }),
  },
  { name: "exponent in a cell", file: "m.csv", ...LARGE, make: (n) => csv(`1e${n}`) },
  {
    name: "formula length",
    file: "m.xlsx",
    ...tooMany("characters", limits.MAX_FORMULA_LENGTH),
    make: (n) => withObjective(`=B2${"+C2".repeat(n / 3 - 3)}+`.padEnd(n, "0")),
  },
  {
    name: "formula depth",
    file: "m.xlsx",
    ...tooMany("levels of brackets", limits.MAX_NESTING),
    make: (n) => withObjective(`=${"SUM(".repeat(n)}B2${")".repeat(n)}`),
  },
  { name: "LP digits", file: "m.lp", ...WORD, make: (n) => lp(`${longNumber(n)} x`) },
  { name: "LP name", file: "m.lp", ...WORD, make: (n) => lp(`x - ${"я".repeat(n)}`) },
  { name: "LP name of megabytes", file: "m.lp", ...WORD, step: 2e7, make: (n) => lp(`x - ${"я".repeat(n)}`) },
  { name: "LP exponent", file: "m.lp", ...LARGE, make: (n) => lp(`1e${n} x`) },
  { name: "LP negative exponent", file: "m.lp", ...SMALL, make: (n) => lp(`1e-${n} x`) },
  { name: "LP variables", file: "m.lp", ...VARIABLES, make: (n) => lp(`x${lines(n - 1, (j) => ` - y${j}\n`)}`) },
  {
    name: "LP rows",
    file: "m.lp",
    ...ROWS,
    make: (n) =>
      lp(
        "x",
        lines(n, (i) => `x <= ${i + 1}\n`),
      ),
  },
  { name: "MPS digits", file: "m.mps", ...WORD, make: (n) => mps("", ` x z ${longNumber(n)} r 1\n`) },
  { name: "MPS name", file: "m.mps", ...WORD, make: (n) => mps("", ` ${"x".repeat(n)} z 1 r 1\n`) },
  { name: "MPS exponent", file: "m.mps", ...LARGE, make: (n) => mps("", ` x z 1e${n} r 1\n`) },
  { name: "MPS negative exponent", file: "m.mps", ...SMALL, make: (n) => mps("", ` x z 1D-${n} r 1\n`) },
  {
    name: "MPS variables",
    file: "m.mps",
    ...VARIABLES,
    make: (n) =>
      mps(
        "",
        lines(n, (j) => ` x${j} z 1 r 1\n`),
      ),
  },
  {
    name: "MPS rows",
    file: "m.mps",
    ...ROWS,
    make: (n) =>
      mps(
        lines(n - 1, (i) => ` L r${i}\n`),
        " x z 1 r 1\n",
      ),
  },
];
