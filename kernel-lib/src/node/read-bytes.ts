import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { ExtremalError } from "../core/errors";
import { LIMITS } from "../core/limits";
import { inFile } from "../formats/kinds/choose";
import { checkFileSize } from "../formats/text/decode";
import { describeFileError } from "./atomic-write";

const SPARE_BYTES = 65_536;

/** A pipe tells no size beforehand, so the limit is also tested along the way. */
function readToEnd(descriptor: number): Uint8Array {
  const stated = fstatSync(descriptor).size;
  checkFileSize(stated);
  let buffer = Buffer.allocUnsafe(stated + SPARE_BYTES);
  let size = 0;
  for (let length; (length = readSync(descriptor, buffer, size, buffer.length - size, null)) > 0;) {
    checkFileSize((size += length));
    if (size === buffer.length)
      buffer = Buffer.concat([buffer], Math.min(2 * size, LIMITS.fileBytes + 1));
  }
  return buffer.subarray(0, size);
}

/** The bytes of a file or a pipe. Whatever goes wrong is an `ExtremalError` that names the file. */
export function readBytes(file: string): Uint8Array {
  return inFile(file, () => {
    let descriptor: number | undefined;
    try {
      return readToEnd((descriptor = openSync(file, "r")));
    } catch (error) {
      if (error instanceof ExtremalError) throw error;
      throw new ExtremalError(`cannot be read: ${describeFileError(error)}`);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  });
}
