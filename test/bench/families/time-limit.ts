import { SOLVER_CASES } from "../../support/every-solver";
import type { Family } from "../harness/family";
import { answerOf, library, ourSide } from "../harness/library-side";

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

const ours = ourSide(
  "the overrun, or the longest stretch with no look at the clock if that is more, in CPU time",
  ({ name }, timeLimit) => {
    const { large, prepare } = SOLVER_CASES.find((each) => each.name === name)!;
    const solve = prepare(library(), large);
    return () => {
      const [result, alone] = watched(() => solve({ timeLimit }), timeLimit);
      return { alone, status: "returned", fault: answerOf(result).fault };
    };
  },
);

/** How late each solver can be. Any status will do, so long as the result passes `verify`. */
export const timeLimit: Family = {
  name: "time-limit",
  title: "Time limits",
  once: true,
  timeLimit: 0.5,
  instances: () => SOLVER_CASES.map(({ name }) => ({ name, expected: "returned" })),
  sides: [ours],
};
