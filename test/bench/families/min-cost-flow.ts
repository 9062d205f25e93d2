import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { seededRandom } from "../../../kernel-lib/src/core/random";
import { listedInstances, type Family, type Side } from "../harness/family";
import { contentOf, lemonSide } from "../harness/dimacs-solver";
import { generated } from "../harness/generated";
import { librarySide } from "../harness/library-side";

const MODULES = path.resolve(__dirname, "../node_modules");
/** As LEMON finds it. */
const GENERATED_OPTIMUM = 4_618_725_911;

/** In the manner of NETGEN: 125,000 nodes, a million arcs, and a dear ring that keeps it feasible. */
function generatedNetwork() {
  const random = seededRandom(1977);
  const [nodes, arcs, terminals] = [125_000, 1_000_000, 350];
  const lines = [`p min ${nodes} ${arcs}`];
  for (let k = 0; k < terminals; k++) lines.push(`n ${k + 1} 1000`, `n ${nodes - k} -1000`);
  for (let k = 0; k < arcs; k++) {
    const from = (k % nodes) + 1;
    lines.push(
      k < nodes
        ? `a ${from} ${(from % nodes) + 1} 0 ${1000 * terminals} 10000`
        : `a ${random.integer(1, nodes)} ${random.integer(1, nodes)} 0 ${random.integer(1, 1000)} ${random.integer(1, 10_000)}`,
    );
  }
  return lines;
}

const ours = librarySide(
  "minCostFlow, from the network in memory to the flows and potentials",
  ({ readDimacsMin, minCostFlow }, file) => {
    const network = readDimacsMin(file);
    return (timeLimit) => minCostFlow(network, { timeLimit });
  },
);

const lemon = lemonSide("NetworkSimplex", "Min flow cost");

const orTools: Side = {
  name: "or-tools",
  timed: "solve() of or-tools-wasm's SimpleMinCostFlow, on a model that is already built",
  async version() {
    const manifest = path.join(MODULES, "or-tools-wasm", "package.json");
    return existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8")).version : undefined;
  },
  async prepare(instance) {
    const { initNetworkFlow, SimpleMinCostFlow } = await import("or-tools-wasm/network-flow");
    const { readDimacsMin } = createRequire(__filename)("../../../kernel-lib/dist");
    const { tail, head, lower, capacity, cost, supply } = readDimacsMin(contentOf(instance));
    await initNetworkFlow();
    // It knows no lower bounds, so those are sent in advance.
    let sunk = 0;
    lower.forEach((least, k) => {
      capacity[k] -= least;
      supply[tail[k]] -= least;
      supply[head[k]] += least;
      sunk += least * cost[k];
    });
    return async () => {
      const model = new SimpleMinCostFlow();
      model.addArcsWithCapacityAndUnitCost(tail, head, capacity, cost);
      model.setNodesSupplies([...supply.keys()], supply);
      const started = performance.now();
      const status = await model.solve();
      return {
        seconds: (performance.now() - started) / 1000,
        status: status === SimpleMinCostFlow.OPTIMAL ? "optimal" : `status ${status}`,
        objective: sunk + model.optimalCost(),
      };
    };
  },
};

const sides = [ours, lemon, orTools];

export const minCostFlow: Family = {
  name: "min-cost-flow",
  data: "dimacs-flow",
  instances: () => listedInstances("dimacs-flow").filter((each) => /\.min(\.gz)?$/.test(each.path)),
  sides,
};

export const minCostFlowLarge: Family = {
  name: "min-cost-flow-large",
  instances: () => [generated("generated-1m.min", GENERATED_OPTIMUM, generatedNetwork)],
  sides,
};
