import { beforeAll, describe, expect, test, vi } from "vitest";
import { checkReport } from "../../src/app/check/check-report.ts";
import { allAssumptions, type Finding, runCheck } from "../../src/app/check/run-check.ts";
import { removeScratch } from "../../src/app/check/scratch-sheets.ts";
import { EXAMPLES, insertExample } from "../../src/app/examples.ts";
import type { Session } from "../../src/app/session.ts";
import { solveInWorkbook } from "../../src/app/solve-in-workbook.ts";
import { computeInPlace } from "../../src/app/tasks.ts";
import { EXCEL_CHECK } from "../../src/workbook/excel/check/excel-check.ts";
import { excelHost } from "../../src/workbook/excel/excel-host.ts";
import { bootExcel } from "../host/node.ts";
import { DEFAULT_OPTIONS, type HostOptions } from "../host/options.ts";
import { PROFILE_NAMES, PROFILES } from "../host/profiles.ts";
import { putToUse, stateOf } from "../support/checked-workbook.ts";

vi.spyOn(console, "error").mockImplementation(() => {});

const ASSUMPTIONS = allAssumptions(EXCEL_CHECK);
const only = (...ids: string[]) => ASSUMPTIONS.filter(({ id }) => ids.includes(id));
const unheld = (findings: Finding[]) =>
  Object.fromEntries(findings.filter(({ status }) => status !== "held").map(({ id, status }) => [id, status]));

async function start(options: Partial<HostOptions> = {}) {
  const { host, workbook } = await bootExcel(options);
  putToUse(host);
  const unasked = () => Promise.reject(new Error("The check asked a question."));
  const session: Session = { workbook, compute: computeInPlace, confirmReplace: unasked, confirmOverwrite: unasked };
  return { host, workbook, session };
}

async function check(options: Partial<HostOptions>, assumptions = ASSUMPTIONS) {
  const { host, session } = await start(options);
  const before = stateOf(host);
  const findings = await runCheck(session, EXCEL_CHECK, assumptions);
  expect(stateOf(host)).toEqual(before);
  return findings;
}

test("each assumption has an id of its own", () => {
  expect(new Set(ASSUMPTIONS.map(({ id }) => id)).size).toBe(ASSUMPTIONS.length);
});

test.each(PROFILE_NAMES)("finds no fault on %s, tries everything, and quotes nothing of the user's", async (name) => {
  const findings = await check(PROFILES[name]);
  expect(findings.filter(({ status }) => status === "failed" || status === "untried")).toEqual([]);
  const report = checkReport(findings, excelHost().describe());
  const { platform, version } = PROFILES[name];
  expect(report).toContain(`Platform: Excel on ${platform}\nVersion: ${version}\nAPI sets: ExcelApi 1.9\n`);
  expect(report).toContain("No fault was found.");
  expect(report).not.toMatch(/Secret|987654/);
});

