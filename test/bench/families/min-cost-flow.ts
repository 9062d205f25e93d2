import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { seededRandom } from "../../../kernel-lib/src/core/random";
import { listedInstances, type Family, type Instance, type Side } from "../harness/family";
import { librarySide } from "../harness/library-side";

const MODULES = path.resolve(__dirname, "../node_modules");
const GENERATED = path.join(MODULES, ".cache", "generated-1m.min");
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
  return `${lines.join("\n")}\n`;
}

function generatedInstance(): Instance {
  if (!existsSync(GENERATED)) {
    mkdirSync(path.dirname(GENERATED), { recursive: true });
    writeFileSync(`${GENERATED}.part`, generatedNetwork());
    renameSync(`${GENERATED}.part`, GENERATED);
  }
  return { name: "generated-1m", path: GENERATED, expected: GENERATED_OPTIMUM };
}

function contentOf({ path: file }: Instance) {
  return file.endsWith(".gz") ? gunzipSync(readFileSync(file)) : readFileSync(file);
}

const ours = librarySide(
  "minCostFlow, from the network in memory to the flows and potentials",
  ({ readDimacsMin, minCostFlow }, file) => {
    const network = readDimacsMin(file);
    return (timeLimit) => minCostFlow(network, { timeLimit });
  },
);

const lemon: Side = {
  name: "lemon",
  timed: "the set-up and run of NetworkSimplex in 64-bit integers, as dimacs-solver reports them",
  version: async () => (spawnSync("dimacs-solver", ["--help"]).error ? undefined : "(native)"),
  async prepare(instance) {
    const input = contentOf(instance);
    return () => {
      const { stdout, stderr } = spawnSync("dimacs-solver", ["-long"], { input, encoding: "utf8" });
      const report = stdout + stderr;
      const times = [...report.matchAll(/NetworkSimplex.*real: (\S+)s/g)];
      const cost = /Min flow cost: (\S+)/.exec(report)?.[1];
      return {
        seconds: times.reduce((sum, [, seconds]) => sum + Number(seconds), 0),
        status: cost === undefined ? "no flow" : "optimal",
        objective: Number(cost),
        peakBytes: 0,
      };
    };
  },
};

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
  instances: () => [generatedInstance()],
  sides,
};
