/** In a file, functions and syntax newer than Excel 2007 need prefixes such as `_xlfn.`, or Excel shows #NAME?. */
import { isReference, parseStructRef, stringifyStructRef, tokenize, tokenTypes } from "@borgar/fx";
import { NAMESPACE } from "../../workbook/functions.ts";

type FormulaToken = ReturnType<typeof tokenize>[number];

const NEWER_FUNCTIONS: ReadonlySet<string> = new Set(
  `ACOT ACOTH AGGREGATE ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE BINOM.INV BITAND BITLSHIFT
  BITOR BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE CHISQ.DIST CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT
  CHISQ.TEST CHOOSECOLS CHOOSEROWS COMBINA CONCAT CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P COVARIANCE.S CSC
  CSCH DAYS DECIMAL DROP ENCODEURL ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST F.DIST F.DIST.RT F.INV F.INV.RT F.TEST
  FILTERXML FLOOR.MATH FLOOR.PRECISE FORECAST.ETS FORECAST.ETS.CONFINT FORECAST.ETS.SEASONALITY FORECAST.ETS.STAT
  FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS GROUPBY HSTACK HYPGEOM.DIST IFNA IFS
  IMAGE IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA LET LOGNORM.DIST
  LOGNORM.INV MAKEARRAY MAP MAXIFS MINIFS MODE.MULT MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST
  NORM.S.INV NUMBERVALUE PDURATION PERCENTILE.EXC PERCENTILE.INC PERCENTOF PERCENTRANK.EXC PERCENTRANK.INC PERMUTATIONA
  PHI PIVOTBY POISSON.DIST QUARTILE.EXC QUARTILE.INC RANDARRAY RANK.AVG RANK.EQ REDUCE REGEXEXTRACT REGEXREPLACE
  REGEXTEST RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SKEW.P SORTBY STDEV.P STDEV.S STOCKHISTORY SWITCH T.DIST T.DIST.2T
  T.DIST.RT T.INV T.INV.2T T.TEST TAKE TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW TRIMRANGE UNICHAR UNICODE
  UNIQUE VALUETOTEXT VAR.P VAR.S VSTACK WEBSERVICE WEIBULL.DIST WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR Z.TEST`.split(
    /\s+/,
  ),
);
const WORKSHEET_ONLY_FUNCTIONS: ReadonlySet<string> = new Set(["FILTER", "SORT"]);
/** Excel stores an add-in's SIMPLEX.PIVOT as _xldudf_SIMPLEX_PIVOT. */
const ADD_IN_PREFIX: string = "_xldudf_";
const OUR_FUNCTION: RegExp = new RegExp(`^${ADD_IN_PREFIX}${NAMESPACE}_`, "i");

interface Bracket {
  /** The function that it belongs to, if any. */
  readonly name: string;
  /** The names that LET or LAMBDA has bound so far. */
  readonly parameters: Set<string>;
  /** An `@` stands before it. */
  readonly single: boolean;
  argument: number;
}

/** The formula as a file stores it, without its `=`. */
export function storedFormula(formula: string): string {
  const all = tokenize(formula).slice(1);
  const tokens = all.filter(({ type }) => type !== tokenTypes.WHITESPACE && type !== tokenTypes.NEWLINE);
  const open: Bracket[] = [];
  const spelling = new Map(tokens.map((token, k) => [token, spell(tokens, k, open)]));
  return all.map((token) => spelling.get(token) ?? token.value).join("");
}

/** `open` holds the brackets around the token, and is kept up to date. */
function spell(tokens: readonly FormulaToken[], k: number, open: Bracket[]): string {
  const token = tokens[k];
  const { type, value } = token;
  const [before, after] = [tokens[k - 1]?.value, tokens[k + 1]?.value];
  const inner = open.at(-1);
  const upper = value.toUpperCase();
  if (value === "(" || value === "{") {
    const name = tokens[k - 1]?.type === tokenTypes.FUNCTION ? before.toUpperCase() : "";
    open.push({ name, parameters: new Set(), single: tokens[k - (name ? 2 : 1)]?.value === "@", argument: 0 });
  }
  if (value === ")" || value === "}") return open.pop()?.single ? `${value})` : value;
  if (value === "," && inner) inner.argument++;
  if (value === "@") return "_xlfn.SINGLE(";
  if (value === "#") return "";

  const binds = inner?.name === "LAMBDA" || (inner?.name === "LET" && inner.argument % 2 === 0);
  if (binds && type === tokenTypes.REF_NAMED && "(,".includes(before) && after === ",") inner.parameters.add(upper);
  const text = open.some(({ parameters }) => parameters.has(upper)) ? `_xlpm.${value}` : value;
  if (type === tokenTypes.FUNCTION && text === value) {
    if (upper.startsWith(`${NAMESPACE}.`)) return `${ADD_IN_PREFIX}${upper.replace(".", "_")}`;
    if (WORKSHEET_ONLY_FUNCTIONS.has(upper)) return `_xlfn._xlws.${upper}`;
    return NEWER_FUNCTIONS.has(upper) ? `_xlfn.${upper}` : value;
  }
  if (!isReference(token)) return text;
  const structured = type === tokenTypes.REF_STRUCT && value.includes("@") && parseStructRef(value);
  const reference = structured ? stringifyStructRef(structured, { thisRow: true }) : text;
  return (after === "#" ? `_xlfn.ANCHORARRAY(${reference})` : reference) + (before === "@" ? ")" : "");
}

/** Adds the `=`, and takes off the prefixes that the converter leaves: those of a called parameter, and of our functions. */
export function shownFormula(converted: string): string {
  if (!converted.includes("_xl")) return `=${converted}`;
  return tokenize(`=${converted}`)
    .map(({ value }) => value.replace(/^_xlpm\./, "").replace(OUR_FUNCTION, `${NAMESPACE}.`))
    .join("");
}

/** Whether it refers to another workbook, which a written file has no link to. */
export function refersElsewhere(formula: string): boolean {
  if (!formula.includes("[")) return false;
  return tokenize(formula).some((token) => isReference(token) && /^(?:'[^']*)?\[[^\]]+\][^[]*!/.test(token.value));
}
