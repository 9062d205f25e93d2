import { expect } from "chai";
import fc from "fast-check";
import {
  analyseChain,
  balayage,
  chainPotential,
  firstPassage,
  markovChain,
  resolvent,
  rieszDecomposition,
  simulateChain,
  verify,
} from "../../../kernel-lib/src";
import {
  expectClose,
  expectRefusal,
  expectRejected,
  expectVerified,
} from "../../support/expectations";
import { chances, smallProcesses } from "./oracle";

const mixed = markovChain(
  {
    start: { start: 0.5, fork: 0.5 },
    fork: { sink: 0.25, left: 0.75 },
    left: { right: 1 },
    right: { left: 1 },
    sink: { sink: 1 },
  },
  { reward: { left: 4, sink: 1 } },
);
/** A fair game that ends at 0 or at 4. */
const ruin = [0, 1, 2, 3, 4].map((i) => (i % 4 ? { [i - 1]: 0.5, [i + 1]: 0.5 } : { [i]: 1 }));
const chains = smallProcesses({ mostActions: 1 }).map((states) =>
  states.map(([own]) => chances(own)),
);
const spoil = (vector, label, by) =>
  vector.map((value, own) => (own === label ? value + by : value));

describe("analyseChain", () => {
  const analysis = analyseChain(mixed);

  it("finds classes, levels, periods, flows, absorption and gains", () => {
    expect(analysis.classes).to.deep.equal([
      { states: ["left", "right"], ergodic: true, level: 0, period: 2 },
      { states: ["sink"], ergodic: true, level: 0, period: 1 },
      { states: ["fork"], ergodic: false, level: 1, period: 0 },
      { states: ["start"], ergodic: false, level: 2, period: 1 },
    ]);
    expect(analysis.stationary.toArray()).to.deep.equal([0, 0, 0.5, 0.5, 1]);
    expect([analysis.flow("left", "right"), analysis.flow("left", "left")]).to.deep.equal([0.5, 0]);
    expect(analysis.absorption.row("start").toArray()).to.deep.equal([0.75, 0.25]);
    expect(analysis.steps.toArray()).to.deep.equal([3, 1, 0, 0, 0]);
    expect(analysis.gain.toArray()).to.deep.equal([1.75, 1.75, 2, 2, 1]);
    expectVerified(analysis);
  });

  it("keeps every digit where a step is too rare to show beside 1", () => {
    const rare = 1e-20;
    const result = analyseChain([
      [0.5, 0.5, 0, 0],
      [0.5, 0.5, rare, 0],
      [0, 0, 0.5, 0.5],
      [3 * rare, 0, 0.5, 0.5],
    ]);
    result.stationary
      .toArray()
      .forEach((share, i) => expectClose(share, i < 2 ? 3 / 8 : 1 / 8, 1e-15));
    expectVerified(result);
  });

  it("reads rewards by transition, and refuses bad rows by name", () => {
    const rows = [
      [0.5, 0.5],
      [1, 0],
    ];
    expect([
      ...markovChain(rows, {
        reward: [
          [2, 4],
          [5, 9],
        ],
      }).reward,
    ]).to.deep.equal([3, 5]);
    expectRefusal(() => markovChain({ a: { a: 0.5 } }), 'state "a": the probabilities sum to 0.5');
    expectRefusal(() => markovChain({ a: { b: 1 } }), /state "a": there is no state "b"/);
    expectRefusal(() => markovChain(rows, { states: ["a"] }), /2 rows, but there are 1 states/);
    expectRefusal(() => analyseChain([]), /no states/);
    expectRefusal(() => firstPassage(rows, { to: 7 }), /to: there is no state 7/);
  });

  it("is rejected when spoiled", () => {
    const withClass = (k, change) => ({
      ...analysis,
      classes: analysis.classes.with(k, { ...analysis.classes[k], ...change }),
    });
    expectRejected(withClass(0, { period: 1 }), "classes");
    expectRejected(withClass(3, { level: 1 }), "classes");
    expectRejected(withClass(2, { ergodic: true }), "classes");
    expectRejected(
      { ...analysis, stationary: spoil(spoil(analysis.stationary, "left", 0.1), "right", -0.1) },
      "stationary",
    );
    expectRejected(
      { ...analysis, stationary: spoil(analysis.stationary, "sink", 1) },
      "stationary",
    );
    expectRejected({ ...analysis, steps: spoil(analysis.steps, "start", 0.01) }, "absorption");
    expectRejected({ ...analysis, absorption: analysis.absorption.map(() => 0.5) }, "absorption");
    expectRejected({ ...analysis, bias: analysis.bias.map((own) => own + 1) }, "gain and bias");
  });
});

