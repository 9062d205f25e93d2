import type { Random } from "../../../kernel-lib/src";
import { readBinPacking, readGcut } from "../../support/cutting";
import {
  contentOf,
  jobAndSize,
  listedInstances,
  sampled,
  timed,
  type Family,
} from "../harness/family";
import { library, librarySide } from "../harness/library-side";
import { packageSide } from "../peers/package";

// Neither problem has a compact model that a general solver could be fairly timed on.
export const gcut: Family = {
  name: "gcut",
  title: "Guillotine cuts: gcut",
  data: "gcut",
  timeLimit: 15,
  instances: () => listedInstances("gcut"),
  sides: [
    librarySide(
      "guillotineCutting, from plain data to the layout",
      ({ guillotineCutting }, file) => {
        const problem = readGcut(file);
        return (timeLimit) => guillotineCutting(problem, { timeLimit });
      },
    ),
  ],
};

const binCompletion = packageSide(
  "bin-packer",
  "binCompletion, its exact method",
  async (instance) => {
    const packer = await import("bin-packer");
    const { stock, pieces } = readBinPacking(contentOf(instance));
    return () => {
      const [{ bins }, plain] = timed(() =>
        packer.binCompletion([...pieces], ({ length }) => length, stock),
      );
      return { plain, status: "optimal", objective: bins.length };
    };
  },
);

export const binPacking: Family = {
  name: "bin-packing",
  title: "Bin packing: Falkenauer",
  data: "binpack",
  timeLimit: 2,
  instances: () => listedInstances("binpack"),
  sides: [
    librarySide("cuttingStock, from the list of items to the plan", ({ cuttingStock }, file) => {
      const problem = readBinPacking(file);
      return (timeLimit) => cuttingStock(problem, { timeLimit });
    }),
    sampled(40, binCompletion),
  ],
};

const listOf = <T>(length: number, make: (random: Random) => T) => {
  const random = library().seededRandom(1977);
  return Array.from({ length }, () => make(random));
};

/** In each of these, the optimum comes from another solver or from the construction. */
function bar(method: string, stock: number, count: number) {
  const pieces = listOf(count, (random) => {
    const length = random.integer(1000, 9000);
    return { length, price: length + random.integer(0, 99) };
  });
  const [value, weight] = [pieces.map(({ price }) => price), pieces.map(({ length }) => length)];
  const optimum = library().unboundedKnapsack({ value, weight, capacity: stock }).objective;
  return { solver: "linearCutting", problem: { stock, pieces }, options: { method }, optimum };
}

function items(count: number) {
  const list = listOf(count, (random) => ({
    uses: random.integer(1, 1000),
    value: random.integer(1, 1000),
  }));
  const stages = list.map(({ uses, value }) => [
    { uses: 0, value: 0 },
    { uses, value: 20 * uses + value },
  ]);
  const [value, weight] = [stages.map(([, item]) => item.value), list.map(({ uses }) => uses)];
  const optimum = library().knapsack({ value, weight, capacity: 10_000 }).objective;
  return {
    solver: "stagePlan",
    problem: { capacity: 10_000, stages },
    options: { sense: "max", method: "pareto" },
    optimum,
  };
}

/** Triplets that fill a bar exactly. */
function order(demand: number) {
  const pieces = listOf(30, (random) => {
    const [a, b] = [random.integer(380, 490), random.integer(250, 255)];
    return [a, b, 1000 - a - b].map((length) => ({ length, demand }));
  }).flat();
  return { solver: "cuttingStock", problem: { stock: 1000, pieces }, optimum: 30 * demand };
}

/** The first piece tiles the sheet, and none is worth more than its area. */
function sheet(length: number) {
  const others = listOf(20, (random) => {
    const [l, w] = [random.integer(20, 90), random.integer(20, 90)];
    return { length: l, width: w, price: l * w - random.integer(0, 30) };
  });
  const pieces = [{ length: 100, width: 100, price: 10_000 }, ...others];
  const problem = { sheet: { length, width: 300 }, pieces };
  return { solver: "guillotineCutting", problem, optimum: 300 * length };
}

/** How to make a job, and its smaller size. */
const JOBS = {
  "linearCutting by table: stock": [(size) => bar("table", size, 20), 1e6],
  "linearCutting by table: pieces": [(size) => bar("table", 1e6, size), 20],
  "linearCutting by layers: stock": [(size) => bar("layers", size, 20), 1e6],
  "linearCutting by lists: stock": [(size) => bar("lists", size, 20), 1e6],
  "stagePlan: stages": [items, 100],
  "cuttingStock: demand": [order, 100],
  "guillotineCutting: length": [sheet, 300],
} as const;

/** Each job at one size and at ten times that. */
export const cuttingGrowth: Family = {
  name: "cutting-growth",
  title: "Growth of the cutting solvers",
  isolated: true,
  once: true,
  timeLimit: 60,
  instances: () =>
    Object.entries(JOBS).flatMap(([name, [make, least]]) =>
      [least, 10 * least].map((size) => ({
        name: `${name} ${size}`,
        expected: make(size).optimum,
      })),
    ),
  sides: [
    librarySide("the solver, from plain data to the answer", (library, _, instance) => {
      const [name, size] = jobAndSize(instance);
      const { solver, problem, options } = JOBS[name][0](size);
      return (timeLimit) => library[solver](problem, { ...options, timeLimit });
    }),
  ],
};
