import { expect } from "chai";
import { Session } from "../../../site/live/worker/session";

let session;

async function valueOf(...cells) {
  session = new Session();
  let last;
  for (const [k, source] of cells.entries()) last = await session.run(k, source);
  return last.value;
}

const failure = (...cells) =>
  valueOf(...cells).then(
    () => expect.fail("it did not fail"),
    (error) => session.failureOf(error),
  );

describe("cells in the site's worker", () => {
  const cases: [string, string[], unknown][] = [
    ["an empty cell", ["", "// nothing"], undefined],
    ["a last expression before a comment", ["1 + 1; // two"], 2],
    ["a last expression after a line with no semicolon", ["const a = 2\na * 3"], 6],
    ["a last expression in brackets, or a sequence", ["(1, { a: 1 }).a, 5"], 5],
    ["a string alone", ['"use"'], "use"],
    ["a loop, which has no value", ["for (const k of [1]) k"], undefined],
    ["types, enums and exports", ["export enum E { A = 4 }\nexport type T = E;", "E.A as T"], 4],
    ["a name declared again", ["const a = 1", "const a = 2", "a"], 2],
    [
      "a variable that an earlier function changes",
      ["let n = 0; function f() { n++ }", "n = 5; f(); n"],
      6,
    ],
    ["names that a worker has too", ["const self = 1, code = 2, Map = 3", "self + code + Map"], 6],
    [
      "an import that only a later cell uses",
      ['import { exact as e } from "extremal"', "`${e(0.5)}`"],
      "1/2",
    ],
    ["a namespace import", ['import * as x from "extremal"; typeof x.verify'], "function"],
    ["await", ["const a = await Promise.resolve(3)", "a"], 3],
  ];
  for (const [name, cells, value] of cases) {
    it(`runs ${name}`, async () => expect(await valueOf(...cells)).to.equal(value));
  }

  it("hides later cells from one that runs again", async () => {
    await valueOf("1", "const later = 1");
    expect((await session.run(0, "typeof later")).value).to.equal("undefined");
  });

  it("gives the lines of a failure, past types and imports of many lines", async () => {
    const first = 'import {\n  M,\n} from "extremal";\ntype T = {\n};\nconst f = () => M.no.such;';
    expect((await failure(first, "\nf()")).places).to.deep.equal([
      { cell: 0, line: 6 },
      { cell: 1, line: 2 },
    ]);
    expect((await failure("1", "let a;\n\nlet a;")).places).to.deep.equal([{ cell: 1, line: 3 }]);
  });

  it("refuses other modules, and a variable that was never declared", async () => {
    expect((await failure('import fs from "node:fs"')).message).to.include('only "extremal"');
    expect((await failure("undeclared = 1")).message).to.include("ReferenceError");
    expect((await failure("throw 5")).message).to.equal("The cell threw 5");
  });
});
