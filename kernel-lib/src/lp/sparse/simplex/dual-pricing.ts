// Dual steepest edge (Forrest and Goldfarb): the row to leave is the one whose violation is largest
// against the length of its row of B⁻¹, which is the length of the edge that the duals would follow.
import { WorkVector } from "../lu/work-vector";
import type { SimplexState } from "./state";

const LEAST_WEIGHT = 1e-4;

export class DualPricing {
  /** Every violated row, and some that no longer are. */
  private readonly candidates: Int32Array;
  private readonly listed: Uint8Array;
  private count = 0;
  private tolerance = 1e-7;
  private readonly overlap: WorkVector;

  constructor(private readonly state: SimplexState) {
    this.candidates = new Int32Array(state.rows + 1);
    this.listed = new Uint8Array(state.rows);
    this.overlap = new WorkVector(state.rows);
  }

  reset(tolerance: number): void {
    this.tolerance = tolerance;
    this.count = 0;
    this.listed.fill(0);
    for (let i = 0; i < this.state.rows; i++) this.review(i);
  }

  /** The row to leave, with its row of B⁻¹ computed, or -1 if the values are feasible. */
  chooseRow(): number {
    const { state } = this;
    for (;;) {
      const row = this.steepestRow();
      if (row < 0) return row;
      state.computeRowOfInverse(row);
      // The true weight now comes free. If the estimate flattered the row, choose again.
      const estimate = state.edgeWeight[state.basic[row]];
      const weight = state.rowOfInverse.squaredNorm();
      state.edgeWeight[state.basic[row]] = weight;
      if (!(weight > 4 * estimate)) return row;
    }
  }

  /** Leaves a row out until its value next changes. */
  passOver(row: number): void {
    const { candidates } = this;
    candidates[candidates.indexOf(row)] = candidates[--this.count];
    this.listed[row] = 0;
  }

  /** Lists a row if it is violated. It is written always and kept by counting, to spare a branch. */
  review(row: number): void {
    const { listed, tolerance } = this;
    const { basicValue, basicLower, basicUpper } = this.state;
    const value = basicValue[row];
    const violated =
      +(basicLower[row] - value > tolerance) | +(value - basicUpper[row] > tolerance);
    this.candidates[this.count] = row;
    this.count += violated & ~listed[row];
    listed[row] |= violated;
  }

  /** Takes `step` times a solved column from the basic values. */
  moveValues({ index, value, count }: WorkVector, step: number): void {
    const { basicValue } = this.state;
    for (let k = 0; k < count; k++) {
      const i = index[k];
      basicValue[i] -= step * value[i];
      this.review(i);
    }
  }

  /** Row i of B⁻¹ loses a multiple of the pivot row, so its length follows from their overlap. */
  updateWeights(row: number, entering: number): void {
    const { overlap } = this;
    const { edgeWeight, basic, rowOfInverse, factors } = this.state;
    const { index, value, count } = this.state.pivotColumn;
    overlap.copy(rowOfInverse);
    factors.solve(overlap);
    const pivot = value[row];
    const pivotWeight = edgeWeight[basic[row]] / (pivot * pivot);
    const twice = 2 / pivot;
    const overlaps = overlap.value;
    for (let k = 0; k < count; k++) {
      const i = index[k];
      const j = basic[i];
      const weight = edgeWeight[j] + value[i] * (value[i] * pivotWeight - twice * overlaps[i]);
      edgeWeight[j] = weight > LEAST_WEIGHT ? weight : LEAST_WEIGHT;
    }
    edgeWeight[basic[row]] = 1;
    edgeWeight[entering] = Math.max(LEAST_WEIGHT, pivotWeight);
  }

  private steepestRow(): number {
    const { candidates, listed, tolerance } = this;
    const { edgeWeight, basic, basicValue, basicLower, basicUpper } = this.state;
    let best = -1;
    let bestMerit = 0;
    let kept = 0;
    for (let k = 0, count = this.count; k < count; k++) {
      const i = candidates[k];
      const below = basicLower[i] - basicValue[i];
      const above = basicValue[i] - basicUpper[i];
      const violation = below > above ? below : above;
      const violated = +(violation > tolerance);
      listed[i] = violated;
      candidates[kept] = i;
      kept += violated;
      if (violated * violation * violation > bestMerit * edgeWeight[basic[i]]) {
        bestMerit = (violation * violation) / edgeWeight[basic[i]];
        best = i;
      }
    }
    this.count = kept;
    return best;
  }
}
