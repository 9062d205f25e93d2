// Sizes at which elimination, iteration and the choice between them all come into play.
import { expect } from "chai";
import {
  analyseChain,
  firstPassage,
  markovChain,
  markovDecisionProcess,
  seededRandom,
  solveMdp,
} from "../../../kernel-lib/src";
import { expectClose, expectVerified } from "../../support/expectations";
import {
  corridorProcess,
  cycleProcess,
  gridProcess,
  queueProcess,
  randomProcess,
} from "../../support/processes";

const range = (count: number) => Array.from({ length: count }, (_, i) => i);

/** Each part is three random permutations, so it is uniform inside. State 0 of each leads on. */
function weaklyJoined(size: number, chancesOfLeaving: number[]) {
  const random = seededRandom(1985);
  const shuffled = () =>
    range(size)
      .map((i) => [random(), i])
      .sort((a, b) => a[0] - b[0])
      .map(([, i]) => i);
  return chancesOfLeaving.flatMap((leaving, part) => {
    const maps = [range(size).map((i) => (i + 1) % size), shuffled(), shuffled()];
    const onward = size * ((part + 1) % chancesOfLeaving.length);
    return range(size).map((i) => [
      ...maps.map((map) => [part * size + map[i], 0.25]),
      [part * size + i, i === 0 ? 0.25 - leaving : 0.25],
      [onward, i === 0 ? leaving : 0],
    ]);
  });
}

describe("large chains", () => {
  it("weighs large random parts that are joined by tiny probabilities", () => {
    const result = analyseChain(
      markovChain(weaklyJoined(1500, [1e-14, 2e-14, 4e-14]), { reward: { 1: 1500 } }),
    );
    [4 / 7, 2 / 7, 1 / 7].forEach((weight, part) =>
      expectClose(1500 * result.stationary.get(1500 * part + 77), weight, 1e-10),
    );
    expectClose(result.objective, 4 / 7, 1e-10);
    expectVerified(result);
  });

  it("times a rare escape from a large random part", () => {
    const passage = firstPassage(weaklyJoined(1500, [1e-13, 1e-13]), { to: 1500 });
    expectClose(passage.steps.get(0), 1500 / 1e-13, 1e-10);
    expectVerified(passage);
  });

  it("finds a queue's probabilities far beyond the range of their ratios", () => {
    const size = 20_000;
    // The first states drift the other way, so that a walk from the start is misled.
    const up = (i) => (i < 30 ? 0.1 : 0.9);
    const result = analyseChain(
      range(size).map((i) => [
        [Math.min(size - 1, i + 1), up(i)],
        [Math.max(0, i - 1), 1 - up(i)],
      ]),
    );
    expectClose(result.stationary.get(size - 1), 8 / 9, 1e-12);
    expectClose(result.stationary.get(size - 201) * 9 ** 200, 8 / 9, 1e-10);
    expectVerified(result);
  });

  it("balances two wells on a grid, with no weak link between them", () => {
    const side = 50;
    const height = (cell) =>
      40 * Math.sin((Math.PI * (cell % side)) / (side - 1)) + (cell % side) / side;
    const rows = range(side * side).map((cell) => {
      const near = [
        cell % side > 0 && cell - 1,
        cell % side < side - 1 && cell + 1,
        cell - side,
        cell + side,
      ];
      const moves = near
        .filter((to) => to !== false && to >= 0 && to < side * side)
        .map((to: number) => [to, Math.min(1, Math.exp(height(cell) - height(to))) / 5]);
      return [...moves, [cell, moves.reduce((left, [, p]) => left - p, 1)]];
    });
    const { stationary } = analyseChain(rows);
    expectClose(stationary.get(0) / stationary.get(side - 1), Math.exp(height(side - 1)), 1e-9);
  });

  it("takes a long cycle, and a state that leads everywhere", () => {
    const size = 20_000;
    const cycle = analyseChain(range(size).map((i) => [[(i + 1) % size, 1]]));
    expect([cycle.classes[0].period, cycle.stationary.get(5)]).to.deep.equal([size, 1 / size]);
    const renewal = range(size).map((i) => ({
      actions: [{ reward: +(i === 0), to: i ? i - 1 : range(size).map(() => 1 / size) }],
    }));
    const result = solveMdp({ states: renewal }, { discount: 0.9999, method: "policy-iteration" });
    expectClose(result.objective, 1 / (1 - (0.9999 * (1 - 0.9999 ** size)) / (size * 1e-4)));
    expect(result.stats.operations).to.be.below(200 * size);
  });
});

describe("large decision processes", () => {
  const kinds = {
    random: () => randomProcess(2000),
    queue: () => queueProcess(2000),
    grid: () => gridProcess(40),
    "level grid": () => gridProcess(40, 0.1, 0),
    cycle: () => cycleProcess(2000),
    corridor: () => corridorProcess(2000),
  };
  for (const [name, make] of Object.entries(kinds)) {
    it(`solves the ${name} in the work of a few hundred sweeps`, () => {
      const process = markovDecisionProcess(make());
      for (const options of [{ discount: 0.99 }, { discount: 0.99999 }, {}]) {
        const result = solveMdp(process, options);
        expect(result.status).to.equal("optimal");
        expect(result.stats.operations / process.next.length).to.be.below(700);
        expectVerified(result);
      }
      const [ours, plain] = [undefined, "modified-policy-iteration" as const].map((method) =>
        solveMdp(process, { discount: 0.95, method }),
      );
      ours.values.map((value, state) => expect(value).to.be.closeTo(plain.values.get(state), 3e-9));
    });
  }

  it("stops on time, even while it reads", () => {
    let asked = 0;
    const slow = { states: range(100_000), actions: (i) => (asked++, [{ to: i }]) };
    const unread = solveMdp(slow, { timeLimit: 0 });
    expect([unread.stoppedBy, unread.objective, unread.bound]).to.deep.equal([
      "timeLimit",
      -Infinity,
      Infinity,
    ]);
    expect(asked).to.be.below(10_000);
    const grid = markovDecisionProcess(gridProcess(40));
    for (const options of [
      { discount: 0.99 },
      {},
      { horizon: 50 },
      { method: "linear-program" as const },
    ]) {
      const result = solveMdp(grid, { ...options, timeLimit: 0 });
      expect(result.stoppedBy).to.equal("timeLimit");
      expectVerified(result);
    }
    expect(analyseChain(weaklyJoined(3000, [0.1]), { timeLimit: 0 }).stoppedBy).to.equal(
      "timeLimit",
    );
  });
});
