/** ESLint's rules for the engines: what each shows to the rest of src/, and the dialect of the compiled core. */
import { CORE, PORTABLE, SHARED_WITH_CORE } from "./compile-core.js";

/** The only files of each engine that may be imported from outside its folder. */
const INTERFACES = {
  tableau: ["solve-exactly", "exact-vertex", "other-optima", "basis-rows", "pivot-numbers"],
  revised: ["compiled-core", "solve-revised", "float-vertex", "examine", "tableau-at"],
  highs: ["solve-with-highs"],
};

const privateFiles = Object.entries(INTERFACES).map(([engine, files]) => ({
  regex: `/${engine}/(?!(${files.join("|")})\\.ts$)`,
  message: `Outside simplex/${engine}/, import only ${files.join(", ")}.`,
}));

const OWNER = "Identifier, ThisExpression, MemberExpression[computed=false]";

/** What AssemblyScript lacks, compile-core.js cannot rewrite, or the two forms would compute differently. */
const NOT_IN_DIALECT = {
  closures: "ArrowFunctionExpression, :not(MethodDefinition) > FunctionExpression, :function FunctionDeclaration",
  "object literals or interfaces": "ObjectExpression, TSInterfaceDeclaration, TSTypeLiteral",
  strings: "TemplateLiteral, :not(ImportDeclaration) > Literal[raw=/^[\"']/]",
  "destructuring but `const { a, b: c } = owner.field;`": [
    "ArrayPattern",
    ":not(VariableDeclarator) > ObjectPattern",
    "ObjectPattern AssignmentPattern",
    `VariableDeclarator[id.type="ObjectPattern"] > .init:not(${OWNER})`,
    'VariableDeclarator[id.type="ObjectPattern"] :matches(CallExpression, TSNonNullExpression, MemberExpression[computed=true])',
  ].join(", "),
  "spread or rest": "SpreadElement, RestElement",
  "iterators or promises": "ForOfStatement, ForInStatement, :function[generator=true], :function[async=true]",
  exceptions: "TryStatement, ThrowStatement",
  "undefined, ?., ?? or logical assignment":
    'Identifier[name="undefined"], ChainExpression, [operator="??"], AssignmentExpression[operator=/^[?|&]{2}=$/]',
  "typed arrays but Float64Array, Int32Array, Int8Array and Uint8Array":
    "NewExpression[callee.name=/Array$/]:not([callee.name=/^(Float64|Int32|Int8|Uint8)Array$/])",
  "powers, logarithms or other functions that platforms round differently":
    '[operator="**"], MemberExpression[object.name="Math"]:not([property.name=/^(abs|min|max|floor|ceil|round|sqrt|SQRT2)$/])',
};

/** `inside` matches the imports that stay in the core. */
function coreImports(files, inside) {
  const shared = SHARED_WITH_CORE.map((file) => `.*/${file.split("/").pop()}$`);
  const regex = `^(?!${[inside, ...shared].join("|")})`;
  const message = `The compiled core may import only its own files and ${SHARED_WITH_CORE.join(", ")}.`;
  return {
    files: [`src/${CORE}/${files}`],
    rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
  };
}

export const ENGINE_RULES = [
  { files: ["src/**/*.{ts,tsx}"], rules: { "no-restricted-imports": ["error", { patterns: privateFiles }] } },
  coreImports("*.ts", "\\./"),
  coreImports("*/*.ts", "\\./|\\.\\./\\w"),
  {
    files: [`src/${CORE}/**/*.ts`, ...SHARED_WITH_CORE.map((file) => `src/${file}`)],
    ignores: [`src/${PORTABLE}`],
    rules: {
      "no-restricted-syntax": [
        "error",
        ...Object.entries(NOT_IN_DIALECT).map(([what, selector]) => ({
          selector,
          message: `The compiled core has no ${what}. See src/model/portable.ts.`,
        })),
      ],
    },
  },
];
