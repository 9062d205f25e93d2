import { ExtremalError, quote } from "../../core/errors";
import { checkSize, LIMITS } from "../../core/limits";
import { gunzip, isGzip } from "./gzip";

/** What every reader takes: text, or the bytes of a file, which may be gzipped. */
export type FileContent = string | Uint8Array | ArrayBuffer;

/** The options that every reader takes. */
export interface ReadOptions {
  /** The code page of bytes that are neither UTF-8 nor UTF-16, such as "windows-1251". */
  readonly encoding?: string;
}

export function checkFileSize(bytes: number): void {
  checkSize("bytes in the file", bytes, LIMITS.fileBytes, "the file is too large to read");
}

function bytesOf(content: unknown): Uint8Array {
  if (ArrayBuffer.isView(content)) {
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  }
  // A notebook cell has its own ArrayBuffer class, so instanceof would miss it.
  if (Object.prototype.toString.call(content) === "[object ArrayBuffer]") {
    return new Uint8Array(content as ArrayBuffer);
  }
  throw new ExtremalError(`the content is ${quote(content)}; give the file's text or its bytes`);
}

/** The encoding that the bytes themselves show: by a byte-order mark, or by UTF-16's zero bytes. */
function evidentEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 1024);
  if (head.filter((byte) => byte === 0).length <= head.length / 16) return undefined;
  return head.indexOf(0) % 2 === 1 ? "utf-16le" : "utf-16be";
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new ExtremalError(
      `encoding is ${quote(encoding)}; use a name such as "windows-1251" or "windows-1252"`,
    );
  }
}

function decodeBytes(stored: Uint8Array, encoding: string): string {
  checkFileSize(stored.length);
  const bytes = isGzip(stored) ? gunzip(stored) : stored;
  const decoder = decoderFor(evidentEncoding(bytes) ?? decoderFor(encoding).encoding);
  if (decoder.encoding === "utf-8") return decoder.decode(bytes);
  // Unless it streams, Node 20 takes windows-1252 for Latin-1, and loses € and the dashes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/**
 * The text of a file, with "\n" ending its lines. No code page is guessed: a byte that cannot be
 * decoded becomes U+FFFD, which `Lines` refuses unless it lies in a comment.
 */
export function decodeText(content: FileContent, { encoding = "utf-8" }: ReadOptions): string {
  const text = typeof content === "string" ? content : decodeBytes(bytesOf(content), encoding);
  checkFileSize(text.length);
  if (text.includes("\0")) {
    throw new ExtremalError("this is not a text file; of archives, only gzip can be read");
  }
  return text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}
