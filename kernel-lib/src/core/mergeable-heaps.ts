/** The heap with nothing in it. */
export const EMPTY_HEAP = -1;

/**
 * Skew heaps over the numbers 0 to n − 1, each of which starts as a heap by itself. A heap is named
 * by its least item. Merging and popping take O(log n) amortised, and shifting all keys O(1).
 */
export class MergeableHeaps {
  /** How many items merges have passed, for experiments that count work. */
  moves = 0;
  private readonly left: Int32Array;
  private readonly right: Int32Array;
  /** What is still to be added to every key below an item. */
  private readonly owed: Float64Array;

  /** Takes over `key`, which is up to date only for the top of each heap. */
  constructor(readonly key: Float64Array) {
    this.left = new Int32Array(key.length).fill(EMPTY_HEAP);
    this.right = new Int32Array(key.length).fill(EMPTY_HEAP);
    this.owed = new Float64Array(key.length);
  }

  shift(heap: number, amount: number): void {
    if (heap === EMPTY_HEAP) return;
    this.key[heap] += amount;
    this.owed[heap] += amount;
  }

  merge(one: number, other: number): number {
    const { key, left, right } = this;
    let top = EMPTY_HEAP;
    let last = EMPTY_HEAP;
    while (one !== EMPTY_HEAP && other !== EMPTY_HEAP) {
      const least = key[other] < key[one] ? other : one;
      other = one + other - least;
      this.passDown(least);
      if (last === EMPTY_HEAP) top = least;
      else left[last] = least;
      // Go on down the right, and swap the children, which keeps right paths short on average.
      one = right[least];
      right[least] = left[least];
      last = least;
      this.moves++;
    }
    const rest = one === EMPTY_HEAP ? other : one;
    if (last === EMPTY_HEAP) return rest;
    left[last] = rest;
    return top;
  }

  /** The heap that is left without its least item. */
  pop(heap: number): number {
    this.passDown(heap);
    return this.merge(this.left[heap], this.right[heap]);
  }

  private passDown(item: number): void {
    const amount = this.owed[item];
    if (amount === 0) return;
    this.shift(this.left[item], amount);
    this.shift(this.right[item], amount);
    this.owed[item] = 0;
  }
}
