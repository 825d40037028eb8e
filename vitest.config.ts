import { defineConfig } from "vitest/config";

const NEED_BUILD = ["test/{browser,cli}/**/*.test.ts", "test/manifest.test.ts", "test/workbook/univer-grid.test.ts"];

export default defineConfig({
  test: {
    globalSetup: "tools/compile-core.js",
    // By default one core is left idle, which on two cores runs the files one at a time.
    maxWorkers: "100%",
    projects: [
      {
        test: { name: "unit", include: ["test/**/*.test.{ts,tsx}"], exclude: NEED_BUILD, testTimeout: 60_000 },
      },
      {
        test: {
          name: "built",
          include: NEED_BUILD,
          globalSetup: "test/build-first.ts",
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 20_000 } },
        },
      },
    ],
  },
});
