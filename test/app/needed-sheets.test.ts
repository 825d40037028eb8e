/** Leaving large sheets unread never changes what the command line reads, or refuses. */
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import type { FileChoices } from "../../src/cli/find-model.ts";
import { modelFromFile } from "../../src/cli/model-from-file.ts";
import { writeXlsx } from "../../src/formats/xlsx/xlsx-writer.ts";
import type { SheetSnapshot } from "../../src/workbook/snapshot.ts";
import { PRODUCT_MIX } from "../support/product-mix.ts";
import { type Contents, namesOf, sheetOf } from "../support/solver-workbook.ts";

const LOG = Array.from({ length: 1500 }, (_, i) => [i + 1, 2, 3, 4]);
const large = (name: string, more: Contents = {}) => sheetOf(name, { A10: LOG, ...more });

const plan = (limit: string) =>
  sheetOf(
    "Plan",
    { A1: [[0, { formula: "=3*A1" }, { formula: "=2*A1" }, { formula: limit }]] },
    {
      names: namesOf({
        solver_opt: "=Plan!$B$1",
        solver_typ: "=1",
        solver_adj: "=Plan!$A$1",
        solver_num: "=1",
        solver_lhs1: "=Plan!$C$1",
        solver_rel1: "=1",
        solver_rhs1: "=Plan!$D$1",
      }),
    },
  );

const fileOf = (...sheets: SheetSnapshot[]) => writeXlsx({ sheets, names: namesOf({ Stock: "=Log!$A$19" }) });

async function readBothWays(file: Uint8Array, choices: FileChoices = {}) {
  const [part, whole] = await Promise.all(
    (["model", "all"] as const).map((needs) => modelFromFile("a.xlsx", file, choices, needs)),
  );
  expect([part.model, part.notes]).toEqual([whole.model, whole.notes]);
  const read = part.workbook!.snapshot().sheets.filter(({ cells }) => cells.length > 0);
  return { rhs: part.model.constraints[0]?.rhs, read: read.map(({ name }) => name) };
}

it.each([
  ["=8", 8, ["Plan"]],
  ["=Log!A15", 6, ["Plan", "Log"]],
  ["=Stock", 10, ["Plan", "Log"]],
  ["=SUM(Log!B:B)", 3000, ["Plan", "Log"]],
  ["=COUNT(Log!A:Z)", 6001, ["Plan", "Log", "Other"]],
  ["=Log!F1", 7, ["Plan", "Log", "Other"]],
])("reads the limit %s from the sheets that it needs", async (limit, rhs, read) => {
  const file = await fileOf(
    plan(limit),
    large("Log", { F1: { formula: "=Other!A16" } }),
    large("Other"),
    large("Last"),
  );
  expect(await readBothWays(file)).toEqual({ rhs, read });
});

it("searches a large sheet where no model is saved, unless another is named", async () => {
  const table = { A1: [["Max", ...PRODUCT_MIX[0].slice(1)], ...PRODUCT_MIX.slice(1)] };
  const file = await fileOf(sheetOf("Plan", table), sheetOf("Log", { ...table, K10: LOG }));
  await expect(modelFromFile("a.xlsx", file, {}, "model")).rejects.toThrow("Several sheets hold a model");
  expect((await readBothWays(file, { sheet: "Plan", relations: "<=" })).read).toEqual(["Plan"]);
});

it("tells of damage in a sheet that it needs, and in no other", async () => {
  const damaged = async (limit: string) => {
    const parts = unzipSync(await fileOf(plan(limit), large("Log")));
    const path = "xl/worksheets/sheet2.xml";
    return zipSync({ ...parts, [path]: strToU8(strFromU8(parts[path]).replace("</row>", "</c>")) });
  };
  expect((await modelFromFile("a.xlsx", await damaged("=8"), {}, "model")).model.constraints[0].rhs).toBe(8);
  await expect(modelFromFile("a.xlsx", await damaged("=Stock"), {}, "model")).rejects.toThrow("The file is damaged");
});
