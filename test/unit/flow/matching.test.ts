import { expect } from "chai";
import {
  bipartiteMatching,
  birkhoffDecomposition,
  chainCover,
  graph,
  seededRandom,
  toText,
  vector,
} from "../../../kernel-lib/src";
import {
  expectClose,
  expectRefusal,
  expectRejected,
  expectVerified,
} from "../../support/expectations";
import { markupOf } from "../../support/views";

const upTo = (count) => [...Array(count).keys()];

describe("bipartiteMatching", () => {
  const CREW = { Ann: ["cook", "wash"], Bob: ["cook"], Cy: ["cook"] };

  it("agrees with brute force, and so does its deficiency", () => {
    for (let seed = 0; seed < 300; seed++) {
      const random = seededRandom(seed);
      const lists = upTo(seed % 7).map(() => upTo(6).filter(() => random() < 0.3));
      const most = (i, taken) =>
        i === lists.length
          ? 0
          : Math.max(
              most(i + 1, taken),
              ...lists[i].map((j) => (taken.includes(j) ? 0 : 1 + most(i + 1, [...taken, j]))),
            );
      const result = bipartiteMatching(new Map(lists.entries()), { trace: true });
      expect([result.objective, result.deficiency]).to.deep.equal([
        most(0, []),
        lists.length - most(0, []),
      ]);
      expectVerified(result);
      if (seed < 14) expect(toText(result.trace) + toText(result)).not.to.match(/undefined|NaN/);
    }
  });

  it("keeps the two sides apart in every form", () => {
    const pairs = [
      [1, 2],
      [2, 1],
      [2, 2],
    ];
    for (const source of [
      pairs,
      { pairs },
      graph(pairs),
      new Map([
        [1, [2]],
        [2, [1, 2]],
      ]),
    ]) {
      expect([...bipartiteMatching(source).matches]).to.deep.equal([
        [1, 2],
        [2, 1],
      ]);
    }
    expect(bipartiteMatching({ pairs, left: [3] }).hallSet).to.deep.equal({ left: [3], right: [] });
  });

  it("follows an augmenting path through 100,000 nodes", () => {
    const size = 1e5;
    const result = bipartiteMatching(
      upTo(size).flatMap((i) =>
        i + 1 < size
          ? [
              [i, i + 1],
              [i, i],
            ]
          : [[i, i]],
      ),
    );
    expect(result.objective).to.equal(size);
    expectVerified(result);
  });

  it("stops with a matching and a cover", () => {
    for (const limit of [{ iterationLimit: 1 }, { timeLimit: 0 }]) {
      const result = bipartiteMatching(CREW, limit);
      expect([result.stoppedBy, result.bound]).to.deep.equal([Object.keys(limit)[0], 2]);
      expectVerified(result);
    }
  });

  it("refuses what it cannot read, and keeps labels as text", () => {
    expectRefusal(() => bipartiteMatching({ Ann: "cook" }), /\["Ann"\] is "cook"; give a list/);
    expectRefusal(() => bipartiteMatching([[1, 2, 3]]), /pairs\[0\]/);
    expectRefusal(
      () => bipartiteMatching(graph([[1, 2]], { directed: false })),
      /no left and right/,
    );
    expect(markupOf(bipartiteMatching([["<i>", "b"]], { trace: true }).trace)).not.to.contain(
      "<i>",
    );
  });

  it("has a checker that rejects spoiled answers", () => {
    const result = bipartiteMatching(CREW);
    expectRejected(
      { ...result, matches: result.matches.map((job) => (job === "cook" ? "wash" : "cook")) },
      "pairs",
    );
    expectRejected({ ...result, matches: result.matches.map(() => "cook") }, "certificate");
    expectRejected({ ...result, matches: result.matches.slice(["Ann"]), objective: 1 }, "cover");
    expectRejected({ ...result, cover: { left: ["Ann", "Bob"], right: [] } }, "cover");
    expectRejected({ ...result, hallSet: { left: ["Ann", "Bob"], right: ["cook"] } }, "Hall set");
  });
});

