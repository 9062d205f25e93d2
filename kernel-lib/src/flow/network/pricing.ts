// Potentials, and the search for an arc that they show to be worth using.
import type { Basis } from "./basis";

/** How many arcs are priced before the best one seen enters: about √m, all, or up to the first. */
export type PricingRule = "block" | "best" | "first";
export const PRICING_RULES: readonly PricingRule[] = ["block", "best", "first"];

export const NO_ARC = -1;
/** A network with no more arcs than this is priced whole, as one would by hand. */
const SMALLEST_BLOCK = 32;

export function blockSize(rule: PricingRule, arcCount: number): number {
  if (rule === "first") return 1;
  return rule === "best" ? arcCount : Math.max(SMALLEST_BLOCK, Math.ceil(Math.sqrt(arcCount)));
}

/** Counted operations. */
export interface Work {
  arcsPriced: number;
  potentialsChanged: number;
  degeneratePivots: number;
}

export interface Pricing {
  /** An arc whose flow it pays to change, or `NO_ARC`. */
  findEnteringArc(): number;
  /** To be called when an arc's state has changed. */
  noteState(arc: number): void;
  /** To be called when the subtree of `top` has been hung from a new arc. */
  updatePotentials(top: number): void;
}

/** The most that any chain without a repeated node can cost, in either direction. */
export function dearestChain({ network }: Basis, cost: Float64Array): number {
  const dearestAt = new Float64Array(network.supply.length);
  const { tail } = network;
  for (let k = 0; k < cost.length; k++) {
    dearestAt[tail[k]] = Math.max(dearestAt[tail[k]], Math.abs(cost[k]));
  }
  // A chain holds at most two of the arcs that leave a node.
  return 2 * dearestAt.reduce((sum, dearest) => sum + dearest, 0);
}

/** Up to this `dearestChain`, every number that `WholePricing` forms is below 2^53. */
export const DEAREST_EXACT_CHAIN = 2 ** 47;

/** Pricing for whole costs, with no rounding and so no tolerance. */
export class WholePricing implements Pricing {
  private readonly potential: Float64Array;
  /** Acts as the symbol M: it outweighs any difference between two reduced costs. */
  private readonly fine: number;
  // The arcs again, dealt into blocks like cards, since neighbours in a file tend to be alike.
  private readonly arcAt: Int32Array;
  private readonly placeOf: Int32Array;
  private readonly tail: Int32Array;
  private readonly head: Int32Array;
  private readonly cost: Float64Array;
  private readonly state: Int8Array;
  private cursor = 0;

  constructor(
    private readonly basis: Basis,
    cost: Float64Array,
    private readonly block: number,
    private readonly work: Work,
  ) {
    const count = cost.length;
    this.fine = 8 * dearestChain(basis, cost) + 1;
    this.potential = basis.potentials(cost, this.fine);
    this.arcAt = new Int32Array(count);
    this.placeOf = new Int32Array(count);
    this.tail = new Int32Array(count);
    this.head = new Int32Array(count);
    this.cost = new Float64Array(count);
    this.state = new Int8Array(count);
    const stride = count <= SMALLEST_BLOCK ? 1 : Math.ceil(Math.sqrt(count));
    for (let first = 0, place = 0; first < stride; first++) {
      for (let arc = first; arc < count; arc += stride, place++) {
        this.arcAt[place] = arc;
        this.placeOf[arc] = place;
        this.tail[place] = basis.network.tail[arc];
        this.head[place] = basis.network.head[arc];
        this.cost[place] = cost[arc];
        this.state[place] = basis.state[arc];
      }
    }
  }

  findEnteringArc(): number {
    const { tail, head, cost, state, potential, block } = this;
    const count = cost.length;
    let best = NO_ARC;
    let steepest = 0;
    let place = this.cursor;
    let priced = 0;
    while (best === NO_ARC && priced < count) {
      const end = Math.min(place + block, count);
      priced += end - place;
      for (; place < end; place++) {
        const slope =
          state[place] * (cost[place] + potential[tail[place]] - potential[head[place]]);
        if (slope < steepest) {
          steepest = slope;
          best = place;
        }
      }
      if (place === count) place = 0;
    }
    this.cursor = place;
    this.work.arcsPriced += priced;
    return best === NO_ARC ? NO_ARC : this.arcAt[best];
  }

  noteState(arc: number): void {
    this.state[this.placeOf[arc]] = this.basis.state[arc];
  }

  updatePotentials(top: number): void {
    const { potential } = this;
    const { root, arc, pointsUp, size, last, next } = this.basis.tree;
    const place = this.placeOf[arc[top]];
    const reduced = this.cost[place] + potential[this.tail[place]] - potential[this.head[place]];
    const rise = pointsUp[top] ? -reduced : reduced;
    const others = root + 1 - size[top];
    // Only differences matter, so the smaller side may move instead, if the root stays near 0.
    if (others < size[top] && Math.abs(potential[root] - rise) <= 2 * this.fine) {
      this.shift(next[last[top]], others, -rise);
    } else this.shift(top, size[top], rise);
  }

  private shift(first: number, count: number, rise: number): void {
    const { potential } = this;
    const { next } = this.basis.tree;
    for (let node = first, left = count; left > 0; left--, node = next[node]) {
      potential[node] += rise;
    }
    this.work.potentialsChanged += count;
  }
}
