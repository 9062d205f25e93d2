import { expect } from "chai";
import { readFileSync } from "node:fs";
import { maxFlow, readAssignmentCsv, readDimacsAsn, readDimacsMax } from "../../../kernel-lib/src";
import { answerAsJson, solveFile } from "../../../kernel-lib/src/solve-file";
import { expectRefusal, expectVerified } from "../../support/expectations";
import { dataPath, describeWithData, optima } from "../../support/shared-data";

const answerTo = (content, name, options = {}) =>
  JSON.parse(answerAsJson(solveFile(content, name, options)));

describe("DIMACS maximum-flow files", () => {
  const TEXT = "p max 3 2\nn 1 s\nn 3 T\na 1 2 inf\na 2 3 2.5\n";

  it("are solved, with the cut in the answer", () => {
    expect(answerTo(TEXT, "")).to.deep.include({
      problem: "max-flow",
      objective: 2.5,
      verified: true,
      cut: [1, 2],
      cutArcs: [1],
    });
    expect(answerTo(TEXT.replace("2.5", "inf"), "").path.nodes).to.deep.equal([1, 2, 3]);
  });

  it("are refused with the line and the cause", () => {
    expectRefusal(() => readDimacsMax(TEXT.replace("n 3 T\n", "")), /names no sink/);
    expectRefusal(() => readDimacsMax(TEXT.replace("T", "s")), /line 3: this is a second source/);
    expectRefusal(() => readDimacsMax(TEXT.replace("3 T", "1 t")), /must differ/);
    expectRefusal(() => readDimacsMax(TEXT.replace("T", "7")), /expected s or t/);
    expectRefusal(() => readDimacsMax(TEXT.replace("2.5", "-1")), /line 5: the capacity is -1/);
  });
});

describe("DIMACS assignment files", () => {
  const TEXT = "p asn 4 3\nn 1\nn 3\na 1 2 7\na 1 4 4\na 3 4 1\n";

  it("are solved in either sense, or as a matching", () => {
    expect(answerTo(TEXT, "")).to.deep.include({
      problem: "assignment",
      objective: 8,
      matches: { 1: 2, 3: 4 },
    });
    const heavy = TEXT.replace("4 4", "4 40");
    expect(answerTo(heavy, "", { maximize: true }).objective).to.equal(8);
    expect(answerTo(heavy, "", { problem: "weighted-matching" }).matches).to.deep.equal({ 1: 4 });
  });

  it("are refused if an arc runs the wrong way", () => {
    expectRefusal(() => readDimacsAsn(TEXT.replace("a 1 2", "a 2 1")), /line 4: an arc must lead/);
    expectRefusal(() => readDimacsAsn(TEXT.replace("n 3", "n 1")), /listed twice/);
  });
});

describe("CSV cost matrices", () => {
  const read = (text) => {
    const { rows, columns, cost } = readAssignmentCsv(text);
    return [rows.labels.join(), columns.labels.join(), cost.join()];
  };
  const LAYOUTS = {
    "no labels": ["4,1\n2,x", "1,2", "1,2"],
    "both labels": [",cook,wash\nAnn,4,1\nBob,2,inf", "Ann,Bob", "cook,wash"],
    "a title, a corner and semicolons": [
      "Rota\n\nwho;cook;wash\r\nAnn;4,0;1\r\nBob;2;X\r\n",
      "Ann,Bob",
      "cook,wash",
    ],
    "no corner": ["cook,wash\nAnn,4,1\nBob,2,x", "Ann,Bob", "cook,wash"],
    "a header alone": ["x,y\n4,1\n2,x", "1,2", "x,y"],
    "names alone": ["Ann,4,1\nBob,2,-", "Ann,Bob", "1,2"],
    "numbers for labels": [",7,9\n10,4,1\n20,2,x", "10,20", "7,9"],
    "numbered lines": ["worker,1,2\n1,4,1\n2,2,x", "1,2", "1,2"],
  };
  for (const [name, [text, rows, columns]] of Object.entries(LAYOUTS)) {
    it(`reads a table with ${name}`, () =>
      expect(read(text)).to.deep.equal([rows, columns, "4,1,2,Infinity"]));
  }

  it("does not take forbidden pairs for labels", () => {
    expect(read("x,x\nx,1")[2]).to.equal("Infinity,Infinity,Infinity,1");
    expect(read("Ann,x,x\nBob,x,1")[0]).to.equal("Ann,Bob");
  });

  it("names a cell that is missing or no number, wherever it is", () => {
    expectRefusal(() => read("6,6,7\n?,6,7\n4,2,4"), /line 2, column 1/);
    expectRefusal(() => read("6,6,7\n,6,7\n4,2,4"), /line 2, column 1.*missing/);
    for (const corner of ["", "n/a", "#DIV/0!"]) {
      expectRefusal(() => read(`${corner},6,7\n5,6,7\n4,2,4`), /line 1, column 1/);
    }
    expectRefusal(() => read("6,NaN,7\n5,6,7\n4,2,4"), /line 1, column 2/);
    expectRefusal(() => read("6,6,7\n5,6,7\n4,2"), /line 3, column 3.*missing/);
    expectRefusal(() => read("6,6\n5,6,7"), /line 2: the row has 3 cells/);
  });

  it("refuses what could be read in two ways", () => {
    expectRefusal(() => read("who,1,2\nAnn,4,1\nBob,2,3"), /first row could hold costs or labels/);
    expectRefusal(
      () => read("who,cook,wash\n1,4,1\n2,2,3"),
      /first column could hold costs or labels/,
    );
    expectRefusal(() => read(",a,a\np,1,2"), /occurs twice/);
    expectRefusal(() => read(",a,Total\np,1,1"), /looks like a sum/);
  });

  it("is solved when the problem is named", () => {
    const text = LAYOUTS["both labels"][0];
    expect(answerTo(text, "rota.csv", { problem: "assignment" }).matches).to.deep.equal({
      Ann: "wash",
      Bob: "cook",
    });
    expect(answerTo("1,x\n2,x", "", { problem: "assignment" }).hallSet).to.deep.equal({
      rows: [1, 2],
      columns: [1],
    });
    expectRefusal(() => answerTo(text, "rota.csv"), /give --problem/);
  });
});

describeWithData("the public maximum-flow and assignment files", "dimacs-flow", () => {
  const bytesOf = (file) => readFileSync(dataPath("dimacs-flow", file));

  it("have their published flows, by every method", () => {
    const listed = optima("dimacs-flow").filter(({ file }) => file.includes(".max"));
    expect(listed).not.to.have.length(0);
    for (const { file, optimum } of listed) {
      for (const method of ["push-relabel", "dinic", "two-trees"]) {
        const result = maxFlow(readDimacsMax(bytesOf(file)), { method });
        expect(result.objective).to.equal(Number(optimum));
        expectVerified(result);
      }
    }
  });

  it("sample.asn has no assignment, and its published matching", () => {
    const solved = (options) => answerTo(bytesOf("sample.asn"), "sample.asn", options);
    expect(solved({})).to.include({ status: "infeasible", verified: true });
    expect(solved({ problem: "weighted-matching" })).to.include({ objective: 180, verified: true });
  });
});
