import type { Topology } from "../../graph/problem";

/** Arcs with a cost and a positive length, by position. */
export interface CircuitProblem extends Topology {
  readonly kind: "circuit-problem";
  readonly cost: Float64Array;
  readonly length: Float64Array;
}
