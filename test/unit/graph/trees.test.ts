import { expect } from "chai";
import fc from "fast-check";
import {
  connectedComponents,
  graph,
  minimumArborescence,
  minimumSpanningTree,
  seededRandom,
  spanningTree,
  subgraph,
  subsets,
  toText,
} from "../../../kernel-lib/src";
import {
  expectClose,
  expectRefusal,
  expectRejected,
  expectVerified,
} from "../../support/expectations";
import { chainOf, RUNS, smallGraphs, sum } from "../../support/random-graphs";

const weights = fc.oneof(
  fc.integer({ min: -2, max: 4 }),
  fc.integer({ min: -20, max: 40 }).map((x) => x / 7),
);
const KITE = [
  ["r", "a", 5],
  ["r", "b", 6],
  ["a", "b", 2],
  ["b", "a", 1],
  ["b", "c", 3],
  ["r", "c", 9],
];

/** The weights of all sets of `size` arcs that pass a test. */
function weightsOfParts(g, size, passes) {
  return [...subsets(g.arcs)]
    .filter(
      (arcs) =>
        arcs.length === size &&
        passes(
          graph(
            arcs.map((arc) => g.arc(arc)),
            { nodes: g.nodes, directed: g.directed },
          ),
        ),
    )
    .map((arcs) => sum(arcs.map((arc) => g.arc(arc).weight)));
}

describe("minimumSpanningTree", () => {
  it("agrees with a list of all spanning forests", () => {
    const property = fc.property(smallGraphs(weights, 8), (g) => {
      const { count } = connectedComponents(g);
      const all = weightsOfParts(
        g,
        g.nodes.size - count,
        (part) => connectedComponents(part).count === count,
      );
      for (const method of ["prim", "kruskal"] as const) {
        for (const sense of ["min", "max"] as const) {
          const result = minimumSpanningTree(g, { method, sense, root: g.nodes.size - 1 });
          expectClose(result.objective, Math[sense](...all), 1e-12);
          expect(result.count).to.equal(count);
          expectVerified(result);
        }
      }
    });
    fc.assert(property, RUNS);
  });

  it("draws its steps, copes with no nodes, and stops at a limit", () => {
    for (const method of ["prim", "kruskal"] as const) {
      expect(toText(minimumSpanningTree(KITE, { method, trace: true }).trace)).to.include(
        "of weight 3",
      );
      expectVerified(minimumSpanningTree([], { method }));
      const stopped = minimumSpanningTree(KITE, { method, iterationLimit: 2 });
      expect(stopped.status).to.equal("stopped");
      expectVerified(stopped);
    }
    expect(minimumSpanningTree(chainOf(4, 0.1)).objective).to.equal(0.3);
  });

  it("is caught when spoiled", () => {
    const result = minimumSpanningTree(KITE);
    expectRejected({ ...result, arcs: [1, 3, 4], objective: 10 }, "exchange");
    expectRejected({ ...result, arcs: [2, 3, 4], objective: 6 }, "spanning");
    expectRejected({ ...result, arcs: [3, 4], count: 2, objective: 4 }, "spanning");
    expectRejected({ ...result, objective: 8 }, "value");
  });
});

describe("minimumArborescence", () => {
  it("agrees with a list of all arborescences", () => {
    const graphs = fc.oneof(smallGraphs(weights, 10), smallGraphs(weights, 7, false));
    const property = fc.property(graphs, (g) => {
      const spans = (part) =>
        spanningTree(part, { root: 0, hierarchical: true }).status === "optimal";
      const all = weightsOfParts(g, g.nodes.size - 1, spans);
      for (const sense of ["min", "max"] as const) {
        const result = minimumArborescence(g, { root: 0, sense });
        if (all.length > 0) expectClose(result.objective, Math[sense](...all), 1e-12);
        else expect(result.status).to.equal("infeasible");
        expectVerified(result);
      }
    });
    fc.assert(property, RUNS);
  });

  it("proves its answer on larger graphs with many nested circuits", () => {
    const random = seededRandom(5);
    for (let run = 0; run < 60; run++) {
      const arcs = Array.from({ length: 400 }, (_, k) => [
        random.integer(0, 39),
        k % 40,
        random.integer(0, 30) / (run % 2 ? 7 : 1),
      ]);
      const result = minimumArborescence([...arcs.filter(([from]) => from > 0), [0, 1, 100]], {
        root: 0,
      });
      expect(result.sets.length).to.be.above(1);
      expectVerified(result);
    }
  });

  it("copes with ties, from every root and in any order of arcs", () => {
    const lists = {
      0: [1, 2, 4, 6],
      1: [0, 5, 7, 9],
      2: [4, 5, 7],
      5: [2, 4, 9],
      6: [2, 7, 8],
      7: [0],
      8: [3, 7, 9],
      9: [0, 6, 7],
    };
    const arcs = graph(lists)
      .toJSON()
      .arcs.map(({ from, to }) => [from, to]);
    const property = fc.property(fc.shuffledSubarray(arcs, { minLength: arcs.length }), (order) => {
      for (let root = 0; root < 10; root++) {
        const result = minimumArborescence(order, { root });
        expect(result.objective).to.equal(root === 3 || root === 4 ? Infinity : 9);
        expectVerified(result);
      }
    });
    fc.assert(property, { ...RUNS, numRuns: 50 });
  });

  it("contracts 50,000 circuits one inside another", () => {
    const n = 50_000;
    const back = chainOf(n, 1).map(([from, to]) => [to, from, 1]);
    const result = minimumArborescence([...chainOf(n, 0), ...back, ["root", n - 1, 5 * n]], {
      root: "root",
    });
    expect([result.objective, result.sets.length]).to.deep.equal([6 * n - 1, n - 1]);
    expectVerified(result);
  });

  it("draws its steps, needs a root, and stops at a limit", () => {
    const result = minimumArborescence(KITE, { root: "r", trace: true });
    expect(toText(result)).to.include("weighs 10");
    expect(toText(result.trace))
      .to.include("{a, b} becomes one node")
      .and.include("gives up b → a");
    expectRefusal(() => minimumArborescence(KITE, undefined), /needs a root/);
    const stopped = minimumArborescence(KITE, { root: "r", timeLimit: 0 });
    expect(stopped.status).to.equal("stopped");
    expectVerified(stopped);
  });

  it("is caught when spoiled", () => {
    const result = minimumArborescence(KITE, { root: "r" });
    const circular = result.link.map((arc) => (arc === 0 ? 3 : arc));
    expectRejected({ ...result, link: circular, arcs: [2, 3, 4], objective: 6 }, "arborescence");
    expectRejected({ ...result, sets: [{ ...result.sets[0], dual: 5 }] }, "dual feasible");
    expectRejected(
      { ...result, sets: [{ ...result.sets[0], nodes: ["r", "a", "b", "c"] }] },
      "dual feasible",
    );
    expectRejected({ ...result, sets: [] }, "no gap");
    const none = minimumArborescence(subgraph(KITE, { arcs: [0, 1] }), { root: "a" });
    expectRejected({ ...none, cut: ["b"] }, "cut");
  });
});
