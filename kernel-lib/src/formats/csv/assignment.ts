import { ExtremalError, quote } from "../../core/errors";
import { IndexSet } from "../../core/index-set";
import { onlyKeys } from "../../core/input";
import type { AssignmentProblem } from "../../flow/assignment/problem";
import { decodeText, type FileContent, type ReadOptions } from "../text/decode";
import { TOTAL } from "./headings";
import { CsvTable, FORBIDDEN, type CsvRow } from "./table";
import { labelsAt } from "./transport";

const NUMBER = /^[+\-−–]?[\d\s'’.,]*\d[.,]?(?:e[+\-−–]?\d+)?$/i;
/** A first cell that can only be the corner: "worker \ job", or the heading of a column of numbers. */
const CORNER = /^$|\p{L}{2}\s*[/\\]\s*\p{L}{2}|^(?:id|no\.?|name|#|№)$/iu;

/** Words, with no number among them. An x is a name only in such company. */
function areNames(cells: readonly string[]): boolean {
  return (
    !cells.some((cell) => NUMBER.test(cell)) &&
    cells.some((cell) => cell !== "" && !FORBIDDEN.test(cell))
  );
}

function countUp(cells: readonly string[]): boolean {
  return (
    cells.length > 1 && cells.every((cell, k) => /^\d+$/.test(cell) && +cell === +cells[0] + k)
  );
}

function rise(cells: readonly string[]): boolean {
  return cells.every((cell, k) => /^\d+$/.test(cell) && (k === 0 || +cell > +cells[k - 1]));
}

/** Whether the first row names the columns, and whether the first column names the rows. */
function findLabels(
  table: CsvTable,
  [top, ...rest]: readonly CsvRow[],
): { hasHeader: boolean; hasNames: boolean } {
  const [corner, ...across] = top.cells;
  const down = rest.map(({ cells }) => cells[0]);
  if (corner === "" && !areNames(across) && !areNames(down) && !(rise(across) && rise(down))) {
    table.fail(
      "this cost is missing; if the cell is a corner, make the labels words or rising whole numbers",
      top,
      0,
    );
  }
  const isShort =
    rest.length > 0 && rest.every(({ cells }) => cells.length === top.cells.length + 1);
  if (CORNER.test(corner) || (isShort && areNames(top.cells)))
    return { hasHeader: true, hasNames: true };
  const hasHeader =
    areNames(top.cells) &&
    (across.length > 0 ? !across.every((cell) => FORBIDDEN.test(cell)) : !areNames(down));
  const hasNames = areNames(hasHeader ? down : [corner, ...down]);
  if (!hasHeader && !hasNames && areNames([corner]) && countUp(across) && countUp(down)) {
    return { hasHeader: true, hasNames: true };
  }
  const wouldBeSquare = across.length === down.length && hasHeader !== hasNames;
  if (wouldBeSquare && countUp(hasHeader ? down : across)) {
    table.fail(
      `the first ${hasHeader ? "column" : "row"} could hold costs or labels; label both the rows and the columns, and leave the corner empty`,
      top,
    );
  }
  return { hasHeader, hasNames };
}

/**
 * A line of text alone, above a wider table, is a title. So is one that a comma has split, if it is
 * too short to be the header.
 */
function withoutTitles(rows: readonly CsvRow[]): CsvRow[] {
  const width = rows.at(-1)?.cells.length ?? 0;
  const isTitle = ({ cells }: CsvRow, k: number): boolean => {
    if (cells.length === 1) return areNames(cells);
    const below = rows[k + 1]?.cells ?? [];
    const isAboveHeader = below[0] === "" && below.length > cells.length;
    const isShort =
      cells.length < width - 1 && !cells.slice(1).every((x) => NUMBER.test(x) || FORBIDDEN.test(x));
    return areNames([cells[0]]) && (isAboveHeader || isShort);
  };
  const isWide = rows.some(({ cells }) => cells.length > 1);
  return rows.slice(isWide ? rows.findIndex((row, k) => !isTitle(row, k)) : 0);
}

export function assignmentOf(table: CsvTable): AssignmentProblem {
  const lines = withoutTitles(table.rows);
  if (lines.length === 0) throw new ExtremalError("the table is empty");
  const [top] = lines;
  const { hasHeader, hasNames } = findLabels(table, lines);
  const body = lines.slice(hasHeader ? 1 : 0);
  if (body.length === 0)
    table.fail("there are no costs below the header; the file may be cut off", top);
  const first = hasNames ? 1 : 0;
  const lacksCorner =
    hasHeader &&
    hasNames &&
    !CORNER.test(top.cells[0]) &&
    body.every(({ cells }) => cells.length === top.cells.length + 1);
  const firstHeading = lacksCorner ? 0 : first;
  const width = top.cells.length - firstHeading;
  table.expectNumbersIn(
    body,
    Array.from({ length: width }, (_, j) => first + j),
  );
  const rows = hasNames
    ? labelsAt(
        table,
        body.map((row) => [row, 0]),
        "row",
      )
    : IndexSet.range(body.length, 1);
  const columns = hasHeader
    ? labelsAt(
        table,
        Array.from({ length: width }, (_, j) => [top, firstHeading + j]),
        "column",
      )
    : IndexSet.range(width, 1);
  const total = [...rows, ...columns].find((label) => TOTAL.test(String(label)));
  if (total)
    throw new ExtremalError(`${quote(total)} looks like a sum; remove that line or rename it`);

  const cost = new Float64Array(body.length * width);
  body.forEach((row, i) => {
    if (row.cells.length > first + width) {
      table.fail(
        `the row has ${row.cells.length} cells, and line ${top.line} has ${top.cells.length}`,
        row,
      );
    }
    for (let j = 0; j < width; j++) {
      const what = (): string =>
        `the cost of ${quote(rows.labels[i])} with ${quote(columns.labels[j])}`;
      cost[i * width + j] = table.cost(row, first + j, what);
    }
  });
  return { kind: "assignment-problem", rows, columns, cost };
}

/**
 * Reads a table of costs, in time linear in its size. A first row and a first column of words are
 * labels; numbers are labels if the corner is empty. Without labels, lines count from 1. "x" or
 * "inf" forbids a pair.
 *
 * @example
 * solveAssignment(readAssignmentCsv(",cook,wash\nAnn,4,1\nBob,2,x")).objective; // 3
 */
export function readAssignmentCsv(
  content: FileContent,
  options: ReadOptions = {},
): AssignmentProblem {
  onlyKeys(options, ["encoding"], "the options of readAssignmentCsv");
  return assignmentOf(new CsvTable(decodeText(content, options)));
}
