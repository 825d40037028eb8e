/** Reads the CPLEX LP format. */
import { type Constraint, MIRRORED, type Model, type Relation, type Sense, type Variable } from "../../model/model.ts";
import { INFINITE_BOUND } from "../decimals.ts";
import {
  addTerm,
  extendExpression,
  isInfinity,
  readExpression,
  readSigns,
  variableName,
  type Expression,
} from "./lp-expression.ts";
import { joinRanges } from "./lp-ranges.ts";
import { headingAt, type Section } from "./lp-sections.ts";
import { lineError, LpTokens, quoted, type Token } from "./lp-tokens.ts";
import { checkCount } from "../model-limits.ts";

type Draft<T> = { -readonly [K in keyof T]: T[K] };
type Limits = Pick<Constraint, "relation" | "rhs" | "otherLimit">;

const UNSUPPORTED: Readonly<Partial<Record<Section, string>>> = {
  "semi-continuous": "semi-continuous variables are not supported. Use a binary variable and two rows for each.",
  sos: "special ordered sets (SOS) are not supported. State them with binary variables.",
  nonlinear: "general and piecewise-linear constraints are not supported. State them as linear rows.",
};

export function parseLp(text: string): Model {
  const name = /^\uFEFF?\\ ?Problem name: *(\S.*)/im.exec(text.slice(0, 1000))?.[1].trim();
  const model = new LpReader(text.replace(/^\uFEFF/, "")).read();
  return { ...(name && { name }), ...model, constraints: joinRanges(text, model.constraints) };
}

function restrictsNothing(relation: Relation, limit: number): boolean {
  return relation !== "=" && limit === (relation === "<=" ? Infinity : -Infinity);
}

class LpReader {
  private readonly tokens: LpTokens;
  private readonly variables: Draft<Variable>[] = [];
  private readonly positions: Map<string, number> = new Map();
  private readonly binaries: Set<Draft<Variable>> = new Set();
  private readonly constraints: Draft<Constraint>[] = [];
  private readonly labelLines: Map<string, number> = new Map();

  constructor(text: string) {
    this.tokens = new LpTokens(text);
  }

  read(): Model {
    const objective = this.readObjective();
    this.readSections();
    if (this.variables.length === 0)
      throw lineError(this.tokens.peek(), "the model has no variables. Write the objective, as in 3 x + 2 y.");
    for (const variable of this.binaries) {
      variable.lower = Math.max(variable.lower ?? 0, 0);
      variable.upper = Math.min(variable.upper ?? 1, 1);
    }
    this.constraints.forEach((constraint, i) => {
      if (constraint.name) return;
      constraint.name = `c${i + 1}`;
      while (this.labelLines.has(constraint.name)) constraint.name += "_";
    });
    return { ...objective, variables: this.variables, constraints: this.constraints };
  }

  private position(name: string): number {
    let position = this.positions.get(name);
    if (position === undefined) {
      position = this.variables.push({ name, cost: 0 }) - 1;
      checkCount(this.variables.length, "variables", this.tokens.peek().line);
      this.positions.set(name, position);
    }
    return position;
  }

  private takeVariable(): Draft<Variable> {
    return this.variables[this.position(variableName(this.tokens.take()))];
  }

  private readObjective(): Omit<Model, "variables" | "constraints"> {
    const { tokens } = this;
    const start = tokens.take();
    const sense = /^(max|min)(?:imi[sz]e|imum)?$/.exec(start.text.toLowerCase())?.[1] as Sense | undefined;
    if (!sense) throw lineError(start, `found ${quoted(start)}. Start an LP file with Maximize or Minimize.`);
    if (tokens.peek().text === ":") tokens.take();
    if (/^multi$/i.test(tokens.peek().text) && /^objectives$/i.test(tokens.peek(2).text)) {
      throw lineError(start, "several objectives are not supported. Keep one.");
    }
    const objectiveName = tokens.takeLabel();
    const { terms, constant } = readExpression(tokens, "objective");
    if (!Number.isFinite(constant)) throw lineError(start, "the objective is infinite. Remove the infinite term.");
    for (const [name, cost] of terms) {
      if (!Number.isFinite(cost)) throw lineError(start, `the costs of ${name} add up past 1e308. Rescale the model.`);
      this.variables[this.position(name)].cost = cost;
    }
    return { sense, ...(objectiveName && { objectiveName }), ...(constant !== 0 && { objectiveConstant: constant }) };
  }

  private readSections(): void {
    const { tokens } = this;
    let section: Section | undefined;
    while (section !== "end") {
      const token = tokens.peek();
      const listed = (section === "general" || section === "binary") && token.spaced && this.positions.has(token.text);
      const heading = listed ? null : headingAt(tokens, section === undefined);
      if (heading) {
        section = heading.section;
        for (let k = 0; k < heading.length; k++) tokens.take();
        // Some writers emit every heading, with nothing under it.
        const refusal = UNSUPPORTED[section];
        if (refusal && !headingAt(tokens)) throw lineError(token, refusal);
      } else if (section === "rows") this.readRow();
      else if (section === "bounds") this.readBound();
      else if (section) {
        const variable = this.takeVariable();
        variable.integer = true;
        if (section === "binary") this.binaries.add(variable);
      } else {
        throw lineError(
          token,
          `${quoted(token)} does not fit in the objective. Name it as in "z: 3 x + 2 y", put + or - between its terms, and "Subject To" before the constraints.`,
        );
      }
    }
    const rest = tokens.peek();
    if (rest.kind !== "eof") throw lineError(rest, `${quoted(rest)} comes after End. Move End to the last line.`);
  }

