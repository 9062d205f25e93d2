import { ExtremalError, quote } from "../../core/errors";

/** A byte that could not be decoded, or a control character other than a space or a line break. */
// eslint-disable-next-line no-control-regex
const UNREADABLE = /[\uFFFD\x00-\x08\x0e-\x1f\x7f]/;

/** A cursor over the lines of a decoded text. It passes over blank lines and comments. */
export class Lines {
  /** The number of the line last read, from 1. */
  number = 0;
  private position = 0;
  private readonly hasUnreadable: boolean;

  constructor(
    private readonly text: string,
    private readonly withoutComment: (line: string) => string,
  ) {
    this.hasUnreadable = UNREADABLE.test(text);
  }

  /** The next line that says something, with no spaces at its end. */
  next(): string | undefined {
    const { text } = this;
    while (this.position < text.length) {
      const lineBreak = text.indexOf("\n", this.position);
      const end = lineBreak < 0 ? text.length : lineBreak;
      const start = this.position;
      this.position = end + 1;
      this.number++;
      const line = this.withoutComment(text.slice(start, end)).trimEnd();
      if (this.hasUnreadable) this.checkReadable(line);
      if (line !== "") return line;
    }
    return undefined;
  }

  fail(reason: string): never {
    throw new ExtremalError(reason, { line: Math.max(1, this.number) });
  }

  private checkReadable(line: string): void {
    const found = UNREADABLE.exec(line)?.[0];
    if (found === undefined) return;
    if (found !== "\uFFFD") this.fail(`the line holds the control character ${quote(found)}`);
    this.fail(
      "some characters cannot be decoded; save the file as UTF-8, or give its encoding, " +
        "such as windows-1251 or windows-1252",
    );
  }
}

/** The pieces of a line between spaces and tabs. */
export function wordsOf(line: string): string[] {
  return line.match(/\S+/g) ?? [];
}
