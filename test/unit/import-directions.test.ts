import path from "node:path";
import { expect } from "chai";
import { ESLint } from "eslint";
import { ROOT } from "../support/scratch";

describe("the lint rule for imports", () => {
  const cases: [string, string, RegExp?][] = [
    ["lp/solve.ts", "../core/errors"],
    ["lp/views/model.ts", "../../display/compose"],
    ["lp/check.ts", "./problem"],
    ["cli/main.ts", "node:fs"],
    ["lp/solve.ts", "../display/compose", /only views/],
    ["lp/solve.ts", "./views/model", /only views/],
    ["lp/check.ts", "./solve", /never a solver/],
    ["display/chart.ts", "../lp/problem", /comes after it/],
    ["core/vector.ts", "../show", /comes after it/],
    ["formats/table.ts", "../lp", /import the file itself/],
    ["show.ts", "fs", /run in a browser/],
    ["kernel/run.ts", "tslab/dist/jupyter", /only kernel\/tslab.ts/],
  ];
  for (const [file, specifier, complaint] of cases) {
    it(`${complaint ? "forbids" : "allows"} ${specifier} in ${file}`, async () => {
      const filePath = path.join(ROOT, "kernel-lib/src", file);
      const [{ messages }] = await new ESLint({ cwd: ROOT }).lintText(`import "${specifier}";`, {
        filePath,
      });
      expect(messages.map(({ message }) => message).join()).to.match(complaint ?? /^$/);
    });
  }
});
