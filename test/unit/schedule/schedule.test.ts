import { expect } from "chai";
import fc from "fast-check";
import {
  arrowDiagram,
  criticalPath,
  drawGantt,
  seededRandom,
  solveLp,
  taskList,
  timeCostCurve,
  timeCostPlan,
  toText,
} from "../../../kernel-lib/src";
import {
  expectClose,
  expectRefusal,
  expectRejected,
  expectVerified,
} from "../../support/expectations";
import { RUNS } from "../../support/random-graphs";
import { markupOf } from "../../support/views";

/** Tasks 0, 1, 2…, each after some earlier ones, listed backwards. Times and costs are in 1 / unit. */
function projects(most: number, unit = 1) {
  const details = fc.tuple(fc.nat(5), fc.nat(3), fc.nat(6), fc.array(fc.nat(99), { maxLength: 3 }));
  return fc.array(details, { minLength: 1, maxLength: most, size: "max" }).map((list) =>
    list
      .map(([shortest, room, cost, picks], name) => ({
        name,
        duration: (shortest + room) / unit,
        shortest: shortest / unit,
        cost: cost / unit,
        after: name === 0 ? [] : picks.map((pick) => pick % name),
      }))
      .reverse(),
  );
}

/** By plain recursion, with the start of one task put off until a given time. */
function lengthOf(tasks, late?, until = 0) {
  const finish = (name) => {
    const { duration, after } = tasks.find((task) => task.name === name);
    return duration + Math.max(name === late ? until : 0, ...after.map(finish));
  };
  return Math.max(...tasks.map(({ name }) => finish(name)));
}

function costByLp(tasks, deadline) {
  const rows = tasks.flatMap(({ name: k, duration, shortest, after }) => [
    `y${k} <= ${duration - shortest}`,
    `f${k} + y${k} >= ${duration}`,
    `f${k} <= ${deadline}`,
    ...after.map((j) => `f${k} - f${j} + y${k} >= ${duration}`),
  ]);
  const cost = tasks.map((task) => `${task.cost} y${task.name}`).join(" + ");
  return solveLp(
    `minimize ${cost}\nsubject to\n${rows.map((row, i) => `r${i}: ${row}`).join("\n")}`,
  ).objective;
}

const HOUSE = [
  ["dig", 3],
  ["order", 1],
  ["build", 5, ["dig", "order"]],
  ["fence", 2, ["dig"]],
];
const TANGLE = [
  ["a", 1, ["c"]],
  ["b", 1, ["a"]],
  ["c", 1, ["b"]],
  ["d", 1, ["a"]],
];
const BRIDGE = {
  sa: { duration: 3, shortest: 1, cost: 3 },
  ab: { duration: 2, shortest: 1, cost: 1, after: "sa" },
  bt: { duration: 3, shortest: 1, cost: 3, after: ["ab", "sb"] },
  sb: { duration: 4 },
  at: { duration: 4, after: "sa" },
};
const SOLVERS = [
  criticalPath,
  arrowDiagram,
  timeCostCurve,
  (tasks, options?) => timeCostPlan(tasks, { deadline: 6, ...options }),
];

