import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Instance } from "./family";

export const CACHE = path.resolve(__dirname, "../node_modules/.cache");

/** An instance whose file is written the first time that it is wanted, and kept beside the peers. */
export function generated(
  fileName: string,
  expected: number | undefined,
  lines: () => string[],
): Instance {
  const file = path.join(CACHE, fileName);
  if (!existsSync(file)) {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${file}.part`, `${lines().join("\n")}\n`);
    renameSync(`${file}.part`, file);
  }
  return { name: path.parse(fileName).name, path: file, expected };
}
