import { expect } from "chai";
import fc from "fast-check";
import * as lp from "../../../kernel-lib/src";
import {
  expectClose,
  expectRefusal,
  expectRejected,
  expectVerified,
} from "../../support/expectations";
import { contradictory, workshop } from "../../support/lp-examples";
import { smallLinearPrograms } from "../../support/random-lp";

const { evaluateLp, exact, relaxLp, transformLp, toText } = lp;
/** The exact tableau is the oracle here; its own tests hold it to HiGHS. */
const solve = (problem) => lp.solveLp(problem, { method: "tableau" });
const forAll = (numRuns, ...rest) => fc.assert(fc.property(...rest), { seed: 5, numRuns });

const mixed = lp.linearProgram(`min 2x + 3y - z + 1
  a: x + y + z = 4; b: x - y = 0.5; c: x + 2z <= 5; d: y + z >= 1; free z`);

function expectEquivalent({ original, problem, forward, backward }) {
  const [before, after] = [original, problem].map(solve);
  expect(after.status).to.equal(before.status);
  if (before.status !== "optimal") return;
  const [there, back] = [
    evaluateLp(problem, forward(before.values)),
    evaluateLp(original, backward(after.values)),
  ];
  const excess = ({ problem: { lower, upper }, values }) =>
    Math.max(0, ...values.toArray().flatMap((x, j) => [lower[j] - x, x - upper[j]]));
  for (const [point, optimum] of [
    [there, after],
    [back, before],
  ]) {
    expectClose(point.objective, optimum.objective);
    expectVerified({ ...optimum, values: point.values });
    expect(excess(point)).to.be.below(1e-9);
  }
}

describe("equivalent programs", () => {
  const steps = [
    { scaleObjective: { times: -0.1, plus: 7 } },
    { combineEquations: { sum: { a: 1, b: 1 }, difference: { a: 1, b: -1 } } },
    { addToObjective: { a: -2, b: 0.5 } },
    { addToConstraints: { c: { a: -2 }, d: { a: -1, b: 3 } } },
    { addSlacks: ["c", "d"] },
    { splitConstraints: ["a"] },
    { splitVariables: ["z"] },
  ];
  for (const step of steps) {
    it(`come from ${Object.keys(step)}`, () => {
      const transformation = transformLp(mixed, step);
      expect(toText(transformation.problem)).not.to.equal(toText(mixed));
      expectEquivalent(transformation);
    });
  }

  it("come from several steps in a row", () =>
    expectEquivalent(
      transformLp(
        mixed,
        [0, 2, 3, 6, 4, 1].map((k) => steps[k]),
      ),
    ));

  it("include the standard form of any program", () => {
    forAll(500, smallLinearPrograms(), (original) => {
      const transformation = lp.standardForm(original);
      const { sense, lower, upper, rowLower, rowUpper } = transformation.problem;
      expect([sense, ...rowLower]).to.deep.equal(["min", ...rowUpper]);
      expect(lower.every((x, j) => x === 0 && upper[j] === Infinity)).to.equal(true);
      expectEquivalent(transformation);
    });
  });

  it("are refused where the step would change the problem", () => {
    expectRefusal(() => transformLp(mixed, { scaleObjective: { times: 0 } }), /times is 0/);
    expectRefusal(
      () => transformLp(mixed, { combineEquations: { sum: { a: 1, b: 1 } } }),
      /cannot be undone/,
    );
    expectRefusal(() => transformLp(mixed, { addToObjective: { c: 1 } }), /"c" is not an equation/);
    expectRefusal(
      () => transformLp(mixed, { addToConstraints: { a: { a: -1 } } }),
      /added to itself/,
    );
    expectRefusal(() => transformLp(mixed, { addSlacks: ["a"] }), /takes no slack/);
    expectRefusal(() => transformLp(mixed, { splitVariables: ["x"] }), /not a free variable/);
    expectRefusal(() => transformLp(mixed, { addSlacks: ["e"] }), /no constraint "e"/);
    expectRefusal(() => transformLp(mixed, {}), /exactly one key/);
  });
});

describe("relaxations", () => {
  const steps = [
    { drop: ["c"] },
    { keepOnly: { b: "<=" } },
    { loosen: { a: 0.5, c: 1 } },
    { combine: { both: { c: 1, d: -2, b: 3 } } },
    { addVariables: { w: { cost: 0.1, terms: { c: -1 } } } },
  ];
  for (const step of steps) {
    it(`keep every solution and improve the optimum under ${Object.keys(step)}`, () => {
      const { problem, forward } = relaxLp(mixed, step);
      for (const vertex of lp.enumerateVertices(mixed).vertices)
        expect(evaluateLp(problem, forward(vertex)).feasible).to.equal(true);
      expect(solve(problem).objective).to.be.below(solve(mixed).objective);
    });
  }

  it("drop integrality by default", () => {
    const { original, problem, backward } = relaxLp("max n; cap: 2n <= 5; integer n");
    expect(evaluateLp(original, backward(solve(problem).values)).broken.variables).to.deep.equal([
      "n",
    ]);
  });

  it("are refused where they would tighten or say nothing", () => {
    expectRefusal(() => relaxLp(mixed, { loosen: { a: -1 } }), /tighten/);
    expectRefusal(() => relaxLp(mixed, { combine: { both: { c: 1, d: 1 } } }), /adds a ≤ to a ≥/);
  });
});

