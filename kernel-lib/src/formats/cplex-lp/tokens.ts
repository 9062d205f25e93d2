import { ExtremalError, quote } from "../../core/errors";
import { Lines, wordsOf } from "../text/lines";
import { SAME_ROW, SENSE_WORD } from "./keywords";

export interface LpToken {
  readonly type: "number" | "name" | "relation" | "sign" | "symbol" | "end";
  readonly text: string;
  readonly line: number;
  readonly column: number;
  readonly startsLine: boolean;
}

const TYPES = ["number", "name", "symbol", "relation", "sign", "symbol"] as const;
const NAME_CHARACTER = String.raw`[^\s+\-−–*^:<>=≤≥[\]]`;
/** One group for each of `TYPES`. */
const TOKEN = new RegExp(
  [
    String.raw`((?:\d{1,3}(?:[ '’]\d{3}){1,9}(?!\d)|\.?\d)[\d.,]*(?:[eE][+\-−–]?\d+)?)`,
    String.raw`((?![/,(])${NAME_CHARACTER}+(?:\[[^\s[\]]*\]${NAME_CHARACTER}*){0,99})`,
    "(<?->)",
    "([<>]=?|=[<>=]?|[≤≥])",
    "([+\\-−–])",
    String.raw`(\S)`,
  ].join("|"),
  "g",
);
const SPELLINGS = new Map(
  Object.entries({
    ...{ "<": "<=", "=<": "<=", "≤": "<=", ">": ">=", "=>": ">=", "≥": ">=" },
    ...{ "==": "=", "−": "-", "–": "-" },
  }),
);
const QUADRATIC = "quadratic terms are not supported";
const INDICATOR = "indicator constraints are not supported";
const UNSUPPORTED = new Map(
  Object.entries({ "[": QUADRATIC, "^": QUADRATIC, "->": INDICATOR, "<->": INDICATOR }),
);

function startsWithSense(line: string): boolean {
  return SENSE_WORD.test(/[^\s:+-]+/.exec(line)?.[0] ?? "");
}

/** Every number of a file, but for those that label a row. */
export function* numbersIn(text: string): Generator<string> {
  const tokens = new LpTokens(text);
  for (let token = tokens.next(); token.type !== "end"; token = tokens.next()) {
    if (token.type === "number" && tokens.peek().text !== ":") yield token.text;
  }
}

/** A cursor over the tokens of an LP file. It holds only the few that are being looked at. */
export class LpTokens {
  /** The lines that end with the comment `SAME_ROW`. */
  private readonly marked = new Set<number>();
  private readonly lines: Lines;
  private readonly ahead: LpToken[] = [];
  private line = "";
  private position = 0;

  constructor(text: string) {
    this.lines = new Lines(
      text,
      (line) => {
        const comment = line.indexOf("\\");
        if (comment < 0) return line;
        const isShort = line.length - comment < 4 * SAME_ROW.length;
        if (isShort && wordsOf(line.slice(comment)).join(" ").toLowerCase() === SAME_ROW)
          this.marked.add(this.lines.number);
        return line.slice(0, comment);
      },
      Infinity,
    );
    this.skipTitle();
  }

  peek(ahead = 0): LpToken {
    while (this.ahead.length <= ahead) this.ahead.push(this.scan());
    return this.ahead[ahead];
  }

  next(): LpToken {
    return this.ahead.shift() ?? this.scan();
  }

  /** Takes the next token if it is this symbol or, in any case, this word. */
  take(text: string): boolean {
    const matches = this.peek().text.toLowerCase() === text;
    if (matches) this.next();
    return matches;
  }

  /** Whether the line of the token ends with the comment `SAME_ROW`. */
  isMarked({ line }: LpToken): boolean {
    return this.marked.has(line);
  }

  fail(reason: string, { line, column }: LpToken = this.peek()): never {
    throw new ExtremalError(reason, { line, column });
  }

  expected(what: string): never {
    const { type, text } = this.peek();
    if (type === "end") this.fail("the file ends with no End line; it may be cut off");
    return this.fail(UNSUPPORTED.get(text) ?? `expected ${what}, but found ${quote(text)}`);
  }

  /** Passes over any prose above the objective, but never over a formula. */
  private skipTitle(): void {
    for (;;) {
      const line = this.lines.next();
      if (line === undefined || (startsWithSense(line) && !this.isAboveSense(line))) {
        this.line =
          line ?? this.lines.fail("this is not an LP file: it has no Minimize or Maximize");
        return;
      }
      if (/[<>≤≥]|\w\s*=/.test(line)) this.lines.fail("expected Minimize or Maximize first");
    }
  }

  /** "Maximum profit" is a title if Minimize or Maximize stands alone right below it. */
  private isAboveSense(line: string): boolean {
    if (SENSE_WORD.test(line.trim()) || /[:+]/.test(line)) return false;
    const [, below = ""] = this.lines.rest();
    return SENSE_WORD.test(below.trim());
  }

  private scan(): LpToken {
    if (this.position === this.line.length)
      [this.line, this.position] = [this.lines.next() ?? "", 0];
    const [line, startsLine] = [this.lines.number, this.position === 0];
    TOKEN.lastIndex = this.position;
    const match = TOKEN.exec(this.line);
    if (match === null) return { type: "end", text: "", line, column: 1, startsLine };
    this.position = TOKEN.lastIndex;
    let group = 1;
    while (match[group] === undefined) group++;
    const type = TYPES[group - 1];
    const text =
      type === "name" || type === "number" ? match[0] : (SPELLINGS.get(match[0]) ?? match[0]);
    return { type, text, line, column: match.index + 1, startsLine };
  }
}
