import fc from "fast-check";
import { expect, it } from "vitest";
import { FUZZ_TARGETS } from "../support/fuzz-inputs.ts";

/** For a long run: FUZZ_RUNS=300000 FUZZ_SEED=2 npx vitest run fuzz --testTimeout 0 */
const numRuns = Number(process.env.FUZZ_RUNS ?? 2000);
const seed = Number(process.env.FUZZ_SEED ?? 1951);

it.each(FUZZ_TARGETS)("any $name text is read soundly or refused", ({ texts, reads }) => {
  let accepted = 0;
  fc.assert(
    fc.property(texts, (text) => void (accepted += Number(reads(text)))),
    { numRuns, seed },
  );
  expect(accepted / numRuns).toBeGreaterThan(0.05);
  expect(accepted / numRuns).toBeLessThan(0.95);
});
