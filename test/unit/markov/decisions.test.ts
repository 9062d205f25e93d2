import { readFileSync } from "node:fs";
import { expect } from "chai";
import {
  analyseChain,
  evaluatePolicy,
  markovChain,
  markovDecisionProcess,
  matrix,
  policyChain,
  solveMdp,
  sparseMatrix,
  stochasticInventory,
} from "../../../kernel-lib/src";
import {
  expectClose,
  expectRefusal,
  expectRejected,
  expectVerified,
} from "../../support/expectations";
import { dataPath, describeWithData, optima } from "../../support/shared-data";

const SHARED = [
  "adaptive-policy-iteration",
  "policy-iteration",
  "value-iteration",
  "linear-program",
] as const;
const DISCOUNTED = [...SHARED, "modified-policy-iteration"] as const;
const AVERAGE = [...SHARED, "relative-value-iteration"] as const;

const twoStates = {
  transitions: [
    [
      [0.5, 0.5],
      [0.8, 0.2],
    ],
    [
      [0, 1],
      [0.1, 0.9],
    ],
  ],
  reward: [
    [5, 10],
    [-1, 2],
  ],
};
const threeStates = {
  transitions: [
    [
      [0.25, 0.25, 0.5],
      [0.75, 0, 0.25],
      [0.5, 0.5, 0],
    ],
    [
      [0, 0.25, 0.75],
      [0.25, 0, 0.75],
      [0.25, 0.25, 0.5],
    ],
  ],
  reward: [
    [0.55, 0.75],
    [1, 0.8],
    [1.2, 1],
  ],
};
const end = { actions: { rest: { to: "end" } } };
const dawdler = {
  states: {
    door: { actions: { leave: { cost: 5, to: "end" }, wait: { cost: 0, to: "door" } } },
    end,
  },
};

describeWithData("Howard's problems", "mdp", () => {
  const table = (file) =>
    readFileSync(dataPath("mdp", file), "utf8")
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split("\t"));
  const optimum = (name) => Number(optima("mdp").find(({ file }) => file === name).optimum);

  it("runs the taxicab", () => {
    const rows = table("howard-taxicab.tsv");
    const actions = (town) =>
      rows
        .filter(([own]) => own === town)
        .map(([, name, ...rest]) => ({
          name,
          to: rest.slice(0, 3).map(Number),
          reward: rest.slice(3).map(Number),
        }));
    const taxicab = markovDecisionProcess({ states: ["A", "B", "C"], actions });
    for (const method of AVERAGE) {
      const result = solveMdp(taxicab, { method });
      expectClose(result.objective, optimum("howard-taxicab.tsv#average-reward"), 1e-9);
      expect(result.policy.toArray()).to.deep.equal(["stand", "stand", "stand"]);
      expectVerified(result);
    }
    for (const method of DISCOUNTED) {
      const result = solveMdp(taxicab, { method, discount: 0.9 });
      expectClose(result.values.get("A"), optimum("howard-taxicab.tsv#discount-0.9:A"), 1e-10);
      expectVerified(result);
    }
  });

  it("replaces the automobile", () => {
    const cars = table("howard-automobile.tsv").map((row) => row.map(Number));
    const drive = (age, paid) => ({
      cost: paid + cars[age][3],
      to: [
        [Math.min(age + 1, 40), cars[age][4]],
        [40, 1 - cars[age][4]],
      ],
    });
    const actions = (age) => [
      ["keep", drive(age, 0)],
      ...cars.slice(0, 40).map(([other, price]) => [other, drive(other, price - cars[age][2])]),
    ];
    const automobile = markovDecisionProcess({
      states: cars.slice(1).map(([age]) => age),
      actions,
    });
    for (const method of AVERAGE) {
      const result = solveMdp(automobile, { method });
      expectClose(result.objective, optimum("howard-automobile.tsv#average-cost"), 1e-10);
      expect([1, 3, 25, 26].map((age) => result.policy.get(age))).to.deep.equal([
        12,
        "keep",
        "keep",
        12,
      ]);
      expectVerified(result);
    }
  });
});

