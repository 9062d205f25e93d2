import { seededRandom } from "../../../kernel-lib/src/core/random";
import { contentOf, listedInstances, stopwatch, type Family } from "../harness/family";
import { generated } from "../harness/generated";
import { arcObjects, nameOf, numbering } from "../harness/labelled";
import { library, stagedSide } from "../harness/library-side";
import { lemonSide } from "../peers/lemon";
import { packageSide } from "../peers/package";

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

function networkIn(file: Buffer) {
  const { cost, capacity, lower, supply, ...network } = library().readDimacsMin(file);
  const amounts = Array.from(supply, (amount, i) => [nameOf(i), amount] as const);
  return {
    arcs: arcObjects(network, { cost, capacity, lower }),
    supply: new Map(amounts.filter(([, amount]) => amount !== 0)),
  };
}

const ours = stagedSide(
  "minCostFlow, with its potentials; or from labelled arcs to the flows",
  ({ flowNetwork, minCostFlow }, file) => {
    const data = networkIn(file);
    return {
      build: () => flowNetwork(data),
      solve: (network, timeLimit) => minCostFlow(network, { timeLimit }),
      read: (result) => result.flows.toArray(),
    };
  },
);

const lemon = lemonSide("NetworkSimplex", "Min flow cost");

const orTools = packageSide(
  "or-tools-wasm",
  "solve() of SimpleMinCostFlow; or from labelled arcs to the flows",
  async (instance) => {
    const { initNetworkFlow, SimpleMinCostFlow } = await import("or-tools-wasm/network-flow");
    const { arcs, supply } = networkIn(contentOf(instance));
    await initNetworkFlow();
    return async () => {
      const [elapsed, model, numberOf] = [stopwatch(), new SimpleMinCostFlow(), numbering()];
      const left = new Map(supply);
      let sunk = 0;
      for (const { from, to, cost, capacity, lower } of arcs) {
        model.addArcWithCapacityAndUnitCost(numberOf(from), numberOf(to), capacity - lower, cost);
        if (lower === 0) continue;
        // It knows no lower bounds, so those are sent in advance.
        left.set(from, (left.get(from) ?? 0) - lower).set(to, (left.get(to) ?? 0) + lower);
        sunk += lower * cost;
      }
      for (const [node, amount] of left) model.setNodeSupply(numberOf(node), amount);
      const solving = stopwatch();
      const code = await model.solve();
      const alone = solving();
      arcs.map(({ lower }, k) => lower + model.flow(k));
      const status = code === SimpleMinCostFlow.OPTIMAL ? "optimal" : `status ${code}`;
      return { alone, plain: elapsed(), status, objective: sunk + model.optimalCost() };
    };
  },
);

const sides = [ours, lemon, orTools];

export const minCostFlow: Family = {
  name: "min-cost-flow",
  title: "Minimum-cost flow",
  data: "dimacs-flow",
  instances: () => listedInstances("dimacs-flow").filter(({ name }) => /^(netgen|road)/.test(name)),
  sides,
};

export const minCostFlowLarge: Family = {
  name: "min-cost-flow-large",
  title: "The same, a million arcs",
  timeLimit: 60,
  isolated: true,
  instances: () => [generated("generated-1m.min", GENERATED_OPTIMUM, generatedNetwork)],
  sides,
};
