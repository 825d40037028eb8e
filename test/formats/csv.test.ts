import { describe, expect, it } from "vitest";
import { readCsv } from "../../src/formats/csv.ts";
import { InputError } from "../../src/model/input-error.ts";

function rows(input: string | Uint8Array) {
  const grid: unknown[][] = [];
  for (const { row, column, value } of readCsv(Buffer.from(input), "Data").sheets[0].cells)
    (grid[row] ??= [])[column] = value;
  return grid;
}

describe("readCsv", () => {
  const text = "Größe,5 €\r\n";
  it.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16LE", Buffer.from(text, "utf16le")],
    ["UTF-16BE", Buffer.from(text, "utf16le").swap16()],
    ["UTF-16LE with a mark", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16BE with a mark", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(text.replace("€", "\x80"), "latin1")],
  ])("decodes %s", (_, bytes) => expect(rows(bytes)).toEqual([["Größe", "5 €"]]));

  it.each([
    ["Plan, May, 2024\nA;1,5;2,5\nB;3,5;4,5", ["B", "3,5", "4,5"]],
    ["1,5;2,5\n3,5;4,5", ["3,5", "4,5"]],
    ["a; b; c; d\nnote; more\nA,1,2", ["A", "1", "2"]],
    ["Oak, dry\t1,000\t2,000", ["Oak, dry", "1,000", "2,000"]],
    ["a;b,1,2", ["a;b", "1", "2"]],
    ["A|1,5|2", ["A", "1,5", "2"]],
    ['"A";"1,5";"2"', ["A", "1,5", "2"]],
    ['A,"1,5","say ""x"""', ["A", "1,5", 'say "x"']],
    ["sep=;\n1,2,3;x", ["1,2,3", "x"]],
  ])("finds the separator of %j", (input, last) => expect(rows(input).at(-1)).toEqual(last));

  it("decodes Windows-1251", () => {
    expect(rows(Buffer.from("\xec\xe0\xea\xf1;5", "latin1"))).toEqual([["макс", "5"]]);
  });

  it("drops the line that declares the separator", () => expect(rows("sep=;\r\na;1")).toEqual([["a", "1"]]));

  it("keeps fields as typed, and rows on their lines", () => {
    expect(rows("007,, =A1 \r\n\r1,2\n")).toEqual([["007", undefined, " =A1 "], undefined, ["1", "2"]]);
  });

  it.each([
    ["", /empty/],
    [" \n,,\n", /empty/],
    ["a,1\nb,\x01\x02", /Line 2.*binary/],
    ["PK\x03\x04\x14", /xlsx/],
    ['a,1\n"b,2\nc,3\n', /Line 2.*quote/],
    ['a,1\n\n"b,2\n"c",3\n', /Line 3.*quote/],
  ])("refuses %j", (input, message) => {
    expect(() => rows(input)).toThrow(InputError);
    expect(() => rows(input)).toThrow(message);
  });
});

it("names the line of a stray byte in UTF-8", () => {
  const bytes = Buffer.concat([Buffer.from("Bänke,≤,1\nCaf"), Buffer.from([0xe9]), Buffer.from(",≥,2\n")]);
  expect(() => readCsv(bytes, "Model")).toThrow(/^Line 2: a character is not in UTF-8/);
});
