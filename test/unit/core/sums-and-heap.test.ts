import { expect } from "chai";
import { decimalScale } from "../../../kernel-lib/src/core/decimal-scale";
import { IndexedHeap } from "../../../kernel-lib/src/core/heap";
import { seededRandom } from "../../../kernel-lib/src/core/random";
import { Sum } from "../../../kernel-lib/src/core/sum";

describe("Sum", () => {
  it("loses nothing where large terms cancel", () => {
    expect(Sum.of([1e30, 1, -1e30])).to.include({ value: 1, noise: 0 });
  });
});

describe("decimalScale", () => {
  it("finds the least power of ten, if there is one", () => {
    expect(decimalScale([3, Infinity, 1e20])).to.equal(1);
    expect(decimalScale([0.5], [-1.13])).to.equal(100);
    expect(decimalScale([1 / 3])).to.equal(undefined);
    expect(decimalScale([1e-300])).to.equal(undefined);
  });
});

describe("IndexedHeap", () => {
  it("pops each item once, by its lowest key", () => {
    const random = seededRandom(1);
    const heap = new IndexedHeap(50);
    const lowest = new Map<number, number>();
    for (let offers = 0; offers < 200; offers++) {
      const [item, key] = [random.integer(0, 49), random.integer(0, 99)];
      const isLower = key < (lowest.get(item) ?? Infinity);
      expect(heap.offer(item, key)).to.equal(isLower);
      if (isLower) lowest.set(item, key);
    }
    const popped = Array.from({ length: heap.size }, () => lowest.get(heap.pop()));
    expect(popped).to.deep.equal([...lowest.values()].sort((a, b) => a - b));
  });
});
