import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type * as Library from "../../../kernel-lib/src";
import { timed, type Side } from "./family";

export type HighsModel = { format: "mps" | "lp"; data: Buffer | string };

/** HiGHS on a model that is made, untimed, from an instance's file. */
export function highsSide(
  what: string,
  settings: Record<string, string | number>,
  modelOf: (file: Buffer, instance: { name: string; path: string }) => HighsModel,
): Side {
  return {
    name: "highs",
    timed: what,
    // The version is read from disk: loading the solver here would swell every child's peak memory.
    version: async () => {
      const manifest = path.join(require.resolve("highs"), "../../package.json");
      return JSON.parse(readFileSync(manifest, "utf8")).version;
    },
    async prepare(instance, timeLimit) {
      const source = modelOf(readFileSync(instance.path), instance);
      const highs = await (await import("highs")).default();
      const statuses = Object.entries(highs.constants.modelStatus);
      return () =>
        highs.withModel(source, (model) => {
          model.options.set({ output_flag: false, ...settings, time_limit: timeLimit });
          const [, seconds] = timed(() => model.run());
          const [status] = statuses.find(([, code]) => code === model.getModelStatus())!;
          return { seconds, status, objective: model.getObjectiveValue() };
        });
    },
  };
}

/** The same on a model that our library builds. */
export function highsOnModel(
  what: string,
  build: (library: typeof Library, file: Buffer) => Library.LinearProgram,
): Side {
  return highsSide(`run() on ${what}, with no gap allowed`, { mip_rel_gap: 0 }, (file) => {
    const library: typeof Library = createRequire(__filename)("../../../kernel-lib/dist");
    return { format: "mps", data: Buffer.from(library.writeMps(build(library, file))) };
  });
}
