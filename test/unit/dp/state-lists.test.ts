import { expect } from "chai";
import fc from "fast-check";
import { redundancyPlan, seededRandom, stagePlan, toText, vector } from "../../../kernel-lib/src";
import {
  expectClose,
  expectRefusal,
  expectRejected,
  expectVerified,
} from "../../support/expectations";
import { markupOf } from "../../support/views";

const METHODS = ["bounded", "pareto"] as const;

/** Every plan that fits, as [value, ...uses]. */
function allPlans(stages, capacity) {
  let plans = [[0, ...capacity.map(() => 0)]];
  for (const choices of stages) {
    plans = plans.flatMap(([value, ...used]) =>
      choices.map((choice) => [value + choice.value, ...used.map((x, i) => x + choice.uses[i])]),
    );
  }
  return plans.filter(([, ...used]) => used.every((x, i) => x <= capacity[i]));
}

function frontOf(plans, sign) {
  const distinct = [...new Map(plans.map((plan) => [String(plan), plan])).values()] as number[][];
  const dominates = (a, b) =>
    a !== b && a.every((x, i) => (i ? x <= b[i] : sign * x >= sign * b[0]));
  return distinct
    .filter((b) => !distinct.some((a) => dominates(a, b)))
    .map(String)
    .sort();
}

const problems = fc.integer({ min: 1, max: 4 }).chain((count) => {
  const amounts = (max) => fc.array(fc.nat(max), { minLength: count, maxLength: count });
  const choice = fc.record({ value: fc.integer({ min: -5, max: 12 }), uses: amounts(6) });
  return fc.record({
    sense: fc.constantFrom("min" as const, "max" as const),
    capacity: amounts(22),
    stages: fc.array(fc.array(choice, { maxLength: 4 }), { maxLength: 5 }),
  });
});

function randomProblem(count: number, resources: number, most = 30, choices = 4) {
  const random = seededRandom(count + resources);
  const stages = Array.from({ length: count }, () =>
    Array.from({ length: choices }, () => {
      const uses = Array.from({ length: resources }, () => random.integer(0, most));
      return { uses, value: uses.reduce((a, b) => a + b) + random.integer(0, 9) };
    }),
  );
  return { stages, capacity: Array(resources).fill((count * most) / 2) };
}

describe("stagePlan", () => {
  it("finds the optimum and the front that brute force finds", () => {
    fc.assert(
      fc.property(problems, ({ sense, ...problem }) => {
        const sign = sense === "max" ? 1 : -1;
        const plans = allPlans(problem.stages, problem.capacity);
        for (const method of METHODS) {
          const result = stagePlan(problem, { sense, method, trace: true });
          expect(result.objective).to.equal(sign * Math.max(...plans.map(([x]) => sign * x)) + 0);
          expect(result.status).to.equal(plans.length > 0 ? "optimal" : "infeasible");
          expectVerified(result);
          for (const value of [result, result.trace, result.problem]) toText(value);
          const front = result.front.map(({ value, uses }) => String([value, ...uses.toArray()]));
          expect(front.sort()).to.deep.equal(method === "pareto" ? frontOf(plans, sign) : []);
        }
      }),
      { numRuns: 200, seed: 61 },
    );
  });

  it("finds a long front under three resources", () => {
    const problem = randomProblem(6, 3);
    const { front } = stagePlan(problem, { sense: "max", method: "pareto" });
    expect(front.length).to.be.above(400);
    expect(front.map(({ value, uses }) => String([value, ...uses.toArray()])).sort()).to.deep.equal(
      frontOf(allPlans(problem.stages, problem.capacity), 1),
    );
  });

  it("loses nothing by its bounds when the lists outgrow the quick passes", () => {
    for (const [count, resources] of [
      [40, 1],
      [12, 2],
      [8, 3],
    ]) {
      const problem = randomProblem(count, resources);
      const [bounded, pareto] = METHODS.map((method) =>
        stagePlan(problem, { sense: "max", method }),
      );
      expect(bounded.objective).to.equal(pareto.objective);
      expect(bounded.stats.iterations).to.be.below(pareto.stats.iterations);
    }
  });

  it("adds decimals exactly, and takes amounts with no decimal unit", () => {
    const stage = (uses) => [
      { value: 0, uses: 0 },
      { value: uses, uses },
    ];
    const solve = (capacity, ...sizes) =>
      stagePlan({ capacity, stages: sizes.map(stage) }, { sense: "max" });
    expect(solve(0.3, 0.1, 0.2).objective).to.equal(0.3);
    expectVerified(solve(1, 1 / 3, 1 / 3, 1 / 3, Math.PI));
    expectClose(solve(1, 1 / 3, 1 / 3, 1 / 3, Math.PI).objective, 1);
  });

  it("stops at each limit with a true bound", () => {
    const problem = randomProblem(12, 2);
    const { objective } = stagePlan(problem, { sense: "max" });
    for (const limit of [{ iterationLimit: 50 }, { timeLimit: 0 }, { memoryLimit: 0.01 }]) {
      const result = stagePlan(problem, { sense: "max", method: "pareto", ...limit });
      expect(result).to.include({ status: "stopped", stoppedBy: Object.keys(limit)[0] });
      expect(objective).to.be.within(result.objective, result.bound);
      expectVerified(result);
    }
  });

  it("names the place of bad input", () => {
    const solve =
      (choice, capacity: never | object = { kg: 1 }) =>
      () =>
        stagePlan({ capacity, stages: { a: [choice], b: [choice] } } as never);
    expectRefusal(solve({ value: NaN, uses: 0 }), 'stages["a"][0].value is NaN');
    expectRefusal(solve({ value: 1, uses: { kg: -1 } }), 'uses["kg"] is -1');
    expectRefusal(solve({ value: 1, uses: { lb: 1 } }), '"lb", which has no capacity');
    expectRefusal(solve({ value: 1, uses: [1, 2] }), "2 entries for 1");
    expectRefusal(solve({ value: 1, uses: 1 }, []), "capacity is empty");
    expectRefusal(solve({ value: 2 ** 53 - 1, uses: 0 }), "2^53");
  });

  it("has its spoiled answers rejected", () => {
    const result = stagePlan(randomProblem(4, 2), { sense: "max", method: "pareto" });
    const { problem, front } = result;
    expectRejected({ ...result, objective: 1, bound: 1 } as never, "objective");
    expectRejected({ ...result, choices: vector([0, 1, 2, 9]) } as never, "choices");
    expectRejected({ ...result, problem: { ...problem, capacity: [1, 1] } } as never, "choices");
    expectRejected({ ...result, front: [...front, front[0]] } as never, "front");
    expectRejected(
      { ...result, front: [{ ...front[1], value: front[0].value + 1 }] } as never,
      "front",
    );
  });
});

