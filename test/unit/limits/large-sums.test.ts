import { expect } from "chai";
import * as library from "../../../kernel-lib/src";

type Table = number[][];
const SIDE = [0, 1, 2];
const CELLS = SIDE.flatMap((i) => SIDE.map((j) => [i, j]));
const ORDERS = CELLS.filter(([i, j]) => i !== j).map(([i, j]) => [i, j, 3 - i - j]);
const SUBSETS = Array.from({ length: 8 }, (_, bits) => SIDE.filter((k) => (bits >> k) & 1));

const sum = (terms: (number | bigint)[]) => terms.reduce<bigint>((a, b) => a + BigInt(b), 0n);
const least = (values: bigint[]) => values.reduce((a, b) => (a < b ? a : b));
const most = (values: bigint[]) => values.reduce((a, b) => (a > b ? a : b));

const cheapestOfEachRow = (c: Table) => sum(c.map((row) => Math.min(...row)));
const dearestOfEachRow = (c: Table) => sum(c.map((row) => Math.max(...row)));
const cheapestPairing = (c: Table) => least(ORDERS.map((to) => sum(to.map((j, i) => c[i][j]))));
/** Each row is three parallel arcs of a chain. */
const chain = (c: Table) => CELLS.map(([i, j]) => [i, i + 1, c[i][j]]);
const oneOfEachRow = (c: Table) => ({ sets: CELLS.map(([i]) => [i]), cost: c.flat() });
const program = (c: Table, extra = {}) => ({
  sense: "min",
  objective: new Map(c.flat().entries()),
  constraints: SIDE.map((i) => ({
    terms: new Map(SIDE.map((j) => [3 * i + j, 1])),
    atLeast: 1,
  })),
  ...extra,
});
const tasks = (c: Table) =>
  CELLS.map(([i, j]) => [3 * i + j, c[i][j], i > 0 ? SIDE.map((k) => 3 * i - 3 + k) : []]);
const threeDearest = (c: Table) =>
  sum(
    c
      .flat()
      .sort((a, b) => b - a)
      .slice(0, 3),
  );
const thriceTheDearest = (c: Table) => 3n * BigInt(Math.max(...c[0]));
const items = (c: Table) => ({ value: c.flat(), weight: CELLS.map(() => 2), capacity: 7 });

