import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Side } from "../harness/family";

/** A side that is an npm package. `name` may add a word for its method: "highs ipm". */
export function packageSide(name: string, timed: string, prepare: Side["prepare"]): Side {
  const manifest = path.resolve(__dirname, "../node_modules", name.split(" ")[0], "package.json");
  const version = () =>
    existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8")).version : undefined;
  return { name, timed, version, prepare };
}
