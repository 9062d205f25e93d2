import { readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { listedInstances, timed, type Family, type Side } from "../harness/family";
import { librarySide } from "../harness/library-side";

const ours = librarySide(
  "solveLp, from the model in memory to the answer with its certificate",
  ({ readMps, solveLp }, file) => {
    const problem = readMps(file);
    return (timeLimit) => solveLp(problem, { timeLimit });
  },
);

const loadHighs = async () => (await import("highs")).default();

export const highsSimplex: Side = {
  name: "highs",
  timed: "run() on a freshly read model, simplex with presolve; no solution or ray is fetched",
  // The version is read from disk: loading the solver here would swell every child's peak memory.
  version: async () => {
    const manifest = path.join(require.resolve("highs"), "../../package.json");
    return JSON.parse(readFileSync(manifest, "utf8")).version;
  },
  async prepare(instance, timeLimit) {
    const highs = await loadHighs();
    const stored = readFileSync(instance.path);
    const data = instance.path.endsWith(".gz") ? gunzipSync(stored) : stored;
    const statuses = Object.entries(highs.constants.modelStatus);
    return () =>
      highs.withModel({ format: "mps", data }, (model) => {
        model.options.set({ output_flag: false, solver: "simplex", time_limit: timeLimit });
        const [, seconds] = timed(() => model.run());
        const [status] = statuses.find(([, code]) => code === model.getModelStatus())!;
        return { seconds, status, objective: model.getObjectiveValue() };
      });
  },
};

function lpFamily(name: string, data: string): Family {
  return { name, data, instances: () => listedInstances(data), sides: [ours, highsSimplex] };
}

export const lp = lpFamily("lp", "netlib");
export const lpInfeasible = lpFamily("lp-infeasible", "netlib-infeasible");