/** The solver, its problem from a table of nine numbers, the true optimum, and sets of options. */
// prettier-ignore
const CASES: [string, (c: Table) => unknown, (c: Table) => bigint, ...object[]][] = [
  ["solveLp", program, cheapestOfEachRow, { method: "tableau" }, { method: "lu" }],
  ["solveMip", (c) => program(c, { integer: [...CELLS.keys()], bounds: new Map(CELLS.map((_, j) => [j, { atLeast: 0, atMost: 1 }])) }), cheapestOfEachRow, {}, { method: "branch-and-bound" }, { method: "additive" }],
  ["shortestPaths", chain, cheapestOfEachRow, { from: 0, to: 3 }],
  ["longestPaths", chain, dearestOfEachRow, { from: 0, to: 3 }],
  ["minimumSpanningTree", chain, cheapestOfEachRow],
  ["minimumArborescence", chain, cheapestOfEachRow, { root: 0 }],
  ["criticalPath", tasks, dearestOfEachRow],
  ["timeCostPlan", (c) => SIDE.map((name) => ({ name, duration: 2, shortest: 1, cost: c[0][name] })), (c) => sum(c[0]), { deadline: 1 }],
  ["minCostFlow", (c) => ({ arcs: chain(c), supply: [1, 0, 0, -1] }), cheapestOfEachRow],
  ["solveTransport", (cost) => ({ cost, supply: [1, 1, 1], demand: [1, 1, 1] }), cheapestPairing],
  ["solveAssignment", (c) => c, cheapestPairing, {}, { method: "hungarian" }],
  ["maxFlow", (c) => ({ arcs: chain(c), source: 0, sink: 3 }), (c) => least(c.map(sum)), {}, { method: "dinic" }],
  ["knapsack", items, threeDearest, {}, { method: "branch-and-bound" }],
  ["unboundedKnapsack", (c) => ({ value: c[0], weight: [2, 2, 2], capacity: 7 }), thriceTheDearest],
  ["multidimensionalKnapsack", (c) => ({ ...items(c), weight: [items(c).weight], capacity: [7] }), threeDearest, {}, { method: "surrogate" }],
  ["setCover", oneOfEachRow, cheapestOfEachRow, {}, { method: "enumeration" }],
  ["setPartition", oneOfEachRow, cheapestOfEachRow, {}, { method: "enumeration" }, { method: "trubin" }],
  ["solveTsp", (c) => c, (c) => least([sum([c[0][1], c[1][2], c[2][0]]), sum([c[0][2], c[2][1], c[1][0]])]), {}, { method: "little" }],
  ["feedbackArcSet", (c) => CELLS.map(([i, j]) => [3 * i + j, 3 * i + ((j + 1) % 3), c[i][j]]), cheapestOfEachRow, {}, { method: "circuits" }],
  ["steinerTree", (c) => ({ graph: chain(c), terminals: [0, 1, 3] }), cheapestOfEachRow, {}, { method: "prim" }],
  ["plantLocation", (cost) => ({ cost, plants: [1, 1, 1] }), (c) => least(SUBSETS.slice(1).map((open) => sum([open.length, ...SIDE.map((j) => Math.min(...open.map((i) => c[i][j])))]))), {}, { method: "volumes" }],
  ["minimumMakespan", (c) => ({ weight: c[0], heaps: 2 }), (c) => least(SUBSETS.map((left) => sum(left.map((k) => c[0][k]))).map((load) => most([load, sum(c[0]) - load]))), {}, { method: "bisection" }],
  ["solveBellman", (c) => ({ graph: chain(c) }), cheapestOfEachRow, {}, { method: "policy-iteration" }, { method: "value-iteration" }, { method: "shortest-paths" }, { horizon: 3 }],
  ["inventoryPlan", (c) => ({ demand: [1, 1, 1], setupCost: c[0], holdingCost: c[1] }), (c) => least([sum(c[0]), sum([c[0][0], c[0][1], c[1][1]]), sum([c[0][0], c[1][0], c[0][2]]), sum([c[0][0], c[1][0], c[1][0], c[1][1]])]), {}, { method: "table" }],
  ["replacementPlan", (c) => ({ price: c[0][0], running: [0] }), (c) => 3n * BigInt(c[0][0]), { horizon: 3 }],
  ["solveNonserial", (c) => ({ variables: [3, 3, 3], terms: c.map((value, i) => ({ over: [i], value })) }), cheapestOfEachRow],
  ["stagePlan", (c) => ({ capacity: 9, stages: c.map((row) => row.map((value, uses) => ({ value, uses }))) }), dearestOfEachRow, { sense: "max" }, { sense: "max", method: "pareto" }],
  ["linearCutting", (c) => ({ stock: 7, pieces: c[0].map((price, name) => ({ name, price, length: 2 })) }), thriceTheDearest, {}, { method: "table" }],
  ["guillotineCutting", (c) => ({ sheet: { length: 7, width: 1 }, pieces: c[0].map((price, name) => ({ name, price, length: 2, width: 1 })) }), thriceTheDearest],
];

/** The first must be solved exactly; the sums of the others are near or past what a number holds. */
const BASES = [1e6, 1e10, 2 ** 44, 2 ** 48, 2 ** 50, 2 ** 51, 2 ** 52, 2 ** 53 - 8, 1e308];

function outcome(solve: () => library.Result, truth: bigint) {
  try {
    const result: library.Result & { rounded?: boolean; exact?: { objective?: object } } = solve();
    if (result.rounded || result.stoppedBy === "precision") return "flagged";
    const { objective, status } = result;
    const found = result.exact?.objective ?? (Number.isInteger(objective) && BigInt(objective));
    return `${found}` === `${truth}` ? "exact" : `${status} at ${objective}, not ${truth}`;
  } catch (error) {
    if (error instanceof library.ExtremalError) return "refused";
    throw error;
  }
}

describe("sums of large whole numbers are exact, flagged or refused", () => {
  for (const [solver, problemOf, optimumOf, ...variants] of CASES) {
    for (const options of variants.length > 0 ? variants : [{}]) {
      it(`${solver} ${JSON.stringify(options)}`, () => {
        const random = library.seededRandom(53);
        for (const base of BASES) {
          for (let trial = 0; trial < 6; trial++) {
            const table = SIDE.map(() => SIDE.map(() => base + random.integer(0, 7)));
            const found = outcome(
              () => library[solver](problemOf(table), options),
              optimumOf(table),
            );
            const allowed = base === BASES[0] ? ["exact"] : ["exact", "flagged", "refused"];
            expect(allowed, `${found}, near 2^${Math.log2(base).toFixed(0)}`).to.include(found);
          }
        }
      });
    }
  }
});