describe("firstPassage", () => {
  it("gives the gambler's chances and times", () => {
    const rich = firstPassage(ruin, { to: 4 });
    expect(rich.probability.toArray().map((own) => +own.toFixed(12))).to.deep.equal([
      0, 0.25, 0.5, 0.75, 1,
    ]);
    expect(rich.steps.get(3)).to.equal(Infinity);
    const over = firstPassage(ruin, { to: [0, 4] });
    over.steps.toArray().forEach((steps, i) => expectClose(steps, i * (4 - i)));
    expectRejected({ ...rich, probability: rich.probability.map(() => 1) }, "probability");
    expectRejected({ ...over, steps: spoil(over.steps, 2, 0.1) }, "steps");
  });

  it("returns to a state once in 1 / π steps", () => {
    const agree = (rows) => {
      const passage = firstPassage(rows, { to: 0 });
      const share = analyseChain(rows).stationary.get(0);
      const back = rows[0].reduce((sum, p, j) => (p ? sum + p * passage.steps.get(j) : sum), 1);
      expectClose(1 / back, share);
      expectVerified(passage);
    };
    fc.assert(fc.property(chains, agree), { seed: 1947 });
  });
});

describe("potentials", () => {
  it("has the gambler's resolvent", () => {
    resolvent(ruin).map((visits, i: number, j: number) =>
      expectClose(visits, (Math.min(i, j) * (4 - Math.max(i, j))) / 2),
    );
  });

  it("obeys Riesz's theorem and the three principles on random chains", () => {
    const holds = (rows, amounts, onto) => {
      const { classOf, classes, gain } = analyseChain(
        markovChain(rows, { reward: amounts.slice(0, rows.length) }),
      );
      const charge = rows.map((_, i) => (classes[classOf.get(i)].ergodic ? 0 : amounts[i]));
      const potential = chainPotential(rows, charge);
      const highest = Math.max(0, ...potential.support.map((state) => potential.values.get(state)));
      expect(Math.max(...potential.values.toArray())).to.be.closeTo(highest, 1e-12);

      const parts = rieszDecomposition(rows, potential.values.plus(gain));
      expect([parts.excessive, parts.support]).to.deep.equal([true, potential.support]);
      parts.regular.toArray().forEach((own, i) => expectClose(own, gain.get(i)));

      const set = onto.filter((state) => state < rows.length);
      const swept = balayage(rows, potential.values, { onto: set });
      expect(swept.excessive).to.equal(true);
      expect(set).to.include.members(swept.support);
      swept.values
        .toArray()
        .forEach((own, i) => expect(own).to.be.at.most(potential.values.get(i) + 1e-12));
      [potential, parts, swept].forEach(expectVerified);
    };
    fc.assert(
      fc.property(
        chains,
        fc.array(fc.nat(3), { minLength: 5, maxLength: 5 }),
        fc.array(fc.nat(4)),
        holds,
      ),
      { seed: 1930, numRuns: 200 },
    );
  });

  it("refuses a charge that never ends, and takes one that cancels", () => {
    expectRefusal(
      () => chainPotential(mixed, { left: 1 }),
      /mean 0.5 on the ergodic class of "left"/,
    );
    const result = chainPotential(mixed, { left: 1, right: -1 });
    expect([result.values.get("left"), result.excessive]).to.deep.equal([0.5, false]);
  });

  it("is rejected when spoiled", () => {
    const parts = rieszDecomposition(ruin, [1, 4, 5, 5, 3]);
    expectRejected(
      {
        ...parts,
        regular: parts.regular.map((own) => own - 1),
        potential: parts.potential.map((own) => own + 1),
      },
      "potential",
    );
    expectRejected({ ...parts, regular: spoil(parts.regular, 2, 1) }, "regular");
    expectRejected({ ...parts, excessive: false }, "sum");
    const swept = balayage(ruin, parts.potential, { onto: 2 });
    expect(verify(swept).ok).to.equal(true);
    expectRejected({ ...swept, swept: { ...swept.swept, onto: [1] } }, "swept");
  });
});

describe("simulateChain", () => {
  it("repeats for a seed, and nears the stationary distribution", () => {
    const chain = markovChain(
      [
        [0.9, 0.1, 0],
        [0.2, 0.5, 0.3],
        [1, 0, 0],
      ],
      { reward: [1, 0, 5] },
    );
    const run = (seed, steps = 50) => simulateChain(chain, { seed, steps, from: 2 });
    expect(run(1).path).to.deep.equal(run(1).path).and.not.deep.equal(run(2).path);
    expect(run(1).path.slice(0, 2)).to.deep.equal([2, 0]);
    const [long, analysis] = [run(3, 200_000), analyseChain(chain)];
    long.frequencies.map((share, state) =>
      expectClose(share, analysis.stationary.get(state), 0.005),
    );
    expectClose(long.averageReward, analysis.objective, 0.01);
  });
});