describe("hard decision processes", () => {
  it("gives the right values with the right policy, by every method", () => {
    for (const method of DISCOUNTED) {
      const result = solveMdp(twoStates, { discount: 0.99, method });
      expect(result.policy.toArray()).to.deep.equal([1, 0]);
      expect(result.values.get(0)).to.be.closeTo(392.29910714, 1e-8);
      expect(result.values.get(1)).to.be.closeTo(386.16071429, 1e-8);
    }
  });

  it("gives 0 where all rewards are 0", () => {
    const idle = {
      ...twoStates,
      reward: [
        [0, 0],
        [0, 0],
      ],
    };
    for (const options of [
      ...DISCOUNTED.map((method) => ({ method, discount: 0.9 })),
      ...AVERAGE.flatMap((method) => [{ method }, { method, criterion: "total" as const }]),
      { horizon: 3 },
    ]) {
      const result = solveMdp(idle, options);
      expect([result.status, result.residual, ...result.values.toArray()]).to.deep.equal([
        "optimal",
        0,
        0,
        0,
      ]);
      expectVerified(result);
    }
  });

  it("takes the average where there is no discount, as rewards and as costs", () => {
    for (const method of AVERAGE) {
      const [best, least] = (["max", "min"] as const).map((sense) =>
        solveMdp(threeStates, { discount: 1, sense, method }),
      );
      expectClose(best.objective, 0.9756757);
      expectClose(least.objective, 0.8425);
      expect([best, least].map(({ policy }) => policy.toArray())).to.deep.equal([
        [1, 0, 0],
        [0, 0, 1],
      ]);
    }
  });

  it("is not misled by a second solution of Bellman's equation", () => {
    const bribe = {
      states: {
        door: { actions: { take: { reward: 1, to: "fine" }, wait: { to: "door" } } },
        fine: { actions: { pay: { reward: -3, to: "end" } } },
        end,
      },
    };
    for (const process of [dawdler, bribe]) {
      const result = solveMdp(process, { criterion: "total", method: "policy-iteration" });
      expect([result.policy.get("door"), result.objective]).to.deep.equal(["wait", 0]);
    }
  });

  it("says which totals are infinite, however small the risk", () => {
    const pit = { actions: { sit: { cost: 1, to: "pit" } } };
    const ledge = {
      actions: { jump: { cost: 1, to: { end: 1, pit: 1e-15 } }, walk: { cost: 9, to: "end" } },
    };
    const result = solveMdp({ states: { ledge, pit, end } }, { criterion: "total" });
    expect([result.status, ...result.values.toArray()]).to.deep.equal([
      "infeasible",
      9,
      Infinity,
      0,
    ]);
    expectVerified(result);
    expect(solveMdp(twoStates, { criterion: "total" }).status).to.equal("unbounded");
  });

  it("keeps the policy right at a discount very near 1, and at any scale", () => {
    for (const [discount, scale] of [
      [1 - 1e-12, 1],
      [0.99, 1e-30],
      [0.99, 1e30],
    ]) {
      const rewards = twoStates.reward.map((row) => row.map((own) => own * scale));
      const result = solveMdp({ ...twoStates, reward: rewards }, { discount });
      expect([result.status, ...result.policy.toArray()]).to.deep.equal(["optimal", 1, 0]);
      expectClose(
        (result.objective * (1 - discount)) / scale,
        discount > 0.999 ? 35 / 9 : 3.9229910714,
        1e-9,
      );
      expectVerified(result);
    }
  });

  it("weighs rare moves between nearly separate parts", () => {
    const rare = 1e-12;
    const part = (own, other, reward, moves) => ({
      actions: moves.map((chance) => ({
        reward,
        to: { [own]: 1 - chance * rare, [other]: chance * rare },
      })),
    });
    const result = solveMdp({
      states: { poor: part("poor", "rich", 0, [1, 3]), rich: part("rich", "poor", 1, [2, 1]) },
    });
    expectClose(result.objective, 0.75, 1e-13);
    expectVerified(result);
  });

  it("stops with bounds that hold", () => {
    for (const options of [{ discount: 0.99 }, {}]) {
      const best = solveMdp(threeStates, options).objective;
      for (const iterationLimit of [0, 1, 3]) {
        const result = solveMdp(threeStates, {
          ...options,
          method: "value-iteration",
          iterationLimit,
        });
        expect(result.stoppedBy).to.equal("iterationLimit");
        expect(best).to.be.within(result.objective, result.bound);
        expectVerified(result);
      }
    }
  });
});

