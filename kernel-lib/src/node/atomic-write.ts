import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import path from "node:path";
import { ExtremalError } from "../core/errors";

/** Writes beside the file and then renames, so that no reader ever finds half of it. */
export function writeFileAtomically(file: string, content: string | Uint8Array): void {
  const exists = fs.existsSync(file);
  const target = exists ? fs.realpathSync(file) : file;
  const draft = path.join(path.dirname(target), `.${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(draft, content, { flush: true });
    if (exists) fs.chmodSync(draft, fs.statSync(target).mode);
    fs.renameSync(draft, target);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    throw new ExtremalError(`cannot be written: ${describeFileError(error)}`, { file });
  }
}

/** "no such file or directory", without the system call and the path. */
export function describeFileError(error: unknown): string {
  const { message } = error as Error;
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
