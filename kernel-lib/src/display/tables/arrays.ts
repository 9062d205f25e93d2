import type { Mark, PictureOptions } from "../palette";
import type { Content } from "../text";
import type { View } from "../view";
import { gridView } from "./grid";

const MOST_PLACES = 24;

export interface ArraysOptions extends PictureOptions {
  /** What stands above a place. The default is its number. */
  readonly heading?: (place: number) => Content;
  /** Places, in increasing order, before which a line is drawn. */
  readonly cuts?: ArrayLike<number>;
  readonly mark?: (place: number) => Mark | undefined;
}

/** Parallel arrays, one above another. Only the places that are shown are read. */
export function arraysView(
  corner: string,
  length: number,
  arrays: readonly (readonly [name: string, at: (place: number) => Content])[],
  { heading = (place) => place, cuts = [], mark, ...picture }: ArraysOptions = {},
): View {
  return gridView({
    ...picture,
    rowCount: arrays.length + 1,
    columnCount: length + 1,
    maxColumns: MOST_PLACES,
    ruledColumns: Array.from({ length: Math.min(cuts.length, 1000) }, (_, k) => cuts[k] + 1),
    cell: (i, j) => {
      if (j === 0)
        return i === 0 ? { content: corner, faint: true } : { content: arrays[i - 1][0] };
      if (i === 0) return { content: heading(j - 1) };
      return { content: arrays[i - 1][1](j - 1), mark: mark?.(j - 1) };
    },
  });
}
