import { ExtremalError, quote } from "../../core/errors";
import { countOf } from "../../core/format";
import type { Label } from "../../core/index-set";
import { onlyKeys } from "../../core/input";
import { captioned, footnote, paragraph, stack } from "../compose";
import { boxAround, grown, heading, joinBoxes, type Box } from "../figures/geometry";
import { LabelPlacer, spotsAlong, spotsAround } from "../figures/labels";
import * as svg from "../figures/svg";
import { styleOf, type Mark, type PictureOptions } from "../palette";
import { printable, shorten, write } from "../text";
import type { View } from "../view";
import { placeNodes, type GraphLayout, type Skeleton } from "./layout";
import { centreOf, cornerRadius, curveData, routeArcs, sample, trimmed } from "./routes";
import { linesOf, readScene, sizeOf, type GraphPicture, type Scene, type Size } from "./scene";

/** Options of `drawGraph`. */
export interface GraphPictureOptions extends PictureOptions {
  /** The default is "force". */
  readonly layout?: GraphLayout;
  /** False leaves out the arrowheads. */
  readonly directed?: boolean;
  /** @internal In pixels: between the two closest of given places, or at least along an arc of "force". */
  readonly spacing?: number;
}

export const MOST_NODES_DRAWN = 120;
export const MOST_ARCS_DRAWN = 300;
const EXCERPT_ARCS = 20;

/** Everything that occurs in any scene, each node at its largest. */
function skeletonOf(scenes: readonly Scene[]): Skeleton {
  const sizes = new Map<Label, Size>();
  for (const node of scenes.flatMap(({ nodes }) => [...nodes.values()])) {
    const [own, known = own] = [sizeOf(node), sizes.get(node.id)];
    sizes.set(node.id, {
      width: Math.max(own.width, known.width),
      height: Math.max(own.height, known.height),
    });
  }
  const ids = [...sizes.keys()];
  const positions = new Map(ids.map((id, i) => [id, i]));
  const links = new Map<string, [number, number]>();
  let labelWidth = 0;
  for (const { from, to, label } of scenes.flatMap(({ arcs }) => arcs)) {
    const [a, b] = [positions.get(from), positions.get(to)] as number[];
    if (a !== b && !links.has(`${b},${a}`)) links.set(`${a},${b}`, [a, b]);
    labelWidth = Math.max(labelWidth, svg.textWidth(shorten(write(label), 16)));
  }
  return { ids, sizes: [...sizes.values()], links: [...links.values()], labelWidth };
}

function paint(
  scene: Scene,
  boxOf: ReadonlyMap<Label, Box>,
  directed: boolean,
): { body: string; extents: Box[] } {
  const nodes = [...scene.nodes.values()];
  const ids = [...boxOf.keys()];
  const boxes = [...boxOf.values()];
  const ends = scene.arcs.map(({ from, to }) => [ids.indexOf(from), ids.indexOf(to)] as const);
  const labels = new LabelPlacer();
  for (const box of boxes) labels.avoidBox(grown(box, 1));

  let body = "";
  const lines = routeArcs(boxes, ends).map(({ curve, side }, k) => {
    const { mark } = scene.arcs[k];
    const endBoxes = ends[k].map((node) => boxes[node]);
    const whole = trimmed(curve, endBoxes, [0, directed ? 1.5 : 0]);
    const shaft = directed ? trimmed(curve, endBoxes, [0, svg.arrowLength(mark)]) : whole;
    const [base, tip] = [shaft[shaft.length - 1], whole[whole.length - 1]];
    body += svg.path(curveData(shaft), "line", mark);
    if (directed) body += svg.arrowhead(tip, heading(base, tip), mark);
    const points = sample(whole);
    labels.avoidLine(points);
    return { points, side };
  });
  for (const node of nodes) {
    const box = boxOf.get(node.id) as Box;
    const [x, y] = centreOf(box);
    body += svg.rectangle(box, cornerRadius(box), "node", node.mark);
    if (node.colour !== undefined) body += svg.colouring(box, cornerRadius(box), node.colour);
    linesOf(node).forEach((line, k, all) => {
      body += svg.text([x, y + svg.LINE_HEIGHT * (k - (all.length - 1) / 2)], line, "name");
    });
  }
  scene.arcs.forEach(({ label, mark }, k) => {
    const { points, side } = lines[k];
    body += labels.place(write(label), spotsAlong(points, side), "label", mark, points);
  });
  for (const { id, note, mark } of nodes) {
    const box = boxOf.get(id) as Box;
    const spots = spotsAround(
      centreOf(box),
      (box.right - box.left) / 2 + 1,
      (box.bottom - box.top) / 2 + 1,
    );
    body += labels.place(write(note), spots, "note", mark);
  }
  const curves = lines.flatMap(({ points }) => points.map((point) => boxAround(point, 0, 0)));
  return { body, extents: [...labels.placed, ...curves] };
}

