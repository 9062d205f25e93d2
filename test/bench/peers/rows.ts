import type { LinearProgram } from "../../../kernel-lib/src";

/** A model's constraints one by one, as most peers want them. */
export function rowsOf({ matrix, rowLower, rowUpper }: LinearProgram) {
  const rows = Array.from(rowLower, (lower, i) => ({
    lower,
    upper: rowUpper[i],
    columns: [] as number[],
    values: [] as number[],
  }));
  for (let j = 0; j < matrix.columnCount; j++) {
    for (let k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
      rows[matrix.row[k]].columns.push(j);
      rows[matrix.row[k]].values.push(matrix.value[k]);
    }
  }
  return rows;
}
