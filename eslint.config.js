import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";
import { ENGINE_RULES } from "./tools/engine-rules.js";
import { SAFARI_RULES } from "./tools/oldest-safari/lint-rule.js";

const FOLDERS = "language model simplex analysis formats workbook reading reports app taskpane playground cli".split(
  " ",
);

/** The files directly in workbook/ are its interface. Each adapter has a folder below. */
const CONTRACT = "workbook/[^/]+$";
/**
 * What the pane may use besides app/: plain data, wording and geometry. Engines run in the worker, and readers and file
 * formats load on demand, so the pane reaches those only through app/.
 */
const FOR_DISPLAY = [
  "model/",
  "reports/",
  "analysis/geometry/",
  "simplex/(solution|step)",
  "reading/(spec|range-layout)",
];
const BELOW_APP = ["model/", "simplex/", "analysis/", "formats/", "workbook/", "reading/", "reports/"];

/**
 * What each part of src/ may import from other folders, and which platforms it may know.
 * A later entry replaces an earlier one for its files. With `anyType`, `import type` is free.
 */
const PARTS = [
  { path: "model/**", imports: [] },
  { path: "language/**", imports: [], anyType: true },
  { path: "simplex/**", imports: ["model/"] },
  { path: "analysis/**", imports: ["model/", "simplex/"] },
  { path: "formats/**", imports: ["model/", CONTRACT] },
  { path: "workbook/**", imports: [] },
  { path: "workbook/excel/**", imports: [], knows: ["dom", "office"] },
  { path: "workbook/univer/**", imports: [], knows: ["dom", "univer"] },
  { path: "reading/**", imports: ["language/", "model/", CONTRACT] },
  { path: "reports/**", imports: ["language/", "model/", "simplex/", "analysis/", CONTRACT] },
  { path: "app/**", imports: BELOW_APP },
  { path: "taskpane/**", imports: ["app/", CONTRACT, ...FOR_DISPLAY], anyType: true, knows: ["dom"] },
  {
    path: "taskpane/{main.tsx,functions-main.ts}",
    imports: ["app/", "workbook/"],
    anyType: true,
    knows: ["dom", "office"],
  },
  {
    path: "playground/**",
    imports: ["taskpane/", "app/", "workbook/", "formats/"],
    anyType: true,
    knows: ["dom", "univer"],
  },
  { path: "cli/**", imports: ["app/", ...BELOW_APP], knows: ["node"] },
];

const only = (ours, theirs) => Object.keys(ours).filter((name) => !(name in theirs));

const PLATFORMS = {
  node: { modules: `^(node:|(${builtinModules.join("|")})$)`, globals: only(globals.node, globals.browser) },
  dom: { modules: "^(react|react-dom|@fluentui)(/|$)", globals: only(globals.browser, globals.node) },
  office: {
    modules: "^@microsoft/office-js",
    globals: ["Office", "OfficeExtension", "OfficeRuntime", "Excel", "CustomFunctions"],
  },
  univer: { modules: "^@univerjs/", globals: [] },
};

function boundaries({ path, imports, anyType = false, knows = [] }) {
  const allowed = [`${path.split("/")[0]}/`, ...imports];
  const unknown = Object.entries(PLATFORMS).filter(([name]) => !knows.includes(name));
  const message = (platform) => `src/${path} must work without ${platform}.`;
  const patterns = [
    {
      regex: `^(\\.\\./)+(?!${allowed.join("|")})(${FOLDERS.join("|")})/`,
      allowTypeImports: anyType,
      message: `src/${path} may import only ${allowed.join(", ")}.`,
    },
    ...unknown.map(([name, { modules }]) => ({ regex: modules, message: message(name) })),
  ];
  const names = unknown.flatMap(([platform, { globals }]) =>
    globals.map((name) => ({ name, message: message(platform) })),
  );
  return {
    files: [`src/${path}`],
    rules: {
      "@typescript-eslint/no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...names],
    },
  };
}

export default defineConfig(
  { ignores: ["dist", "**/*.generated.ts"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }] } },
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // `import { type A }` still loads the module.
      "@typescript-eslint/no-import-type-side-effects": "error",
    },
  },
  PARTS.map(boundaries),
  ENGINE_RULES,
  SAFARI_RULES,
  {
    files: ["src/{taskpane,playground}/**/*.{ts,tsx}"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    // The plugin's own preset redefines typescript-eslint, so its rules are turned on by name.
    files: ["src/workbook/excel/**/*.ts"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"])),
  },
);