describe("the host's switches", () => {
  const FRIENDLY: Partial<HostOptions> = {
    linkText: "literal",
    sheetAfterDeletion: "next",
    hiddenRowWrites: "exact",
    namesOnProtectedSheet: "allowed",
  };
  type Turn = [options: Partial<HostOptions>, covered: string[], others?: Record<string, Finding["status"]>];
  /** For each switch, the ways to turn it and all that is then reported, or why code cannot see it. */
  const SWITCHES: Record<keyof HostOptions, Turn[] | string> = {
    apiSet: [
      [
        { apiSet: "1.8" },
        [],
        {
          "api-set": "failed",
          "page-setup": "covered",
          ...Object.fromEntries(
            "filtered-block filtered-rows sizes selected-chart list-separator".split(" ").map((id) => [id, "untried"]),
          ),
        },
      ],
    ],
    platform: "It is no fault. The report's heading names it.",
    version: "It is no fault. The report's heading names it.",
    language: [[{ language: "de-DE" }, ["names-in-english"]]],
    referenceStyle: [[{ referenceStyle: "R1C1" }, ["names-in-a1"]]],
    a1NamesUnderR1C1: [[{ referenceStyle: "R1C1", a1NamesUnderR1C1: "refused" }, ["names-in-a1", "names-from-a1"]]],
    payloadLimit: [[{ payloadLimit: 1_000_000 }, ["request-size"]]],
    apostrophe: [
      [{ apostrophe: "kept" }, ["apostrophe", "apostrophe-in-text-format"]],
      [{ apostrophe: "kept under the Text format" }, ["apostrophe-in-text-format"]],
    ],
    linkText: [[{ linkText: "parsed" }, ["link-text"]]],
    hiddenRowWrites: [[{ hiddenRowWrites: "misplaced" }, ["filtered-block"]]],
    sharedRuntime: "It is no fault. With one, the functions are tried too.",
    blankArgument: "The functions take every form of a blank for 0, which their own part of the check tries.",
    editModeCode: "Only the user can start editing a cell.",
    namesOnProtectedSheet: [[{ namesOnProtectedSheet: "refused" }, ["names-when-protected"]]],
    structureProtectedCode: "It shows only once the user's own workbook is protected, which a check must not do.",
    duplicateSheetCode: [[{ duplicateSheetCode: "InvalidArgument" }, ["duplicate-sheet"]]],
    oversizedResponseCode: [[{ oversizedResponseCode: "GeneralException" }, ["oversized-code"]]],
    chartRefusalCode: [[{ chartRefusalCode: "GeneralException" }, ["chart"], { "selected-chart": "untried" }]],
    listSeparator: [[{ listSeparator: ";" }, ["list-separator"]]],
    renamingActiveSheet: [[{ renamingActiveSheet: "refused" }, ["rename-active"]]],
    deletingActiveSheet: [[{ deletingActiveSheet: "refused" }, ["delete-active", "after-deletion"]]],
    sheetAfterDeletion: [[{ sheetAfterDeletion: "first" }, ["after-deletion"]]],
    mixedSheetChanges: [[{ mixedSheetChanges: "refused" }, ["mixed-batch"]]],
    withoutFocus: "Only the user can give the focus to another workbook.",
    withoutFocusCode: "Only the user can give the focus to another workbook.",
    chartSheetCode: "Office.js can neither add nor activate a chart sheet.",
    nameHeldByActiveSheet: [[{ nameHeldByActiveSheet: "refused" }, ["name-on-active-sheet"]]],
    sheetNamesList: [[{ sheetNamesList: "with the workbook's" }, ["name-scope"]]],
    refusedFormat: [
      [{ refusedFormat: "links" }, ["links", "link-text"]],
      [{ refusedFormat: "number formats" }, ["apostrophe-in-text-format", "text-format", "fractions"]],
      [{ refusedFormat: "styles" }, ["styles"]],
      [{ refusedFormat: "row heights" }, ["sizes"]],
      [{ refusedFormat: "column widths" }, ["sizes"]],
      [{ refusedFormat: "tab colours" }, ["tab-colour"]],
      [{ refusedFormat: "page set-ups" }, ["page-setup"]],
    ],
    characterPoints: [[{ characterPoints: 7 }, ["digit-width"]]],
  };

  test("each has a check, or a reason why it has none", () => {
    expect(Object.keys(SWITCHES).sort()).toEqual(Object.keys(DEFAULT_OPTIONS).sort());
    for (const [key, turns] of Object.entries(SWITCHES)) {
      expect(turns.length).toBeGreaterThan(0);
      if (typeof turns !== "string") for (const [options] of turns) expect(options).toHaveProperty(key);
    }
  });

  test("with none against us, everything holds", async () => {
    expect(unheld(await check(FRIENDLY))).toEqual({});
  });

  const turns = Object.values(SWITCHES).flatMap((entry) => (typeof entry === "string" ? [] : entry));
  test.each(turns)("%j is reported as %j", async (...[options, covered, others]: Turn) => {
    // Moving megabytes is slow, so that is left to the switches that are about size.
    const isAboutSize = "payloadLimit" in options || "oversizedResponseCode" in options;
    const assumptions = ASSUMPTIONS.filter(({ id }) => isAboutSize || !/^(oversized|request)-/.test(id));
    expect(unheld(await check({ ...FRIENDLY, ...options }, assumptions))).toEqual({
      ...Object.fromEntries(covered.map((id) => [id, "covered"])),
      ...others,
    });
  });
});

test("reports a host that does not calculate, and a worker that does not start", async () => {
  const { host, session } = await start();
  host.book.calculate = () => {};
  const compute = () => Promise.reject(new TypeError("Failed to fetch"));
  const assumptions = only("recalculation", "manual-calculation", "worker", "solve-twice", "order");
  const findings = await runCheck({ ...session, compute }, EXCEL_CHECK, assumptions);
  expect(unheld(findings)).toEqual({
    recalculation: "failed",
    "manual-calculation": "failed",
    worker: "failed",
    "solve-twice": "failed",
  });
  expect(checkReport(findings, [])).toMatch(/4 checks failed[^]*\[worker\]\n {2}Seen: TypeError, Failed to fetch/);
});

