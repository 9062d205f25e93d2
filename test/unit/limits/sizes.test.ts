import { readFileSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import * as library from "../../../kernel-lib/src";
import { LIMITS } from "../../../kernel-lib/src/core/limits";
import { expectRefusal } from "../../support/expectations";

/** One row many times over, so that the input itself takes no room. */
const square = (side: number) => new Array(side).fill(new Array(side).fill(1));
const loop = { actions: { a: [{ to: "a", cost: 1 }] } };

// prettier-ignore
const TOO_LARGE: Record<string, () => unknown> = {
  "a trace": () => library.solveLp("max x; x <= 1", { trace: 1e9 }),
  subsets: () => library.subsets(1e7),
  partitions: () => library.partitions(1e9),
  heaps: () => library.minimumMakespan({ weight: [1, 2, 3], heaps: 1e9 }),
  "a matrix": () => library.matrix(square(30_000)),
  "a graph's matrix": () => library.graph({ matrix: square(30_000) }),
  "the arcs of a matrix": () => library.graph({ matrix: square(7000) }),
  "an assignment": () => library.solveAssignment(square(30_000)),
  "a table of distances": () => library.solveTsp(square(30_000)),
  "a horizon": () => library.solveBellman(loop, { horizon: 1e9 }),
  "a machine's horizon": () => library.replacementPlan({ price: 1, running: [1] }, { horizon: 1e9 }),
  "a table of stocks": () => library.inventoryPlan({ demand: [1, 1e12], orderCost: (amount) => amount }),
  "the values of variables": () => library.solveNonserial({ variables: [9, 3e7 - 1], terms: [] }),
  "a sheet": () => library.guillotineCutting({ sheet: { length: 1e6, width: 1e6 }, pieces: [{ length: 1, width: 1 }] }),
};

describe("the limits of size", () => {
  for (const [name, job] of Object.entries(TOO_LARGE)) {
    it(`refuse ${name}, with the size and the limit`, () => {
      expectRefusal(job, /: [\d,]+, and the limit is [\d,]+; \w/);
    });
  }

  it("are all on the manual's page", () => {
    const page = readFileSync(path.join(__dirname, "../../../site/docs/limits.md"), "utf8");
    const stated = page.match(/\d[\d,]*(e\d+)?/g)!.map((text) => Number(text.replaceAll(",", "")));
    expect(Object.entries(LIMITS).filter(([, limit]) => !stated.includes(limit))).to.eql([]);
  });
});
