import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { version } from "../../../package.json";
import type * as Library from "../../../kernel-lib/src";
import { cycleProcess, gridProcess, queueProcess, randomProcess } from "../../support/processes";
import { timed, type Answer, type Family, type Side } from "../harness/family";
import { generated } from "../harness/generated";
import { highsOnModel } from "../harness/highs-side";

const DISCOUNT = 0.99;
const ERROR = 1e-6;

const KINDS = {
  random: randomProcess,
  queue: queueProcess,
  grid: (size: number) => gridProcess(Math.ceil(Math.sqrt(size))),
  cycle: cycleProcess,
};

/** The file names the process, which each side then builds. The optimum is the sum of its values. */
function instances(size: number, optima: Record<keyof typeof KINDS, number>) {
  return Object.entries(optima).map(([kind, optimum]) =>
    generated(`${kind}-${size}.mdp`, optimum, () => [`${kind} ${size}`]),
  );
}

function processIn(library: typeof Library, file: Buffer) {
  const [kind, size] = String(file).trim().split(" ");
  return library.markovDecisionProcess(KINDS[kind](Number(size)));
}

const total = (values: Iterable<number>) => [...values].reduce((sum, value) => sum + value);

function side(
  name: string,
  what: string,
  solve: (
    library: typeof Library,
    process: Library.MarkovDecisionProcess,
    timeLimit: number,
  ) => Answer,
): Side {
  return {
    name,
    timed: what,
    version: async () => version,
    async prepare({ path }, timeLimit) {
      const library: typeof Library = createRequire(__filename)("../../../kernel-lib/dist");
      const process = processIn(library, readFileSync(path));
      return () => solve(library, process, timeLimit);
    },
  };
}

function byMethod(name: string, what: string, method?: Library.MdpMethod) {
  return side(name, what, (library, process, timeLimit) => {
    const options = { discount: DISCOUNT, tolerance: ERROR, method, timeLimit };
    const [result, seconds] = timed(() => library.solveMdp(process, options));
    return {
      seconds,
      status: result.stoppedBy ?? result.status,
      objective: total(result.values.toArray()),
      fault: () => library.verify(result).checks.find((check) => !check.ok)?.detail,
    };
  });
}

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

const plain = side(
  "plain VI",
  "value iteration over the same arrays, until the largest change proves the same error",
  (_, process) => {
    let [values, fresh] = [0, 1].map(() => new Float64Array(process.states.size));
    const [, seconds] = timed(() => {
      while (sweep(process, values, fresh) > (ERROR * (1 - DISCOUNT)) / DISCOUNT)
        [values, fresh] = [fresh, values];
    });
    return { seconds, status: "optimal", objective: total(fresh) };
  },
);

const ours = byMethod(
  "extremal",
  `solveMdp on a built process, discount ${DISCOUNT}, error ${ERROR}`,
);
const bounded = byMethod(
  "bounded VI",
  "our value iteration, which stops by MacQueen's bounds",
  "value-iteration",
);

export const mdp: Family = {
  name: "mdp",
  instances: () =>
    instances(100_000, {
      random: 8142828.49,
      queue: 5036939850,
      grid: 10500071.9,
      cycle: 8452054.16,
    }),
  sides: [ours, plain, bounded],
};

export const mdpLp: Family = {
  name: "mdp-lp",
  timeLimit: 60,
  instances: () =>
    instances(2000, { random: 162287.387, queue: 2738647.4, grid: 69347.3014, cycle: 168112.538 }),
  sides: [
    ours,
    highsOnModel("the linear program of the process", (library, file) =>
      library.mdpProgram(processIn(library, file), { discount: DISCOUNT }),
    ),
  ],
};
