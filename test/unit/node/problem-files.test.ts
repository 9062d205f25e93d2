import {
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { expect } from "chai";
import { linearProgram, writeLp } from "../../../kernel-lib/src";
import { readProblemFile, writeProblemFile } from "../../../kernel-lib/src/node";
import { expectRefusal } from "../../support/expectations";
import { workshop } from "../../support/lp-examples";
import { expectSameModel } from "../../support/same-model";

describe("problem files", () => {
  let folder: string;
  const at = (name: string) => path.join(folder, name);
  beforeEach(() => (folder = mkdtempSync(path.join(tmpdir(), "extremal files "))));
  afterEach(() => rmSync(folder, { recursive: true }));

  it("are written and read by their ending", () => {
    for (const name of ["a.mps", "a.lp", "a.MPS.GZ", "a.lp.gz"]) {
      writeProblemFile(at(name), workshop);
      expectSameModel(readProblemFile(at(name), { problem: "lp" }), workshop);
    }
    expect(gunzipSync(readFileSync(at("a.lp.gz"))).toString()).to.equal(writeLp(workshop));
  });

  it("keep their integer variables", () => {
    const problem = linearProgram("max x; r: 2 x <= 3; integer x");
    writeProblemFile(at("a.mps"), problem);
    expectSameModel(readProblemFile(at("a.mps"), { problem: "lp" }), problem);
  });

  it("stay as they were when writing fails", () => {
    writeFileSync(at("a.mps"), "before");
    const third = linearProgram("min 1/3 x");
    expectRefusal(() => writeProblemFile(at("a.mps"), third, { layout: "fixed" }), "does not fit");
    expectRefusal(() => writeProblemFile(at("a.txt"), third), /a\.txt: the ending must name/);
    expectRefusal(() => writeProblemFile(at("a.mps"), { kind: "verdict" }), "no format holds");
    expectRefusal(() => writeProblemFile(at("no/a.mps"), third), "cannot be written");
    expect(readdirSync(folder)).to.deep.equal(["a.mps"]);
    expect(readFileSync(at("a.mps"), "utf8")).to.equal("before");
  });

  it("are named when they are missing, a folder or too large", () => {
    expectRefusal(() => readProblemFile(at("a.mps")), /a\.mps: cannot be read: no such file/);
    expectRefusal(() => readProblemFile(folder), /cannot be read: .*directory/);
    writeFileSync(at("a.mps"), "");
    truncateSync(at("a.mps"), 3e8);
    expectRefusal(() => readProblemFile(at("a.mps")), /a\.mps: bytes in the file: 300,000,000/);
  });
});
