import { expect } from "chai";
import { writeLp, writeMps } from "../../../kernel-lib/src";
import { answerAsJson, solveFile } from "../../../kernel-lib/src/solve-file";
import { expectClose, expectRefusal } from "../../support/expectations";
import { contradictory, endless, workshop } from "../../support/lp-examples";

const json = (text: string, options = {}) => JSON.parse(answerAsJson(solveFile(text, "", options)));

describe("solveFile", () => {
  it("knows a format by its content, whatever the file is called", () => {
    for (const text of [writeMps(workshop), writeLp(workshop)]) {
      for (const name of ["", "plan.txt", "plan.lp", "PLAN.MPS.GZ"]) {
        expectClose(solveFile(text, name, {}).result.objective, 54);
      }
    }
  });

  it("falls back on the ending, for that reader's own complaint", () => {
    expectRefusal(() => solveFile("NAME x\n", "a.MPS.gz", {}), /^a.MPS.gz, line 1: .*cut off/);
    expectRefusal(() => solveFile("NAME x\n", "a.txt", {}), /^a.txt: .*known: MPS \(\.mps\)/);
    expectRefusal(() => solveFile(" \n", "a.lp", {}), "a.lp: the file is empty");
    expectRefusal(
      () => solveFile("", "a.lp", { problem: "qp" }),
      /^problem is "qp"; use one of "lp"/,
    );
  });

  it("gives each certificate by label, and null for an infinite value", () => {
    const infeasible = json(writeLp(contradictory));
    expect(infeasible).to.include({
      status: "infeasible",
      objective: null,
      bound: null,
      verified: true,
    });
    expect(infeasible.farkas).to.have.keys("low", "high");
    const unbounded = json(writeLp(endless));
    expect(unbounded).to.include({ status: "unbounded", objective: null, verified: true });
    expect(unbounded.ray).to.have.keys("x", "y");
  });

  it("keeps a label called __proto__", () => {
    const { values } = json("max __proto__\nst\n __proto__ <= 2\nend");
    expect(Object.entries(values)).to.deep.equal([["__proto__", 2]]);
  });
});
