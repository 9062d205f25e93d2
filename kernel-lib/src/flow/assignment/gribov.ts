// Gribov's form of the Hungarian method: one more line at a time, by a shortest path in reduced costs.
// The book adds columns. Tables are stored by rows here, so rows are added.
import { Budget } from "../../core/budget";
import { FREE } from "../matching/problem";
import { DenseSearch } from "./dense-search";
import type { PathSearch } from "./path-search";
import { SparseSearch } from "./sparse-search";
import {
  emptyState,
  type AssignmentRun,
  type AssignmentState,
  type AssignmentWatch,
  type WideCosts,
} from "./state";

export interface GribovOptions {
  readonly budget?: Budget;
  /**
   * For a square table: the state of a like problem, which is not changed. Its pairs stand where they
   * are still cheapest, so one more forbidden pair costs O(n²).
   */
  readonly from?: AssignmentState;
  readonly watch?: AssignmentWatch;
}

/** Moves the potentials so that the path found is all zeros, and passes each column back along it. */
function assign(state: AssignmentState, search: PathSearch, first: number): void {
  const { columnOf, rowOf, rowPotential, columnPotential } = state;
  const { reached, distance, via, count } = search;
  let column = reached[count - 1];
  const length = distance[column];
  rowPotential[first] += length;
  for (let k = 0; k < count - 1; k++) {
    const saving = length - distance[reached[k]];
    columnPotential[reached[k]] -= saving;
    rowPotential[rowOf[reached[k]]] += saving;
  }
  while (column !== FREE) {
    const row = via[column];
    const given = columnOf[row];
    columnOf[(rowOf[column] = row)] = column;
    column = given;
  }
}

/**
 * The cheapest assignment on bare arrays, with its potentials. An iteration is one shortest path.
 * Nothing is checked, and the costs are not changed.
 */
export function runAssignment(
  costs: WideCosts,
  { budget = new Budget({}), from, watch }: GribovOptions = {},
): AssignmentRun {
  const state = emptyState(costs);
  const { columnOf, rowOf } = state;
  const search = costs.pairs
    ? new SparseSearch(costs, costs.pairs, state)
    : new DenseSearch(costs, state);
  // A column that may stay free must keep a potential of 0.
  const isSquare = costs.rowCount === costs.columnCount;
  if (isSquare && from) state.columnPotential.set(from.columnPotential);
  else if (isSquare) search.reduceColumns();
  search.reduceRows(isSquare ? from?.columnOf : undefined);
  watch?.(state, () => ({ action: "start" }));

  for (let first = 0; first < costs.rowCount; first++) {
    if (columnOf[first] !== FREE) continue;
    if (!budget.spend()) return { ...state, status: "stopped", hallRows: [] };
    const rows = (count: number): number[] => [
      first,
      ...search.reached.subarray(0, count).map((j) => rowOf[j]),
    ];
    const note = (): void =>
      watch?.(state, () => ({
        action: "reach",
        rows: rows(search.count - 1),
        columns: [...search.reached.subarray(0, search.count)],
        amount: search.distance[search.reached[search.count - 1]],
        distances: search.distances(),
      }));
    if (!search.findFreeColumn(first, watch && note)) {
      return { ...state, status: "infeasible", hallRows: rows(search.count) };
    }
    const before = watch && columnOf.slice();
    assign(state, search, first);
    watch?.(state, () => ({
      action: "assign",
      rows: [...columnOf.keys()].filter((i) => columnOf[i] !== before?.[i]),
      amount: search.distance[search.reached[search.count - 1]],
    }));
    if (budget.reportIsDue()) budget.report({ fraction: first / costs.rowCount });
  }
  return { ...state, status: "optimal", hallRows: [] };
}
