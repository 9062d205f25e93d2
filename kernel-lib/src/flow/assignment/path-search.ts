import { FREE } from "../matching/problem";
import type { AssignmentState, WideCosts } from "./state";

/** Dijkstra's method from a free row: to any column at its reduced cost, and on to its row for nothing. */
export abstract class PathSearch {
  /** The columns whose distance is final, nearest first. */
  readonly reached: Int32Array;
  count = 0;
  /** For each of them: how far it is, and the row from which it was reached. */
  readonly distance: Float64Array;
  readonly via: Int32Array;

  constructor(
    protected readonly costs: WideCosts,
    protected readonly state: AssignmentState,
  ) {
    this.reached = new Int32Array(costs.columnCount);
    this.distance = new Float64Array(costs.columnCount);
    this.via = new Int32Array(costs.columnCount);
  }

  /** True if the last column reached is free. `onReach` is called for each. */
  abstract findFreeColumn(first: number, onReach?: () => void): boolean;

  /** The distance of every column so far, for a trace. */
  abstract distances(): number[];

  /** Lowers each column's potential to its cost in this row, if that is less. */
  protected abstract lowerColumns(row: number): void;

  /** Sets the row's potential to its least reduced cost, and returns a free column with it, if any. */
  protected abstract reduceRow(row: number): number;

  protected abstract costOf(row: number, column: number): number;

  reduceColumns(): void {
    const { columnPotential } = this.state;
    columnPotential.fill(Infinity);
    for (let row = 0; row < this.costs.rowCount; row++) this.lowerColumns(row);
    for (let j = 0; j < columnPotential.length; j++)
      if (columnPotential[j] === Infinity) columnPotential[j] = 0;
  }

  /** Every row takes a zero if one is free, after the `earlier` pairs that are still zeros. */
  reduceRows(earlier?: Int32Array): void {
    const { columnOf, rowOf, rowPotential, columnPotential } = this.state;
    for (let row = 0; row < columnOf.length; row++) {
      let column = this.reduceRow(row);
      if (rowPotential[row] === Infinity) {
        rowPotential[row] = 0;
        continue;
      }
      if (earlier) {
        column = earlier[row];
        if (
          column !== FREE &&
          this.costOf(row, column) - columnPotential[column] > rowPotential[row]
        )
          continue;
      }
      if (column !== FREE) columnOf[(rowOf[column] = row)] = column;
    }
  }
}
