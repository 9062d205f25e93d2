// Native LEMON, as a yardstick. Each side is left out if its tools are absent.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { contentOf, total, type Side } from "../harness/family";
import { CACHE } from "../harness/generated";

/** `method` is LEMON's class, and `answer` the words before the optimum in its report. */
export function lemonSide(method: string, answer: string): Side {
  return {
    name: "LEMON",
    timed: `the set-up and run of ${method} in 64-bit integers, as dimacs-solver reports them`,
    version: () => (spawnSync("dimacs-solver", ["--help"]).error ? undefined : lemonVersion()),
    prepare(instance) {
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
          alone: total(times.map(([, seconds]) => Number(seconds))),
          status: optimum === undefined ? "no flow" : "optimal",
          objective: Number(optimum),
        };
      };
    },
  };
}

function lemonVersion() {
  const { stdout } = spawnSync("dpkg-query", ["-W", "liblemon-utils"], { encoding: "utf8" });
  return `${/\d+\.\d+\.\d+/.exec(stdout ?? "")?.[0] ?? ""} (native)`.trim();
}

const DIJKSTRA = path.join(CACHE, "dijkstra-lemon");

export const lemonDijkstra: Side = {
  name: "LEMON",
  timed: "Dijkstra to all nodes, on a StaticDigraph with 64-bit lengths, compiled with -O2",
  version() {
    const source = path.join(__dirname, "dijkstra-lemon.cc");
    const compiled = spawnSync("c++", ["-O2", "-w", source, "-o", DIJKSTRA, "-llemon"]);
    return compiled.status === 0 ? lemonVersion() : undefined;
  },
  prepare: (instance) => () => {
    const { stdout } = spawnSync(DIJKSTRA, [instance.path!], { encoding: "utf8" });
    const [alone, objective] = stdout.split(" ").map(Number);
    return { alone, objective, status: "optimal" };
  },
};
