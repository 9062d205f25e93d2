import { expect } from "chai";
import fc from "fast-check";
import {
  bipartition,
  connectedComponents,
  cyclomaticNumber,
  eulerTour,
  graph,
  toText,
  tournamentPath,
} from "../../../kernel-lib/src";
import { expectRefusal, expectRejected, expectVerified } from "../../support/expectations";

const arcLists = fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { maxLength: 7 });
const ring = (n) => Array.from({ length: n }, (_, i) => [i, (i + 1) % n]);

/** Tries every order of the arcs. */
function hasTrail(arcs, directed, closed) {
  const extend = (first, at, left) =>
    left.length === 0
      ? !closed || at === first
      : left.some(([from, to], k) => {
          const rest = left.filter((_, other) => other !== k);
          return (
            (from === at && extend(first, to, rest)) ||
            (!directed && to === at && extend(first, from, rest))
          );
        });
  return [0, 1, 2, 3].some((node) => extend(node, node, arcs));
}

describe("the cycles of a graph", () => {
  it("number arcs − nodes + components", () => {
    const agrees = fc.property(arcLists, (arcs) => {
      const result = cyclomaticNumber(arcs);
      expect(result.objective).to.equal(
        arcs.length - graph(arcs).nodes.size + connectedComponents(arcs).count,
      );
      expectVerified(result);
    });
    fc.assert(agrees, { seed: 1 });
  });

  it("include an odd one just when no two colours will do", () => {
    const agrees = fc.property(
      fc.array(fc.tuple(fc.nat(7), fc.nat(7)), { maxLength: 9 }),
      (arcs) => {
        const splits = (set) => arcs.every(([a, b]) => ((set >> a) & 1) !== ((set >> b) & 1));
        const result = bipartition(arcs, { trace: true });
        expect(result.status === "optimal").to.equal([...Array(256).keys()].some(splits));
        expectVerified(result);
      },
    );
    fc.assert(agrees, { seed: 1, numRuns: 300 });
  });

  it("are followed round 100,001 nodes", () => {
    expect(bipartition(ring(100_001)).oddCycle.arcs).to.have.length(100_001);
    expect(eulerTour(ring(100_001)).walk.arcs).to.have.length(100_001);
  });

  it("have checkers that reject spoiled answers", () => {
    expectRejected({ ...cyclomaticNumber(ring(4)), chords: [], objective: 0 }, "a forest");
    expectRejected({ ...cyclomaticNumber(ring(4)), chords: [0, 1], objective: 2 }, "chords");
    expectRejected(
      {
        ...bipartition(ring(4)),
        sides: [
          [0, 1],
          [2, 3],
        ],
      },
      "arcs",
    );
    expectRejected(
      { ...bipartition(ring(4)), status: "infeasible", oddCycle: eulerTour(ring(4)).walk },
      "odd",
    );
  });
});

describe("an Euler tour", () => {
  it("is found just when some order of the arcs is one", () => {
    const agrees = fc.property(arcLists, fc.boolean(), fc.boolean(), (arcs, directed, closed) => {
      const result = eulerTour({ arcs, directed }, { closed });
      expect(result.status === "optimal").to.equal(hasTrail(arcs, directed, closed));
      expectVerified(result);
    });
    fc.assert(agrees, { seed: 1, numRuns: 1500 });
  });

  it("shows each detour", () => {
    const { trace } = eulerTour(
      [...ring(3), [1, 7], [7, 1]].reverse().concat([
        [2, 9],
        [9, 2],
      ]),
      { trace: true },
    );
    expect(toText(trace)).to.match(/splice in 2 → 9 → 2/);
  });

  it("has a checker that rejects a short walk and false obstacles", () => {
    const [twoRings, tour] = [graph([...ring(3), [5, 5]]), eulerTour(ring(3))];
    expectRejected({ ...tour, problem: twoRings }, "every arc");
    expectRejected({ ...tour, status: "infeasible", unbalanced: [0, 1] }, "degrees");
    expectRejected({ ...tour, status: "infeasible", island: [0, 1] }, "an island");
  });
});

describe("a path through a tournament", () => {
  it("exists whoever wins", () => {
    const holds = fc.property(fc.nat(8), fc.infiniteStream(fc.boolean()), (n, wins) => {
      const nodes = [...Array(n).keys()];
      const arcs = nodes.flatMap((i) =>
        nodes.slice(0, i).map((j) => (wins.next().value ? [i, j] : [j, i])),
      );
      const result = tournamentPath({ nodes, arcs });
      expect(result.path.nodes).to.have.members(nodes);
      expectVerified(result);
    });
    fc.assert(holds, { seed: 1 });
  });

  it("names a pair that has not met", () => {
    expectRefusal(() => tournamentPath(ring(4)), /no arc joins 0 and 2/);
  });

  it("has a checker that rejects a path against the arcs", () => {
    const result = tournamentPath(ring(3));
    expectRejected({ ...result, problem: graph(ring(3).map(([a, b]) => [b, a])) }, "a path");
  });
});
