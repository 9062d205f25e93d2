import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { version } from "../../../package.json";
import type * as Library from "../../../kernel-lib/src";
import { timed, type Side } from "./family";

type Solve = (timeLimit: number) => Library.Result;

/** The built library, as users get it. `read` is not timed; the function that it gives is. */
export function librarySide(
  what: string,
  read: (library: typeof Library, file: Buffer, name: string) => Solve,
): Side {
  return {
    name: "extremal",
    timed: what,
    version: async () => version,
    async prepare({ path, name }, timeLimit) {
      const library: typeof Library = createRequire(__filename)("../../../kernel-lib/dist");
      const solve = read(library, readFileSync(path), name);
      return () => {
        const [result, seconds] = timed(() => solve(timeLimit));
        return {
          seconds,
          status: result.stoppedBy ?? result.status,
          objective: result.objective,
          bound: result.bound,
          fault: () => library.verify(result).checks.find((check) => !check.ok)?.detail,
        };
      };
    },
  };
}
