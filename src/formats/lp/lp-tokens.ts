/** The words, numbers and signs of an LP file, read on demand. */
import { InputError } from "../../model/input-error.ts";
import { MAX_WORD_LENGTH } from "../../model/limits.ts";
import { checkNotLost, checkWord } from "../model-limits.ts";

export interface Token {
  readonly kind: "number" | "name" | "sign" | "relation" | "symbol" | "eof";
  readonly text: string;
  readonly line: number;
  readonly startsLine: boolean;
  /** Whether white space stands before it on its line. */
  readonly spaced: boolean;
}

/** Enough to see that a name is too long. Without an end, a pattern can overflow the stack. */
const REACH = MAX_WORD_LENGTH + 1;
const NAME_PART = String.raw`[^\s\\:+\-−<>=≤≥*×·^²³[\]\p{Cc}]`;
const PATTERNS: readonly { readonly kind: Token["kind"]; readonly pattern: RegExp }[] = [
  { kind: "number", pattern: /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y },
  // Brackets belong to a name only as its subscript, as in x[1,2].
  {
    kind: "name",
    pattern: new RegExp(
      String.raw`(?!\.)${NAME_PART}{1,${REACH}}(?:\[[^\s\\[\]*^]{1,${REACH}}\]${NAME_PART}{0,${REACH}}){0,${REACH}}`,
      "uy",
    ),
  },
  { kind: "symbol", pattern: /<?->/y },
  { kind: "sign", pattern: /[+\-−]/y },
  { kind: "relation", pattern: /<=|=<|>=|=>|==|[<>=≤≥]/y },
  { kind: "symbol", pattern: /[^]/uy },
];
const GAP = /[^\S\r\n]+|\\[^\r\n]*/y;

export function lineError(token: Token, message: string): InputError {
  return new InputError(`Line ${token.line}: ${message}`);
}

export function quoted(token: Token): string {
  if (token.kind === "eof") return "the end of the file";
  return JSON.stringify(token.text.length > 40 ? `${token.text.slice(0, 40)}…` : token.text);
}

export class LpTokens {
  private readonly text: string;
  private readonly ahead: Token[] = [];
  private position: number = 0;
  private line: number = 1;
  private lastLine: number = 0;

  constructor(text: string) {
    this.text = text;
  }

  peek(distance: number = 0): Token {
    while (this.ahead.length <= distance) this.ahead.push(this.scan());
    return this.ahead[distance];
  }

  take(): Token {
    return this.ahead.shift() ?? this.scan();
  }

  atLabel(): boolean {
    const { kind } = this.peek();
    return (kind === "name" || kind === "number") && this.peek(1).text === ":";
  }

  takeLabel(): string | undefined {
    if (!this.atLabel()) return undefined;
    const label = this.take().text;
    this.take();
    return label;
  }

  private scan(): Token {
    const spaced = this.skipGaps();
    for (const { kind, pattern } of PATTERNS) {
      pattern.lastIndex = this.position;
      if (!pattern.test(this.text)) continue;
      const text = this.text.slice(this.position, pattern.lastIndex);
      checkWord(text, this.line);
      if (kind === "number") checkNotLost(text, Number(text), this.line);
      const startsLine = this.line !== this.lastLine;
      this.position = pattern.lastIndex;
      this.lastLine = this.line;
      return { kind, text, line: this.line, startsLine, spaced };
    }
    return { kind: "eof", text: "", line: this.lastLine || 1, startsLine: true, spaced };
  }

  private skipGaps(): boolean {
    for (let spaced = false; ;) {
      const character = this.text[this.position];
      if (character === "\n" || character === "\r") {
        this.position += this.text.startsWith("\r\n", this.position) ? 2 : 1;
        this.line++;
        spaced = false;
        continue;
      }
      if (character > " " && character <= "~" && character !== "\\") return spaced;
      GAP.lastIndex = this.position;
      if (!GAP.test(this.text)) return spaced;
      this.position = GAP.lastIndex;
      spaced = true;
    }
  }
}