describe("a task list", () => {
  it("names what is wrong with it", () => {
    expectRefusal(() => taskList([["a", 1, ["z"]]]), /"a" comes after "z", but no task/);
    expectRefusal(
      () =>
        taskList([
          ["a", 1],
          ["a", 2],
        ]),
      /"a" occurs twice/,
    );
    expectRefusal(() => taskList([["a", -1]]), /duration of the task "a" is -1/);
    expectRefusal(() => taskList([{ name: "a", duration: 1, before: [] }]), /unknown key "before"/);
    expectRefusal(
      () => taskList({ a: { duration: 2, shortest: 1 } }),
      /cost of the task "a" is missing/,
    );
    expectRefusal(
      () => taskList({ a: { duration: 2, shortest: 3, cost: 1 } }),
      /above its duration/,
    );
    expectRefusal(() => timeCostPlan(BRIDGE, {}), /either a deadline or a budget/);
    expectRefusal(() => drawGantt(taskList(HOUSE)), /takes the result of criticalPath/);
  });

  it("gives every solver's cycle by task name", () => {
    for (const solve of SOLVERS) {
      const result = solve(TANGLE);
      expect([result.status, result.cycle]).to.deep.equal(["infeasible", ["a", "b", "c", "a"]]);
      expect(toText(result)).to.include("a → b → c → a");
      expectVerified(result);
      expectRejected({ ...result, cycle: ["a", "d", "a"] }, "cycle");
      expect(solve([["a", 1, ["a"]]]).cycle).to.deep.equal(["a", "a"]);
    }
  });

  it("may be empty or hold markup, and every solver stops at a limit", () => {
    for (const solve of SOLVERS) {
      for (const tasks of [
        [],
        BRIDGE,
        [
          ["<i>", 0],
          ["dummy 1", 2, "<i>"],
        ],
      ]) {
        const result = solve(tasks, { trace: true });
        expect([result, result.trace, result.problem].map(markupOf).join()).to.not.match(
          /<i>|NaN|>undefined/,
        );
        expectVerified(result);
      }
      const stopped = solve(BRIDGE, { timeLimit: 0 });
      expect(toText(stopped)).to.match(/^stopped/);
      expectVerified(stopped);
    }
  });
});

describe("criticalPath", () => {
  it("finds the length, and the latest start that keeps it", () => {
    const property = fc.property(projects(8), (tasks) => {
      const result = criticalPath(tasks);
      expect(result.objective).to.equal(lengthOf(tasks));
      for (const [name, start] of result.lateStart) {
        expect(lengthOf(tasks, name, start)).to.equal(result.objective);
        expect(lengthOf(tasks, name, start + 1)).to.equal(result.objective + 1);
      }
      for (const unit of [1, 10, 7]) {
        const scaled = criticalPath(
          tasks.map(({ name, duration, after }) => [name, duration / unit, after]),
        );
        expect(scaled.critical).to.deep.equal(result.critical);
        expectVerified(scaled);
      }
    });
    fc.assert(property, RUNS);
  });

  it("schedules a chain of 100,000 tasks", () => {
    const result = criticalPath(
      Array.from({ length: 100_000 }, (_, k) => [k, 0.1, k > 0 ? [k - 1] : []]),
    );
    expect(result.objective).to.equal(10_000);
    expect(markupOf(result)).to.include("first 40 of 100,000");
    expectVerified(result);
  });

  it("is caught when spoiled", () => {
    const result = criticalPath(HOUSE);
    expectRejected({ ...result, earlyStart: result.earlyStart.map(() => 0) }, "early times");
    expectRejected({ ...result, path: ["order", "build"] }, "critical path");
    expectRejected({ ...result, path: ["build", "dig"] }, "critical path");
    expectRejected({ ...result, slack: result.freeSlack.map(() => 0) }, "late times");
  });
});

describe("arrowDiagram", () => {
  it("keeps the precedences, and leaves no dummy that a rule would remove", () => {
    const property = fc.property(projects(10), (tasks) => {
      const result = arrowDiagram(tasks);
      expectVerified(result);
      expect(result.objective).to.equal(lengthOf(tasks));
      const { arcs } = result.diagram.toJSON();
      for (const { from, to, label } of arcs.slice(tasks.length)) {
        const others = arcs.filter((arc) => arc.label !== label);
        const leads = (at) => at === to || others.some((arc) => arc.from === at && leads(arc.to));
        expect(leads(from)).to.equal(false);
        expect(
          others.some((arc) => arc.from === from) && others.some((arc) => arc.to === to),
        ).to.equal(true);
      }
    });
    fc.assert(property, RUNS);
  });

  it("rebuilds a diagram that has no dummies", () => {
    const result = arrowDiagram(BRIDGE, { trace: true });
    expect([result.diagram.nodes.size, result.dummies]).to.deep.equal([4, []]);
    expect(result.early.toArray()).to.deep.equal([0, 3, 5, 8]);
    expect(toText(result.trace)).to.include("Rule 1").and.include("Rule 2");
  });

  it("is caught when spoiled", () => {
    const result = arrowDiagram(HOUSE);
    const stricter = taskList([...HOUSE.slice(0, 3), ["fence", 2, ["dig", "order"]]]);
    expectRejected({ ...result, problem: stricter }, "precedences");
    expectRejected({ ...result, dummies: [] }, "shape");
    expectRejected({ ...result, late: result.early.map((time) => time + 1) }, "event times");
  });
});

