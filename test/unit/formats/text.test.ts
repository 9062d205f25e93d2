import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { linearProgram, readLp, readMps, writeLp, writeMps } from "../../../kernel-lib/src";
import { expectRefusal } from "../../support/expectations";
import { expectSameModel } from "../../support/same-model";

const problem = linearProgram("max 2.5 стол - 0.125 y; доска: стол + 3 y <= 1234.5; y <= 7");

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const windows1251 = (text: string) =>
  Uint8Array.from(text, (letter) => letter.charCodeAt(0) - (letter >= "А" ? 0x350 : 0));

const SAVED_AS: Record<string, (text: string) => string | Uint8Array | ArrayBuffer> = {
  "an ArrayBuffer": (text) => new TextEncoder().encode(text).buffer,
  "a byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
  "a byte-order mark in a string": (text) => `\uFEFF${text}`,
  "UTF-16 LE": (text) => utf16(`\uFEFF${text}`),
  "UTF-16 BE": (text) => utf16(`\uFEFF${text}`).swap16(),
  "UTF-16 with no mark": (text) => utf16(text),
  gzip: (text) => gzipSync(text),
  "gzip in two members": (text) =>
    Buffer.concat([text.slice(0, 20), text.slice(20)].map((part) => gzipSync(part))),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  tabs: (text) => text.replace(/ +/g, "\t"),
  "trailing spaces and blank lines": (text) => text.replaceAll("\n", "  \n\n"),
  "a margin": (text) => text.replace(/^/gm, "  "),
  "no margin": (text) => text.replace(/^ +/gm, ""),
  "no last newline": (text) => text.trimEnd(),
  "lower case": (text) => text.toLowerCase(),
  "a Unicode minus": (text) => text.replaceAll("-", "−"),
  "a dash for a minus": (text) => text.replaceAll("-", "–"),
  "no-break spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "decimal commas": (text) => text.replaceAll(".", ","),
  "thousands separators": (text) => text.replace("1234.5", "1,234.5"),
  "a title": (text) => `Furniture plan, 2nd draft\n${text}`,
};

for (const [read, text, comment] of [
  [readMps, writeMps(problem), "*"],
  [readLp, writeLp(problem), "\\"],
] as const) {
  describe(`files as people save them, in ${read.name}`, () => {
    for (const [title, save] of Object.entries(SAVED_AS)) {
      it(`reads ${title}`, () => expectSameModel(read(save(text)), problem));
    }

    it("reads a code page when told, and never guesses one", () => {
      expectSameModel(read(windows1251(text), { encoding: "windows-1251" }), problem);
      expectRefusal(() => read(windows1251(text)), /^line \d+: .*give its encoding/);
      expectRefusal(
        () => read(windows1251(text), { encoding: "klingon" }),
        /encoding is "klingon"/,
      );
    });

    it("needs no code page for a comment", () => {
      const bytes = Buffer.concat([windows1251(`${comment} план\n`), Buffer.from(text)]);
      expectSameModel(read(bytes), problem);
    });

    it("tells Windows-1252 from Latin-1", () => {
      const bytes = Buffer.from(text.replaceAll("стол", "\x80").replaceAll("доска", "r"), "latin1");
      expect(read(bytes, { encoding: "windows-1252" }).variables.labels[0]).to.equal("€");
    });

    it("refuses a control character in a name", () => {
      expectRefusal(() => read(text.replaceAll("стол", "\x1bc")), /^line \d+: .*control character/);
    });

    it("refuses a number that could be two", () => {
      expectRefusal(() => read(text.replace("1234.5", "1,234")), /write 1234 or 1\.234/);
      expectRefusal(() => read(text.replace("1234.5", "1234,5")), /another decimal mark/);
    });
  });
}

describe("bytes that are no readable text", () => {
  const packed = gzipSync(writeMps(problem), { level: 0 });

  it("refuses gzip data that is cut off anywhere", () => {
    for (let end = 2; end < packed.length; end++) {
      expectRefusal(() => readMps(packed.subarray(0, end)), "cut off or damaged");
    }
  });

  it("refuses gzip data with one digit changed", () => {
    const damaged = Buffer.from(packed);
    damaged[damaged.indexOf("1234")]++;
    expectRefusal(() => readMps(damaged), "cut off or damaged");
  });

  it("stops unpacking at the limit", () => {
    const member = gzipSync(Buffer.alloc(10_000_000, " "));
    expectRefusal(() => readMps(Buffer.concat(Array(500).fill(member))), /unpacked.*200,000,000/);
  });

  it("refuses other archives and other values", () => {
    expectRefusal(() => readMps(Buffer.from("PK\x03\x04\x14\0\0\0\0\0")), "not a text file");
    expectRefusal(() => readMps(7 as never), "the content is 7");
    expectRefusal(() => readMps("", { fixed: true } as never), 'unknown key "fixed"');
  });
});