describe("the forms of a decision process", () => {
  it("reads the same process from matrices of every kind, and from labelled data", () => {
    const [first, second] = twoStates.transitions;
    const action = (a, s) => ({ to: twoStates.transitions[a][s], reward: twoStates.reward[s][a] });
    const expected = solveMdp(twoStates, { discount: 0.9 }).values.toArray();
    for (const form of [
      {
        ...twoStates,
        transitions: [matrix(first), sparseMatrix(second)],
        reward: matrix(twoStates.reward),
      },
      {
        ...twoStates,
        transitions: [
          first.map((row) => Float64Array.from(row)),
          [
            { 1: 1 },
            [
              [0, 0.1],
              [1, 0.4],
              [1, 0.5],
            ],
          ],
        ],
      },
      {
        ...twoStates,
        reward: [
          [
            [4, 6],
            [-1, -1],
          ],
          [
            [99, 10],
            [2, 2],
          ],
        ],
      },
      {
        transitions: { a: first, b: second },
        states: ["x", "y"],
        reward: { y: { b: 2, a: -1 }, x: { a: 5, b: 10 } },
      },
      {
        actions: { x: [action(0, 0), action(1, 0)], y: { a: action(0, 1), b: action(1, 1) } },
        start: "y",
      },
      {
        states: ["__proto__", "1"],
        actions: (s) => new Map([0, 1].map((a) => [a, action(a, +(s === "1"))])),
      },
    ]) {
      solveMdp(form, { discount: 0.9 })
        .values.toArray()
        .forEach((value, i) => expectClose(value, expected[i], 1e-12));
    }
  });

  it("leaves out an action whose reward is −Infinity", () => {
    const result = solveMdp(
      {
        ...twoStates,
        reward: [
          [5, -Infinity],
          [-1, 2],
        ],
      },
      { discount: 0.99 },
    );
    expect(result.problem.action).to.deep.equal([0, 0, 1]);
  });

  it("names the state and the action of every fault", () => {
    const withAction = (go) => () => solveMdp({ states: { s: { actions: { go } } } });
    expectRefusal(
      withAction({ to: { s: 0.9 } }),
      'state "s", action "go": the probabilities sum to 0.9',
    );
    expectRefusal(
      withAction({
        to: [
          ["s", 2],
          ["s", -1],
        ],
      }),
      /state "s", action "go": the probability of "s" is -1/,
    );
    expectRefusal(withAction({ to: { s: NaN } }), /action "go": the probability of "s" is NaN/);
    expectRefusal(withAction({ to: "t" }), /state "s", action "go": there is no state "t"/);
    expectRefusal(withAction({}), /state "s", action "go" is undefined/);
    expectRefusal(withAction({ to: "s", reward: "1" }), /action "go": the reward or cost is "1"/);
    expectRefusal(withAction({ to: "s", duration: 0 }), /action "go": the duration is 0/);
    expectRefusal(withAction({ to: "s", reward: 1, cost: 1 }), /both rewards and costs/);
    expectRefusal(
      withAction({ to: "s", rewrad: 1 }),
      /unknown key "rewrad" in state "s", action "go"/,
    );
    expectRefusal(() => solveMdp({ states: { s: { actions: {} } } }), 'state "s" has no action');
    expectRefusal(() => solveMdp({ states: {} }), /no states/);
    expectRefusal(
      () =>
        solveMdp({
          ...twoStates,
          reward: [
            [1, 2, 3],
            [1, 2, 3],
          ],
        }),
      /state 0: 3 entries for 2 actions/,
    );
    expectRefusal(
      () => solveMdp({ transitions: [[[1, 0], [1]]], reward: [1, 2] }),
      /state 1, action 0: the list has 1 entries/,
    );
    expectRefusal(() => evaluatePolicy(twoStates, [0, 2]), /state 1 the action 2; it has 0, 1/);
  });

  it("refuses options that do not go together", () => {
    expectRefusal(() => solveMdp(twoStates, { discount: 1.1 }), /discount is 1.1/);
    expectRefusal(
      () => solveMdp(twoStates, { discount: 0.9, criterion: "average" }),
      /does not go with/,
    );
    expectRefusal(
      () => solveMdp(twoStates, { method: "backward-induction" }),
      /criterion "average", method/,
    );
    expectRefusal(() => solveMdp(twoStates, { terminal: [1, 2] }), /need a horizon/);
    expectRefusal(() => solveMdp(twoStates, { horizon: 1e9 }), /the limit is/);
    expectRefusal(() => solveMdp(twoStates, { sweeps: 3 }), /modified-policy-iteration/);
  });
});

