// Substitution with a sparse triangular matrix, in time that follows the nonzeros of the answer.
import type { Lines } from "./lines";
import { TINY, type WorkVector } from "./work-vector";

/** Below this share of nonzeros it pays to visit only the pivots that have been reached. */
const HYPERSPARSE = 0.1;

/** The order of elimination that makes a matrix triangular. Each pivot is known by its row. */
export class PivotOrder {
  /** By rank: the row. A retired rank holds `size`, the spare entry of every work vector. */
  readonly row: Int32Array;
  /** By row: its rank. */
  readonly rank: Int32Array;
  /** By row: one over the pivot. */
  readonly inverse: Float64Array;
  /** A bit for each rank that a solve has yet to visit. All clear between solves. */
  readonly reached: Int32Array;
  length = 0;

  constructor(size: number, spare: number) {
    this.row = new Int32Array(size + spare);
    this.rank = new Int32Array(size);
    this.inverse = new Float64Array(size);
    this.reached = new Int32Array(((size + spare) >> 5) + 1);
  }

  append(row: number, pivot: number): void {
    this.row[this.length] = row;
    this.rank[row] = this.length++;
    this.inverse[row] = 1 / pivot;
  }

  moveToEnd(row: number, pivot: number): void {
    this.row[this.rank[row]] = this.rank.length;
    this.append(row, pivot);
  }
}

/**
 * Solves in place. Each unknown, once found, is subtracted along its line from those still to come,
 * so a zero unknown costs nothing. `step` is 1 to take the pivots first to last, -1 for the reverse.
 */
export function substitute(lines: Lines, order: PivotOrder, step: number, x: WorkVector): void {
  if (x.density < HYPERSPARSE && x.count < HYPERSPARSE * x.size)
    visitReached(lines, order, step, x);
  else visitAll(lines, order, step, x);
}

function visitAll(lines: Lines, order: PivotOrder, step: number, vector: WorkVector): void {
  const { start, end, index, value } = lines;
  const { row, inverse, length } = order;
  const { value: x, index: nonzeros } = vector;
  const stop = step > 0 ? length : -1;
  let count = 0;
  for (let rank = step > 0 ? 0 : length - 1; rank !== stop; rank += step) {
    const i = row[rank];
    const remainder = x[i];
    if (remainder === 0) continue;
    if (Math.abs(remainder) < TINY) {
      x[i] = 0;
      continue;
    }
    const unknown = remainder * inverse[i];
    x[i] = unknown;
    nonzeros[count++] = i;
    for (let k = start[i], last = end[i]; k < last; k++) x[index[k]] -= unknown * value[k];
  }
  vector.count = count;
}

/** A bit set serves as the priority queue of ranks: it skips 32 zeros at a time, with no search. */
function visitReached(lines: Lines, order: PivotOrder, step: number, vector: WorkVector): void {
  const { start, end, index, value } = lines;
  const { row, rank, inverse, reached } = order;
  const { value: x, index: nonzeros } = vector;
  for (let k = 0; k < vector.count; k++) {
    const r = rank[nonzeros[k]];
    reached[r >> 5] |= 1 << (r & 31);
  }
  const words = (order.length + 31) >> 5;
  const stop = step > 0 ? words : -1;
  let count = 0;
  for (let word = step > 0 ? 0 : words - 1; word !== stop; word += step) {
    for (let bits = reached[word]; bits !== 0; bits = reached[word]) {
      const bit = 31 - Math.clz32(step > 0 ? bits & -bits : bits);
      reached[word] = bits ^ (1 << bit);
      const i = row[(word << 5) | bit];
      if (Math.abs(x[i]) < TINY) {
        x[i] = 0;
        continue;
      }
      const unknown = x[i] * inverse[i];
      x[i] = unknown;
      nonzeros[count++] = i;
      for (let k = start[i], last = end[i]; k < last; k++) {
        const later = index[k];
        const r = rank[later];
        x[later] -= unknown * value[k];
        reached[r >> 5] |= 1 << (r & 31);
      }
    }
  }
  vector.count = count;
}
