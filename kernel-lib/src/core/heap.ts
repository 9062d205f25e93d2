/** A priority queue of the numbers 0 to n − 1, least key first, whose keys can be lowered. */
export class IndexedHeap {
  size = 0;
  /** Each item's latest key, which stays when it is popped. `Infinity` until it is offered. */
  readonly key: Float64Array;
  private readonly items: Int32Array;
  /** An item's place in `items`, or -1. */
  private readonly place: Int32Array;

  constructor(count: number) {
    this.key = new Float64Array(count).fill(Infinity);
    this.items = new Int32Array(count);
    this.place = new Int32Array(count).fill(-1);
  }

  /** Adds an item or lowers its key, in O(log n). False, and no change, unless the key is lower. */
  offer(item: number, newKey: number): boolean {
    const { key, items, place } = this;
    if (!(newKey < key[item])) return false;
    key[item] = newKey;
    let hole = place[item] < 0 ? this.size++ : place[item];
    for (
      let above = (hole - 1) >> 1;
      hole > 0 && key[items[above]] > newKey;
      above = (hole - 1) >> 1
    ) {
      place[(items[hole] = items[above])] = hole;
      hole = above;
    }
    place[(items[hole] = item)] = hole;
    return true;
  }

  /** Removes the item with the least key, in O(log n). The heap must not be empty. */
  pop(): number {
    const { key, items, place } = this;
    const least = items[0];
    const last = items[--this.size];
    let hole = 0;
    for (let below = 1; below < this.size; below = 2 * hole + 1) {
      if (below + 1 < this.size && key[items[below + 1]] < key[items[below]]) below++;
      if (key[items[below]] >= key[last]) break;
      place[(items[hole] = items[below])] = hole;
      hole = below;
    }
    place[(items[hole] = last)] = hole;
    place[least] = -1;
    return least;
  }
}
