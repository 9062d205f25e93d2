import { readFileSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { meanRatio, pairsOf } from "../bench/harness/compare";
import type { Answer } from "../bench/harness/family";
import { measure } from "../bench/harness/measure";
import { savedResults, saveResults } from "../bench/harness/results";
import { chart } from "../bench/page/chart";
import { comparisonsIn } from "../bench/page/comparisons";
import { filledPage } from "../bench/page/sections";
import { expectClose } from "../support/expectations";
import { ROOT, scratchFolder } from "../support/scratch";

function measured(answer: Partial<Answer>, expected: number | string = 100) {
  const solve = () => ({ alone: 5, plain: 6, status: "optimal", objective: 100, ...answer });
  return measure(solve, expected, { timeLimit: 9, once: true });
}

const right = (alone: number) => ({ outcome: "right", alone }) as const;
const [late, wrong] = [{ outcome: "timeLimit" }, { outcome: "wrong" }] as const;

const runOf = (...rows) => ({
  machine: "any",
  date: "1977-01-01",
  timeLimit: 8,
  listed: rows.length,
  sides: ["ours", "peer"].map((name) => ({ name, version: "1" })),
  rows: rows.map((pair, k) => ({ name: `case ${k}`, measured: pair })),
});

describe("the benchmark's harness", () => {
  const folder = scratchFolder();

  it("accepts the published optimum", async () => {
    const found = await measured({ objective: 100.00001 });
    expect(found).to.include({ outcome: "right", alone: 5, plain: 6 });
  });

  it("rejects another value, another status, a false bound and a failed certificate", async () => {
    for (const spoiled of [
      { objective: 100.01 },
      { objective: NaN },
      { status: "infeasible" },
      { fault: () => "a gap" },
      { status: "timeLimit", objective: 110, bound: 105 },
      { status: "heuristic", objective: 110, fault: () => "not a tour" },
    ]) {
      expect(await measured(spoiled)).to.include({ outcome: "wrong" });
    }
    expect(await measured({}, "infeasible")).to.include({ outcome: "wrong" });
  });

  it("counts a solve that was cut short as the whole limit, and tells how far off it is", async () => {
    const found = await measured({ status: "timeLimit", objective: 110, bound: 90 });
    expect(found).to.include({ outcome: "timeLimit", alone: 9, plain: 9, gap: 0.1 });
  });

  it("compares only where one side finished and neither was wrong", () => {
    const run = runOf(
      [right(1), right(2)],
      [late, right(1)],
      [late, late],
      [right(1), wrong],
      [right(1), null],
    );
    const pairs = pairsOf(run, 1, "alone");
    expect(pairs.map(({ ratio }) => ratio)).to.deep.equal([0.5, 8]);
    expectClose(meanRatio(pairs), 2);
    expect(pairsOf(run, 1, "plain")).to.deep.equal([]);
  });

  it("has written the page and its chart from the saved results", () => {
    const read = (ending) =>
      readFileSync(path.join(ROOT, `site/docs/benchmarks.${ending}`), "utf8");
    expect(read("md")).to.equal(filledPage(read("md"), savedResults()));
    expect(read("svg")).to.equal(chart(comparisonsIn(savedResults())));
  });

  it("saves one family and keeps the others", () => {
    const file = path.join(folder.path, "results.json");
    const [first, second] = [runOf([right(1), late]), runOf([right(2), null])];
    saveResults("a", first, file);
    saveResults("b", first, file);
    saveResults("a", second, file);
    expect(savedResults(file)).to.deep.equal({ a: second, b: first });
  });
});
