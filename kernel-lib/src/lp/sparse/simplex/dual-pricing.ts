// Dual steepest edge (Forrest and Goldfarb): the row to leave is the one whose violation is largest
// against the length of its row of B⁻¹, which is the length of the edge that the duals would follow.
import { WorkVector } from "../lu/work-vector";
import type { SimplexState } from "./state";

const LEAST_WEIGHT = 1e-4;

export class DualPricing {
  /** By row: the squared violation, or 0 if it is within the tolerance. */
  private readonly squared: Float64Array;
  /** Every violated row, and some that no longer are. */
  private readonly candidates: Int32Array;
  private readonly listed: Uint8Array;
  private count = 0;
  private tolerance = 1e-7;
  private readonly overlap: WorkVector;

  constructor(private readonly state: SimplexState) {
    this.squared = new Float64Array(state.rows);
    this.candidates = new Int32Array(state.rows);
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
    this.squared[row] = 0;
  }

  review(row: number): void {
    const { basicValue, basicLower, basicUpper } = this.state;
    const below = basicLower[row] - basicValue[row];
    const above = basicValue[row] - basicUpper[row];
    if (below > this.tolerance) this.list(row, below);
    else if (above > this.tolerance) this.list(row, above);
    else this.squared[row] = 0;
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

  private list(row: number, violation: number): void {
    this.squared[row] = violation * violation;
    if (this.listed[row] === 1) return;
    this.listed[row] = 1;
    this.candidates[this.count++] = row;
  }

  private steepestRow(): number {
    const { squared, candidates, listed } = this;
    const { edgeWeight, basic } = this.state;
    let best = -1;
    let bestMerit = 0;
    let kept = 0;
    for (let k = 0, count = this.count; k < count; k++) {
      const i = candidates[k];
      if (squared[i] === 0) {
        listed[i] = 0;
        continue;
      }
      candidates[kept++] = i;
      if (squared[i] > bestMerit * edgeWeight[basic[i]]) {
        bestMerit = squared[i] / edgeWeight[basic[i]];
        best = i;
      }
    }
    this.count = kept;
    return best;
  }
}
