import type { Domain } from "../domain";
import type { Row } from "../presolve";

/** A row with an upper limit only, which every whole solution meets. */
export interface Cut extends Row {
  readonly norm: number;
  /** The distance by which it cuts off the present point. */
  readonly depth: number;
}

/** A coefficient below this share of the largest would do the simplex method more harm than good. */
const SMALL = 1e-6;
const ROUNDING = 1e-12;
const SAFETY = 1e-10;
const LEAST_DEPTH = 1e-4;

/** A sparse sum of terms, which is cleared in the time of its own size. */
export class Terms {
  readonly value: Float64Array;
  readonly index: number[] = [];
  private readonly isListed: Uint8Array;

  constructor(size: number) {
    this.value = new Float64Array(size);
    this.isListed = new Uint8Array(size);
  }

  add(j: number, amount: number): void {
    if (!this.isListed[j]) this.index.push(j);
    this.isListed[j] = 1;
    this.value[j] += amount;
  }

  clear(): void {
    for (const j of this.index) this.value[j] = this.isListed[j] = 0;
    this.index.length = 0;
  }
}

/** The cut `terms ≤ limit`, made safe against rounding, if x breaks it by enough to matter. */
export function cutOf(
  terms: Terms,
  limit: number,
  { lower, upper }: Domain,
  x: Float64Array,
): Cut | undefined {
  let largest = 0;
  for (const j of terms.index) largest = Math.max(largest, Math.abs(terms.value[j]));
  const index: number[] = [];
  const value: number[] = [];
  let [activity, squares] = [0, 0];
  for (const j of terms.index) {
    const entry = terms.value[j];
    if (Math.abs(entry) > SMALL * largest && lower[j] < upper[j]) {
      index.push(j);
      value.push(entry);
      activity += entry * x[j];
      squares += entry * entry;
      continue;
    }
    const bound = entry > 0 ? lower[j] : upper[j];
    if (Number.isFinite(bound)) limit -= entry * bound;
    else if (Math.abs(entry) > ROUNDING * largest) return undefined;
  }
  if (!Number.isInteger(limit) || !value.every(Number.isInteger))
    limit += SAFETY * Math.max(largest, Math.abs(limit));
  const norm = Math.sqrt(squares);
  const depth = (activity - limit) / norm;
  if (!(depth > LEAST_DEPTH && depth < Infinity)) return undefined;
  return { index, value, lower: -Infinity, upper: limit, norm, depth };
}
