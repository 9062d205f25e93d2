import { float64s, int32s } from "./slab";

/** A priority queue of the numbers 0 to n − 1, least key first, whose keys can be lowered. */
export class IndexedHeap {
  size = 0;
  /** How many levels items have moved up or down, for experiments that count work. */
  moves = 0;
  /** Each item's latest key, which stays when it is popped. `Infinity` until it is offered. */
  readonly key: Float64Array;
  private readonly items: Int32Array;
  /** The keys again, in the order of `items`, so that sifting stays within a small piece of memory. */
  private readonly keyAt: Float64Array;
  /** An item's place in `items`, counted from 1, or 0. */
  private readonly place: Int32Array;

  /** A caller that has its own array of keys can lend it, to spare a second copy. */
  constructor(count: number, key: Float64Array = new Float64Array(count).fill(Infinity)) {
    this.key = key;
    this.items = int32s(count);
    this.keyAt = float64s(count);
    this.place = int32s(count);
  }

  /** As new, in time proportional to `offered`, which must list every item ever offered. */
  clear(offered: readonly number[]): void {
    for (const item of offered) {
      this.key[item] = Infinity;
      this.place[item] = 0;
    }
    this.size = 0;
  }

  /** Adds an item or lowers its key, in O(log n). False, and no change, unless the key is lower. */
  offer(item: number, newKey: number): boolean {
    if (!(newKey < this.key[item])) return false;
    this.key[item] = newKey;
    this.lift(item);
    return true;
  }

  /** Adds an item, or moves it up, after its place in `key` has been lowered from outside. */
  lift(item: number): void {
    const { items, keyAt, place } = this;
    const newKey = this.key[item];
    let hole = place[item] === 0 ? this.size++ : place[item] - 1;
    for (let above = (hole - 1) >> 1; hole > 0 && keyAt[above] > newKey; above = (hole - 1) >> 1) {
      keyAt[hole] = keyAt[above];
      place[(items[hole] = items[above])] = hole + 1;
      hole = above;
      this.moves++;
    }
    keyAt[hole] = newKey;
    place[(items[hole] = item)] = hole + 1;
  }

  /** Removes the item with the least key, in O(log n). The heap must not be empty. */
  pop(): number {
    const { items, keyAt, place } = this;
    const least = items[0];
    const size = --this.size;
    const last = items[size];
    const lastKey = keyAt[size];
    let hole = 0;
    let moves = 0;
    for (let below = 1; below < size; below = 2 * hole + 1) {
      // Adding the comparison spares a branch that the processor could not predict.
      if (below + 1 < size) below += +(keyAt[below + 1] < keyAt[below]);
      if (keyAt[below] >= lastKey) break;
      keyAt[hole] = keyAt[below];
      place[(items[hole] = items[below])] = hole + 1;
      hole = below;
      moves++;
    }
    this.moves += moves;
    keyAt[hole] = lastKey;
    place[(items[hole] = last)] = hole + 1;
    place[least] = 0;
    return least;
  }

  /** The items that are waiting, least key first, in O(n log n). For traces. */
  waiting(): number[] {
    return Array.from(this.items.subarray(0, this.size)).sort((a, b) => this.key[a] - this.key[b]);
  }

  /** The key of the item that `pop` would give. */
  get leastKey(): number {
    return this.keyAt[0];
  }
}
