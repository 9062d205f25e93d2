import { gunzipSync } from "node:zlib";
import { listedInstances, type Family } from "../harness/family";
import { highsSide } from "../harness/highs-side";
import { librarySide } from "../harness/library-side";

const ours = librarySide(
  "solveLp, from the model in memory to the answer with its certificate",
  ({ readMps, solveLp }, file) => {
    const problem = readMps(file);
    return (timeLimit) => solveLp(problem, { timeLimit });
  },
);

const highsSimplex = highsSide(
  "run() on a freshly read model, simplex with presolve; no solution or ray is fetched",
  { solver: "simplex" },
  (file, { path }) => ({ format: "mps", data: path.endsWith(".gz") ? gunzipSync(file) : file }),
);

function lpFamily(name: string, data: string): Family {
  return { name, data, instances: () => listedInstances(data), sides: [ours, highsSimplex] };
}

export const lp = lpFamily("lp", "netlib");
export const lpInfeasible = lpFamily("lp-infeasible", "netlib-infeasible");
