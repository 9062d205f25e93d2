// When value follows weight, the fractional bound is weak because it takes a fractional number of
// items. Charging each item a fee, and refunding it for as many as there can be, mends that.
import type { Budget } from "../../core/budget";
import type { Lots } from "./lots";

const BISECTIONS = 45;

/** The fractional knapsack with a fee on each lot, and how many lots it takes. */
function fractional(
  { value, weight, capacity }: Lots,
  fee: number,
): [total: number, count: number] {
  const density = value.map((worth, k) => (worth - fee) / weight[k]);
  let open = [...value.keys()].filter((k) => density[k] > 0);
  let [room, total, count] = [capacity, 0, 0];
  // As in quickselect, only the side that holds the last lot to fit is split again.
  while (open.length > 0) {
    const pivot = density[open[open.length >> 1]];
    const denser = open.filter((k) => density[k] > pivot);
    if (denser.reduce((sum, k) => sum + weight[k], 0) > room) {
      open = denser;
      continue;
    }
    for (const k of denser.concat(open.filter((k) => density[k] === pivot))) {
      const share = Math.min(1, room / weight[k]);
      total += share * (value[k] - fee);
      count += share;
      if (share < 1) return [total, count];
      room -= weight[k];
    }
    open = open.filter((k) => density[k] < pivot);
  }
  return [total, count];
}

/** No load that is worth more than `best` is worth more than this. */
export function cardinalityBound(lots: Lots, best: number, budget: Budget): number {
  const [weights, values] = [lots.weight.slice().sort(), lots.value.slice().sort().reverse()];
  let [most, fewest] = [0, 0];
  for (let load = 0; most < weights.length && (load += weights[most]) <= lots.capacity;) most++;
  for (let worth = 0; fewest < values.length && worth <= best;) worth += values[fewest++];
  const [plain, taken] = fractional(lots, 0);
  if (taken >= fewest && taken <= most) return plain;
  const [wanted, reach] = taken > most ? [most, values[0]] : [fewest, -values[0]];
  let [low, high, bound] = [Math.min(0, reach), Math.max(0, reach), plain];
  for (let k = 0; k < BISECTIONS && !budget.outOfTime(); k++) {
    const fee = (low + high) / 2;
    const [total, count] = fractional(lots, fee);
    bound = Math.min(bound, total + fee * wanted);
    if (count > wanted) low = fee;
    else high = fee;
  }
  return bound;
}
