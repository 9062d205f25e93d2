import { seededRandom } from "../../../kernel-lib/src/core/random";
import { contentOf, stopwatch, type Family } from "../harness/family";
import { generated } from "../harness/generated";
import { arcObjects, nameOf, numbering } from "../harness/labelled";
import { library, stagedSide } from "../harness/library-side";
import { lemonSide } from "../peers/lemon";
import { packageSide } from "../peers/package";

/** The source is node 1 and the sink the last. `arcs` joins the nodes 0 to `inner` − 1 and "s" and "t". */
function network(inner: number, arcs: (add, random) => void) {
  const lines: string[] = [];
  const number = (node) => (node === "s" ? 1 : node === "t" ? inner + 2 : node + 2);
  arcs(
    (from, to, capacity) => lines.push(`a ${number(from)} ${number(to)} ${capacity}`),
    seededRandom(1956),
  );
  return [`p max ${inner + 2} ${lines.length}`, "n 1 s", `n ${inner + 2} t`].concat(lines);
}

/** A cylinder of columns. Each `step` is [columns ahead, rows down]. */
function mesh(rows: number, columns: number, steps: number[][]) {
  return () =>
    network(rows * columns, (add, random) => {
      for (let node = 0; node < rows * columns; node++) {
        const [column, row] = [Math.floor(node / rows), node % rows];
        if (column === 0) add("s", node, 300);
        if (column === columns - 1) add(node, "t", 300);
        for (const [ahead, down] of steps) {
          if (column + ahead < 0 || column + ahead >= columns) continue;
          add(node, (column + ahead) * rows + ((row + down + rows) % rows), random.integer(1, 100));
        }
      }
    });
}

/** Arcs between random nodes, of which `ends` are joined to the source and as many to the sink. */
function scattered(nodes: number, arcs: number, ends: number) {
  return () =>
    network(nodes, (add, random) => {
      for (let k = 0; k < ends; k++) {
        add("s", k, 5000);
        add(nodes - 1 - k, "t", 5000);
      }
      for (let k = 0; k < arcs; k++)
        add(random.integer(0, nodes - 1), random.integer(0, nodes - 1), random.integer(1, 1000));
    });
}

// prettier-ignore
const [FORWARDS, ALL_ROUND] = [[[1, -1], [1, 0], [1, 1]], [[1, 0], [-1, 0], [0, 1], [0, -1]]];

function networkIn(file: Buffer) {
  const { capacity, sourceAt, sinkAt, ...ends } = library().readDimacsMax(file);
  return { arcs: arcObjects(ends, { capacity }), source: nameOf(sourceAt), sink: nameOf(sinkAt) };
}

const ours = stagedSide(
  "maxFlow, with its cut; or from labelled arcs to the flows",
  ({ maxFlowProblem, maxFlow }, file) => {
    const data = networkIn(file);
    return {
      build: () => maxFlowProblem(data),
      solve: (problem, timeLimit) => maxFlow(problem, { timeLimit }),
      read: (result) => result.flows.toArray(),
    };
  },
);

const orTools = packageSide(
  "or-tools-wasm",
  "solve() of SimpleMaxFlow; or from labelled arcs to the flows",
  async (instance) => {
    const { initNetworkFlow, SimpleMaxFlow } = await import("or-tools-wasm/network-flow");
    const { arcs, source, sink } = networkIn(contentOf(instance));
    await initNetworkFlow();
    return async () => {
      const [elapsed, model, numberOf] = [stopwatch(), new SimpleMaxFlow(), numbering()];
      for (const { from, to, capacity } of arcs)
        model.addArcWithCapacity(numberOf(from), numberOf(to), capacity);
      const solving = stopwatch();
      const code = await model.solve(numberOf(source), numberOf(sink));
      const alone = solving();
      arcs.map((_, k) => model.flow(k));
      const status = code === SimpleMaxFlow.OPTIMAL ? "optimal" : `status ${code}`;
      return { alone, plain: elapsed(), status, objective: model.optimalFlow() };
    };
  },
);

/** The optima are as LEMON finds them. */
export const maxFlow: Family = {
  name: "max-flow",
  title: "Maximum flow",
  timeLimit: 30,
  instances: () => [
    generated("mesh-200x200.max", 18_083, mesh(200, 200, FORWARDS)),
    generated("mesh-1000x50.max", 91_400, mesh(1000, 50, FORWARDS)),
    generated("mesh-50x1000.max", 4_284, mesh(50, 1000, FORWARDS)),
    generated("grid-300x300.max", 9_600, mesh(300, 300, ALL_ROUND)),
    generated("random-100k.max", 1_797_759, scattered(12_500, 100_000, 500)),
    generated("random-100k-one-end.max", 2_430, scattered(12_500, 100_000, 1)),
    generated("random-200k-dense.max", 1_500_000, scattered(1000, 200_000, 300)),
    generated("random-1m.max", 17_817_334, scattered(125_000, 1_000_000, 5000)),
  ],
  sides: [ours, lemonSide("Preflow", "Max flow value"), orTools],
};
