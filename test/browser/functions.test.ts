/** The built worksheet functions with their worker: under Excel's shared runtime, and in the playground. */
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { calculateFunctions } from "../host/function-cells.ts";
import { ExcelHost } from "../host/host.ts";
import { marketSplit } from "../support/random-models.ts";
import { MIX } from "../support/function-calls.ts";
import { describeInBrowser } from "./chromium.ts";
import { button, openPlayground, startPane, unfold } from "./pane-driver.ts";
import { SITE_FOLDER } from "./site.ts";

/** Longer than an open pane waits before it reads after an edit. */
const SETTLING_MILLISECONDS = 600;
/** An integer model that no engine finishes. */
const HARD = marketSplit(6, 50, 1);
const HARD_ARGUMENTS = [
  [HARD.variables.map(({ cost }) => cost)],
  HARD.constraints.map(({ coefficients }) => coefficients),
  [["<="]],
  HARD.constraints.map(({ rhs }) => [rhs]),
  null,
  null,
  [["binary"]],
];

const read = (page: Page, address: string) => page.evaluate((cells) => window.playground.read(cells), address);

async function click(page: Page, cell: string) {
  const { x, y } = await page.evaluate((address) => window.playground.cellCenter(address), cell);
  await page.mouse.click(x, y);
}

async function type(page: Page, cell: string, text: string) {
  await click(page, cell);
  await page.keyboard.type(text, { delay: 30 });
  await page.keyboard.press("Enter");
}

const write = (page: Page, top: number, left: number, values: unknown[][]) =>
  page.evaluate((change) => window.playground.workbook.apply([change as never]), {
    kind: "write",
    area: { sheet: "Live formula", top, left, rows: values.length, columns: values[0].length },
    values,
  });

describeInBrowser("the worksheet functions", (browser) => {
  test("are served by a closed pane that does no other work, and follow Excel's cancelling", async () => {
    const host = new ExcelHost({ sharedRuntime: "hidden" });
    calculateFunctions(host, JSON.parse(readFileSync(path.join(SITE_FOLDER, "functions.json"), "utf8")));
    const { page } = await startPane(
      browser(),
      [
        [null, "A", "B"],
        ["Max", 45, 25],
        ["Timber", 6, 2, "<=", 120],
      ],
      { host },
    );
    const { runtime } = host.book;
    const endless = runtime.call("MAXIMIZE", HARD_ARGUMENTS);
    const next = runtime.call("MAXIMIZE", [...Object.values(MIX), null, null, null]);
    const closed = (await page.waitForEvent("worker")).waitForEvent("close");
    endless.cancel();
    await closed;
    expect([await endless.result, await next.result]).toMatchObject([{ error: "#N/A" }, [[1080, 14, 18]]]);
    expect([host.syncs, host.book.registered.size]).toEqual([0, 0]);

    runtime.setPaneOpen(true);
    await page.getByText("1 constraint, 2 variables").waitFor();
    host.select("A6");
    await unfold(page, "Solve in a formula");
    await button(page, "Insert as a live formula").click();
    await page.getByText("The plan is in A6:C7.").waitFor();
    await expect.poll(() => host.values("A7:C7")).toEqual([[1500, 0, 60]]);

    runtime.setPaneOpen(false);
    await page.waitForTimeout(SETTLING_MILLISECONDS);
    host.resetCounts();
    host.setCells("A4", [["Labour", 3, 2, "<=", 78]]);
    host.setCells("C2", [[10]]);
    await expect.poll(() => host.values("A7:C7")).toEqual([[900, 20, 0]]);
    await page.waitForTimeout(SETTLING_MILLISECONDS);
    expect(host.syncs).toBe(0);
    runtime.setPaneOpen(true);
    await page.getByText("2 constraints, 2 variables").waitFor();
  });

  test("follow an edit in the playground, tell why they fail, and leave the page free when there are a hundred", async () => {
    const page = await openPlayground(browser());
    await page.getByText("3 constraints, 2 variables: Benches, Stools").waitFor({ timeout: 60_000 });
    await unfold(page, "Examples");
    await button(page, "Live formula").click();
    await expect.poll(() => read(page, "A11:C11")).toEqual([[1080, 14, 18]]);
    await expect.poll(() => read(page, "G6:G8")).toEqual([[2.5], [10], [0]]);
    await type(page, "B5", "90");
    await expect.poll(() => read(page, "A11:C11")).toEqual([[1800, 20, 0]]);
    await type(page, "E7", "plenty");
    await expect.poll(() => read(page, "A11:C11")).toEqual([[{ error: "#VALUE!" }, null, null]]);
    await click(page, "A11");
    await page.getByText('Cell 2 of rhs holds the text "plenty"').waitFor();
    await type(page, "E7", "78");

    // Each has another upper bound, so none shares a solve. Frames are counted while results are still to come.
    const formulas = Array.from({ length: 100 }, (_, k) => [
      { formula: `=SIMPLEX.MAXIMIZE($B$5:$C$5,$B$6:$C$8,$D$6:$D$8,$E$6:$E$8,,${(k + 1) / 10})` },
    ]);
    const plans = (cost: number) => formulas.map((_, k) => [((cost + 25) * (k + 1)) / 10, (k + 1) / 10, (k + 1) / 10]);
    await write(page, 13, 0, formulas);
    await expect.poll(() => read(page, "A14:C113")).toEqual(plans(90));
    await write(page, 4, 1, [[45]]);
    const frames = await page.evaluate(async () => {
      let [count, isCalculated] = [0, false];
      void window.playground.read("A14").then(() => (isCalculated = true));
      for (; !isCalculated; count++) await new Promise(requestAnimationFrame);
      return count;
    });
    expect(frames).toBeGreaterThan(2);
    expect(await read(page, "A14:C113")).toEqual(plans(45));

    // An edit ends a solve that it outdates, and every formula still gets its result.
    const [costs, coefficients, , limits] = HARD_ARGUMENTS.map(
      (rows) => `{${rows?.map((row) => row.join()).join(";")}}`,
    );
    const formula = `=INDEX(SIMPLEX.MAXIMIZE(${costs},${coefficients},"<=",${limits}*(B5=60),,,"binary"),1,1)`;
    await write(page, 130, 0, [[{ formula }]]);
    await expect.poll(() => read(page, "A131")).toEqual([[0]]);
    await write(page, 4, 1, [[60]]);
    const ended = Promise.any(page.workers().map((worker) => worker.waitForEvent("close", { timeout: 20_000 })));
    await page.waitForTimeout(500);
    await write(page, 4, 1, [[75]]);
    await ended;
    await expect.poll(() => read(page, "A14:C113")).toEqual(plans(75));
    expect(await read(page, "A131")).toEqual([[0]]);
  });
});
