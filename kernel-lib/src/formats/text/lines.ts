import { ExtremalError } from "../../core/errors";

/** A cursor over the lines of a decoded text. It passes over blank lines and comments. */
export class Lines {
  /** The number of the line last read, from 1. */
  number = 0;
  private position = 0;
  private readonly hasUndecodedBytes: boolean;

  constructor(
    private readonly text: string,
    private readonly withoutComment: (line: string) => string,
  ) {
    this.hasUndecodedBytes = text.includes("\uFFFD");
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
      if (this.hasUndecodedBytes && line.includes("\uFFFD")) {
        this.fail(
          "some characters cannot be decoded; save the file as UTF-8, or give its encoding, " +
            "such as windows-1251 or windows-1252",
        );
      }
      if (line !== "") return line;
    }
    return undefined;
  }

  fail(reason: string): never {
    throw new ExtremalError(reason, { line: Math.max(1, this.number) });
  }
}

/** The pieces of a line between spaces and tabs. */
export function wordsOf(line: string): string[] {
  return line.match(/\S+/g) ?? [];
}
