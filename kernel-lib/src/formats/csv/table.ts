// What all CSV formats share: the delimiter, quoted cells, titles, and numbers as people write them.
import Papa from "papaparse";
import { ExtremalError } from "../../core/errors";
import { Lines } from "../text/lines";
import { CellNumbers } from "./numbers";

/** On a tie the earlier wins, since commas also occur within numbers and labels. */
const DELIMITERS = ["\t", ";", "|", ","];
const ROWS_SAMPLED = 50;
/** Excel's way to state the delimiter. */
const SEPARATOR_LINE = /^"?sep=(.)"?[ \t]*(?=\n)/i;

/** How a cell forbids a pair. */
export const FORBIDDEN = /^(?:[x×х]|\+?inf(?:inity)?|∞|[-–—])$/i;

/** A row that is not blank. Its cells are trimmed, and those after the last full one are dropped. */
export interface CsvRow {
  /** The line on which it starts, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
}

function refuseUnreadable(text: string): void {
  const lines = new Lines(text, (line) => line);
  while (lines.next() !== undefined);
}

function countLineBreaks(text: string, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at++) if (text.charCodeAt(at) === 10) count++;
  return count;
}

/** How many of the first rows have the commonest width, if that is more than one cell. */
function regularity(text: string, delimiter: string): number {
  const start = text.trimStart();
  const { data } = Papa.parse<string[]>(start, {
    delimiter,
    newline: "\n",
    preview: ROWS_SAMPLED,
    fastMode: false,
  });
  const counts = new Map<number, number>();
  for (const cells of data) {
    if (cells.filter((cell) => cell.trim() !== "").length < 2) continue;
    counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  }
  return Math.max(0, ...counts.values());
}

function delimiterOf(text: string): string {
  const scores = DELIMITERS.map((delimiter) => regularity(text, delimiter));
  const best = Math.max(...scores);
  return best === 0 ? "," : DELIMITERS[scores.indexOf(best)];
}

function splitRows(text: string, delimiter: string): CsvRow[] {
  const rows: CsvRow[] = [];
  let [line, position] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step({ data, errors, meta }) {
      if (errors.length > 0) {
        throw new ExtremalError('a quoted cell does not end properly; within one, write " as ""', {
          line,
        });
      }
      const cells = data.map((cell) => cell.trim());
      while (cells.at(-1) === "") cells.pop();
      if (cells.length > 0) rows.push({ line, cells });
      line += countLineBreaks(text, position, meta.cursor);
      position = meta.cursor;
    },
  });
  return rows;
}

/** The rows of a decoded CSV text. Blank rows, and blank columns at the left, are left out. */
export class CsvTable {
  readonly rows: readonly CsvRow[];
  private numbers: CellNumbers;
  private readonly delimiter: string;
  private readonly margin: number;

  constructor(text: string) {
    refuseUnreadable(text);
    const stated = SEPARATOR_LINE.exec(text);
    const unmarked = text.slice(stated?.[0].length ?? 0);
    const delimiter = stated?.[1] ?? delimiterOf(unmarked);
    // The parser would take a quote after a space for an ordinary character.
    const body = delimiter === "," || delimiter === ";" ? tightened(unmarked, delimiter) : unmarked;
    const rows = splitRows(body, delimiter);
    const wide = rows.filter(({ cells }) => cells.length > 1);
    this.margin =
      wide.length === 0
        ? 0
        : wide.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
    this.rows = rows.map((row) =>
      this.margin > 0 && row.cells.length > 1
        ? { ...row, cells: row.cells.slice(this.margin) }
        : row,
    );
    this.delimiter = delimiter;
    this.numbers = new CellNumbers(this.rows, delimiter);
  }

  /** Keeps other cells, such as the list "1,2", from being taken as a sign of the decimal mark. */
  expectNumbersIn(columns: readonly number[]): void {
    const rows = this.rows.map(({ cells }) => ({
      cells: ["", ...columns.map((j) => cells[j] ?? "")],
    }));
    this.numbers = new CellNumbers(rows, this.delimiter);
  }

  /** The first row that `isHeader` accepts, and the rows below it. Those above are titles. */
  fromHeader(
    isHeader: (cells: readonly string[]) => boolean,
  ): { header: CsvRow; body: CsvRow[] } | undefined {
    const at = this.rows.findIndex(({ cells }) => isHeader(cells));
    return at < 0 ? undefined : { header: this.rows[at], body: this.rows.slice(at + 1) };
  }

  /** A finite number. `what` names the cell in an error: `the supply of "north"`. */
  number(row: CsvRow, column: number, what: () => string): number {
    const text = row.cells[column] ?? "";
    if (text === "") this.fail(`${what()} is missing`, row, column);
    return this.numbers.read(text, (reason) => this.fail(`${what()}: ${reason}`, row, column));
  }

  /** A number, or `Infinity` where the cell says "x", "inf" or "-" to forbid a pair. */
  cost(row: CsvRow, column: number, what: () => string): number {
    const text = row.cells[column] ?? "";
    if (text === "") this.fail(`${what()} is missing; write x for a forbidden pair`, row, column);
    return FORBIDDEN.test(text) ? Infinity : this.number(row, column, what);
  }

  /** The column of an error counts cells, as a spreadsheet does. */
  fail(reason: string, row: CsvRow, column?: number): never {
    const place = column === undefined ? {} : { column: this.margin + column + 1 };
    throw new ExtremalError(reason, { line: row.line, ...place });
  }
}

/** Drops the spaces between a delimiter and an opening quote, but none within a quoted cell. */
function tightened(text: string, delimiter: "," | ";"): string {
  return text.replace(new RegExp(`(^|${delimiter}) *("[^"]*(?:""[^"]*)*")`, "gm"), "$1$2");
}
