/**
 * Compiles the revised engine's core to WebAssembly with AssemblyScript, into a module that the engine imports.
 * It does nothing if its inputs have not changed. As a default export it is also vitest's global set-up.
 */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const SOURCE = path.join(import.meta.dirname, "../src");
/** Paths below are relative to src/. */
export const CORE = "simplex/revised/core";
/** The files outside the core that it imports, and that are compiled with it. */
export const SHARED_WITH_CORE = [
  "model/portable.ts",
  "model/tolerances.ts",
  "model/digits.ts",
  "model/packed-model.ts",
  "model/doubtful.ts",
  "simplex/basis-status.ts",
  "simplex/check/float-proof.ts",
  "simplex/clean-point.ts",
  "simplex/float-plan.ts",
];
/** tools/portable.as takes the place of this one. */
export const PORTABLE = "model/portable.ts";
const ENTRY = `${CORE}/entry.ts`;
const OUTPUT = path.join(SOURCE, `${CORE}.generated.ts`);
const ARRAYS = { Float64Array: "f64, f64", Int32Array: "i32, i32", Int8Array: "i8, i32", Uint8Array: "u8, i32" };
const FLAGS = [
  // Inlining gains 1% once all is optimized, but the first solves lose 5% or more to the optimizer's greater work.
  "-O3s",
  "--runtime",
  "stub",
  "--noAssert",
  "--uncheckedBehavior",
  "always",
  "--use",
  "abort=",
  ...(process.env.SIMPLEX_PROFILE ? ["--debug"] : []),
];

const read = (...parts) => readFileSync(path.join(...parts), "utf8");

/** AssemblyScript has no destructuring, no `import type` and no endings in imports. Line numbers stay the same. */
function asAssemblyScript(source, file) {
  const declarations = (whole, names, owner) => {
    const fields = names.split(",").filter((field) => field.trim());
    const pairs = fields.map((field) => field.split(":").map((word) => word.trim()));
    const lineBreaks = whole.replace(/[^\n]/g, "");
    return `${whole.split(" ")[0]} ${pairs.map(([field, name = field]) => `${name} = ${owner}.${field}`).join(", ")};${lineBreaks}`;
  };
  const portable = path.posix.relative(path.posix.dirname(file), PORTABLE).replace(".ts", "");
  const body = source
    .replace(/\b(?:const|let) \{([^}]*)\} =\s+([\w.]+);/g, declarations)
    .replace(/^import [^;]*;/gm, (line) => line.replace(/\btype /g, "").replace('.ts"', '"'))
    .replace(/\b(Float64|Int32|Int8|Uint8)Array\b/g, (name) => `Flat<${ARRAYS[name]}>`);
  return `import { Flat } from "./${portable}"; ${body}`;
}

export default async function compileCore() {
  const files = readdirSync(path.join(SOURCE, CORE), { recursive: true }).filter((file) => file.endsWith(".ts"));
  const paths = [...files.map((file) => `${CORE}/${file.replaceAll(path.sep, "/")}`).sort(), ...SHARED_WITH_CORE];
  const given = paths.map((file) => [file, read(SOURCE, file)]);
  given.push([ENTRY, read(import.meta.dirname, "core-entry.as")]);
  const sources = new Map(given.map(([file, source]) => [file, asAssemblyScript(source, file)]));
  sources.set(PORTABLE, read(import.meta.dirname, "portable.as"));

  const { version } = createRequire(import.meta.url)("assemblyscript/package.json");
  const hash = createHash("sha256")
    .update(JSON.stringify([...sources, FLAGS, version]))
    .digest("hex");
  const header = `// Written by tools/compile-core.js from sources and a compiler with the hash ${hash}.\n`;
  if (existsSync(OUTPUT) && read(OUTPUT).startsWith(header)) return;

  let binary;
  const { error, stderr } = await (
    await import("assemblyscript/asc")
  ).main([ENTRY, "--outFile", "core.wasm", ...FLAGS], {
    readFile: (file) => sources.get(path.posix.normalize(file)) ?? null,
    writeFile: (_, contents) => void (binary = contents),
    listFiles: () => [],
  });
  if (error) throw new Error(`The core does not compile to WebAssembly:\n${stderr}`);
  writeFileSync(OUTPUT, `${header}export const CORE_WASM: string = "${Buffer.from(binary).toString("base64")}";\n`);
}

if (process.argv[1] === import.meta.filename) await compileCore();