test("keeps manual calculation, and the user's own results", async () => {
  const { host, workbook, session } = await start();
  const { setup } = await insertExample(workbook, EXAMPLES[0]);
  await solveInWorkbook(session, await workbook.describe(), setup);
  host.book.calculationMode = "Manual";
  const before = stateOf(host);
  const assumptions = only("recalculation", "manual-calculation", "solve-twice", "solver-model");
  expect(unheld(await runCheck(session, EXCEL_CHECK, assumptions))).toEqual({ recalculation: "untried" });
  expect(stateOf(host)).toEqual(before);
});

test("blames no assumption when another workbook takes the focus", async () => {
  const { host, session } = await start();
  const onActivity: Session["onActivity"] = (activity) =>
    (host.book.focused = "fraction" in activity && activity.fraction === 1);
  const findings = await runCheck({ ...session, onActivity }, EXCEL_CHECK, only("order"));
  expect(unheld(findings)).toEqual({ order: "untried" });
});

test("refuses a protected workbook before it changes anything", async () => {
  const { host, session } = await start();
  host.book.structureProtected = true;
  await expect(runCheck(session, EXCEL_CHECK)).rejects.toThrow(/Protect Workbook/);
  expect(host.batches.flat()).toEqual([]);
});

describe("leaves the workbook as it was", () => {
  let started: Awaited<ReturnType<typeof start>>;
  beforeAll(async () => void (started = await start(PROFILES.web)));

  // The batches before and after the assumptions are the same for all, so they are broken for these alone.
  const WHOLE_RUNS = ["manual-calculation", "solve-twice"];

  test.each(ASSUMPTIONS.map(({ id }) => id))(
    "when %s is interrupted at any batch",
    async (id) => {
      const { host, workbook, session } = started;
      const before = stateOf(host);
      const marks: number[] = [];
      host.resetCounts();
      await runCheck({ ...session, onActivity: () => marks.push(host.syncs) }, EXCEL_CHECK, only(id));
      const [first, last] = WHOLE_RUNS.includes(id) ? [0, host.syncs] : marks;
      const batches = host.batches.map((points, k) => ({ points, sync: k + 1 })).slice(first, last);

      for (const { points, sync } of batches) {
        const fractions = points.length > 4 ? [points[1], points[points.length >> 1], points.at(-1)!] : points;
        for (const fraction of points.length > 0 ? [...fractions, 1] : [0]) {
          const where = `batch ${sync} at ${fraction}`;
          host.failSync(sync, fraction);
          await runCheck(session, EXCEL_CHECK, only(id)).catch(() => {});
          host.clearFaults();
          expect(stateOf(host), `failed in ${where}`).toEqual(before);

          host.failFrom(sync, fraction);
          await runCheck(session, EXCEL_CHECK, only(id)).catch(() => {});
          host.clearFaults();
          await removeScratch(workbook, EXCEL_CHECK, session.confirmReplace);
          expect(stateOf(host), `closed in ${where}`).toEqual(before);
        }

        const controller = new AbortController();
        const execute = host.execute.bind(host);
        const at = host.syncs + sync;
        const spy = vi.spyOn(host, "execute").mockImplementation((json) => {
          if (host.syncs + 1 >= at) controller.abort();
          return execute(json);
        });
        await runCheck({ ...session, signal: controller.signal }, EXCEL_CHECK, only(id)).catch((error) =>
          expect(error).toBe(controller.signal.reason),
        );
        spy.mockRestore();
        expect(stateOf(host), `cancelled in batch ${sync}`).toEqual(before);
      }
    },
    120_000,
  );
});

test("after a closed pane, asks about a result sheet that the user has written on", async () => {
  const { host, workbook, session } = await start();
  const closing: Session["onActivity"] = (activity) =>
    "fraction" in activity && activity.fraction === 1 && host.failFrom(1);
  const findings = await runCheck({ ...session, onActivity: closing }, EXCEL_CHECK, only("solve-twice"));
  expect(checkReport(findings, [])).toMatch(/1 check failed[^]*"~check" may be left/);
  host.clearFaults();
  host.setCells("'Solution (2)'!Z1", [["Mine"]]);
  await removeScratch(workbook, EXCEL_CHECK, async () => false);
  expect(host.sheetNames).toEqual(["Sheet1", "Solution", "Secret's", "Solution (2)"]);
});
