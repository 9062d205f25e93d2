import type { Budget } from "./budget";

/** Keys, and the position that each came from. */
interface Run {
  readonly keys: Float64Array;
  readonly order: Int32Array;
}

function merge(
  { keys, order }: Run,
  { keys: mergedKeys, order: merged }: Run,
  start: number,
  width: number,
): void {
  const middle = Math.min(start + width, keys.length);
  const end = Math.min(middle + width, keys.length);
  for (let left = start, right = middle, to = start; to < end; to++) {
    const from = right === end || (left < middle && keys[left] <= keys[right]) ? left++ : right++;
    mergedKeys[to] = keys[from];
    merged[to] = order[from];
  }
}

/**
 * The positions of the keys from the least up, with ties in their own order. Unlike the built-in
 * sort it can be stopped: it gives undefined if the time runs out.
 */
export function risingOrder(keys: Float64Array, budget: Budget): Int32Array | undefined {
  const { length } = keys;
  let sorted: Run = { keys: keys.slice(), order: new Int32Array(length).map((_, k) => k) };
  let spare: Run = { keys: new Float64Array(length), order: new Int32Array(length) };
  for (let width = 1; width < length; width *= 2) {
    if (budget.isOverdue()) return undefined;
    for (let start = 0; start < length; start += 2 * width) merge(sorted, spare, start, width);
    [sorted, spare] = [spare, sorted];
  }
  return sorted.order;
}
