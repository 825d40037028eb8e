import { Linter } from "eslint";
import typescript from "typescript-eslint";
import { expect, it } from "vitest";
import { ENGINE_RULES } from "../../tools/engine-rules.js";

const CONFIG = [{ languageOptions: { parser: typescript.parser } }, ...ENGINE_RULES];
const CORE_FILE = "src/simplex/revised/core/sample.ts";

function refusals(filePath: string, code: string) {
  return new Linter().verify(code, CONFIG, filePath).map(({ message }) => message);
}

it.each([
  ["const f = (x: number) => x;", /closures/],
  ["const a = { b: 1 };", /object literals/],
  ['const a = "b";', /strings/],
  ["const [a, b] = c;", /destructuring/],
  ["const { a } = b();", /destructuring/],
  ["const { a } = b[0].c;", /destructuring/],
  ["const { a = 1 } = b;", /destructuring/],
  ["f(...a);", /spread/],
  ["for (const a of b) f(a);", /iterators/],
  ["throw a;", /exceptions/],
  ["const a = b ?? c;", /undefined/],
  ["const a = new Float32Array(1);", /typed arrays/],
  ["const a = Math.log2(b);", /round differently/],
  ['import { a } from "../to-core.ts";', /only its own files/],
])("the core may not say %s", (code, reason) => {
  expect(refusals(CORE_FILE, code)).toContainEqual(expect.stringMatching(reason));
});

it("the core may use its dialect and the shared files", () => {
  const code = 'import { BASIC } from "../../basis-status.ts"; const { a, b: c } = d.e; f(Math.abs(a), c, BASIC);';
  expect(refusals(CORE_FILE, code)).toEqual([]);
});

it.each([
  ["src/analysis/sample.ts", "../simplex/revised/core/state.ts", 1],
  ["src/simplex/tableau/sample.ts", "../revised/core/sparse-lp.ts", 1],
  ["src/reports/sample.ts", "../simplex/tableau/rules.ts", 1],
  ["src/analysis/sample.ts", "../simplex/revised/examine.ts", 0],
])("%s importing %s draws %i refusals", (file, imported, count) => {
  expect(refusals(file, `import { a } from "${imported}";`)).toHaveLength(count);
});
