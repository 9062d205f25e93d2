/**
 * A matrix stored column by column (§1.3). The entries of column j lie at positions `start[j]` to
 * `start[j + 1] - 1` of `row` and `value`, by increasing row, with no zeros and no repeats.
 */
export interface SparseMatrix {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly start: Int32Array;
  readonly row: Int32Array;
  readonly value: Float64Array;
}

/** Sorts entries into columns by counting, keeping their order within a column. */
function gather(
  rowCount: number,
  columnCount: number,
  rows: ArrayLike<number>,
  columns: ArrayLike<number>,
  values: ArrayLike<number>,
): SparseMatrix {
  const size = values.length;
  const start = new Int32Array(columnCount + 1);
  for (let k = 0; k < size; k++) start[columns[k] + 1]++;
  for (let j = 0; j < columnCount; j++) start[j + 1] += start[j];
  const next = start.slice(0, columnCount);
  const [row, value] = [new Int32Array(size), new Float64Array(size)];
  for (let k = 0; k < size; k++) {
    const position = next[columns[k]]++;
    row[position] = rows[k];
    value[position] = values[k];
  }
  return { rowCount, columnCount, start, row, value };
}

/** The transpose, which is also the same matrix stored row by row. O(m + n + entries). */
export function transposeSparse(matrix: SparseMatrix): SparseMatrix {
  const { rowCount, columnCount, start, row, value } = matrix;
  const column = new Int32Array(value.length);
  for (let j = 0; j < columnCount; j++) {
    for (let k = start[j]; k < start[j + 1]; k++) column[k] = j;
  }
  return gather(columnCount, rowCount, column, row, value);
}

/** From entries in any order, in O(m + n + entries). Repeats are added up and zeros dropped. */
export function sparseFromEntries(
  rowCount: number,
  columnCount: number,
  rows: ArrayLike<number>,
  columns: ArrayLike<number>,
  values: ArrayLike<number>,
): SparseMatrix {
  const { start, row, value } = transposeSparse(
    gather(columnCount, rowCount, columns, rows, values),
  );
  let size = 0;
  for (let j = 0, k = 0; j < columnCount; j++) {
    start[j] = size;
    while (k < start[j + 1]) {
      const i = row[k];
      let sum = 0;
      while (k < start[j + 1] && row[k] === i) sum += value[k++];
      if (sum === 0) continue;
      row[size] = i;
      value[size++] = sum;
    }
  }
  start[columnCount] = size;
  return { rowCount, columnCount, start, row: row.slice(0, size), value: value.slice(0, size) };
}

/** The [row, value] pairs of one column, for code that is not in a hurry. */
export function columnEntries({ start, row, value }: SparseMatrix, j: number): [number, number][] {
  const entries: [number, number][] = [];
  for (let k = start[j]; k < start[j + 1]; k++) entries.push([row[k], value[k]]);
  return entries;
}
