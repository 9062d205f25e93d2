import { ExtremalError, quote } from "../../core/errors";

export interface Token {
  /** A `word` may be a keyword; a `quoted` name never is. A `break` ends a line or a statement. */
  readonly type: "number" | "word" | "quoted" | "relation" | "symbol" | "break" | "end";
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

const WORD = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_.'′⁺⁻]*(?:\[[^\]\n]*\])*`;
const PATTERNS: [Token["type"] | "space", RegExp][] = [
  ["space", /[^\S\r\n]+|(?:#|\/\/)[^\r\n]*/y],
  ["break", /\r\n?|\n|;/y],
  ["number", /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy],
  ["word", new RegExp(`${WORD}|∞`, "uy")],
  ["quoted", /"(?:[^"\\\r\n]|\\.)*"/y],
  ["relation", /<=|>=|=<|=>|==|[=≤≥]/y],
  ["symbol", /[-+*/():,−·×]/y],
];
const SPELLINGS = new Map(
  Object.entries({
    ...{ "=<": "<=", "≤": "<=", "=>": ">=", "≥": ">=", "==": "=" },
    ...{ "−": "-", "·": "*", "×": "*" },
  }),
);

export function fail(reason: string, { line, column }: Pick<Token, "line" | "column">): never {
  throw new ExtremalError(reason, { line, column });
}

function complaintAbout(character: string): string {
  if (character === '"') return "this quoted name is never closed";
  if ("<>".includes(character)) {
    return `a strict inequality has no optimum on its edge; write ${character}=`;
  }
  return `unexpected ${quote(character)}; put a name with such signs in double quotes`;
}

function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let [position, line, lineStart] = [0, 1, 0];
  while (position < source.length) {
    const place = { line, column: position - lineStart + 1 };
    const found = PATTERNS.find(([, pattern]) => {
      pattern.lastIndex = position;
      return pattern.test(source);
    });
    if (!found)
      fail(complaintAbout(String.fromCodePoint(source.codePointAt(position) ?? 0)), place);
    const [type, { lastIndex: end }] = found;
    const text = source.slice(position, end);
    if (type !== "space") tokens.push({ type, text: SPELLINGS.get(text) ?? text, ...place });
    if (type === "break" && text !== ";") [line, lineStart] = [line + 1, end];
    position = end;
  }
  tokens.push({ type: "end", text: "", line, column: position - lineStart + 1 });
  return tokens;
}

/** A cursor over the tokens of a model's text. */
export class Tokens {
  private readonly tokens: Token[];
  position = 0;

  constructor(source: string) {
    this.tokens = tokenize(source);
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  /** Takes the next token if it is this symbol or, in any case, this word. */
  take(text: string): boolean {
    const matches = this.peek().text.toLowerCase() === text;
    if (matches) this.position++;
    return matches;
  }

  skipBreaks(): void {
    while (this.peek().type === "break") this.position++;
  }

  atLineEnd(ahead = 0): boolean {
    const { type } = this.peek(ahead);
    return type === "break" || type === "end";
  }

  atName(ahead = 0): boolean {
    const { type } = this.peek(ahead);
    return type === "word" || type === "quoted";
  }

  name(): string {
    if (!this.atName()) this.expected("a name");
    const token = this.next();
    if (token.type === "word") return token.text;
    try {
      return JSON.parse(token.text) as string;
    } catch {
      return fail(`${token.text} has a bad escape; write \\\\ for a backslash`, token);
    }
  }

  expected(what: string): never {
    const token = this.peek();
    const found = this.atLineEnd() ? "the line ends" : `found ${quote(token.text)}`;
    return fail(`expected ${what}, but ${found}`, token);
  }
}
