import { formatNumber } from "../../core/format";
import { shorten } from "../text";
import type { Box, Point } from "./geometry";
import type { Coordinates } from "./shapes";
import { path, pathData, text, textWidth } from "./svg";

/** About `count` round numbers in a range. */
export function ticks([least, most]: readonly number[], count: number): number[] {
  const rough = (most - least) / Math.max(1, count);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(least / step - 1e-9);
  const length = Math.floor(most / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, k) => (first + k) * step);
}

/** Grid lines, numbers and titles round `plot`, and the box that holds them all. */
export function drawAxes(
  plot: Box,
  ranges: readonly (readonly number[])[],
  titles: readonly string[],
  toPage: (corner: Coordinates) => Point,
): { body: string; frame: Box } {
  const { left, top, right, bottom } = plot;
  const [xTitle, yTitle] = titles.map((title) => shorten(title, 40));
  const number = (value: number): string => formatNumber(value, 6);
  // An axis with no title has no scale either, as the rows of a Gantt chart have none.
  const xs = xTitle ? ticks(ranges[0], (right - left) / 45) : [];
  const ys = yTitle ? ticks(ranges[1], (bottom - top) / 36) : [];
  let [grid, body] = ["", ""];
  for (const value of xs) {
    const [x] = toPage([value, 0]);
    grid += pathData([
      [x, top],
      [x, bottom],
    ]);
    body += text([x, bottom + 11], number(value), "tick");
  }
  for (const value of ys) {
    const [, y] = toPage([0, value]);
    grid += pathData([
      [left, y],
      [right, y],
    ]);
    body += text([left - 7 - textWidth(number(value), 11) / 2, y], number(value), "tick");
  }
  const margin = 12 + Math.max(0, ...ys.map((value) => textWidth(number(value), 11)));
  if (xTitle) body += text([right - textWidth(xTitle) / 2, bottom + 28], xTitle, "name");
  if (yTitle) body += text([left - margin + 5 + textWidth(yTitle) / 2, top - 15], yTitle, "name");
  return {
    body: path(grid, "grid") + body,
    frame: {
      left: left - margin,
      top: top - (yTitle ? 28 : 10),
      right: right + 16,
      bottom: bottom + 40,
    },
  };
}
