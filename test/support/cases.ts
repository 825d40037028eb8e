import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseLp } from "../../src/formats/lp/lp-reader.ts";

export const casePath = (file: string) => fileURLToPath(new URL(`../fixtures/cases/${file}`, import.meta.url));
export const caseModel = (file: string) => parseLp(readFileSync(casePath(file), "utf8"));

export const CASES: { file: string; status: string; objective?: number }[] = JSON.parse(
  readFileSync(casePath("expected.json"), "utf8"),
);

/** Three equations on which section 2 meets no tie. */
export const paperExample = parseLp(`max
  4 x1 + 4 x2 + x3 + 5 x4 + x5 + 2 x6
st
  3 x3 + x4 + x6 = 12
  2 x2 + 2 x3 + 3 x5 = 8
  2 x1 + 3 x2 + 3 x3 + x6 = 8
end`);
