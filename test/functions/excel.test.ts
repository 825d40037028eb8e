/** The worksheet functions through the real Office.js, on the strict host. */
import { describe, expect, test, vi } from "vitest";
import { FUNCTION_ASSUMPTIONS } from "../../src/app/check/functions.ts";
import { allAssumptions, runCheck } from "../../src/app/check/run-check.ts";
import { CATALOG } from "../../src/app/functions/catalog.ts";
import { type Compute, computeInPlace } from "../../src/app/tasks.ts";
import { fileSession } from "../../src/cli/file-session.ts";
import { EXCEL_CHECK } from "../../src/workbook/excel/check/excel-check.ts";
import { errorArgument } from "../host/functions.ts";
import { putToUse, stateOf } from "../support/checked-workbook.ts";
import { excelWithFunctions, MIX } from "../support/function-calls.ts";

const { costs, coefficients, relations, rhs } = MIX;
const MODEL = [costs, coefficients, relations, rhs];
const TABLEAU = [
  [6, 2, 1, 120],
  [3, "2/3", null, 78],
];
/** For each function: a call, with `null` for the arguments that are left out, and what it spills. */
const CALLS: Record<(typeof CATALOG)[number]["id"], [unknown[], number[][]]> = {
  MAXIMIZE: [[...MODEL, null, null, null], [[1080, 14, 18]]],
  MINIMIZE: [
    [[[45], [25]], coefficients, [[">="]], rhs, null, null, null],
    [[1140], [12], [24]],
  ],
  PRICES: [
    ["max", ...MODEL, null, null],
    [[2.5], [10], [0]],
  ],
  PIVOT: [
    [TABLEAU, 1, 1],
    [
      [1, 1 / 3, 1 / 6, 20],
      [0, -1 / 3, -0.5, 18],
    ],
  ],
};

describe.each(CATALOG)("$id", ({ id, parameters }) => {
  const [args, spill] = CALLS[id];
  const place = parameters.findIndex(({ name }) => name === "coefficients" || name === "tableau");
  const withCell = (value: unknown) =>
    args.with(
      place,
      (args[place] as unknown[][]).map((row, i) => (i === 1 ? row.with(0, value) : row)),
    );

  test("is registered, spills, takes every blank for 0, and names the cell at fault", async () => {
    const { call } = await excelWithFunctions();
    const given = [0, null, "", "n/a", errorArgument("#DIV/0!")].map((value) => call(id, withCell(value)).result);
    const [plain, missing, zero, ...rest] = await Promise.all([
      call(id, args).result,
      call(id, args.with(place, null)).result,
      ...given,
    ]);
    const { name } = parameters[place];
    expect(plain).toEqual(spill);
    expect(missing).toEqual({ error: "#VALUE!", message: expect.stringContaining(`The argument ${name} is missing.`) });
    expect(zero).toBeInstanceOf(Array);
    expect(zero).not.toEqual(spill);
    const refusal = (what: string) => ({
      error: "#VALUE!",
      message: expect.stringContaining(`Row 2, column 1 of ${name} holds ${what}`),
    });
    expect(rest).toEqual([zero, zero, refusal('the text "n/a"'), refusal("the error #DIV/0!")]);
  });

  test("ends its work when Excel cancels the call, and serves the next", async () => {
    const signals: AbortSignal[] = [];
    const firstHangs: Compute = (name, input, control) =>
      signals.push(control!.signal!) > 1
        ? computeInPlace(name, input, control)
        : new Promise((_, reject) => control!.signal!.addEventListener("abort", reject));
    const { call } = await excelWithFunctions({ compute: firstHangs });
    const [stuck, next] = [call(id, withCell(1)), call(id, args)];
    await vi.waitFor(() => expect(signals).toHaveLength(1));
    stuck.cancel();
    expect([await stuck.result, await next.result]).toEqual([
      { error: "#N/A", message: expect.stringContaining("cancelled") },
      spill,
    ]);
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
  });
});

test("an omitted upper bound is none, and a blank one is 0 in each of its forms", async () => {
  const { call } = await excelWithFunctions();
  const uppers = [null, [["none", 20]], [[0, 20]], [[null, 20]], [["", 20]]];
  const results = await Promise.all(uppers.map((upper) => call("MAXIMIZE", [...MODEL, null, upper, null]).result));
  expect(results.flat()).toEqual([[1080, 14, 18], [1080, 14, 18], ...Array(3).fill([500, 0, 20])]);
});

test("no plan and no limit are #N/A, with the reason", async () => {
  const { call } = await excelWithFunctions();
  const impossible = call("PRICES", [
    "max",
    costs,
    coefficients,
    [["<="], ["<="], [">="]],
    [[120], [78], [45]],
    null,
    null,
  ]);
  const endless = call("MAXIMIZE", [costs, coefficients, [[">="]], rhs, null, null, null]);
  expect([await impossible.result, await endless.result]).toEqual([
    {
      error: "#N/A",
      message: expect.stringMatching(/^No plan meets .* Constraint 2 ≤ 78, constraint 3 ≥ 45 .* cannot all hold/),
    },
    { error: "#N/A", message: expect.stringMatching(/can rise without limit.* more of variable \d/) },
  ]);
});

test("takes a call from metadata that lacks the last parameter", async () => {
  const { call } = await excelWithFunctions();
  expect(await call("MAXIMIZE", [...MODEL, null, null]).result).toEqual([[1080, 14, 18]]);
});

describe("Check this Excel", () => {
  test("tries every function where they are loaded, and none elsewhere", () => {
    const claims = (hasFunctions: boolean) =>
      allAssumptions(EXCEL_CHECK, hasFunctions)
        .map(({ claim }) => claim)
        .join();
    for (const { id } of CATALOG)
      expect([claims(true).includes(id), claims(false).includes(id)]).toEqual([true, false]);
  });

  test.each([0, null] as const)("finds no fault where a blank is %s, and leaves nothing", async (blankArgument) => {
    const { host, workbook } = await excelWithFunctions({ options: { blankArgument } });
    const { calculate } = host.book;
    putToUse(host).book.calculate = calculate;
    const before = stateOf(host);
    const findings = await runCheck(fileSession(workbook), EXCEL_CHECK, FUNCTION_ASSUMPTIONS);
    expect(findings.filter(({ status }) => status !== "held")).toEqual([]);
    expect(stateOf(host)).toEqual(before);
  });

  test("reports a function that Excel does not know", async () => {
    const { workbook } = await excelWithFunctions({ options: { sharedRuntime: "none" } });
    const [finding] = await runCheck(fileSession(workbook), EXCEL_CHECK, FUNCTION_ASSUMPTIONS.slice(0, 1));
    expect(finding).toMatchObject({ id: "function-plan", status: "failed" });
  });
});
