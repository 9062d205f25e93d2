import { expect } from "chai";
import { minimumSpanningTree, toText } from "../../../kernel-lib/src";
import { answerAsJson, solveFile } from "../../../kernel-lib/src/solve-file";

describe("a sum that was rounded", () => {
  const sizes: [number, boolean][] = [
    [2 ** 52 + 1, true],
    [5, false],
  ];

  it("is flagged where the answer is shown, and in the command's JSON", () => {
    for (const [weight, isRounded] of sizes) {
      const arcs = [1, 2, 3].map((node) => [node, node + 1, weight]);
      expect(toText(minimumSpanningTree(arcs)).includes("rounded")).to.equal(isRounded);
      const file = `p sp 4 3\n${arcs.map((arc) => `a ${arc.join(" ")}\n`).join("")}`;
      const json = answerAsJson(solveFile(file, "far.gr", { source: "1", target: "4" }));
      expect(JSON.parse(json).rounded).to.equal(isRounded);
    }
  });
});
