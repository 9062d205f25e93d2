import type { IndexSet } from "../../core/index-set";

/** Items that have a value and use up resources (§5.6, §5.7). The arrays are for reading only. */
export interface KnapsackProblem {
  readonly kind: "knapsack-problem";
  readonly items: IndexSet;
  /** A plain knapsack has one, called "weight". */
  readonly resources: IndexSet;
  readonly value: Float64Array;
  /** By resource, and then by item. */
  readonly weight: readonly Float64Array[];
  readonly capacity: Float64Array;
  /** The most that may be taken of each item. It may be `Infinity`. */
  readonly copies: Float64Array;
}