function describeScene({ nodes, arcs }: Scene, directed: boolean): string {
  const details = (words: string, mark?: Mark): string => {
    const parts = [words, mark && styleOf(mark) && mark].filter(Boolean);
    return parts.length > 0 ? ` (${parts.join(", ")})` : "";
  };
  const name = (id: Label): string => linesOf(nodes.get(id) ?? { id }).join(", ");
  const nodeList = [...nodes.values()].map(
    ({ id, note, mark }) => name(id) + details(write(note), mark),
  );
  const arcList = arcs.map(
    ({ from, to, label, mark }) =>
      `${name(from)} ${directed ? "→" : "—"} ${name(to)}${details(write(label), mark)}`,
  );
  return [
    `Nodes: ${nodeList.join("; ")}`,
    `${directed ? "Arcs" : "Edges"}: ${arcList.join("; ") || "none"}`,
  ]
    .map(printable)
    .join("\n");
}

/** A graph too large to read is cut to its first arcs, before any work is done on the rest. */
function excerpt(graph: GraphPicture): { scene: Scene; note?: View } {
  onlyKeys(graph, ["nodes", "arcs"], "the graph to draw");
  const { nodes = [], arcs } = graph;
  if (!Array.isArray(arcs) || !Array.isArray(nodes)) {
    throw new ExtremalError(
      `arcs and nodes must be lists, not ${quote(Array.isArray(arcs) ? nodes : arcs)}`,
    );
  }
  if (arcs.length <= MOST_ARCS_DRAWN && nodes.length <= MOST_NODES_DRAWN) {
    const scene = readScene(graph);
    if (scene.nodes.size <= MOST_NODES_DRAWN) return { scene };
  }
  const scene = readScene({
    nodes: arcs.length > 0 ? [] : nodes.slice(0, EXCERPT_ARCS),
    arcs: arcs.slice(0, EXCERPT_ARCS),
  });
  const whole = arcs.length > 0 ? countOf(arcs.length, "arc") : countOf(nodes.length, "node");
  return {
    scene,
    note: footnote(`The graph is too large to draw: this is the start of its ${whole}.`),
  };
}

/** Drawings for the steps of one story. They share one layout and one frame, so nothing jumps. */
export function graphFrames(
  graphs: readonly GraphPicture[],
  options: GraphPictureOptions = {},
): View[] {
  const { layout = "force", directed = true } = options;
  const excerpts = graphs.map(excerpt);
  const skeleton = skeletonOf(excerpts.map(({ scene }) => scene));
  if (skeleton.ids.length === 0)
    return graphs.map(() => captioned(options.caption, paragraph("(an empty graph)")));
  const boxOf = new Map(
    placeNodes(skeleton, layout, options.spacing).map((point, i) => [
      skeleton.ids[i],
      boxAround(point, skeleton.sizes[i].width, skeleton.sizes[i].height),
    ]),
  );
  const paintings = excerpts.map(({ scene }) => paint(scene, boxOf, directed));
  const frame = grown(
    joinBoxes([...boxOf.values(), ...paintings.flatMap(({ extents }) => extents)]),
    10,
  );
  return excerpts.map(({ scene, note }, k) =>
    stack(svg.figureView(paintings[k].body, frame, describeScene(scene, directed), options), note),
  );
}
