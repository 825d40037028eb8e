/** Sums of terms in an LP file. */
import { addDecimals } from "../decimals.ts";
import { headingAt } from "./lp-sections.ts";
import { lineError, quoted, type LpTokens, type Token } from "./lp-tokens.ts";
import { checkCount, outOfRange } from "../model-limits.ts";

export interface Expression {
  /** Coefficients by variable name, in order of appearance. */
  readonly terms: Map<string, number>;
  constant: number;
}

export function addTerm({ terms }: Expression, name: string, coefficient: number): void {
  terms.set(name, addDecimals(terms.get(name) ?? 0, coefficient));
}

export function isInfinity(token: Token): boolean {
  return token.kind === "name" && /^(?:inf|infinity|∞)$/i.test(token.text);
}

export function readSigns(tokens: LpTokens): number {
  let sign = 1;
  while (tokens.peek().kind === "sign") if (tokens.take().text !== "+") sign = -sign;
  return sign;
}

/** The format allows `/ , ; ( )` in names. Where they look like arithmetic, a name would be a silent misreading. */
export function variableName(token: Token): string {
  const { text } = token;
  const refuse = (mend: string): never => {
    throw lineError(token, `${quoted(token)} cannot be read as a variable. ${mend}`);
  };
  if (token.kind !== "name") refuse("Start a name with a letter.");
  if (!/[/,;()]/.test(text)) return text;
  if (text.startsWith("/") || /^[^/]*\/[\d.]+$/.test(text)) refuse("Write a fraction as a decimal, as in 0.5 x.");
  if (/^,\d/.test(text)) refuse("Write numbers with a decimal point and no commas.");
  if (/^[,;]|[,;]$/.test(text)) refuse("Remove the comma or semicolon.");
  if (text.split("(").length !== text.split(")").length) refuse("Multiply out the parentheses.");
  return text;
}

function refuseNonlinear(token: Token): void {
  if (token.kind !== "symbol") return;
  if (token.text.endsWith("->")) {
    throw lineError(token, "indicator constraints (->) are not supported. Use a linear row with a binary variable.");
  }
  if ("[^*×·²³".includes(token.text)) {
    throw lineError(token, "quadratic terms are not supported. Write each term as a number and then one variable.");
  }
}

/** Reads one term with its signs. With `withinLine`, a number does not take its variable from the next line. */
function readTerm(tokens: LpTokens, into: Expression, withinLine: boolean, inObjective: boolean): void {
  const start = tokens.peek();
  let value = readSigns(tokens);
  const token = tokens.peek();
  refuseNonlinear(token);
  const endsHere = token.startsLine && !token.spaced && headingAt(tokens, inObjective);
  if ((token.kind !== "number" && token.kind !== "name") || tokens.atLabel() || endsHere) {
    throw lineError(start, `a number or variable is missing before ${quoted(token)}. Complete the row.`);
  }
  tokens.take();
  let variable: Token | null = token;
  if (isInfinity(token)) {
    value *= Infinity;
    variable = null;
  } else if (token.kind === "number") {
    value *= Number(token.text);
    if (!Number.isFinite(value)) throw outOfRange(token.text, "large", token.line);
    if (/^[*×·]$/.test(tokens.peek().text) && tokens.peek(1).kind === "name") tokens.take();
    const next = tokens.peek();
    const apart = next.startsLine && (withinLine || headingAt(tokens, inObjective));
    variable = next.kind === "name" && !apart && !tokens.atLabel() ? tokens.take() : null;
  }
  if (variable) addTerm(into, variableName(variable), value);
  else into.constant = addDecimals(into.constant, value);
  checkCount(into.terms.size, "variables", token.line);
  refuseNonlinear(tokens.peek());
}

/** Adds every further term that starts with a sign. */
export function extendExpression(tokens: LpTokens, expression: Expression, place: Place): void {
  const withinLine = place === "right";
  while (tokens.peek().kind === "sign" && !(withinLine && tokens.peek().startsLine)) {
    readTerm(tokens, expression, withinLine, place === "objective");
  }
}

/** A right-hand side ends with its line, since the next row may start with a sign. The others may be empty. */
export type Place = "objective" | "left" | "right";

export function readExpression(tokens: LpTokens, place: Place): Expression {
  const expression: Expression = { terms: new Map(), constant: 0 };
  if (place === "objective" && headingAt(tokens, true)) return expression;
  if (place === "left" && tokens.peek().kind === "relation") return expression;
  readTerm(tokens, expression, place === "right", place === "objective");
  extendExpression(tokens, expression, place);
  return expression;
}
