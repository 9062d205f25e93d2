import type { Exact } from "../../core/exact";
import type { Sense } from "../../core/options";
import type { Result, Stats } from "../../core/result";
import type { Trace } from "../../core/trace";
import type { Vector } from "../../core/vector";
import type { Walk } from "../../graph/problem";
import type { CircuitProblem } from "./problem";
import type { CircuitStep } from "./search";

/** What `optimalCircuit` records. */
export interface CircuitTrace extends Trace<"circuit-trace", CircuitProblem, CircuitStep> {
  readonly sense: Sense;
}

/** What `optimalCircuit` returns. The objective is the ratio, and no circuit means `infeasible`. */
export interface CircuitResult extends Result {
  readonly kind: "circuit-result";
  readonly problem: CircuitProblem;
  readonly sense: Sense;
  readonly circuit: Walk;
  /**
   * On every arc, v[to] − v[from] + bound × length is at most the cost (at least, for "max"). If
   * there is no circuit, they rise along every arc.
   */
  readonly potentials: Vector<number>;
  /** The ratio as a fraction, if the search needed no rounding. */
  readonly exact?: { readonly objective: Exact };
  /** An iteration is an arc that moves a potential or closes a circuit. */
  readonly stats: Stats & { readonly circuitsTried: number; readonly arcsPriced: number };
  readonly trace?: CircuitTrace;
}
