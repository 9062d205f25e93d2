import { createRequire } from "node:module";
import { version } from "../../../package.json";
import type * as Library from "../../../kernel-lib/src";
import { SOLVER_CASES } from "../../support/every-solver";
import type { Family, Side } from "../harness/family";

function processorMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Runs a solve on the processor's clock, which other programs do not move. */
function watched<T>(solve: () => T, timeLimit: number): [result: T, seconds: number] {
  const started = processorMs();
  let [last, longest] = [started, 0];
  performance.now = () => {
    const now = processorMs();
    longest = Math.max(longest, now - last);
    return (last = now);
  };
  const result = solve();
  const overrun = performance.now() - started - 1000 * timeLimit;
  Reflect.deleteProperty(performance, "now");
  return [result, Math.max(overrun, longest) / 1000];
}

const ours: Side = {
  name: "extremal",
  timed:
    "the overrun, or the longest stretch with no look at the clock if that is more, in CPU time",
  version: async () => version,
  async prepare({ name }, timeLimit) {
    const library: typeof Library = createRequire(__filename)("../../../kernel-lib/dist");
    const { large, prepare } = SOLVER_CASES.find((each) => each.name === name)!;
    return () => {
      // Afresh each time, since a graph keeps what an earlier solve has worked out.
      const solve = prepare(library, large);
      const [result, seconds] = watched(() => solve({ timeLimit }), timeLimit);
      const fault = () => library.verify(result).checks.find((check) => !check.ok)?.detail;
      return { seconds, status: "returned", fault };
    };
  },
};

/** How late each solver can be. Any status will do, so long as the result passes `verify`. */
export const timeLimit: Family = {
  name: "time-limit",
  timeLimit: 1,
  instances: () => SOLVER_CASES.map(({ name }) => ({ name, path: "", expected: "returned" })),
  sides: [ours],
};
