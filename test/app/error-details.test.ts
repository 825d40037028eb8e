import { expect, test } from "vitest";
import { errorDetails } from "../../src/app/error-details.ts";
import { errorFromData, errorToData } from "../../src/app/error-transfer.ts";
import { isUnexpected } from "../../src/app/pane/problem.ts";
import { InputError } from "../../src/model/input-error.ts";
import { cellArea } from "../../src/workbook/address.ts";
import { excelHost } from "../../src/workbook/excel/excel-host.ts";
import { bootExcel } from "../host/node.ts";
import { PROFILES } from "../host/profiles.ts";

const MARKED = /secret|987654/i;

function thrownBy(act: () => unknown) {
  try {
    return act();
  } catch (error) {
    return error;
  }
}

test.each([false, true])("tells Excel's refusal without its cells, with extended logging %s", async (isExtended) => {
  const { host, workbook } = await bootExcel(PROFILES.Mac);
  OfficeExtension.config.extendedErrorLogging = isExtended;
  host.renameSheet("Sheet1", "Secret sheet");
  const area = cellArea("Secret sheet", 0, 0);
  const error = await workbook
    .apply([
      { kind: "write", area, values: [["Secret label"]] },
      { kind: "write", area, values: [[{ formula: '=SUM(987654,"secret"' }]] },
    ])
    .catch((thrown) => thrown);
  expect([error.message, error.cause.message]).toEqual([expect.stringMatching(MARKED), expect.stringMatching(MARKED)]);

  const details = errorDetails("Solve", error, excelHost().describe());
  expect(details).not.toMatch(MARKED);
  expect(details).toContain("Simplex failed at: Solve\nPlatform: Excel on Mac\nVersion: 16.89.915.0\n");
  expect(details).toMatch(/Error: WorkbookError, fault other\n {2}at explain \(errors\.ts:\d+:\d+\)/);
  expect(details).toContain("Caused by: RichApi.Error, code InvalidArgument\n  Location: Range.formulas\n");
  expect(details).toMatch(/Statement: \w+\.formulas = …\n[^]*\.getRangeByIndexes\(…\)/);
});

test.each([
  [
    "a property",
    thrownBy(() => (undefined as never)["Secret label"]),
    "TypeError, Cannot read properties of undefined",
  ],
  ["a number", thrownBy(() => BigInt(987654.5)), "Error: RangeError\n"],
  ["a text", "Secret label", "A thrown string"],
  ["an object", { name: "Secret label", code: 987654, value: "secret" }, "An object"],
  ["lines like frames", new Error("x\n    at secret (/secret.js:987654:1)\nsecret@/secret.js:1:1"), "details.test.ts:"],
  [
    "a worker's cause",
    errorFromData(errorToData(new InputError("Secret", "Secret!A1", { cause: new SyntaxError("secret") }))),
    "Caused by: SyntaxError",
  ],
])("leaves out %s that an error quotes", (_kind, error, kept) => {
  const details = errorDetails("Show the curve: the cost of Secret, 0 to 987654", error, []);
  expect(details).not.toMatch(MARKED);
  expect(details).toContain("Simplex failed at: Show the curve\n");
  expect(details).toContain(kept);
});

test("reads each browser's frames, and drops the address around a file's name", () => {
  const stack = [
    "    at async Object.read (https://host/secret/main.1a.js?secret:2:30)",
    "    at https://host/secret/main.1a.js:2:31",
    "write@https://host/secret/7.2b.js:1:5",
    "@https://host/secret/7.2b.js:1:6",
  ].join("\n");
  expect(errorDetails("Solve", { name: "Error", stack }, [])).toContain(
    "  at Object.read (main.1a.js:2:30)\n  at ? (main.1a.js:2:31)\n  at write (7.2b.js:1:5)\n  at ? (7.2b.js:1:6)\n",
  );
});

test("ends a circular chain of causes", () => {
  const error = new Error("x");
  error.cause = error;
  expect(errorDetails("Solve", error, []).match(/Caused by/g)).toHaveLength(10);
});

test("a plain refusal of the input is the only expected error", () => {
  const errors = [new InputError("x"), new InputError("x", undefined, { cause: 1 }), new Error("x")];
  expect(errors.map(isUnexpected)).toEqual([false, true, true]);
});
