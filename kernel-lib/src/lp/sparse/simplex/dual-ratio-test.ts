// As the duals move, reduced costs reach 0 one after another. The textbook stops at the first. But a
// variable with two bounds can flip to the other one and stay dual feasible, so the step goes on
// while the leaving row is still violated. Breakpoints closer than the tolerance count as one group,
// and the largest pivot of the last group enters (Harris).
import { EITHER_WAY, type SimplexState } from "./state";

/** A pivot this much smaller than one in an earlier group is not worth the longer step. */
const WEAK_PIVOT = 0.1;

export class DualRatioTest {
  /** The candidates. After `choose`, the first `flips` are the variables to flip. */
  readonly variable: Int32Array;
  flips = 0;
  /** The entering variable's entry in the pivot row. */
  pivot = 0.5;
  /** By candidate: how far its reduced cost is from 0, how fast it gets there, and its entry. */
  private readonly room: Float64Array;
  private readonly rate: Float64Array;
  private readonly groupEnd: Int32Array;
  private count = 0;

  constructor(private readonly state: SimplexState) {
    this.variable = new Int32Array(state.variables + 1);
    this.room = new Float64Array(state.variables + 1);
    this.rate = new Float64Array(state.variables + 1);
    this.groupEnd = new Int32Array(state.variables + 1);
  }

  /**
   * The variable to enter, or -1 if no move can mend the row. `excess` is how far the leaving
   * variable lies above its upper bound or, if negative, below its lower one.
   */
  choose(excess: number, tolerance: number, smallestPivot: number): number {
    const sign = excess > 0 ? 1 : -1;
    this.collect(sign, smallestPivot);
    if (this.count === 0) return -1;
    this.discardBeyondReach(Math.abs(excess), tolerance);
    const chosen = this.pickPivot(this.formGroups(Math.abs(excess), tolerance));
    const entering = this.variable[chosen];
    this.pivot = this.entryOf(entering, sign * this.rate[chosen]);
    return entering;
  }

  private entryOf(j: number, signedRate: number): number {
    const { direction, pivotRow } = this.state;
    if (direction[j] !== EITHER_WAY) return direction[j] * signedRate;
    return pivotRow.entry[pivotRow.variable.indexOf(j)];
  }

  /** Keeps the variables whose reduced cost moves towards the wrong sign. */
  private collect(sign: number, smallestPivot: number): void {
    const { variable, room, rate } = this;
    const { direction, reducedCost, pivotRow } = this.state;
    const { variable: inRow, entry, count } = pivotRow;
    let found = 0;
    for (let k = 0; k < count; k++) {
      const j = inRow[k];
      const signed = sign * entry[k];
      let way = direction[j];
      if (way === EITHER_WAY) way = signed > 0 ? 1 : -1;
      // Written always and kept by counting: a branch here could not be predicted.
      variable[found] = j;
      rate[found] = way * signed;
      room[found] = way * reducedCost[j];
      found += +(way * signed > smallestPivot);
    }
    this.count = found;
  }

  /** The longest step after which no candidate from `first` on is wrong by more than the tolerance. */
  private harrisBound(first: number, tolerance: number): number {
    const { room, rate, count } = this;
    let bound = Infinity;
    for (let k = first; k < count; k++) {
      if (room[k] + tolerance < bound * rate[k]) bound = (room[k] + tolerance) / rate[k];
    }
    return Math.max(bound, 0);
  }

  /** Moves the candidates that a step reaches to the front, from `first` on; returns where they end. */
  private gatherReached(first: number, step: number): number {
    const { variable, room, rate, count } = this;
    let end = first;
    for (let k = first; k < count; k++) {
      if (room[k] > step * rate[k]) continue;
      const j = variable[k];
      const itsRoom = room[k];
      const itsRate = rate[k];
      variable[k] = variable[end];
      room[k] = room[end];
      rate[k] = rate[end];
      variable[end] = j;
      room[end] = itsRoom;
      rate[end++] = itsRate;
    }
    return end;
  }

  /** How much of the violation is mended by flipping these candidates. */
  private mendedBy(first: number, end: number): number {
    const { variable, rate } = this;
    const { lower, upper } = this.state;
    let sum = 0;
    for (let k = first; k < end; k++) sum += rate[k] * (upper[variable[k]] - lower[variable[k]]);
    return sum;
  }

  /** Tries ever longer steps until one is surely too long. This saves sorting all the breakpoints. */
  private discardBeyondReach(violation: number, tolerance: number): void {
    let step = this.harrisBound(0, tolerance) * (1 + 1e-12);
    let end = 0;
    for (;;) {
      const first = end;
      end = this.gatherReached(first, step);
      violation -= this.mendedBy(first, end);
      if (!(violation > tolerance) || end === this.count) break;
      step = end > first ? 4 * step : Math.max(2 * step, this.harrisBound(end, tolerance));
    }
    this.count = end;
  }

  /** Returns the number of groups that the step can reach. */
  private formGroups(violation: number, tolerance: number): number {
    let groups = 0;
    let end = 0;
    do {
      const first = end;
      const step = this.harrisBound(first, tolerance) * (1 + 1e-12);
      end = Math.max(first + 1, this.gatherReached(first, step));
      violation -= this.mendedBy(first, end);
      this.groupEnd[groups++] = end;
    } while (violation > tolerance && end < this.count);
    return groups;
  }

  private largestIn(first: number, end: number): number {
    const { rate } = this;
    let best = first;
    for (let k = first + 1; k < end; k++) if (rate[k] > rate[best]) best = k;
    return best;
  }

  private pickPivot(groups: number): number {
    const { groupEnd, rate } = this;
    const enough = Math.min(1, WEAK_PIVOT * rate[this.largestIn(0, groupEnd[groups - 1])]);
    for (let group = groups - 1; ; group--) {
      this.flips = group > 0 ? groupEnd[group - 1] : 0;
      const best = this.largestIn(this.flips, groupEnd[group]);
      if (group === 0 || rate[best] >= enough) return best;
    }
  }
}
