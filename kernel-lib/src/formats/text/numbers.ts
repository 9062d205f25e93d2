import { quote } from "../../core/errors";

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const INFINITE = /^[+-]?(?:inf|infinity|∞)$/i;
/** The ways to write a number with a comma in it, by their decimal mark. */
const WITH_COMMA = {
  ".": /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/,
  ",": /^[+-]?(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+),\d+(?:e[+-]?\d+)?$/i,
};
type DecimalMark = keyof typeof WITH_COMMA;

/**
 * Reads the numbers of one file as people and Fortran write them: 1.5D3, −2, 0,25 and 1,000.5.
 * The file must keep to one decimal mark, and 1,250 is refused until it has shown which.
 */
export class NumberReader {
  private decimalMark: DecimalMark | undefined;

  constructor(private readonly fail: (reason: string) => never) {}

  /** A number, or infinity spelt as a word. */
  read(text: string): number {
    const plain = this.plainSpelling(text);
    const value = Number(plain);
    const overflows = !Number.isFinite(value) && !plain.endsWith("Infinity");
    if (overflows || (value === 0 && /^[^eE1-9]*[1-9]/.test(plain))) {
      this.fail(`${quote(text)} is outside the range of floating-point numbers`);
    }
    return value + 0;
  }

  finite(text: string): number {
    const value = this.read(text);
    return Number.isFinite(value) ? value : this.fail(`${quote(text)} must be a finite number`);
  }

  /** Like `finite`, but a whole number that floating point would change is refused. */
  unrounded(text: string): number {
    const value = this.finite(text);
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
    const digits = /^([+-]?\d+)(?:\.0*)?$/.exec(this.plainSpelling(text))?.[1];
    if (digits === undefined || BigInt(digits) === BigInt(value)) return value;
    return this.fail(`${quote(text)} would be rounded; whole numbers are exact only below 2^53`);
  }

  /** The same digits, as JavaScript would write them. */
  plainSpelling(text: string): string {
    let plain = text;
    if (!PLAIN.test(plain)) {
      plain = text.replace(/[−–]/g, "-").replace(/d/i, "e");
      if (INFINITE.test(plain)) return plain[0] === "-" ? "-Infinity" : "Infinity";
      if (plain.includes(",")) return this.withoutCommas(plain, text);
      if (!PLAIN.test(plain)) this.fail(`expected a number, but found ${quote(text)}`);
    }
    if (this.decimalMark !== "." && plain.includes(".")) this.noteMark(".", text);
    return plain;
  }

  private withoutCommas(number: string, text: string): string {
    const marks = ([".", ","] as const).filter((mark) => WITH_COMMA[mark].test(number));
    if (marks.length === 0) this.fail(`expected a number, but found ${quote(text)}`);
    // Among decimal points, 1,250 may still be a slip for 1.250.
    if (marks.length === 2 && this.decimalMark !== ",") {
      const [whole, decimal] = [number.replace(",", ""), number.replace(",", ".")];
      this.fail(`${quote(text)} can be read in two ways; write ${whole} or ${decimal}`);
    }
    this.noteMark(marks[marks.length - 1], text);
    if (this.decimalMark === ".") return number.replaceAll(",", "");
    return number.replaceAll(".", "").replace(",", ".");
  }

  private noteMark(mark: DecimalMark, text: string): void {
    if ((this.decimalMark ??= mark) === mark) return;
    this.fail(`${quote(text)} has another decimal mark than the numbers above; use points only`);
  }
}
