import { onlyKeys } from "../../core/input";
import { footnote, stack } from "../compose";
import type { Mark, PictureOptions } from "../palette";
import type { Content } from "../text";
import type { View } from "../view";
import { graphFrames, MOST_NODES_DRAWN } from "./graph";
import type { ArcPicture, NodePicture } from "./scene";

/** A node of a tree to draw, with all that hangs from it. */
export interface TreePicture {
  /** Written inside; it may have several lines. */
  readonly label: Content;
  /** Written on the branch that leads here. */
  readonly branch?: Content;
  /** Written beside it. */
  readonly note?: Content;
  /** Marks the node and its branch. */
  readonly mark?: Mark;
  readonly children?: readonly TreePicture[];
}

/**
 * A drawing of a rooted tree, children in their order. Only the 120 nodes nearest the root are
 * drawn, so the cost is bounded.
 *
 * @example
 * drawTree({ label: 16, children: [{ label: 17, branch: "x = 0", mark: "pruned" }, { label: 16 }] });
 */
export function drawTree(root: TreePicture, options: PictureOptions = {}): View {
  onlyKeys(options, ["caption", "legend"], "the options of drawTree");
  const queue: { tree: TreePicture; parent?: number }[] = [{ tree: root }];
  const nodes: NodePicture[] = [];
  const arcs: ArcPicture[] = [];
  for (let id = 0; id < Math.min(queue.length, MOST_NODES_DRAWN); id++) {
    const { tree, parent } = queue[id];
    onlyKeys(tree, ["label", "branch", "note", "mark", "children"], "a node of the tree");
    const { label = "", branch, note, mark, children = [] } = tree;
    nodes.push({ id, label, note, mark });
    if (parent !== undefined) arcs.push({ from: parent, to: id, label: branch, mark });
    for (const child of children.slice(0, MOST_NODES_DRAWN))
      queue.push({ tree: child, parent: id });
  }
  const [drawing] = graphFrames([{ nodes, arcs }], { ...options, layout: "tree", directed: false });
  return stack(
    drawing,
    queue.length > nodes.length &&
      footnote(`Only the ${nodes.length} nodes nearest the root are drawn.`),
  );
}
