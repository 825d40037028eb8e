import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { describeInBrowser } from "./chromium.ts";
import { startPane, unfold } from "./pane-driver.ts";

const slider = (page: Page) => page.getByRole("slider", { name: "Step" });
const caption = (page: Page) => page.getByText(/^Step \d+ of/).textContent();
const picture = (page: Page, name: RegExp) => page.getByRole("img", { name }).getAttribute("aria-label");

describeInBrowser("the pictures", (browser) => {
  const solved = async (example: string) => {
    const { page, insertExample, solve } = await startPane(browser(), []);
    await insertExample(example);
    await solve();
    await unfold(page, "Pictures");
    return page;
  };

  test("walks the path with the keyboard, and keeps the step in the next picture", async () => {
    const page = await solved("Product mix");
    expect(await caption(page)).toBe("Step 3 of 3: optimal. At (14, 18). z = 1080.");
    await slider(page).press("ArrowLeft");
    expect(await caption(page)).toBe("Step 2 of 3: Stools enters, Labour slack leaves. At (20, 0). z = 900.");
    await page.getByRole("tab", { name: "z by pivot" }).click();
    expect(await picture(page, /^z by pivot/)).toContain("from 0 at pivot 0 to 1080 at pivot 2");
    expect(await caption(page)).toMatch(/^Step 2 of 3/);
  });

  test.each([
    ["Unbounded", "goes on beyond the picture"],
    ["Infeasible", "No point meets Labour, Orders and Benches ≥ 0 at once"],
  ])("draws the region of the example %s", async (example, words) => {
    expect(await picture(await solved(example), /^Feasible region/)).toContain(words);
  });

  test("draws the columns of a blend", async () => {
    const page = await solved("Blend");
    expect(await picture(page, /columns as points/)).toMatch(/Copper = 30.*Ore [BD] and Ore [BD] at height 7\.4/);
    await slider(page).press("Home");
    expect(await caption(page)).toContain("No face yet");
  });
});
