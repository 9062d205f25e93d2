// Lets a notebook import "extremal" from a folder where it is not installed.
import { existsSync } from "node:fs";
import Module, { createRequire } from "node:module";
import path from "node:path";
import type * as TypeScript from "typescript";

const NAME = "extremal";
const PACKAGE = path.resolve(__dirname, "../../..").replaceAll("\\", "/");

type Resolve = (request: string, ...context: unknown[]) => string;

function isInstalledFor(folder: string): boolean {
  // The compiler does not let a package import itself, so only node_modules counts.
  const places = createRequire(path.join(folder, "cell.js")).resolve.paths(NAME) ?? [];
  return places.some((place) => existsSync(path.join(place, NAME, "package.json")));
}

/** The kernel's own copy stands in, for the compiler and for `require`. */
export function lendLibrary(system: TypeScript.System): void {
  const folder = process.cwd();
  if (isInstalledFor(folder)) return;
  const pretended = path.join(folder, "node_modules", NAME).replaceAll("\\", "/");
  const real = (file: string): string =>
    `${file}/`.startsWith(`${pretended}/`) ? PACKAGE + file.slice(pretended.length) : file;
  const { fileExists, directoryExists, readFile, realpath } = system;
  system.fileExists = (file) => fileExists(real(file));
  system.directoryExists = (file) => directoryExists(real(file));
  system.readFile = (file, encoding) => readFile(real(file), encoding);
  system.realpath = (file) => realpath?.(real(file)) ?? real(file);

  const loader = Module as unknown as { _resolveFilename: Resolve };
  const resolve = loader._resolveFilename;
  loader._resolveFilename = (request, parent, ...rest) =>
    resolve.call(loader, request, request.split("/")[0] === NAME ? module : parent, ...rest);
}
