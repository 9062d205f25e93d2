import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { seededRandom } from "../../../kernel-lib/src/core/random";
import { timed, type Family, type Side } from "../harness/family";
import { generated } from "../harness/generated";
import { librarySide } from "../harness/library-side";

const MODULES = path.resolve(__dirname, "../node_modules");
const LEMON_PROGRAM = path.join(MODULES, ".cache", "dijkstra-lemon");
const SIDE = 500;
/** From corner to corner, as LEMON finds it. */
const GRID_DISTANCE = 23_614;

/** Each node has an arc to each of its four neighbours, of a random length from 1 to 100. */
function gridLines() {
  const random = seededRandom(1959);
  const lines = [`p sp ${SIDE ** 2} ${4 * SIDE * (SIDE - 1)}`];
  for (let node = 1; node <= SIDE ** 2; node++) {
    const neighbours = [
      node % SIDE !== 1 && node - 1,
      node % SIDE !== 0 && node + 1,
      node - SIDE,
      node + SIDE,
    ];
    for (const next of neighbours) {
      if (next && next >= 1 && next <= SIDE ** 2)
        lines.push(`a ${node} ${next} ${random.integer(1, 100)}`);
    }
  }
  return lines;
}

const ours = librarySide(
  "shortestPaths, to all nodes, on a graph that has been searched before",
  ({ readDimacsGr, shortestPaths }, file) => {
    const graph = readDimacsGr(file);
    return (timeLimit) => shortestPaths(graph, { from: 1, to: graph.nodes.size, timeLimit });
  },
);

const lemon: Side = {
  name: "lemon",
  timed: "Dijkstra to all nodes, on a StaticDigraph with 64-bit lengths, compiled with -O2",
  async version() {
    const source = path.join(__dirname, "dijkstra-lemon.cc");
    const compiled = spawnSync("c++", ["-O2", "-w", source, "-o", LEMON_PROGRAM, "-llemon"]);
    return compiled.status === 0 ? "(native)" : undefined;
  },
  prepare: async (instance) => () => {
    const { stdout } = spawnSync(LEMON_PROGRAM, [instance.path], { encoding: "utf8" });
    const [seconds, objective] = stdout.split(" ").map(Number);
    return { seconds, objective, status: "optimal", peakBytes: 0 };
  },
};

const ngraph: Side = {
  name: "ngraph.path",
  timed: "aStar with no heuristic, which is Dijkstra, to the far corner only, on a built graph",
  async version() {
    const manifest = path.join(MODULES, "ngraph.path", "package.json");
    return existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8")).version : undefined;
  },
  async prepare(instance) {
    const { default: createGraph } = await import("ngraph.graph");
    const { aStar } = await import("ngraph.path");
    const { readDimacsGr } = createRequire(__filename)("../../../kernel-lib/dist");
    const { nodes, tail, head, weight } = readDimacsGr(readFileSync(instance.path));
    const graph = createGraph();
    weight.forEach((length, k) => graph.addLink(tail[k], head[k], length));
    const finder = aStar(graph, { oriented: true, distance: (_from, _to, link) => link.data });
    return () => {
      const [backwards, seconds] = timed(() => finder.find(0, nodes.size - 1));
      const lengths = backwards
        .slice(1)
        .map(({ id }, k) => graph.getLink(id, backwards[k].id).data);
      return { seconds, status: "optimal", objective: lengths.reduce((sum, x) => sum + x, 0) };
    };
  },
};

export const dijkstra: Family = {
  name: "dijkstra",
  instances: () => [generated(`grid-${SIDE}x${SIDE}.gr`, GRID_DISTANCE, gridLines)],
  sides: [ours, lemon, ngraph],
};
