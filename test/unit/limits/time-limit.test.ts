import { expect } from "chai";
import * as library from "../../../kernel-lib/src";
import { SOLVER_CASES } from "../../support/every-solver";
import { expectVerified } from "../../support/expectations";

const SIZE = 9;

/** Runs `action` on a clock that gains a second whenever it is read. */
function onHastyClock<T>(action: () => T): T {
  let readings = 0;
  performance.now = () => 1000 * ++readings;
  try {
    return action();
  } finally {
    Reflect.deleteProperty(performance, "now");
  }
}

describe("a long factorisation", () => {
  it("is given up when it is late, and only then", () => {
    const random = library.seededRandom(87);
    const all = Array.from({ length: 200 }, (_, j) => j);
    const terms = () => new Map(all.map((j) => [j, random() - 0.5]));
    const constraints = all.map(() => ({ terms: terms(), atLeast: 1, atMost: 1 }));
    const bounds = new Map(all.map((j) => [j, "free"]));
    const problem = library.linearProgram({
      sense: "min",
      objective: terms(),
      constraints,
      bounds,
    });
    const { basis, objective } = library.solveLp(problem);
    expect(library.solveLp(problem, { basis }).stats.iterations).to.equal(0);

    const late = onHastyClock(() => library.solveLp(problem, { basis, timeLimit: 0 }));
    expect(late).to.include({ status: "stopped", stoppedBy: "timeLimit" });
    expectVerified(late);
    expect(library.solveLp(problem, { basis, timeLimit: 1e6 }).objective).to.be.closeTo(
      objective,
      1e-6,
    );
  });
});

describe("a solver that runs out of time, wherever that happens, says only what is true", () => {
  for (const { name, prepare } of SOLVER_CASES) {
    it(name, () => {
      const solve = prepare(library, SIZE);
      const best = solve({});
      for (const timeLimit of [0, 2, 3, 4, 6, 9, 14, 25, 60]) {
        const result = onHastyClock(() => solve({ timeLimit }));
        expectVerified(result);
        if (timeLimit === 0 && result.status === "stopped")
          expect(library.toText(result)).not.to.equal("");
        const slack = 1e-6 * Math.abs(best.objective);
        if (result.status === "stopped") {
          expect(result.stoppedBy).to.equal("timeLimit");
          const [low, high] = [result.bound, result.objective].sort((a, b) => a - b);
          expect(
            best.objective + slack < low || best.objective - slack > high,
            `at ${timeLimit}`,
          ).to.equal(false);
        } else {
          expect([result.status, result.stoppedBy]).to.eql([best.status, undefined]);
          expect(Math.abs(result.objective - best.objective) > slack, `at ${timeLimit}`).to.equal(
            false,
          );
        }
      }
    });
  }
});
