import type { Budget } from "../../core/budget";
import { IndexedHeap } from "../../core/heap";
import { IndexSet } from "../../core/index-set";
import { starOf, type Star } from "../../graph/star";
import type { PlainNetwork, Planting } from "./basis";
import { ARTIFICIAL } from "./tree";

const NODES_BETWEEN_LOOKS = 4096;

export function arcsInto({ tail, head, supply }: PlainNetwork): Star {
  return starOf(
    { nodes: IndexSet.range(supply.length), arcs: IndexSet.range(0), tail, head },
    "in",
  );
}

/**
 * Hangs each node that has no supply or demand on its cheapest way to a demand. The artificial
 * basis would spend a pivot or more on each of them, and send nothing. The arcs are empty and point
 * upwards, so the tree is strongly feasible. If the time runs out, the rest hang from the root.
 */
export function* plantShortestPaths(
  network: PlainNetwork,
  cost: Float64Array,
  budget: Budget,
): Planting {
  const { supply, capacity } = network;
  const { start, arc, neighbour } = arcsInto(network);
  const heap = new IndexedHeap(supply.length);
  const via = new Int32Array(supply.length).fill(ARTIFICIAL);
  const isHung = new Uint8Array(supply.length);
  let [hung, isLate] = [0, false];
  function* grow(): Planting {
    while (heap.size > 0) {
      const node = heap.pop();
      isHung[node] = 1;
      yield [node, via[node]];
      if (++hung % NODES_BETWEEN_LOOKS === 0) isLate = budget.outOfTime();
      if (isLate) continue;
      for (let place = start[node]; place < start[node + 1]; place++) {
        const from = neighbour[place];
        if (isHung[from] || supply[from] !== 0 || capacity[arc[place]] === 0) continue;
        if (heap.offer(from, heap.key[node] + Math.max(cost[arc[place]], 0)))
          via[from] = arc[place];
      }
    }
  }
  supply.forEach((own, node) => own < 0 && heap.offer(node, 0));
  yield* grow();
  // What reaches no demand hangs from the root, or from another such node.
  for (let node = 0; node < supply.length; node++) {
    if (isHung[node]) continue;
    heap.offer(node, 0);
    yield* grow();
  }
}
