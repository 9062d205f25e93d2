/** Entries smaller than this are taken for rounding error and dropped. */
export const TINY = 1e-14;
/** Stands for an entry that has cancelled but is still listed, so that it is not listed twice. */
const CANCELLED = 1e-100;

/**
 * A dense array with a list of its nonzeros: an entry is found in O(1), and the vector is walked
 * or cleared in time proportional to its nonzeros.
 */
export class WorkVector {
  /** One longer than the vector. The spare entry stays 0, and stands for a retired pivot. */
  readonly value: Float64Array;
  readonly index: Int32Array;
  count = 0;
  /** The share of nonzeros in recent results, which foretells the next. */
  density = 0.01;

  constructor(readonly size: number) {
    this.value = new Float64Array(size + 1);
    this.index = new Int32Array(size + 1);
  }

  clear(): void {
    const { value, index, count } = this;
    if (count > 32 && 5 * count > this.size) value.fill(0);
    else for (let k = 0; k < count; k++) value[index[k]] = 0;
    this.count = 0;
  }

  add(i: number, amount: number): void {
    const old = this.value[i];
    if (old === 0) this.index[this.count++] = i;
    const sum = old + amount;
    this.value[i] = sum === 0 ? CANCELLED : sum;
  }

  copy(source: WorkVector): void {
    this.clear();
    const { value, index } = this;
    const { value: from, index: listed, count } = source;
    for (let k = 0; k < count; k++) {
      const i = listed[k];
      index[k] = i;
      value[i] = from[i];
    }
    this.count = count;
  }

  /** Lists the nonzeros afresh, after `value` has been written directly. */
  relist(): void {
    const { value, index, size } = this;
    let count = 0;
    for (let i = 0; i < size; i++) if (value[i] !== 0) index[count++] = i;
    this.count = count;
  }

  squaredNorm(): number {
    const { value, index, count } = this;
    let sum = 0;
    for (let k = 0; k < count; k++) sum += value[index[k]] * value[index[k]];
    return sum;
  }

  noteDensity(): void {
    this.density = 0.9 * this.density + (0.1 * this.count) / (this.size + 1);
  }
}
