// Exact Gauss-Jordan elimination. The simplex method is this same step with a careful choice of pivot.
import type { Exact } from "./exact";

export type ExactRow = readonly Exact[];

/** `row` less the multiple of `pivotRow` that clears `column`, where `pivotRow` has a 1. */
export function eliminate(row: ExactRow, pivotRow: ExactRow, column: number): ExactRow {
  const factor = row[column];
  if (factor.sign === 0) return row;
  return row.map((x, j) => (pivotRow[j].sign === 0 ? x : x.minus(factor.times(pivotRow[j]))));
}

/** New rows in which `column` is a unit column, with its 1 in `row`. Useless if `isLate` says so. */
export function pivotOn(
  rows: readonly ExactRow[],
  row: number,
  column: number,
  isLate?: () => boolean,
): ExactRow[] {
  const pivot = rows[row][column];
  const pivotRow = rows[row].map((x) => (x.sign === 0 ? x : x.dividedBy(pivot)));
  return rows.map((each, i) =>
    i === row || isLate?.() ? pivotRow : eliminate(each, pivotRow, column),
  );
}

/** Reduced row echelon form, with pivots in the first `width` columns only. */
export function echelonForm(
  original: readonly ExactRow[],
  width: number,
): { rows: ExactRow[]; pivotColumns: number[] } {
  let rows = [...original];
  const pivotColumns: number[] = [];
  for (let column = 0; column < width; column++) {
    const rank = pivotColumns.length;
    const found = rows.findIndex((row, i) => i >= rank && row[column].sign !== 0);
    if (found < 0) continue;
    [rows[rank], rows[found]] = [rows[found], rows[rank]];
    rows = pivotOn(rows, rank, column);
    pivotColumns.push(column);
  }
  return { rows, pivotColumns };
}
