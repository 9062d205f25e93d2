import { IndexSet, type Label } from "../../core/index-set";
import { onlyKeys } from "../../core/input";
import type { Mark } from "../palette";
import type { View } from "../view";
import {
  labelledView,
  sourceOf,
  TABLE_KEYS,
  type LabelledTableOptions,
  type TableData,
} from "./table";

/** Options of `drawDpTable`. A cell is given as [row, column]. */
export interface DpTableOptions extends LabelledTableOptions {
  /** The chosen path. Each cell of it points to the next. */
  readonly path?: readonly (readonly Label[])[];
  /** The cell that is being filled. */
  readonly current?: readonly Label[];
  /** The cells that its value comes from. */
  readonly sources?: readonly (readonly Label[])[];
}

/** By the signs of the moves down and to the right. U+FE0E keeps a phone from drawing an emoji. */
const ARROWS = ["↖\ufe0e ↑ ↗\ufe0e", "← ● →", "↙\ufe0e ↓ ↘\ufe0e"].map((row) => row.split(" "));

/**
 * A table of dynamic programming with its chosen path, or with the cell being filled and the cells
 * that it comes from. Undefined entries stay blank. Only the cells that are shown are formatted.
 *
 * @example
 * drawDpTable([[0, 3], [2, 4]], { path: [[0, 0], [1, 0], [1, 1]] });
 */
export function drawDpTable(data: TableData, options: DpTableOptions = {}): View {
  onlyKeys(options, [...TABLE_KEYS, "path", "current", "sources"], "the options of drawDpTable");
  const source = sourceOf(data, options);
  const rows = source.rows ? IndexSet.of(source.rows, "rows") : IndexSet.range(source.height);
  const columns = source.columns
    ? IndexSet.of(source.columns, "columns")
    : IndexSet.range(source.width);
  const locate = ([row, column]: readonly Label[]): number[] => [
    rows.locate(row, "row"),
    columns.locate(column, "column"),
  ];

  const marked = new Map<string, { mark: Mark; note?: string }>();
  const path = (options.path ?? []).map(locate);
  path.forEach(([i, j], k) => {
    const [nextI, nextJ] = path[k + 1] ?? [i, j];
    const note = ARROWS[Math.sign(nextI - i) + 1][Math.sign(nextJ - j) + 1];
    marked.set(`${i},${j}`, { mark: "optimal", note });
  });
  for (const cell of options.sources ?? []) marked.set(locate(cell).join(), { mark: "entering" });
  if (options.current) marked.set(locate(options.current).join(), { mark: "current" });

  const labelled = { ...source, rows: rows.labels, columns: columns.labels };
  return labelledView(labelled, options, (i, j) => marked.get(`${i},${j}`) ?? {});
}
