import { expect } from "chai";
import { KernelClient } from "../../../kernel-lib/src/kernel/client";
import { OutputCollector } from "../../../kernel-lib/src/kernel/outputs";
import { ROOT } from "../../support/scratch";

describe("the kernel", () => {
  let kernel: KernelClient;
  before(async () => {
    kernel = await KernelClient.start(ROOT);
    await run('import { linearProgram, progressBar, show, solveLp, vector } from "extremal";');
  });
  after(() => kernel.close());

  async function run(code: string, onMessage = (message) => message) {
    const collector = new OutputCollector();
    const outputs = collector.startCell();
    const messages = [];
    kernel.onOutput = (message) => {
      messages.push(message);
      collector.add(message);
      onMessage(message);
    };
    const ok = await kernel.execute(code, 100);
    // tslab turns away whatever comes just after a failure.
    while (!ok && !(await kernel.execute("", 100)));
    return { ok, outputs, messages, texts: outputs.map((o) => o.text ?? o.data["text/plain"]) };
  }

  it("delivers 20,000 printed lines, in few enough messages for a Jupyter server", async () => {
    const { texts, messages } = await run("for (let i = 0; i < 20000; i++) console.log(i);");
    expect(texts).to.deep.equal([Array.from({ length: 20000 }, (_, i) => `${i}\n`).join("")]);
    expect(messages.length).to.be.below(1000);
  });

  it("keeps thousands of displays in order with the text between them", async () => {
    const { texts } = await run(
      "for (let i = 0; i < 1500; i++) { console.log(i); show(vector([i])); }",
    );
    expect(texts.map((text) => Number(text.trim().split("\n").at(-1)))).to.deep.equal(
      Array.from({ length: 3000 }, (_, k) => Math.floor(k / 2)),
    );
  });

  it("draws a last expression of ours as one bundle, and prints any other", async () => {
    const { outputs } = await run('solveLp("max x; cap: x <= 4")');
    expect(outputs.map(({ data }) => Object.keys(data))).to.deep.equal([
      ["text/plain", "text/html"],
    ]);
    expect((await run("[1, 2]")).texts).to.deep.equal(["[ 1, 2 ]\n"]);
    expect((await run('({ kind: "lp-result" })')).texts).to.deep.equal(["{ kind: 'lp-result' }\n"]);
  });

  it("finds Node's types when a cell first needs them, and keeps the earlier variables", async () => {
    await run('const word = "стол";');
    expect((await run("Buffer.byteLength(word)")).texts).to.deep.equal(["8\n"]);
    const { ok, texts } = await run('import { readFileSync } from "node:fs"; readFileSync(true);');
    expect(ok).to.equal(false);
    expect(texts.join("")).to.include("PathOrFileDescriptor");
  });

  it("reports bad input in one line, and a type error by its place", async () => {
    const refusal = await run('linearProgram("max x y")');
    expect(refusal.ok).to.equal(false);
    expect(refusal.texts[0]).to.match(/^ExtremalError: line 1, column 7: [^\n]*\n$/);
    expect((await run("vector([1]).nothing")).texts[0]).to.match(/^1:13 - Property 'nothing'/);
  });

  it("shows progress during a solve, stops on an interrupt and keeps the state", async () => {
    // A Klee-Minty cube: 2^40 - 1 pivots, so only the interrupt can end it.
    await run(`const n = 40;
      const row = (i: number) => Array.from({ length: n }, (_, j) => (j < i ? 2 ** (i - j + 1) : +(j === i)));
      const constraints = Array.from({ length: n }, (_, i) => ({ terms: row(i), atMost: 5 ** (i + 1) }));
      const cube = linearProgram({ sense: "max", objective: row(n), constraints });`);
    let updates = 0;
    const { ok, texts } = await run(
      'solveLp(cube, { method: "tableau", onProgress: progressBar("Cube") })',
      ({ type }) => type === "update_display_data" && ++updates === 3 && kernel.interrupt(),
    );
    expect(ok).to.equal(false);
    expect(texts[0]).to.match(/^Cube: iteration [1-9]/);
    expect(texts[1]).to.match(/^Interrupted/);
    expect((await run("cube.variables.size")).texts).to.deep.equal(["40\n"]);
  });
});