describe("the time-cost trade-off", () => {
  it("takes money back where the book's method would not", () => {
    const curve = timeCostCurve(BRIDGE, { trace: true });
    expect(curve.points.map(({ duration, cost }) => [duration, cost])).to.deep.equal([
      [8, 0],
      [7, 1],
      [6, 6],
      [5, 12],
    ]);
    expect(curve.trace.steps[2].lengthened).to.deep.equal(["ab"]);
    expect(timeCostPlan(BRIDGE, { budget: 3.5 })).to.include({ objective: 6.5, cost: 3.5 });
    expect(timeCostPlan(BRIDGE, { budget: Infinity })).to.include({ objective: 5, cost: 12 });
    expect(timeCostPlan(BRIDGE, { deadline: 4 })).to.include({ status: "infeasible", duration: 5 });
  });

  for (const unit of [1, 10, 7]) {
    it(`agrees with the linear program in units of 1/${unit}`, () => {
      const property = fc.property(projects(9, unit), fc.nat(40), (tasks, target) => {
        const curve = timeCostCurve(tasks);
        expectVerified(curve);
        for (const { duration, cost } of curve.points)
          expectClose(cost, costByLp(tasks, duration), 1e-6);
        const deadline = target / 2 / unit;
        const timely = timeCostPlan(tasks, { deadline });
        expectVerified(timely);
        const least = costByLp(tasks, deadline);
        if (least === Infinity) expect(timely.status).to.equal("infeasible");
        else expectClose(timely.objective, least, 1e-6);
        const budget = target / unit ** 2;
        const thrifty = timeCostPlan(tasks, { budget });
        expectVerified(thrifty);
        expectClose(thrifty.cost, costByLp(tasks, thrifty.duration), 1e-6);
        expect(costByLp(tasks, thrifty.duration - 0.001)).to.be.above(budget);
      });
      fc.assert(property, { ...RUNS, numRuns: 100 });
    });
  }

  it("agrees with the linear program on 200 tasks with irrational data", () => {
    const random = seededRandom(47);
    const tasks = Array.from({ length: 200 }, (_, name) => {
      const shortest = Math.sqrt(random.integer(1, 50));
      const after = name < 10 ? [] : [0, 0, 0].map(() => name - random.integer(1, 10));
      return {
        name,
        shortest,
        duration: shortest + Math.log(random.integer(1, 90)),
        cost: Math.sqrt(random.integer(1, 999)),
        after,
      };
    });
    const curve = timeCostCurve(tasks);
    expectVerified(curve);
    const { duration, cost } = curve.points[curve.points.length >> 1];
    expectClose(cost, costByLp(tasks, duration));
  });

  it("is caught when spoiled", () => {
    const plan = timeCostPlan(BRIDGE, { deadline: 6 });
    const books = plan.durations.map((days, name) => (name === "ab" ? 1 : days));
    expectRejected({ ...plan, durations: books, cost: 7, objective: 7 }, "price");
    expectRejected({ ...plan, cost: 5, objective: 5 }, "plan");
    expectRejected({ ...plan, price: { ...plan.price, rate: 1 } }, "price");
    expectRejected({ ...timeCostPlan(BRIDGE, { budget: 1 }), budget: 2 }, "price");
    const curve = timeCostCurve(BRIDGE);
    const skipping = (list) => list.filter((_, k) => k !== 1);
    expectRejected(
      {
        ...curve,
        points: skipping(curve.points),
        plans: skipping(curve.plans),
        prices: skipping(curve.prices),
      },
      "prices",
    );
    expectRejected({ ...curve, path: ["sa", "ab"] }, "fastest");
  });
});
