import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseLp } from "../../src/formats/lp-reader.ts";

export const casePath = (file: string) => fileURLToPath(new URL(`../fixtures/cases/${file}`, import.meta.url));
export const caseModel = (file: string) => parseLp(readFileSync(casePath(file), "utf8"));

export const CASES: { file: string; status: string; objective?: number }[] = JSON.parse(
  readFileSync(casePath("expected.json"), "utf8"),
);