describe("duality", () => {
  it("gives the workshop's dual, whose dual is the workshop", () => {
    const dual = lp.dualLp(workshop);
    expect(dual).to.deep.equal(
      lp.linearProgram(
        "min 40 wood + 36 labour; chairs: 2 wood + 3 labour >= 3; tables: 4 wood + 2 labour >= 5",
      ),
    );
    expect(lp.dualLp(dual)).to.deep.equal(workshop);
  });

  it("holds for any program, and so does complementary slackness", () => {
    forAll(600, smallLinearPrograms(), (problem) => {
      const [primal, dual] = [problem, lp.dualLp(problem)].map(solve);
      const allowed = {
        optimal: ["optimal"],
        unbounded: ["infeasible"],
        infeasible: ["unbounded", "infeasible"],
      };
      expect(dual.status).to.be.oneOf(allowed[primal.status]);
      if (primal.status !== "optimal") return;
      expect(String(dual.exact.objective)).to.equal(String(primal.exact.objective));
      expect(lp.complementarySlackness(problem, primal.values, primal.duals).holds).to.equal(true);
    });
  });

  it("shares a gap out among the pairs", () => {
    const { gap, holds, constraints, variables } = lp.complementarySlackness(
      workshop,
      { chairs: 12 },
      { wood: 1.5 },
    );
    expect([gap, holds, constraints.get("wood").gap, variables.get("tables").gap]).to.deep.equal([
      60 - 36,
      false,
      24,
      0,
    ]);
    expect(lp.complementarySlackness(workshop, {}, {}).gap).to.equal(Infinity);
  });

  it("separates a point from a hull or writes it as a combination, with proof", () => {
    const point = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 3, maxLength: 3 });
    const hull = fc.record({
      vertices: fc.array(point, { maxLength: 6 }),
      rays: fc.array(point, { maxLength: 4 }),
    });
    const seen = new Set();
    forAll(400, point, hull, (point, hull) => {
      const answer = lp.separatePoint(point, hull);
      seen.add(answer.inside);
      expectVerified(answer);
    });
    expect(seen.size).to.equal(2);
  });

  it("rejects a spoiled separation", () => {
    const hull = {
      vertices: [
        [0, 0],
        [2, 0],
        [0, 2],
      ],
    };
    const [inside, outside] = [
      [1, 1],
      [2, 2],
    ].map((point) => lp.separatePoint(point, hull));
    expectRejected({ ...inside, point: [1, 0] }, "sum");
    expectRejected({ ...inside, vertexWeights: [1, 0.5, 0.5] }, "weights");
    expectRejected({ ...outside, level: outside.level - 1 }, "hull on one side");
    expectRejected({ ...outside, point: [1, 1] }, "point on the other");
    expectRefusal(() => lp.separatePoint([1], hull), /vertices\[0\].*list of 1 numbers/);
  });
});

describe("vertices and rays", () => {
  it("lists the corners of the workshop, of a cube and of nothing", () => {
    expect(lp.enumerateVertices(workshop).vertices.map((x) => x.toArray().join())).to.deep.equal([
      "0,0",
      "0,10",
      "8,6",
      "12,0",
    ]);
    expect(lp.enumerateVertices("min a+b+c+d+e+f+g; a,b,c,d,e,f,g <= 1").vertices).to.have.length(
      128,
    );
    expect(lp.enumerateVertices(contradictory).vertices).to.deep.equal([]);
    expect(lp.enumerateVertices(workshop, { timeLimit: 0 }).complete).to.equal(false);
  });

  it("lists enough to optimise any objective, and splits any mixture of them again", () => {
    forAll(300, smallLinearPrograms(4, 5), fc.nat(), (problem, seed) => {
      const found = lp.enumerateVertices(problem);
      const { vertices, rays, lines } = found;
      const cost = lp
        .vector(problem.cost, problem.variables)
        .times(problem.sense === "min" ? 1 : -1);
      const isUnbounded =
        rays.some((ray) => ray.dot(cost).compare(0) < 0) ||
        lines.some((line) => !line.dot(cost).equals(0));
      const expected = solve(problem);
      expect(vertices.length === 0 ? "infeasible" : isUnbounded ? "unbounded" : "optimal").to.equal(
        expected.status,
      );
      expectVerified(found);
      expect(new Set(vertices.map((x) => x.toArray().join())).size).to.equal(vertices.length);
      if (vertices.length === 0) return;
      if (!isUnbounded)
        expectClose(
          Math[problem.sense](...vertices.map((x) => evaluateLp(problem, x).objective)),
          expected.objective,
        );

      const random = lp.seededRandom(seed);
      const mean = vertices
        .reduce((sum, x) => sum.plus(x))
        .times(exact(1).dividedBy(vertices.length));
      const point = [...rays, ...lines].reduce(
        (sum, ray) => sum.plus(ray.times(random.integer(0, 2))),
        mean,
      );
      const split = lp.decomposePoint(problem, point);
      expectVerified(split);
      expect(split.vertices.length + split.rays.length).to.be.at.most(problem.variables.size + 1);
    });
  });

  it("rejects what is not a vertex, or does not add up", () => {
    const found = lp.enumerateVertices(workshop);
    const middle = lp.vector({ chairs: exact(6), tables: exact(0) });
    expectRejected({ ...found, vertices: [middle] }, "vertices");
    expectRejected({ ...found, rays: [middle] }, "rays");
    const split = lp.decomposePoint(workshop, { chairs: 4, tables: 4 });
    expectRejected({ ...split, point: middle }, "sum");
    expectRejected({ ...split, vertices: split.vertices.slice(1) }, "weights");
    expectRefusal(
      () => lp.decomposePoint(workshop, { chairs: 13 }),
      /breaks the limits of "labour"/,
    );
  });
});

