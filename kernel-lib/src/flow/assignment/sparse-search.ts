import { IndexedHeap } from "../../core/heap";
import { FREE, type Neighbours } from "../matching/problem";
import { PathSearch } from "./path-search";
import type { AssignmentState, WideCosts } from "./state";

/** For a list of pairs: a search costs only what it touches. */
export class SparseSearch extends PathSearch {
  /** Columns that have a row. Of the free ones only the nearest matters. */
  private readonly heap: IndexedHeap;
  private readonly touched: number[] = [];
  private nearestFree = FREE;
  private freeDistance = Infinity;

  constructor(
    costs: WideCosts,
    private readonly pairs: Neighbours,
    state: AssignmentState,
  ) {
    super(costs, state);
    this.heap = new IndexedHeap(costs.columnCount);
  }

  findFreeColumn(first: number, onReach?: () => void): boolean {
    const { heap, distance, reached, touched } = this;
    heap.clear(touched);
    touched.length = this.count = 0;
    this.nearestFree = FREE;
    this.freeDistance = Infinity;
    for (let row = first, length = 0; row !== FREE;) {
      this.scan(row, length);
      let column = heap.size > 0 ? heap.pop() : FREE;
      if (column === FREE || this.freeDistance <= heap.key[column]) column = this.nearestFree;
      if (column === FREE) return false;
      row = this.state.rowOf[column];
      length = distance[column] = row === FREE ? this.freeDistance : heap.key[column];
      reached[this.count++] = column;
      onReach?.();
    }
    return true;
  }

  private scan(row: number, length: number): void {
    const { heap, via } = this;
    const { start, neighbour } = this.pairs;
    const { cost } = this.costs;
    const { rowOf, rowPotential, columnPotential } = this.state;
    const base = length - rowPotential[row];
    for (let k = start[row], end = start[row + 1]; k < end; k++) {
      const column = neighbour[k];
      // Rounding must not bring back a column that has been reached.
      const through = Math.max(length, cost[k] - columnPotential[column] + base);
      if (through >= this.freeDistance || through >= heap.key[column]) continue;
      via[column] = row;
      if (rowOf[column] === FREE) {
        this.nearestFree = column;
        this.freeDistance = through;
        continue;
      }
      if (heap.key[column] === Infinity) this.touched.push(column);
      heap.offer(column, through);
    }
  }

  distances(): number[] {
    return Array.from(this.heap.key, (key, j) =>
      j === this.nearestFree ? this.freeDistance : key,
    );
  }

  protected lowerColumns(row: number): void {
    const { start, neighbour } = this.pairs;
    const { columnPotential } = this.state;
    for (let k = start[row]; k < start[row + 1]; k++) {
      columnPotential[neighbour[k]] = Math.min(columnPotential[neighbour[k]], this.costs.cost[k]);
    }
  }

  protected reduceRow(row: number): number {
    const { start, neighbour } = this.pairs;
    const { rowOf, columnPotential } = this.state;
    let least = Infinity;
    let free = FREE;
    for (let k = start[row]; k < start[row + 1]; k++) {
      const reduced = this.costs.cost[k] - columnPotential[neighbour[k]];
      if (reduced > least || (reduced === least && free !== FREE)) continue;
      least = reduced;
      free = rowOf[neighbour[k]] === FREE ? neighbour[k] : FREE;
    }
    this.state.rowPotential[row] = least;
    return free;
  }

  protected costOf(row: number, column: number): number {
    const { start, neighbour } = this.pairs;
    let least = Infinity;
    for (let k = start[row]; k < start[row + 1]; k++) {
      if (neighbour[k] === column) least = Math.min(least, this.costs.cost[k]);
    }
    return least;
  }
}
