// Every table of the book is drawn here.
import { countOf } from "../../core/format";
import { captioned, footnote, scrolling, stack, tableLegend } from "../compose";
import {
  markedStyle,
  RULE,
  styleOf,
  themed,
  tint,
  type Mark,
  type PictureOptions,
} from "../palette";
import { escapeMarkup, printable, shorten, write, type Content } from "../text";
import { htmlView, type View } from "../view";

export interface Cell {
  readonly content: Content;
  readonly mark?: Mark;
  /** The tint alone, for the cells of a row or column whose heading carries the mark. */
  readonly tint?: Mark;
  /** Small text after the content. */
  readonly note?: string;
  /** Greyed, as zeros are. */
  readonly faint?: boolean;
}

/** A table given by position, so that a huge one is read only where it is shown. */
export interface Grid extends PictureOptions {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly cell: (row: number, column: number) => Cell;
  /** How many rows at the top, and columns at the left, are headings. Each defaults to 1. */
  readonly headRows?: number;
  readonly headColumns?: number;
  /** Lines are drawn before these rows and columns. */
  readonly ruledRows?: readonly number[];
  readonly ruledColumns?: readonly number[];
  /** Columns of words, which read best from the left. */
  readonly textColumns?: readonly number[];
  /** Narrow cells, for terms of a sum and for big matrices. */
  readonly tight?: boolean;
  readonly maxRows?: number;
  readonly maxColumns?: number;
  /** Leaves out the line that gives the size of a table shown in part. */
  readonly unsummarised?: boolean;
}

const GAP = -1;
const KEPT_AT_END = 3;
const LONGEST_CELL = 200;

/** The positions to show: the first ones, a gap, and the last few. */
function visible(count: number, most: number): number[] {
  const run = (from: number, length: number): number[] =>
    Array.from({ length }, (_, k) => from + k);
  if (count <= most) return run(0, count);
  const tail = Math.min(KEPT_AT_END, Math.floor(most / 3));
  return [...run(0, most - tail), GAP, ...run(count - tail, tail)];
}

function wordsOf({ content }: Cell): string {
  return shorten(write(content), LONGEST_CELL);
}

class GridPainter {
  readonly rows: number[];
  readonly columns: number[];
  private readonly headRows: number;
  private readonly headColumns: number;
  private readonly cells: Cell[][];

  constructor(private readonly grid: Grid) {
    this.headRows = grid.headRows ?? 1;
    this.headColumns = grid.headColumns ?? 1;
    this.rows = visible(grid.rowCount, this.headRows + (grid.maxRows ?? 40));
    this.columns = visible(grid.columnCount, this.headColumns + (grid.maxColumns ?? 24));
    this.cells = this.rows.map((i) =>
      this.columns.map((j) => {
        if (i === GAP || j === GAP) return { content: i === GAP ? "⋮" : "…", faint: true };
        return grid.cell(i, j);
      }),
    );
  }

  private isRuledRow(i: number): boolean {
    return (i > 0 && i === this.headRows) || (this.grid.ruledRows?.includes(i) ?? false);
  }

  text(): string {
    const { textColumns = [], ruledColumns = [], tight } = this.grid;
    const words = this.cells.map((row) =>
      row.map((cell) => {
        const sign = cell.mark ? styleOf(cell.mark).sign : "";
        return printable(`${wordsOf(cell)}${sign}${cell.note ? ` ${cell.note}` : ""}`);
      }),
    );
    const widths = this.columns.map((_, c) => Math.max(...words.map((row) => row[c].length)));
    const space = tight ? " " : "  ";
    const lines = words.map((row) =>
      row
        .map((word, c) => {
          const j = this.columns[c];
          const fromLeft = (j !== GAP && j < this.headColumns) || textColumns.includes(j);
          const padded = fromLeft ? word.padEnd(widths[c]) : word.padStart(widths[c]);
          return ruledColumns.includes(j) ? `|${space}${padded}` : padded;
        })
        .join(space),
    );
    return lines
      .flatMap((line, r) =>
        this.isRuledRow(this.rows[r]) ? ["-".repeat(line.length), line] : line,
      )
      .map((line) => line.trimEnd())
      .join("\n");
  }

  private cellHtml(cell: Cell, i: number, j: number): string {
    const { textColumns = [], ruledColumns = [], tight } = this.grid;
    const isRowHead = j !== GAP && j < this.headColumns;
    const isHead = isRowHead || (i !== GAP && i < this.headRows);
    const styles = [
      (isRowHead || textColumns.includes(j)) && "text-align:left",
      textColumns.includes(j) && "white-space:normal",
      tight && "padding:.2em .3em",
      ruledColumns.includes(j) && `border-left:1px solid ${RULE}`,
      cell.faint && !cell.mark && !cell.tint && "opacity:.66",
      cell.tint && `background-color:${tint(cell.tint)}`,
      cell.mark && markedStyle(cell.mark),
      cell.mark && isHead && `color:${themed(styleOf(cell.mark))}`,
    ].filter(Boolean);
    const words = escapeMarkup(wordsOf(cell));
    const tag = isHead && words !== "" ? "th" : "td";
    const style = styles.length > 0 ? ` style="${styles.join(";")}"` : "";
    const note = cell.note ? ` <small>${escapeMarkup(cell.note)}</small>` : "";
    return `<${tag}${style}>${words}${note}</${tag}>`;
  }

  html(): string {
    const rows = this.cells.map((row, r) => {
      const i = this.rows[r];
      const rule = this.isRuledRow(i) ? `;border-top:1px solid ${RULE}` : "";
      const cells = row.map((cell, c) => this.cellHtml(cell, i, this.columns[c]));
      return `<tr style="background:none${rule}">${cells.join("")}</tr>`;
    });
    const style =
      "border-collapse:collapse;margin:0;font-size:.95em;text-align:right;white-space:nowrap";
    return scrolling(`<table style="${style}">${rows.join("")}</table>`);
  }

  size(): string {
    const rows = countOf(this.grid.rowCount - this.headRows, "row");
    return `${rows} × ${countOf(this.grid.columnCount - this.headColumns, "column")}`;
  }
}

export function gridView(grid: Grid): View {
  const painter = new GridPainter(grid);
  const isCut = painter.rows.includes(GAP) || painter.columns.includes(GAP);
  const legend = Object.entries(grid.legend ?? {}) as [Mark, string][];
  const body = stack(
    htmlView(painter.text(), painter.html()),
    isCut && !grid.unsummarised && footnote(`${painter.size()} in all`),
    legend.length > 0 && tableLegend(legend),
  );
  return captioned(grid.caption, body);
}

/** The same from a list of rows. A short row is filled with blanks. */
export function rowsView(
  rows: readonly (readonly (Cell | Content)[])[],
  options: Omit<Grid, "rowCount" | "columnCount" | "cell"> = {},
): View {
  return gridView({
    ...options,
    rowCount: rows.length,
    columnCount: rows.reduce((most, row) => Math.max(most, row.length), 0),
    cell: (i, j) => {
      const cell = rows[i][j];
      return typeof cell === "object" && cell !== null && "content" in cell
        ? cell
        : { content: cell };
    },
  });
}