describe("sensitivity", () => {
  it("gives the workshop's ranges", () => {
    const { costs, limits } = lp.sensitivityLp(workshop);
    expect(costs.toArray()).to.deep.equal([
      { now: 3, from: 2.5, to: 7.5 },
      { now: 5, from: 2, to: 6 },
    ]);
    expect(limits.toArray()).to.deep.equal([
      { now: 40, from: 24, to: 72 },
      { now: 36, from: 20, to: 60 },
    ]);
    expectRefusal(() => lp.sensitivityLp(contradictory), /status is infeasible/);
  });

  it("promises only what a fresh solve confirms", () => {
    const inside = ({ now, from, to }) =>
      [Math.max(from, now - 50), Math.min(to, now + 50)].map((end) => now + 0.999 * (end - now));
    forAll(250, smallLinearPrograms(4, 4), (problem) => {
      if (solve(problem).status !== "optimal") return;
      const { result, costs, limits } = lp.sensitivityLp(problem);
      costs.toArray().forEach((range, j) => {
        for (const cost of inside(range)) {
          const changed = { ...problem, cost: problem.cost.with(j, cost) };
          expectClose(solve(changed).objective, evaluateLp(changed, result.values).objective);
        }
      });
      limits.toArray().forEach((range, i) => {
        for (const limit of inside(range)) {
          const [rowLower, rowUpper] = [problem.rowLower, problem.rowUpper].map((side) =>
            side[i] === range.now ? side.with(i, limit) : side,
          );
          expectClose(
            solve({ ...problem, rowLower, rowUpper }).objective,
            result.objective + result.duals.toArray()[i] * (limit - range.now),
          );
        }
      });
    });
  });

  it("follows the workshop as its wood grows", () => {
    const curve = lp.parametricLp(workshop, { limits: { wood: 1 }, from: -50, to: 50 });
    const rounded = curve.pieces.map(({ to, status, slope }) => [
      +to.toFixed(9),
      status === "optimal" ? slope : status,
    ]);
    expect(rounded).to.deep.equal([
      [-40, "infeasible"],
      [-16, 1.5],
      [32, 1.125],
      [50, 0],
    ]);
    expectRejected({ ...curve, pieces: curve.pieces.toSpliced(1, 1) }, "no gaps");
    expectRejected(
      { ...curve, pieces: curve.pieces.map((piece) => ({ ...piece, slope: 1 })) },
      "pieces",
    );
    expect(
      lp.parametricLp(workshop, { costs: { chairs: 1 }, from: 0, to: 1, timeLimit: 0 }).pieces[0]
        .status,
    ).to.equal("stopped");
    expectRefusal(() => lp.parametricLp(workshop, { from: 0, to: 1 }), /either limits or costs/);
  });

  it("follows any program as its limits or costs move", () => {
    const rates = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 5, maxLength: 5 });
    forAll(
      400,
      smallLinearPrograms(),
      fc.constantFrom("limits", "costs"),
      rates,
      (problem, varies, rates) => {
        const size = (varies === "costs" ? problem.variables : problem.constraints).size;
        const curve = lp.parametricLp(problem, { [varies]: rates.slice(0, size), from: -4, to: 4 });
        expectVerified(curve);
        expect([curve.pieces[0].from, curve.pieces.at(-1).to]).to.deep.equal([-4, 4]);
        expect(toText(curve)).not.to.include("NaN");
        for (const t of [-3.71, -1.13, 0.37, 1.91, 3.53]) {
          const moved = (side) =>
            side.map((x, k) =>
              Number.isFinite(x) ? exact(t).times(rates[k]).plus(x).toNumber() : x,
            );
          const change =
            varies === "costs"
              ? { cost: moved(problem.cost) }
              : { rowLower: moved(problem.rowLower), rowUpper: moved(problem.rowUpper) };
          const expected = solve({ ...problem, ...change });
          const holding = curve.pieces.filter(({ from, to }) => from - 1e-9 <= t && t <= to + 1e-9);
          const piece = holding.find(({ status }) => status === expected.status);
          expect(piece, `at ${t}`).not.to.equal(undefined);
          if (expected.status === "optimal")
            expectClose(piece.intercept + piece.slope * t, expected.objective);
        }
      },
    );
  });
});
