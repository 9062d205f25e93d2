import path from "node:path";
import { expect } from "chai";
import { KernelClient } from "../../../kernel-lib/src/kernel/client";

describe("shorthand properties in a cell", () => {
  it("read and write the variables of earlier cells", async function () {
    this.timeout(60_000);
    const kernel = await KernelClient.start(path.resolve(__dirname, "../../.."));
    try {
      expect(await kernel.execute("const a = 1; let b = 2;", 50)).to.equal(true);
      const cell = `
        const both = { a, inner: { b } };
        ({ b = 0 } = { b: both.a + both.inner.b });
        if (b !== 3) throw new Error("b is " + b);`;
      expect(await kernel.execute(cell, 50)).to.equal(true);
    } finally {
      await kernel.close();
    }
  });
});