describe("redundancyPlan", () => {
  const book = {
    capacity: { weight: 14, cost: 4 },
    parts: [
      [0.1, 3],
      [0.2, 5],
      [0.3, 4],
    ].map(([failure, weight]) => ({ failure, uses: { weight, cost: 1 } })),
  };

  it("solves the book's example", () => {
    for (const method of METHODS) {
      const result = redundancyPlan(book, { method });
      expectClose(result.objective, 0.864864, 1e-12);
      expect(result.spares.toArray()).to.deep.equal([1, 1, 1]);
      expectVerified(result);
    }
    // The book keeps 7 and 8: it overlooks that (0.9504, 8, 2) dominates (0.8928, 10, 2), among others.
    expect(redundancyPlan(book, { method: "pareto" }).listSizes).to.deep.equal([5, 6, 6]);
  });

  it("agrees with brute force on hot, cold and mixed spares", () => {
    const part = fc.record({
      failure: fc.nat(95).map((x) => x / 100),
      standby: fc.constantFrom("hot", "cold"),
      uses: fc.tuple(fc.integer({ min: 1, max: 5 }), fc.nat(4)),
    });
    const survival = ({ failure, standby }, k) => {
      if (standby === "hot") return 1 - failure ** (k + 1);
      const term = (i) => (i === 0 ? 1 - failure : (term(i - 1) * -Math.log(1 - failure)) / i);
      return Array.from({ length: k + 1 }, (_, i) => term(i)).reduce((a, b) => a + b);
    };
    fc.assert(
      fc.property(fc.array(part, { maxLength: 4 }), fc.nat(8), fc.nat(10), (parts, a, b) => {
        const stages = parts.map((each) =>
          Array.from({ length: a + 1 }, (_, k) => ({
            value: Math.log(survival(each, k)),
            uses: each.uses.map((x) => k * x),
          })),
        );
        const best = Math.exp(Math.max(...allPlans(stages, [a, b]).map(([x]) => x)));
        const tenths = parts.map((each) => ({ ...each, uses: each.uses.map((x) => x / 10) }));
        for (const method of METHODS) {
          const result = redundancyPlan({ parts: tenths, capacity: [a / 10, b / 10] }, { method });
          expectClose(result.objective, best, 1e-12);
          expectVerified(result);
        }
      }),
      { numRuns: 120, seed: 67 },
    );
  });

  it("tells plans apart when their reliability rounds to 1", () => {
    const parts = [1e-6, 1e-3].map((failure) => ({ failure, uses: 1 }));
    const result = redundancyPlan({ parts, capacity: 10 });
    expect(result.spares.toArray()).to.deep.equal([3, 7]);
    expectClose(result.failure / 2e-24, 1);
  });

  it("takes a listed law, and a limit on spares", () => {
    const parts = [
      { failure: [0.5, 0.4, 0.01], uses: 1 },
      { failure: 0.5, uses: 0, maxSpares: 2 },
    ];
    const result = redundancyPlan({ parts, capacity: 9 });
    expectClose(result.objective, 0.99 * 0.875);
    expectVerified(result);
  });

  it("has a plan even with no time", () => {
    const result = redundancyPlan(book, { timeLimit: 0 });
    expect(result.status).to.equal("stopped");
    expect(0.864864).to.be.within(result.objective, result.bound);
    expectVerified(result);
  });

  it("refuses what has no answer", () => {
    const solve =
      (part, capacity = 5) =>
      () =>
        redundancyPlan({ parts: [part], capacity });
    expectRefusal(solve({ failure: 1, uses: 1 }), "parts[0].failure is 1");
    expectRefusal(solve({ failure: 0.5, uses: 0 }), "give maxSpares");
    expectRefusal(solve({ failure: 0.5, uses: 1, standby: "warm" }), 'standby is "warm"');
    expectRefusal(
      solve({ failure: 0.999999, uses: 1 }, 1e9),
      /limit is 100,000; give it maxSpares/,
    );
  });

  it("has its spoiled answers rejected", () => {
    const result = redundancyPlan(book, { method: "pareto" });
    expectRejected({ ...result, spares: vector([2, 1, 1]) } as never, "spares");
    expectRejected({ ...result, failure: 0.1 } as never, "spares");
    expectRejected({ ...result, objective: 0.9, bound: 0.9 } as never, "objective");
    expectRejected({ ...result, front: result.front.toReversed() } as never, "front");
  });

  it("keeps names as text", () => {
    const result = redundancyPlan(
      { parts: [{ name: "<i>", failure: 0.1, uses: 1 }], capacity: 2 },
      { trace: true },
    );
    for (const value of [result, result.trace, result.problem])
      expect(markupOf(value)).to.include("&lt;i&gt;").and.not.include("<i>");
  });
});
