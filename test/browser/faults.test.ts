import type { Browser, Route } from "playwright-core";
import { expect, test } from "vitest";
import { describeInBrowser } from "./chromium.ts";
import { button, complaint, field, hold, settled, startPane, unfold, verdict } from "./pane-driver.ts";

const OPTIMAL = "Optimal: z = 1080";
const SHEETS = ["Sheet1", "Solution", "Sensitivity", "Pivot history", "Tableau 1", "Tableau 2", "Tableau 3"];
const CHUNKS = /\/taskpane\/\d+\.\w+\.js$/;

async function ready(browser: Browser) {
  const pane = await startPane(browser);
  await pane.selectRanges();
  await pane.page.getByText("3 constraints, 2 variables").waitFor();
  return pane;
}

describeInBrowser("the pane when things go wrong", (browser) => {
  test("Solve waits for a small action, and more clicks make no more solves", async () => {
    const { page, host } = await ready(browser());
    await page.evaluate(() => {
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (message: unknown) {
        performance.mark("task");
        post.call(this, message);
      };
    });
    const solves = () => page.evaluate(() => performance.getEntriesByName("task").length);
    await field(page, /^Costs/).fill("");
    host.select("B2:C2");
    const release = hold(host);
    await button(page, "Use selection as costs").click();
    await button(page, "Solve").evaluate((solve: HTMLElement) => [solve.click(), solve.click()]);
    release();
    expect([await verdict(page), await solves()]).toEqual([OPTIMAL, 1]);

    // At this end of Solve, Cancel appears under the second click.
    await button(page, "Solve").dblclick({ position: { x: 280, y: 10 } });
    await settled(page);
    expect([await solves(), host.sheetNames]).toEqual([2, SHEETS]);
  });

  test("code that fails to load, to run or to draw leaves a message and a pane that works", async () => {
    const { page, host, solve } = await ready(browser());
    const serveChunks = async (answer?: (route: Route) => Promise<void>) => {
      await page.context().unroute(CHUNKS);
      if (answer) await page.context().route(CHUNKS, answer);
    };
    const expectRefusal = async (name: string, message: RegExp) => {
      await button(page, name).click();
      await expect.poll(() => complaint(page)).toMatch(message);
      expect(host.sheetNames).toEqual(["Sheet1"]);
    };
    // Using the pane has started a worker ahead of the first solve. One that fails while idle is given up.
    await expect.poll(() => page.workers()).toHaveLength(1);
    await page.workers()[0].evaluate(() => reportError(new Error("Lost while idle")));
    await serveChunks((route) => route.abort());
    // The code that follows formulas has not been needed yet.
    host.setCells("H9", [[{ formula: "=B2", value: 45 }]]);
    host.select("B3");
    await expectRefusal("Find the model at the selection", /did not load\. Check your connection/);
    await expectRefusal("Solve", /Nothing was changed.*try again/);
    await unfold(page, "Import and export");
    await page.getByText("This section did not load").waitFor();
    await unfold(page, "Import and export");

    await serveChunks();
    await unfold(page, "Import and export");
    await button(page, "Export as LP").waitFor();
    const dying = `onmessage = () => {
      postMessage({ kind: "progress", progress: { pivots: 7, phase: "optimization", value: 1 } });
    };`;
    await serveChunks((route) => route.fulfill({ contentType: "text/javascript", body: dying }));
    await button(page, "Solve").click();
    await page.getByText("7 pivots").waitFor();
    await page
      .workers()
      .at(-1)!
      .evaluate(() => void setTimeout(() => reportError(new RangeError("Out of memory"))));
    await expect.poll(() => complaint(page)).toMatch(/stopped\. Nothing was changed/);
    expect(host.sheetNames).toEqual(["Sheet1"]);

    await serveChunks();
    // Only the pictures measure distances.
    const hypot = await page.evaluateHandle(() => Math.hypot);
    await page.evaluate(() => void Object.assign(Math, { hypot: null }));
    expect(await solve()).toBe(OPTIMAL);
    await unfold(page, "Pictures");
    expect(await complaint(page)).toMatch(/^This part cannot be shown/);
    await page.evaluate((hypot) => void Object.assign(Math, { hypot }), hypot);
    await button(page, "Try again").click();
    await page.getByRole("img", { name: /^Feasible region/ }).waitFor();
  });

  test("a cell being edited is reported, until the user leaves it", async () => {
    const { page, host, solve } = await ready(browser());
    const whileEditing = async (act: () => Promise<unknown>) => {
      host.book.editing = true;
      await act();
      await page.getByRole("alert").getByText("A cell is being edited. Press Enter or Esc").waitFor();
      host.book.editing = false;
      await page.getByText("3 constraints, 2 variables").waitFor();
    };
    await whileEditing(() => button(page, "Solve").click());
    expect(await solve()).toBe(OPTIMAL);
    await whileEditing(() => page.reload());
    expect(await field(page, /^Coefficients/).inputValue()).toBe("Sheet1!B3:C5");
  });

  test("a pane that was closed in mid-write opens with its model, and clears up", async () => {
    const { page, host, solve } = await ready(browser());
    const execute = host.execute.bind(host);
    host.execute = (json) => {
      if (json.includes("~simplex")) {
        host.execute = execute;
        host.failFrom(1, 0.5);
      }
      return execute(json);
    };
    await button(page, "Solve").click();
    await complaint(page);
    await page.goto("about:blank");
    expect(host.sheetNames.join()).toContain("~simplex");
    host.clearFaults();
    await page.goBack();
    await page.getByText("3 constraints, 2 variables").waitFor();
    expect([await solve(), host.sheetNames]).toEqual([OPTIMAL, SHEETS]);
  });

  test("a result sheet with the user's notes is kept or deleted only as they say", async () => {
    const { page, host, solve } = await ready(browser());
    await solve();
    const answer = async (choice: string) => {
      await button(page, "Solve").click();
      await page.getByText("You have changed, copied or referred to “Solution”").waitFor();
      await button(page, choice).click();
      await settled(page);
      expect(await page.getByRole("alert").count()).toBe(0);
      return [host.values("Solution!H1")[0][0], host.sheetNames.length];
    };
    host.setCells("Solution!H1", [["my note"]]);
    expect(await answer("Cancel")).toEqual(["my note", 7]);
    expect(await answer("Delete it")).toEqual([null, 7]);
    host.setCells("Solution!H1", [["another"]]);
    expect(await answer("Keep it")).toEqual(["another", 8]);
  });

  test("awkward labels stay text, and within the pane", async () => {
    const long = "VeryLongName".repeat(12);
    const { page, selectRanges, solve } = await startPane(browser(), [
      [null, "=A1+1", long, "Limit"],
      ["Profit", 45, 25, null],
      ["-x", 6, 2, 120],
      ["<b>", 3, 2, 78],
      ["1/2 day", 1, 1, 36],
    ]);
    await page.setViewportSize({ width: 320, height: 380 });
    await selectRanges();
    expect(await solve()).toBe(OPTIMAL);
    for (const title of ["What each limit", "What if", "Pictures"]) await unfold(page, title);
    await page.getByLabel("Number to vary").selectOption("cost 1");
    await button(page, "Show the curve").click();
    await page.getByRole("img", { name: /each unit/ }).waitFor();
    const text = await page.getByRole("main").innerText();
    for (const label of ["=A1+1", long, "One more unit of -x", "One more unit of <b>"]) expect(text).toContain(label);
    const drawn = (await page.locator("svg text").allTextContents()).join("\n");
    for (const label of ["=A1+1", "-x", "<b>", "1/2 day", "VeryLongName"]) expect(drawn).toContain(label);
    const outside = await page.evaluate(() =>
      [...document.querySelectorAll("main *:not(option, svg *), main text, footer *")]
        .filter(
          (element) => element.getBoundingClientRect().right > innerWidth || element.getBoundingClientRect().left < 0,
        )
        .map((element) => element.textContent),
    );
    expect([outside, await page.locator("b").count()]).toEqual([[], 0]);
    expect((await page.locator("footer").boundingBox())!.height).toBeLessThan(100);
  });
});
