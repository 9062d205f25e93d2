import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import type { Instance, Side } from "./family";

export function contentOf({ path: file }: Instance) {
  return file.endsWith(".gz") ? gunzipSync(readFileSync(file)) : readFileSync(file);
}

/** Native LEMON. `method` is its class, and `answer` the words before the optimum in its report. */
export function lemonSide(method: string, answer: string): Side {
  return {
    name: "lemon",
    timed: `the set-up and run of ${method} in 64-bit integers, as dimacs-solver reports them`,
    version: async () => (spawnSync("dimacs-solver", ["--help"]).error ? undefined : "(native)"),
    async prepare(instance) {
      const input = contentOf(instance);
      return () => {
        const { stdout, stderr } = spawnSync("dimacs-solver", ["-long"], {
          input,
          encoding: "utf8",
        });
        const report = stdout + stderr;
        const times = [...report.matchAll(new RegExp(`${method}.*real: (\\S+)s`, "g"))];
        const optimum = new RegExp(`${answer}: (\\S+)`).exec(report)?.[1];
        return {
          seconds: times.reduce((sum, [, seconds]) => sum + Number(seconds), 0),
          status: optimum === undefined ? "no flow" : "optimal",
          objective: Number(optimum),
          peakBytes: 0,
        };
      };
    },
  };
}
