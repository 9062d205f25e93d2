import { mkdirSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { ExtremalError } from "../core/errors";
import { describeFileError, writeFileAtomically } from "../node/atomic-write";

/** What a notebook's metadata calls the kernel. */
export const KERNELSPEC = {
  name: "extremal",
  display_name: "TypeScript (Extremal)",
  language: "typescript",
} as const;

/** Always the built file, which Node can run as it is. */
export const LAUNCHER: string = path.resolve(__dirname, "../../dist/kernel/launcher.js");

/** Where Jupyter looks for the user's own kernels. */
function userDataFolder(): string {
  const { JUPYTER_DATA_DIR, XDG_DATA_HOME, APPDATA } = process.env;
  if (JUPYTER_DATA_DIR) return JUPYTER_DATA_DIR;
  if (process.platform === "darwin") return path.join(os.homedir(), "Library", "Jupyter");
  if (process.platform === "win32" && APPDATA) return path.join(APPDATA, "jupyter");
  return path.join(XDG_DATA_HOME || path.join(os.homedir(), ".local", "share"), "jupyter");
}

/** Registers the kernel for the user, or under a prefix such as a venv. Returns its folder. */
export function installKernel(prefix?: string): string {
  const data = prefix === undefined ? userDataFolder() : path.join(prefix, "share", "jupyter");
  const folder = path.resolve(data, "kernels", KERNELSPEC.name);
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new ExtremalError(`cannot be made: ${describeFileError(error)}`, { file: folder });
  }
  const { display_name, language } = KERNELSPEC;
  const spec = { argv: [process.execPath, LAUNCHER, "{connection_file}"], display_name, language };
  writeFileAtomically(path.join(folder, "kernel.json"), `${JSON.stringify(spec, null, 2)}\n`);
  return folder;
}
