import type * as Library from "../../../kernel-lib/src";
import { cycleProcess, gridProcess, queueProcess, randomProcess } from "../../support/processes";
import { stopwatch, timed, total, type Family, type Side } from "../harness/family";
import { answerOf, library, ourSide } from "../harness/library-side";
import { highsOnModel } from "../peers/highs";

const DISCOUNT = 0.99;
const ERROR = 1e-6;

const KINDS = {
  random: randomProcess,
  queue: queueProcess,
  grid: (size: number) => gridProcess(Math.ceil(Math.sqrt(size))),
  cycle: cycleProcess,
};

/** The optimum is the sum of the values of all states. */
function instances(size: number, optima: Record<keyof typeof KINDS, number>) {
  return Object.entries(optima).map(([kind, expected]) => ({ name: `${kind}-${size}`, expected }));
}

function processNamed(name: string) {
  const [kind, size] = name.split("-");
  return library().markovDecisionProcess(KINDS[kind](Number(size)));
}

const ours = ourSide(
  `solveMdp, discount ${DISCOUNT}, error ${ERROR}; or from a function that lists the actions`,
  ({ name }, timeLimit) =>
    () => {
      const elapsed = stopwatch();
      const process = processNamed(name);
      const options = { discount: DISCOUNT, tolerance: ERROR, timeLimit };
      const [result, alone] = timed(() => library().solveMdp(process, options));
      const objective = total(result.values.toArray());
      return { alone, plain: elapsed(), ...answerOf(result), objective, bound: undefined };
    },
);

/** Writes Tv into `fresh`, and returns the largest change. */
function sweep(process: Library.MarkovDecisionProcess, values: Float64Array, fresh: Float64Array) {
  const { firstAction, start, next, probability, reward } = process;
  const sign = process.sense === "max" ? 1 : -1;
  let change = 0;
  for (let state = 0; state < values.length; state++) {
    let best = -Infinity;
    for (let row = firstAction[state], last = firstAction[state + 1]; row < last; row++) {
      let sum = 0;
      for (let k = start[row], end = start[row + 1]; k < end; k++)
        sum += probability[k] * values[next[k]];
      const value = sign * (reward[row] + DISCOUNT * sum);
      if (value > best) best = value;
    }
    fresh[state] = sign * best;
    const moved = Math.abs(fresh[state] - values[state]);
    if (moved > change) change = moved;
  }
  return change;
}

/** npm has no solver for these, so the yardstick is the loop that a user would write. */
const plain: Side = {
  name: "value iteration",
  timed: "a plain loop over the same arrays, until the largest change proves the same error",
  version: () => "(ours)",
  prepare({ name }) {
    const process = processNamed(name);
    return () => {
      let [values, fresh] = [0, 1].map(() => new Float64Array(process.states.size));
      const [, alone] = timed(() => {
        while (sweep(process, values, fresh) > (ERROR * (1 - DISCOUNT)) / DISCOUNT)
          [values, fresh] = [fresh, values];
      });
      return { alone, status: "optimal", objective: total([...fresh]) };
    };
  },
};

export const mdp: Family = {
  name: "mdp",
  title: "Decision processes: 100,000 states",
  timeLimit: 60,
  isolated: true,
  instances: () =>
    instances(100_000, {
      random: 8142828.49,
      queue: 5036939850,
      grid: 10500071.9,
      cycle: 8452054.16,
    }),
  sides: [ours, plain],
};

export const mdpLp: Family = {
  name: "mdp-lp",
  title: "Decision processes: 2,000 states",
  instances: () =>
    instances(2000, { random: 162287.387, queue: 2738647.4, grid: 69347.3014, cycle: 168112.538 }),
  sides: [
    ours,
    highsOnModel("the linear program of the process", (library, _, name) =>
      library.mdpProgram(processNamed(name), { discount: DISCOUNT }),
    ),
  ],
};
