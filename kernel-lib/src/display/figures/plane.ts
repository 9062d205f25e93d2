import { ExtremalError } from "../../core/errors";
import { finiteNumber, onlyKeys, wholeNumber } from "../../core/input";
import type { PictureOptions } from "../palette";
import { shorten, write } from "../text";
import type { View } from "../view";
import { drawAxes } from "./axes";
import {
  boxAround,
  distance,
  grown,
  heading,
  joinBoxes,
  moved,
  type Box,
  type Point,
} from "./geometry";
import { LabelPlacer, spotsAlong, spotsAround } from "./labels";
import {
  centroid,
  checkShapes,
  cornersOf,
  describeShapes,
  extent,
  type Coordinates,
  type Shape,
} from "./shapes";
import * as svg from "./svg";

/** Options of `draw2d`. */
export interface PlaneOptions extends PictureOptions {
  /** Titles of the two axes. Without a title, an axis is not drawn. */
  readonly axes?: readonly string[];
  /** The ranges shown, as [least, most]. Fix them to keep a figure still from step to step. */
  readonly x?: readonly number[];
  readonly y?: readonly number[];
  /** The most that the plot may take, in pixels. The defaults are 320 and 260. */
  readonly width?: number;
  readonly height?: number;
  /** Whether a unit is as long across as up, as on a map. The default is false. */
  readonly toScale?: boolean;
}

const MANY_POINTS = 150;

function rangeOf(
  given: readonly number[] | undefined,
  corners: Coordinates[],
  k: number,
): number[] {
  if (given === undefined) return extent(corners, k);
  const [least, most] = [0, 1].map((end) => finiteNumber(given[end], `${"xy"[k]}[${end}]`));
  if (least < most) return [least, most];
  throw new ExtremalError(`the range of ${"xy"[k]} is [${least}, ${most}]; put the smaller first`);
}

function drawArrows(
  line: readonly Point[],
  { mark }: Shape,
  endsAtDot: (end: Point) => boolean,
): string {
  return line
    .slice(1)
    .map((end, k) => {
      if (distance(line[k], end) < svg.arrowLength(mark)) return "";
      const direction = heading(line[k], end);
      return svg.arrowhead(moved(end, direction, endsAtDot(end) ? -5 : 2), direction, mark);
    })
    .join("");
}

function drawPolygon(
  corners: readonly Point[],
  { mark, shade, dashed, outline: hasOutline }: Shape,
): string {
  const outline = `${svg.pathData(corners)}z`;
  if (dashed) return svg.path(outline, "line dashed", mark);
  const stroke = hasOutline === false ? "stroke:none" : undefined;
  if (shade === undefined) return svg.path(outline, "area", mark, stroke);
  const fill = `color-mix(in srgb,var(--c,var(--wash)) ${Math.round(100 * shade)}%,var(--paper))`;
  return svg.path(
    outline,
    "area",
    mark,
    `fill-opacity:1;${stroke ?? "stroke-width:.7"};fill:${fill}`,
  );
}

/** Shapes in their order, then their labels. */
function drawShapes(
  shapes: readonly Shape[],
  toPage: (corner: Coordinates) => Point,
  labels: LabelPlacer,
): string {
  const placed = shapes
    .map((shape) => ({ shape, corners: cornersOf(shape).map(toPage), words: write(shape.label) }))
    .filter(({ corners }) => corners.length > 0);
  const dots = placed.filter(({ shape }) => shape.point).map(({ corners }) => corners[0]);
  const endsAtDot = (end: Point): boolean => dots.some((centre) => distance(centre, end) < 1);
  const radiusOf = ({ mark }: Shape): number =>
    mark && mark !== "pruned" ? 6 : dots.length > MANY_POINTS ? 2.2 : 4;

  let [body, captions] = ["", ""];
  for (const { shape, corners, words } of placed) {
    if (shape.point) {
      const radius = radiusOf(shape);
      if (shape.mark === "optimal") body += svg.dot(corners[0], radius + 3, "area", shape.mark);
      body += svg.dot(corners[0], radius, "dot", shape.mark);
      labels.avoidBox(boxAround(corners[0], 2 * radius, 2 * radius));
    } else if (shape.path) {
      body += svg.path(svg.pathData(corners), shape.dashed ? "line dashed" : "line", shape.mark);
      if (shape.arrows) body += drawArrows(corners, shape, endsAtDot);
      labels.avoidLine(corners);
    } else {
      if (shape.polygon) body += drawPolygon(corners, shape);
      if (shape.polygon && shape.shade === undefined) labels.avoidLine([...corners, corners[0]]);
      const [x, y] = centroid(corners);
      const anchor: Point = [x, y];
      captions += labels.place(shorten(words, 60), [{ anchor, direction: [0, 0], gap: 0 }], "name");
    }
  }
  for (const { shape, corners, words } of placed.filter(({ shape }) => shape.point)) {
    const reach = radiusOf(shape) + (shape.mark === "optimal" ? 3 : 0);
    captions += labels.place(words, spotsAround(corners[0], reach, reach), "label", shape.mark);
  }
  for (const { shape, corners, words } of placed) {
    if (shape.path && corners.length > 1)
      captions += labels.place(words, spotsAlong(corners), "note", shape.mark, corners);
  }
  return body + captions;
}

export function planeView(
  shapes: readonly Shape[],
  options: PlaneOptions,
  description: string,
): View {
  const corners = shapes.flatMap(cornersOf);
  const ranges = [rangeOf(options.x, corners, 0), rangeOf(options.y, corners, 1)];
  const [[left, right], [bottom, top]] = ranges;
  let across = wholeNumber(options.width ?? 320, "width", 20) / (right - left);
  let up = wholeNumber(options.height ?? 260, "height", 20) / (top - bottom);
  if (options.toScale) across = up = Math.min(across, up);
  const toPage = ([x, y]: Coordinates): Point => [(x - left) * across, (top - y) * up];
  const plot: Box = {
    left: 0,
    top: 0,
    right: (right - left) * across,
    bottom: (top - bottom) * up,
  };

  const axes = options.axes
    ? drawAxes(plot, ranges, options.axes, toPage)
    : { body: "", frame: grown(plot, 22) };
  const labels = new LabelPlacer(
    options.axes ? { ...grown(plot, 12), left: 0, bottom: plot.bottom } : axes.frame,
  );
  const body = axes.body + drawShapes(shapes, toPage, labels);
  return svg.figureView(body, joinBoxes([axes.frame, ...labels.placed]), description, options);
}

/**
 * A figure in the plane, of points, paths and polygons, with labels that keep out of each other's
 * way. Each label costs time in proportion to the number of shapes.
 *
 * @example
 * draw2d(
 *   [{ polygon: [[0, 0], [4, 0], [0, 3]] }, { point: [4, 0], label: "best", mark: "optimal" }],
 *   { axes: ["chairs", "tables"] },
 * );
 */
export function draw2d(shapes: readonly Shape[], options: PlaneOptions = {}): View {
  onlyKeys(
    options,
    "caption legend axes x y width height toScale".split(" "),
    "the options of draw2d",
  );
  checkShapes(shapes, 2);
  return planeView(shapes, options, describeShapes(shapes));
}
