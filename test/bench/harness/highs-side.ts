import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type * as Library from "../../../kernel-lib/src";
import { timed, type Side } from "./family";

/** HiGHS on an integer model that is built, untimed, from an instance's file. */
export function highsOnModel(
  what: string,
  build: (library: typeof Library, file: Buffer) => Library.LinearProgram,
): Side {
  return {
    name: "highs",
    timed: `run() on ${what}, with no gap allowed`,
    // The version is read from disk: loading the solver here would swell every child's peak memory.
    version: async () => {
      const manifest = path.join(require.resolve("highs"), "../../package.json");
      return JSON.parse(readFileSync(manifest, "utf8")).version;
    },
    async prepare(instance, timeLimit) {
      const library: typeof Library = createRequire(__filename)("../../../kernel-lib/dist");
      const data = Buffer.from(library.writeMps(build(library, readFileSync(instance.path))));
      const highs = await (await import("highs")).default();
      const statuses = Object.entries(highs.constants.modelStatus);
      return () =>
        highs.withModel({ format: "mps", data }, (model) => {
          model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: timeLimit });
          const [, seconds] = timed(() => model.run());
          const [status] = statuses.find(([, code]) => code === model.getModelStatus())!;
          return { seconds, status, objective: model.getObjectiveValue() };
        });
    },
  };
}
