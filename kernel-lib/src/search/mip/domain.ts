// Bound propagation: what a row needs of one variable when all the others do their best for it.
import { transposeSparse, type SparseMatrix } from "../../core/sparse-matrix";
import type { MipModel } from "./model";

const FEASIBLE = 1e-6;
const ROUNDING = 1e-13;
/** What is left of a sum, as a share of its terms, when they should have cancelled. */
export const CRUMBS = 1e-14;
/** A larger bound says nothing, and would spoil the sums that it enters. */
const HUGE = 1e9;
/** A continuous variable must lose this share of its range, or two rows could trade crumbs for ever. */
const WORTHWHILE = 0.05;
const VISITS_OF_A_ROW = 10;

/** The bounds of the variables at one node, with a trail by which changes are undone. */
export class Domain {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly rows: SparseMatrix;
  /** Entries that have been read. */
  work = 0;
  /** Triples: a variable and its former bounds. */
  private readonly trail: number[] = [];
  // Side 2i is row i's upper limit, and side 2i + 1 its lower one, negated. The running sums
  // only decide which sides are worth a look; each look adds its side up afresh.
  private readonly limit: Float64Array;
  private readonly least: Float64Array;
  private readonly endless: Int32Array;
  /** By row: the most that one variable can move it. */
  private readonly widest: Float64Array;
  private readonly queue: number[] = [];
  private readonly isQueued: Uint8Array;
  /** All 0 between calls of `changesSince`. */
  private readonly isChanged: Uint8Array;

  constructor(
    readonly model: MipModel,
    lower: Float64Array = model.lower,
    upper: Float64Array = model.upper,
  ) {
    const m = model.matrix.rowCount;
    this.lower = lower.slice();
    this.upper = upper.slice();
    this.rows = transposeSparse(model.matrix);
    this.limit = new Float64Array(2 * m).map((_, side) =>
      side & 1 ? -model.rowLower[side >> 1] : model.rowUpper[side >> 1],
    );
    this.least = new Float64Array(2 * m);
    this.endless = new Int32Array(2 * m);
    this.widest = new Float64Array(m);
    this.isQueued = new Uint8Array(2 * m);
    this.isChanged = new Uint8Array(lower.length);
    const { start, row: column, value } = this.rows;
    for (let i = 0; i < m; i++) {
      for (let k = start[i]; k < start[i + 1]; k++) {
        const reach = Math.abs(value[k]) * (upper[column[k]] - lower[column[k]]);
        this.widest[i] = Math.max(this.widest[i], reach);
      }
    }
    for (let side = 0; side < 2 * m; side++) {
      this.addUp(side);
      this.enqueue(side);
    }
  }

  get mark(): number {
    return this.trail.length;
  }

  /** Narrows a variable's range. Returns false, and changes nothing, if none would be left. */
  narrow(j: number, lower: number, upper: number): boolean {
    lower = Math.max(lower, this.lower[j]);
    upper = Math.min(upper, this.upper[j]);
    if (lower > upper) return false;
    if (lower === this.lower[j] && upper === this.upper[j]) return true;
    this.trail.push(j, this.lower[j], this.upper[j]);
    this.move(j, lower, upper, true);
    return true;
  }

  undo(mark: number): void {
    const { trail } = this;
    for (let k = trail.length - 3; k >= mark; k -= 3)
      this.move(trail[k] | 0, trail[k + 1], trail[k + 2], false);
    trail.length = mark;
    this.clearQueue();
  }

  /** Triples: each integer that has changed, and its present bounds. The rest can be found again. */
  changesSince(mark: number): Float64Array {
    const { trail, isChanged } = this;
    const changes: number[] = [];
    for (let k = mark; k < trail.length; k += 3) {
      const j = trail[k] | 0;
      if (!isChanged[j] && this.model.integer[j]) changes.push(j, this.lower[j], this.upper[j]);
      isChanged[j] = 1;
    }
    for (let k = 0; k < changes.length; k += 3) isChanged[changes[k]] = 0;
    return new Float64Array(changes);
  }

  /** Makes changes again whose consequences are among them. */
  replay(changes: Float64Array): void {
    for (let k = 0; k < changes.length; k += 3)
      this.narrow(changes[k] | 0, changes[k + 1], changes[k + 2]);
    this.clearQueue();
  }

