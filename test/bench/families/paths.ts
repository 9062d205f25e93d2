import { seededRandom } from "../../../kernel-lib/src/core/random";
import { contentOf, listOf, stopwatch, timed, total, type Family } from "../harness/family";
import { generated } from "../harness/generated";
import { arcObjects, nameOf } from "../harness/labelled";
import { answerOf, library, ourSide, stagedSide } from "../harness/library-side";
import { lemonDijkstra } from "../peers/lemon";
import { packageSide } from "../peers/package";

/** Each node has an arc to each of its four neighbours, of a random length from 1 to 100. */
const grid = (side: number) => () => {
  const random = seededRandom(1959);
  const lines = [`p sp ${side ** 2} ${4 * side * (side - 1)}`];
  for (let node = 1; node <= side ** 2; node++) {
    const neighbours = [
      node % side !== 1 && node - 1,
      node % side !== 0 && node + 1,
      node - side,
      node + side,
    ];
    for (const next of neighbours) {
      if (next && next >= 1 && next <= side ** 2)
        lines.push(`a ${node} ${next} ${random.integer(1, 100)}`);
    }
  }
  return lines;
};

/** The path goes from the first node to the last. */
function roadsIn(file: Buffer) {
  const graph = library().readDimacsGr(file);
  const arcs = arcObjects(graph, { weight: graph.weight });
  return { arcs, from: nameOf(0), to: nameOf(graph.nodes.size - 1) };
}

const ours = ourSide(
  "shortestPaths on a graph that has been searched before; or from labelled arcs to the path",
  (instance, timeLimit) => {
    const { arcs, ...ends } = roadsIn(contentOf(instance));
    const search = (graph) => timed(() => library().shortestPaths(graph, { ...ends, timeLimit }));
    return () => {
      const [{ problem }, plain] = search(arcs);
      const [result, alone] = search(problem);
      return { alone, plain, ...answerOf(result) };
    };
  },
);

const ngraph = packageSide(
  "ngraph.path",
  "aStar with no heuristic, which is Dijkstra; or from labelled arcs to the path",
  async (instance) => {
    const { default: createGraph } = await import("ngraph.graph");
    const { aStar } = await import("ngraph.path");
    const { arcs, from, to } = roadsIn(contentOf(instance));
    return () => {
      const [elapsed, graph] = [stopwatch(), createGraph()];
      for (const arc of arcs) graph.addLink(arc.from, arc.to, arc.weight);
      const finder = aStar(graph, { oriented: true, distance: (_from, _to, link) => link.data });
      const [back, alone] = timed(() => finder.find(from, to));
      const lengths = back.slice(1).map(({ id }, k) => graph.getLink(id, back[k].id).data);
      return { alone, plain: elapsed(), status: "optimal", objective: total(lengths) };
    };
  },
);

const graphology = packageSide(
  "graphology-shortest-path",
  "Dijkstra from both ends; or from labelled arcs to the path",
  async (instance) => {
    const { DirectedGraph } = await import("graphology");
    const { bidirectional } = (await import("graphology-shortest-path/dijkstra.js")).default;
    const { arcs, from, to } = roadsIn(contentOf(instance));
    return () => {
      const [elapsed, graph] = [stopwatch(), new DirectedGraph()];
      for (const { from, to, weight } of arcs) graph.mergeEdge(from, to, { weight });
      const [path, alone] = timed(() => bidirectional(graph, from, to));
      const lengths = path
        .slice(1)
        .map((node, k) => graph.getEdgeAttribute(path[k], node, "weight"));
      return { alone, plain: elapsed(), status: "optimal", objective: total(lengths) };
    };
  },
);

export const dijkstra: Family = {
  name: "dijkstra",
  title: "Shortest paths",
  timeLimit: 30,
  instances: () =>
    [30, 100, 500].map((side) => generated(`grid-${side}x${side}.gr`, undefined, grid(side))),
  sides: [ours, lemonDijkstra, ngraph, graphology],
};

/** A ring that keeps it connected, and four more edges at each node to anywhere. */
function edgesOf(name: string) {
  const [size, random] = [Number(name.split("-")[1]), seededRandom(1956)];
  const names = listOf(size, nameOf);
  return listOf(5 * size, (k) => ({
    from: names[k % size],
    to: names[(k + (k < size ? 1 : random.integer(1, size - 1))) % size],
    weight: random.integer(1, 1e6),
  }));
}

export const spanningTree: Family = {
  name: "spanning-tree",
  title: "Minimum spanning trees",
  timeLimit: 30,
  instances: () => [200, 5000, 100_000].map((size) => ({ name: `random-${size}` })),
  sides: [
    stagedSide("minimumSpanningTree; or from labelled edges", (library, _, name) => {
      const edges = edgesOf(name);
      return {
        build: () => library.graph(edges, { directed: false }),
        solve: (graph, timeLimit) => library.minimumSpanningTree(graph, { timeLimit }),
      };
    }),
    packageSide("kruskal-mst", "kruskal(), from the same edges", async ({ name }) => {
      const [{ kruskal }, edges] = [await import("kruskal-mst"), edgesOf(name)];
      return () => {
        const [tree, plain] = timed(() => kruskal(edges));
        return { plain, status: "optimal", objective: total(tree.map(({ weight }) => weight)) };
      };
    }),
  ],
};
