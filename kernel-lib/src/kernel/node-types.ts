// Node's type declarations take longer to read than the rest of a kernel's start, and few cells use them.
import type * as TypeScript from "typescript";

const CONSOLE_ONLY = "declare var console: { log(...data: unknown[]): void };";
const IMPORT_OF_ANOTHER_MODULE = /\b(?:from|import)[\s(]*["'`](?!extremal["'`])/;

/** Decides which of the packages under @types a new compiler reads. Imports still find theirs. */
export class NodeTypes {
  /** Until this is set, `console.log` is all that the compiler knows of Node. */
  isWanted = false;

  constructor(system: TypeScript.System) {
    const { getDirectories, readFile } = system;
    system.getDirectories = (folder) =>
      getDirectories(folder).filter((name) => !folder.endsWith("/@types") || name === "node");
    system.readFile = (file, encoding) =>
      !this.isWanted && /\/@types\/node\/(?:ts[\d.]+\/)?index\.d\.ts$/.test(file)
        ? CONSOLE_ONLY
        : readFile(file, encoding);
  }
}

/** Another module's types may rest on Node's, and would lose their meaning with no error. */
export function importsAnotherModule(source: string): boolean {
  return IMPORT_OF_ANOTHER_MODULE.test(source);
}
