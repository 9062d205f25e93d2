import * as source from "../../../kernel-lib/src";
import { readBinPacking, readGcut } from "../../support/cutting";
import { listedInstances, type Family } from "../harness/family";
import { generated } from "../harness/generated";
import { librarySide } from "../harness/library-side";

// Neither problem has a compact model that a general solver could be fairly timed on.
export const gcut: Family = {
  name: "gcut",
  data: "gcut",
  timeLimit: 60,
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

export const binPacking: Family = {
  name: "bin-packing",
  data: "binpack",
  timeLimit: 60,
  instances: () => listedInstances("binpack"),
  sides: [
    librarySide("cuttingStock, from the list of items to the plan", ({ cuttingStock }, file) => {
      const problem = readBinPacking(file);
      return (timeLimit) => cuttingStock(problem, { timeLimit });
    }),
  ],
};

const listOf = <T>(length: number, make: (random: source.Random) => T) => {
  const random = source.seededRandom(1977);
  return Array.from({ length }, () => make(random));
};

/** In each of these, the optimum comes from another solver or from the construction. */
function bar(method: string, stock: number, count: number) {
  const pieces = listOf(count, (random) => {
    const length = random.integer(1000, 9000);
    return { length, price: length + random.integer(0, 99) };
  });
  const [value, weight] = [pieces.map(({ price }) => price), pieces.map(({ length }) => length)];
  const optimum = source.unboundedKnapsack({ value, weight, capacity: stock }).objective;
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
  const optimum = source.knapsack({ value, weight, capacity: 10_000 }).objective;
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

const PAIRS = {
  "table-stock": (times) => bar("table", 1e6 * times, 20),
  "table-pieces": (times) => bar("table", 1e6, 20 * times),
  "layers-stock": (times) => bar("layers", 1e6 * times, 20),
  "lists-stock": (times) => bar("lists", 1e6 * times, 20),
  "states-stages": (times) => items(100 * times),
  "order-demand": (times) => order(100 * times),
  "sheet-length": (times) => sheet(300 * times),
};

/** Each job at one size and at ten times that. */
export const cuttingGrowth: Family = {
  name: "cutting-growth",
  timeLimit: 60,
  instances: () =>
    Object.entries(PAIRS).flatMap(([name, make]) =>
      [1, 10].map((times) => {
        const { optimum, ...job } = make(times);
        return generated(`${name}-x${times}.json`, optimum, () => [JSON.stringify(job)]);
      }),
    ),
  sides: [
    librarySide("the solver, from plain data to the answer", (library, file) => {
      const { solver, problem, options } = JSON.parse(file.toString());
      return (timeLimit) => library[solver](problem, { ...options, timeLimit });
    }),
  ],
};
