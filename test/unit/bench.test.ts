import { expect } from "chai";
import type { Answer } from "../bench/harness/family";
import { measure } from "../bench/harness/measure";
import { shiftedGeometricMean } from "../bench/harness/report";
import { expectClose } from "../support/expectations";

function measured(answer: Partial<Answer>, expected: number | string = 100) {
  const solve = () => ({ seconds: 5, status: "optimal", objective: 100, ...answer });
  const side = {
    name: "stand-in",
    timed: "",
    version: async () => "1",
    prepare: async () => solve,
  };
  return measure(side, { name: "one", path: "", expected }, 9);
}

describe("the benchmark's harness", () => {
  it("accepts the published optimum", async () => {
    expect(await measured({ objective: 100.00001 })).to.include({ outcome: "right", seconds: 5 });
  });

  it("rejects another value, another status and a failed certificate", async () => {
    for (const spoiled of [
      { objective: 100.01 },
      { objective: NaN },
      { status: "infeasible" },
      { fault: () => "a gap" },
    ]) {
      expect(await measured(spoiled)).to.include({ outcome: "wrong" });
    }
    expect(await measured({}, "infeasible")).to.include({ outcome: "wrong" });
  });

  it("counts a solve that was cut short as the whole limit", async () => {
    expect(await measured({ status: "timeLimit" })).to.include({
      outcome: "timeLimit",
      seconds: 9,
    });
  });

  it("shifts the geometric mean by 10 ms", () => {
    expectClose(shiftedGeometricMean([0, 0.99]), 0.09);
  });
});