  private takeRelation(start: Token, mend: string): Relation {
    const ended = this.tokens.atLabel() || headingAt(this.tokens);
    const token = this.tokens.take();
    if (token.kind !== "relation") {
      throw lineError(ended ? start : token, `expected <=, >= or = before ${quoted(token)}. ${mend}`);
    }
    return /[<≤]/.test(token.text) ? "<=" : /[>≥]/.test(token.text) ? ">=" : "=";
  }

  private readRow(): void {
    const { tokens } = this;
    const start = tokens.peek();
    const label = tokens.takeLabel();
    if (label) this.claimLabel(label, start);
    const mend = "Write a row as in 2 x + 3 y <= 12, with + or - between its terms.";
    const left = readExpression(tokens, "left");
    const relation = this.takeRelation(start, mend);
    if (tokens.peek().startsLine && tokens.peek().kind === "name") {
      throw lineError(start, "the right-hand side is missing. Put a number after the relation.");
    }
    const right = readExpression(tokens, "right");
    const limitFirst = left.terms.size === 0 && right.terms.size > 0;
    if (limitFirst) extendExpression(tokens, right, "left");

    if (tokens.peek().kind === "relation") {
      const second = this.takeRelation(start, mend);
      const last = readExpression(tokens, "right");
      if (second !== relation || relation === "=" || left.terms.size + last.terms.size > 0) {
        throw lineError(start, "this row has two relations. Write a range as in 2 <= x + y <= 8, or split the row.");
      }
      const outer: Limits = { relation: MIRRORED[relation], rhs: left.constant };
      const inner: Limits = { relation, rhs: last.constant };
      if (restrictsNothing(outer.relation, outer.rhs)) this.addRow(start, label, right, inner);
      else if (restrictsNothing(relation, inner.rhs)) this.addRow(start, label, right, outer);
      else this.addRow(start, label, right, { ...inner, otherLimit: outer.rhs });
    } else if (limitFirst) {
      this.addRow(start, label, right, { relation: MIRRORED[relation], rhs: left.constant });
    } else {
      for (const [name, coefficient] of right.terms) addTerm(left, name, -coefficient);
      this.addRow(start, label, left, { relation, rhs: right.constant });
    }
    const next = tokens.peek();
    if (!next.startsLine && !tokens.atLabel()) {
      throw lineError(next, `${quoted(next)} follows a complete row. Remove it, or start a new line.`);
    }
  }

  private claimLabel(label: string, at: Token): void {
    const line = this.labelLines.get(label);
    if (line) throw lineError(at, `the row on line ${line} is also named ${quoted(at)}. Rename one of them.`);
    this.labelLines.set(label, at.line);
  }

  private addRow(start: Token, label: string | undefined, { terms, constant }: Expression, limits: Limits): void {
    const indices = [...terms.keys()].map((name) => this.position(name));
    const coefficients = [...terms.values()];
    if (restrictsNothing(limits.relation, limits.rhs)) return;
    if (
      ![constant, limits.rhs, limits.otherLimit ?? 0].every(Number.isFinite) ||
      !coefficients.every(Number.isFinite)
    ) {
      throw lineError(start, "no values can meet a row that asks for infinity. Use finite numbers.");
    }
    this.constraints.push({ name: label ?? "", coefficients, indices, ...limits, ...(constant !== 0 && { constant }) });
    checkCount(this.constraints.length, "rows", start.line);
  }

  private readBound(): void {
    const { tokens } = this;
    tokens.takeLabel();
    const start = tokens.peek();
    const mend = "Write a bound as in x <= 4, -1 <= x <= 4 or x free, and put other rows under Subject To.";
    const takeLimit = (): number => {
      const sign = readSigns(tokens);
      const token = tokens.take();
      if (token.kind !== "number" && !isInfinity(token))
        throw lineError(start, `expected a number, not ${quoted(token)}. ${mend}`);
      const size = token.kind === "number" ? Number(token.text) : Infinity;
      return size === 0 ? 0 : sign * (size >= INFINITE_BOUND ? Infinity : size);
    };
    const limits: [Relation, number][] = [];
    if (start.kind !== "name" || isInfinity(start)) {
      const limit = takeLimit();
      limits.push([MIRRORED[this.takeRelation(start, mend)], limit]);
    }
    const variable = this.takeVariable();
    if (limits.length === 0 && tokens.peek().text.toLowerCase() === "free") {
      tokens.take();
      limits.push([">=", -Infinity], ["<=", Infinity]);
    } else if (limits.length === 0 || tokens.peek().kind === "relation") {
      limits.push([this.takeRelation(start, mend), takeLimit()]);
    }
    if (limits.length === 2 && (limits[0][0] === "=" || limits[1][0] !== MIRRORED[limits[0][0]])) {
      throw lineError(start, `the two relations do not form a range. ${mend}`);
    }
    for (const [relation, limit] of limits) {
      const bound = restrictsNothing(relation, limit) ? null : limit;
      if (bound !== null && !Number.isFinite(bound)) {
        throw lineError(start, `${variable.name} cannot be infinite. Check the sign of the bound.`);
      }
      if (relation !== "<=") variable.lower = bound;
      if (relation !== ">=") variable.upper = bound;
    }
  }
}
