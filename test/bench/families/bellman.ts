// Each solver at two sizes, to show how its time and memory grow. `verify` proves each optimum.
import type * as Library from "../../../kernel-lib/src";
import { jobAndSize, listOf, type Family } from "../harness/family";
import { librarySide } from "../harness/library-side";

type Solve = (timeLimit: number) => Library.Result;
type Make = (library: typeof Library, size: number, random: Library.Random) => Solve;

/** Three actions a state, to random states or, if `isAcyclic`, to the next few. The last is an end. */
function bellmanProcess(options: (size: number) => Library.BellmanOptions, states?: number): Make {
  return ({ solveBellman }, size, random) => {
    const count = states ?? size;
    const isAcyclic = options(size).method === "memoisation";
    const target = (k: number) =>
      k % 3 === 0
        ? k / 3 + 1
        : isAcyclic
          ? Math.floor(k / 3) + random.integer(1, 9)
          : random.integer(0, count - 1);
    const to = Int32Array.from({ length: 3 * count }, (_, k) => Math.min(count - 1, target(k)));
    const cost = to.map(() => random.integer(1, 100));
    const actions = (i: number) =>
      i === count - 1
        ? []
        : [3 * i, 3 * i + 1, 3 * i + 2].map((k) => ({ to: to[k], cost: cost[k] }));
    return (timeLimit) => solveBellman({ start: 0, actions }, { ...options(size), timeLimit });
  };
}

function inventory(shape: (size: number) => [periods: number, maxStock: number]): Make {
  return ({ inventoryPlan }, size, random) => {
    const [periods, maxStock] = shape(size);
    const demand = listOf(periods, () => random.integer(0, maxStock / 2));
    const data = {
      demand,
      maxStock,
      holdingCost: 1,
      orderCost: (x: number) => Math.floor(30 * Math.sqrt(x)),
    };
    return (timeLimit) => inventoryPlan(data, { timeLimit });
  };
}

/** The edges of a grid that is `width` nodes wide. */
function strip(count: number, width: number) {
  const right = listOf(count, (v) => [v, v + 1]).filter(([, b]) => b % width > 0);
  return [...right, ...listOf(count - width, (v) => [v, v + width])];
}

function elimination(
  values: number,
  edges: (size: number, random: Library.Random) => number[][],
): Make {
  return ({ solveNonserial }, size, random) => {
    const table = () => listOf(values, () => listOf(values, () => random.integer(0, 99)));
    const data = {
      variables: listOf(size, () => values),
      terms: edges(size, random).map((over) => ({ over, value: table() })),
    };
    return (timeLimit) => solveNonserial(data, { timeLimit });
  };
}

/** How to make an instance, and its optimum at each size. */
const CASES: Record<string, [Make, Record<number, number>]> = {
  "solveBellman, no cycles: states": [
    bellmanProcess(() => ({ method: "memoisation" })),
    { 100_000: 428511, 1_000_000: 4252079 },
  ],
  "solveBellman, cycles: states": [bellmanProcess(() => ({})), { 30_000: 358, 300_000: 449 }],
  "solveBellman, discounted: states": [
    bellmanProcess(() => ({ discount: 0.95 })),
    { 30_000: 261.8447096, 300_000: 280.9725626 },
  ],
  "solveBellman by sweeps: states": [
    bellmanProcess(() => ({ discount: 0.9, side: "below" })),
    { 10_000: 158.6239737, 100_000: 188.0529374 },
  ],
  "solveBellman: horizon": [
    bellmanProcess((horizon) => ({ horizon }), 1000),
    { 500: 261, 5000: 261 },
  ],
  "inventoryPlan, lot sizes: periods": [
    ({ inventoryPlan }, size, random) => {
      const data = {
        demand: listOf(size, () => random.integer(0, 99)),
        setupCost: 500,
        holdingCost: 1,
      };
      return (timeLimit) => inventoryPlan(data, { timeLimit });
    },
    { 100_000: 17768894, 1_000_000: 177838794 },
  ],
  "inventoryPlan, table: periods": [
    inventory((size) => [size, 100]),
    { 2000: 204014, 20_000: 2032471 },
  ],
  "inventoryPlan, table: levels": [inventory((size) => [20, size]), { 400: 4624, 4000: 16897 }],
  "replacementPlan: periods": [
    ({ replacementPlan }, horizon) => {
      const machine = { price: 1000, running: listOf(100, (age) => age) };
      return (timeLimit) => replacementPlan(machine, { horizon, timeLimit });
    },
    { 10_000: 442230, 100_000: 4422230 },
  ],
  "diagnosisTree: faults": [
    ({ diagnosisTree }, size, random) => {
      const faults = listOf(size, () => random.integer(1, 99));
      const flags = () => [...faults.keys()].filter(() => random() < 0.5);
      const tests = listOf(30, () => ({ cost: random.integer(1, 9), flags: flags() }));
      return (timeLimit) => diagnosisTree({ faults, tests }, { timeLimit });
    },
    { 17: 5.5591133, 20: 4.78, 23: 8.496866607 },
  ],
  "solveNonserial, tree: variables": [
    elimination(5, (size, random) => listOf(size - 1, (v) => [random.integer(0, v), v + 1])),
    { 10_000: 119274, 100_000: 1184124 },
  ],
  "solveNonserial, strip: variables": [
    elimination(2, (size) => strip(size, 8)),
    { 800: 47550, 8000: 497508 },
  ],
  "variableOrder by min-fill: variables": [
    ({ graph, variableOrder }, size) => {
      const ladder = graph(strip(size, 2));
      return (timeLimit) => variableOrder(ladder, { timeLimit });
    },
    { 20_000: 4, 200_000: 4 },
  ],
  "variableOrder by subsets: variables": [
    ({ variableOrder }, size, random) => {
      const pairs = listOf(size, (a) => listOf(a, (b) => [a, b])).flat();
      const edges = pairs.filter(() => random() < 0.4);
      return (timeLimit) => variableOrder(edges, { method: "subsets", timeLimit });
    },
    { 17: 128, 20: 512, 23: 4096 },
  ],
};

export const bellman: Family = {
  name: "bellman",
  title: "Growth of the Bellman solvers",
  isolated: true,
  once: true,
  timeLimit: 60,
  instances: () =>
    Object.entries(CASES).flatMap(([name, [, optima]]) =>
      Object.entries(optima).map(([size, expected]) => ({
        name: `${name} ${size}`,
        expected,
      })),
    ),
  sides: [
    librarySide("the whole call", (library, _, instance) => {
      const [name, size] = jobAndSize(instance);
      return CASES[name][0](library, size, library.seededRandom(6));
    }),
  ],
};
