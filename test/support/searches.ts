import { expect } from "chai";
import { expectClose, expectVerified } from "./expectations";

/** A search must reach `best`, and when it is stopped early, must still have `best` within its gap. */
export function expectOptimum(solve, best: number, options = {}) {
  const result = solve(options);
  expect(result.status).to.equal(best === Infinity ? "infeasible" : "optimal");
  if (best < Infinity) expectClose(result.objective, best, 1e-8);
  expectVerified(result);
  for (const limit of [{ iterationLimit: 1 }, { timeLimit: 0 }]) {
    const early = solve({ ...options, ...limit });
    const [low, high] = [early.bound, early.objective].sort((a, b) => a - b);
    expect(best).to.be.within(low - 1e-7, high + 1e-7);
    expectVerified(early);
  }
  return result;
}

export const upTo = (count: number) => [...Array(count).keys()];