describe("chainCover", () => {
  const CROSS = [
    ["a", "c"],
    ["b", "c"],
    ["c", "d"],
    ["c", "e"],
  ];

  it("equals the largest antichain that brute force finds", () => {
    for (let seed = 0; seed < 300; seed++) {
      const random = seededRandom(seed);
      const nodes = upTo(seed % 10);
      const arcs = nodes.flatMap((j) =>
        upTo(j)
          .filter(() => random() < 0.3)
          .map((i) => [i, j]),
      );
      const before = nodes.map(() => 0);
      for (const [i, j] of arcs) before[j] |= before[i] | (1 << i);
      const sizes = upTo(1 << nodes.length).map((set) => {
        const members = nodes.filter((v) => (set >> v) & 1);
        return members.some((v) => before[v] & set) ? 0 : members.length;
      });
      const result = chainCover({ arcs, nodes: nodes.toReversed() }, { trace: true });
      expect([result.objective, result.trace.omitted]).to.deep.equal([Math.max(...sizes), 0]);
      expectVerified(result);
      if (seed < 10) expect(toText(result.trace) + toText(result)).not.to.match(/undefined|NaN/);
    }
  });

  it("lets a chain skip a node that another holds", () => {
    const { chains, antichain } = chainCover(CROSS);
    expect(chains).to.deep.equal([
      ["a", "c", "d"],
      ["b", "e"],
    ]);
    expect(antichain).to.deep.equal(["d", "e"]);
  });

  it("finds Sperner's number among the subsets of twelve things", () => {
    const arcs = upTo(1 << 12).flatMap((set) =>
      upTo(12)
        .filter((k) => !((set >> k) & 1))
        .map((k) => [set, set | (1 << k)]),
    );
    const result = chainCover(arcs);
    expect(result.objective).to.equal(924);
    expectVerified(result);
  });

  it("returns a circuit, and stops with what it has", () => {
    const circular = chainCover([...CROSS, ["d", "a"]]);
    expect(circular.status).to.equal("infeasible");
    const stopped = chainCover(CROSS, { iterationLimit: 1 });
    expect([stopped.status, stopped.objective, stopped.bound]).to.deep.equal(["stopped", 4, 2]);
    [circular, stopped].forEach(expectVerified);
  });

  it("has a checker that rejects spoiled answers", () => {
    const result = chainCover(CROSS);
    expectRejected({ ...result, chains: [["a", "c", "d"], ["b"]] }, "chains");
    expectRejected(
      {
        ...result,
        chains: [
          ["a", "c"],
          ["b", "d", "e"],
        ],
      },
      "chains",
    );
    expectRejected({ ...result, antichain: ["a", "e"] }, "antichain");
    expectRejected({ ...result, antichain: ["a"] }, "antichain");
    expectRejected({ ...result, status: "infeasible" }, "circuit");
  });
});

describe("birkhoffDecomposition", () => {
  function mixture(seed, size, weightOf) {
    const random = seededRandom(seed);
    const rows = upTo(size).map(() => Array(size).fill(0));
    for (let term = 0; term <= seed % 30; term++) {
      const [weight, keys] = [weightOf(random), upTo(size).map(random)];
      upTo(size)
        .sort((a, b) => keys[a] - keys[b])
        .forEach((j, i) => (rows[i][j] += weight));
    }
    return rows;
  }

  it("rebuilds random mixtures from no more terms than the theorem allows", () => {
    for (let seed = 0; seed < 200; seed++) {
      const size = 1 + (seed % 8);
      const rows = mixture(
        seed,
        size,
        seed % 3 ? (random) => random() : (random) => random.integer(1, 9),
      );
      const result = birkhoffDecomposition(rows);
      expect(result.terms.length).to.be.at.most(size * size - 2 * size + 2);
      expectClose(
        result.objective,
        rows[0].reduce((sum, own) => sum + own),
        1e-12,
      );
      expectVerified(result);
    }
  });

  it("splits decimals exactly, and thirds without a remainder", () => {
    const result = birkhoffDecomposition(
      [
        [0.7, 0.3],
        [0.3, 0.7],
      ],
      { trace: true },
    );
    expect(result.terms.map(({ weight }) => weight)).to.deep.equal([0.7, 0.3]);
    expect(toText(result.trace)).to.contain("The least of them is 0.3");
    expect(birkhoffDecomposition(Array(3).fill(Array(3).fill(1 / 3))).terms).to.have.length(3);
    for (const rows of [[], [[0]]]) expect(birkhoffDecomposition(rows).terms).to.deep.equal([]);
  });

  it("stops with a part of the matrix", () => {
    const result = birkhoffDecomposition(
      [
        [0.7, 0.3],
        [0.3, 0.7],
      ],
      { iterationLimit: 1 },
    );
    expect([result.status, result.objective, result.bound]).to.deep.equal(["stopped", 0.7, 1]);
    expectVerified(result);
  });

  it("names the line or the cell that is wrong", () => {
    expectRefusal(
      () =>
        birkhoffDecomposition([
          [1, 0],
          [1, 0],
        ]),
      /column 0 adds up to 2/,
    );
    expectRefusal(
      () =>
        birkhoffDecomposition([
          [2, -1],
          [-1, 2],
        ]),
      /matrix\[0\]\[1\] is -1/,
    );
    expectRefusal(() => birkhoffDecomposition([[1, 0]]), /square/);
  });

  it("has a checker that rejects spoiled answers", () => {
    const result = birkhoffDecomposition([
      [0.7, 0.3],
      [0.3, 0.7],
    ]);
    const [first, second] = result.terms;
    expectRejected({ ...result, terms: [first], objective: 0.7 }, "sum");
    expectRejected(
      { ...result, terms: [first, { ...second, matches: vector([0, 0]) }] },
      "certificate",
    );
    expectRejected({ ...result, terms: [first, second, { ...first, weight: 0 }] }, "terms");
  });
});