describe("stochastic inventory", () => {
  const store = { maxStock: 12, setupCost: 12, unitCost: 1, holdingCost: 0.5, shortageCost: 8 };
  const demand = [0.1, 0.3, 0.4, 0.2];

  it("orders up to S below s, at the cost that a renewal argument gives", () => {
    const result = solveMdp(stochasticInventory({ ...store, demand }));
    const top = result.policy.get(0) as number;
    const low = result.policy.toArray().findIndex((level, stock) => level === stock);
    expect(result.policy.toArray()).to.deep.equal(
      result.policy.labels.map((own: number) => (own < low ? top : own)),
    );
    // The expected cost and length of a cycle, from each level to the next order.
    const [cost, length] = [[], []];
    for (let level = low; level <= top; level++) {
      [cost[level], length[level]] = [0, 1];
      demand.forEach((p, units) => {
        const left = Math.max(0, level - units);
        cost[level] += p * (0.5 * left + 8 * Math.max(0, units - level));
        if (left < low) cost[level] += p * (12 + top - left);
        else if (units > 0)
          [cost[level], length[level]] = [
            cost[level] + p * cost[left],
            length[level] + p * length[left],
          ];
      });
      [cost[level], length[level]] = [cost[level] / 0.9, length[level] / 0.9];
    }
    expectClose(result.objective, cost[top] / length[top]);
    expectClose(
      analyseChain(policyChain(result.problem, result.policy)).objective,
      result.objective,
    );
  });

  it("gains nothing from the last demand if demands are independent", () => {
    const chain = markovChain(demand.map(() => demand));
    const [blind, informed] = [demand, chain].map((own) =>
      solveMdp(stochasticInventory({ ...store, demand: own })),
    );
    expectClose(informed.objective, blind.objective);
    expect(informed.policy.get("0,3")).to.equal(blind.policy.get(0));
  });

  it("refuses a bad demand and a huge store", () => {
    expectRefusal(
      () => stochasticInventory({ maxStock: 2, demand: { 1.5: 1 } }),
      /a demand is "1.5"/,
    );
    expectRefusal(
      () => stochasticInventory({ maxStock: 2, demand: [0.5] }),
      /demand: the probabilities sum to 0.5/,
    );
    expectRefusal(() => stochasticInventory({ maxStock: 1e6, demand }), /the limit is/);
  });
});

describe("the checker of decision processes", () => {
  const shifted = (vector, by) => vector.map((value) => value + by);
  const flipped = ({ policy }) => policy.map((action) => 1 - action);

  it("rejects spoiled discounted answers", () => {
    const result = solveMdp(twoStates, { discount: 0.99 });
    const values = shifted(result.values, 1e-5);
    expectRejected({ ...result, values }, "Bellman equation");
    expectRejected({ ...result, values: shifted(values, NaN) }, "Bellman equation");
    expectRejected({ ...result, values, residual: 1e-6 }, "error");
    expectRejected({ ...result, values, residual: 1e-6, error: 1e-4 }, "error");
    expectRejected({ ...result, policy: flipped(result) }, "policy");
    expectRejected({ ...result, policy: shifted(result.policy, 5) }, "policy");
    expectRejected({ ...result, objective: 400 }, "objective");
  });

  it("rejects spoiled gains, biases and totals", () => {
    const result = solveMdp(threeStates);
    expectRejected({ ...result, gain: shifted(result.gain, 1e-3) }, "Bellman equation");
    expectRejected(
      { ...result, bias: shifted(result.bias, 1), values: shifted(result.bias, 1) },
      "bias",
    );
    expectRejected({ ...result, values: shifted(result.values, 1) }, "values");
    expectRejected(
      { ...evaluatePolicy(threeStates, [0, 0, 1]), problem: result.problem },
      "Bellman equation",
    );

    const total = { criterion: "total" } as const;
    const problem = markovDecisionProcess(dawdler);
    expectRejected({ ...evaluatePolicy(dawdler, { door: "leave" }, total), problem }, "bias");
    expectRejected({ ...solveMdp(twoStates, total), status: "optimal" }, "values");
    const fork = markovDecisionProcess({
      transitions: [
        [
          [1, 0],
          [0, 1],
        ],
        [
          [0, 1],
          [0, 1],
        ],
      ],
      reward: [
        [1, 0],
        [2, 2],
      ],
    });
    expectRejected({ ...evaluatePolicy(fork, [0, 0]), problem: fork }, "gain");
  });

  it("rejects a spoiled stage", () => {
    const result = solveMdp(twoStates, { horizon: 4 });
    const spoil = (change) => ({
      ...result,
      stages: result.stages.with(2, { ...result.stages[2], ...change }),
    });
    expectRejected(spoil({ values: shifted(result.stages[2].values, 1e-3) }), "Bellman equation");
    expectRejected(spoil({ policy: flipped(result.stages[2]) }), "policy");
    expectRejected({ ...result, policy: flipped(result) }, "first decision");
  });
});
