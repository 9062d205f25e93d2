import type { IndexSet } from "../../core/index-set";

/** An inventory problem by position. Amounts are in units of 1 / `scale`, so that sums are exact. */
export interface InventoryProblem {
  readonly kind: "inventory-problem";
  readonly periods: IndexSet;
  /** @internal */
  readonly scale: number;
  /** @internal */
  readonly demand: Float64Array;
  /** @internal */
  readonly initialStock: number;
  /** @internal */
  readonly maxOrder: Float64Array;
  /** @internal */
  readonly maxStock: Float64Array;
  /** @internal */
  readonly maxSurplus: number;
  /** @internal Orders are multiples of this. It is 0 if they need not be. */
  readonly step: number;
  /** @internal */
  readonly setupCost: Float64Array;
  /** @internal For one of the user's units. `holdingRate` is 0 where a function takes its place. */
  readonly unitCost: Float64Array;
  /** @internal */
  readonly holdingRate: Float64Array;
  /** @internal All that it costs to order an amount in a period, and to end a period with a stock. */
  readonly orderCost: (amount: number, period: number) => number;
  /** @internal */
  readonly holdingCost: (stock: number, period: number) => number;
}

/** The demand that the initial stock leaves unmet, and what holding that stock costs meanwhile. */
export function netDemand(problem: InventoryProblem): { net: Float64Array; held: Float64Array } {
  const held = new Float64Array(problem.demand.length);
  let left = problem.initialStock;
  // Amounts such as thirds have no exact sum, and a crumb of demand would call for a whole order.
  const crumb = Number.isInteger(left) && problem.demand.every(Number.isInteger) ? 0 : 1e-13 * left;
  const net = problem.demand.map((wanted, t) => {
    const used = left > 0 && wanted <= left + crumb ? wanted : left;
    left = Math.max(0, left - used);
    held[t] = (problem.holdingRate[t] * left) / problem.scale;
    return wanted - used;
  });
  return { net, held };
}
