import { quote } from "../../core/errors";
import { NumberReader } from "../text/numbers";

const SHORT_WHOLE = /^-?\d{1,15}$/;
/** Groups of three digits, parted by some kind of space or an apostrophe. */
const SPACED = /^[+\-−]?\d{1,3}(?:[\s'’]\d{3})+(?:[.,]\d*)?$/;
/** Either a decimal or a thousand and more. */
const AMBIGUOUS = /^[+\-−]?[1-9]\d{0,2}[.,]\d{3}$/;
const MARKED = /^[+\-−]?[\d\s'’.,]*\d$/;

type Mark = "." | ",";

/** The decimal mark that a cell proves to be in use, if it proves one. */
function markShownBy(text: string): Mark | undefined {
  if (!MARKED.test(text) || AMBIGUOUS.test(text)) return undefined;
  const marks = (text.match(/[.,]/g) ?? []) as Mark[];
  const last = marks.at(-1);
  if (marks.length < 2 || marks[0] !== last) return last;
  // A mark that repeats parts thousands, unless this is a date.
  if (!/^\D?\d{1,3}(?:[.,]\d{3})+$/.test(text)) return undefined;
  return last === "." ? "," : ".";
}

/** The numbers of one table. Any cell of it may settle what 1,250 or 1.250 means in another. */
export class CellNumbers {
  private mark: Mark | undefined;
  /** Knows the place of the cell that is being read. */
  private fail!: (reason: string) => never;
  private readonly reader = new NumberReader((reason) => this.fail(reason));

  constructor(
    private readonly rows: readonly { readonly cells: readonly string[] }[],
    private readonly delimiter: string,
  ) {}

  read(text: string, fail: (reason: string) => never): number {
    if (SHORT_WHOLE.test(text)) return Number(text) + 0;
    this.fail = fail;
    return this.reader.unrounded(this.respelt(text));
  }

  private respelt(text: string): string {
    if (SPACED.test(text))
      return text.replace(/[\s'’]/g, "").replace(/,\d{3}$/, (decimals) => `${decimals}0`);
    if (!AMBIGUOUS.test(text)) {
      return markShownBy(text) === "," && !text.includes(",") ? text.replaceAll(".", "") : text;
    }
    const own = text.includes(".") ? "." : ",";
    const mark = (this.mark ??= this.markInUse());
    if (mark === undefined) {
      const [whole, decimal] = [text.replace(own, ""), `${text}0`];
      this.fail(`${quote(text)} can be read in two ways; write ${whole} or ${decimal}`);
    }
    // A fourth decimal changes nothing, and leaves no doubt.
    return own === mark ? `${text}0` : text.replace(own, "");
  }

  private markInUse(): Mark | undefined {
    let hasCommas = false;
    for (const { cells } of this.rows) {
      // The first cell of a row is usually a label, such as "1.2".
      for (const cell of cells.slice(1)) {
        const mark = markShownBy(cell);
        if (mark !== undefined) return mark;
        hasCommas ||= AMBIGUOUS.test(cell) && cell.includes(",");
      }
    }
    // Semicolons part the cells just where a point may part thousands.
    return hasCommas || this.delimiter === ";" ? undefined : ".";
  }
}