  /** Draws the consequences of the changes so far. Returns false if a row cannot be met. */
  propagate(): boolean {
    const { queue, isQueued } = this;
    const most = VISITS_OF_A_ROW * (this.limit.length + 10);
    let isPossible = true;
    for (let k = 0; isPossible && k < queue.length && k < most; k++) {
      isQueued[queue[k]] = 0;
      isPossible = this.tightenBy(queue[k]);
    }
    this.clearQueue();
    return isPossible;
  }

  private clearQueue(): void {
    for (const side of this.queue) this.isQueued[side] = 0;
    this.queue.length = 0;
  }

  private enqueue(side: number): void {
    if (this.isQueued[side] || this.endless[side] > 1) return;
    if (!(this.limit[side] - this.least[side] < this.widest[side >> 1])) return;
    this.isQueued[side] = 1;
    this.queue.push(side);
  }

  private move(j: number, lower: number, upper: number, wakesRows: boolean): void {
    if (lower !== this.lower[j]) this.shift(j, 1, this.lower[j], lower, wakesRows);
    if (upper !== this.upper[j]) this.shift(j, -1, -this.upper[j], -upper, wakesRows);
    this.lower[j] = lower;
    this.upper[j] = upper;
  }

  /** The lower bound of `sign` times variable j has moved. */
  private shift(j: number, sign: number, from: number, to: number, wakesRows: boolean): void {
    const { start, row, value } = this.model.matrix;
    const opened = Number(to === -Infinity) - Number(from === -Infinity);
    const step = (to === -Infinity ? 0 : to) - (from === -Infinity ? 0 : from);
    for (let k = start[j]; k < start[j + 1]; k++) {
      const side = 2 * row[k] + (sign * value[k] > 0 ? 0 : 1);
      this.least[side] += Math.abs(value[k]) * step;
      this.endless[side] += opened;
      if (wakesRows) this.enqueue(side);
    }
    this.work += start[j + 1] - start[j];
  }

  /** Finds the least that a side can be, and returns the sizes that its rounding error follows. */
  private addUp(side: number): { total: number; largest: number } {
    const { start, row: column, value } = this.rows;
    const sign = side & 1 ? -1 : 1;
    let least = 0;
    let endless = 0;
    let size = 0;
    let largest = 0;
    for (let k = start[side >> 1], end = start[(side >> 1) + 1]; k < end; k++) {
      const entry = sign * value[k];
      const term = entry * (entry > 0 ? this.lower[column[k]] : this.upper[column[k]]);
      largest = Math.max(largest, Math.abs(entry));
      if (term === -Infinity) endless++;
      else {
        least += term;
        size += Math.abs(term);
      }
    }
    this.least[side] = least;
    this.endless[side] = endless;
    return { total: size, largest };
  }

  private tightenBy(side: number): boolean {
    const { lower, upper } = this;
    const { start, row: column, value } = this.rows;
    const { total, largest } = this.addUp(side);
    const tolerance = FEASIBLE * Math.min(1, largest || 1) + ROUNDING * total;
    const rest = this.limit[side] - this.least[side];
    const slack = Math.abs(rest) < CRUMBS * total ? 0 : rest;
    const endless = this.endless[side];
    if (endless === 0 && slack < -tolerance) return false;
    const sign = side & 1 ? -1 : 1;
    const [first, end] = [start[side >> 1], start[(side >> 1) + 1]];
    this.work += end - first;
    for (let k = first; k < end && endless <= 1; k++) {
      const j = column[k];
      const size = Math.abs(value[k]);
      if (endless === 0 && size * (upper[j] - lower[j]) <= slack) continue;
      // Mirrored, if need be, so that it is an upper bound that falls.
      const isMirrored = sign * value[k] < 0;
      const floor = isMirrored ? -upper[j] : lower[j];
      const ceiling = isMirrored ? -lower[j] : upper[j];
      if (endless === 1 && floor > -Infinity) continue;
      const base = endless === 1 ? 0 : floor;
      const most = this.model.integer[j]
        ? base + Math.floor((slack + tolerance) / size)
        : Math.max(floor, base + slack / size);
      if (!(most < ceiling) || Math.abs(most) > HUGE) continue;
      const range = floor > -Infinity ? ceiling - floor : Math.abs(ceiling);
      if (!this.model.integer[j] && ceiling - most < WORTHWHILE * Math.max(range, 1e-3)) continue;
      if (isMirrored) this.narrow(j, 0 - most, Infinity);
      else this.narrow(j, -Infinity, most);
    }
    return true;
  }
}
