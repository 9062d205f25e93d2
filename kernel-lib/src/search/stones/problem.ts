import { ExtremalError, quote } from "../../core/errors";
import { IndexSet, type Label } from "../../core/index-set";
import { finiteNumber, onlyKeys, wholeNumber } from "../../core/input";
import { entriesOf, isPlainList, type Numbers } from "../../core/labelled";
import { checkSize, LIMITS } from "../../core/limits";
import type { Trace } from "../../core/trace";
import { Vector } from "../../core/vector";
import type { SearchFields } from "../engine/result";
import { checkTotalWeight } from "../weights";

/** Stones to share among heaps, or jobs among machines. */
export interface MakespanData {
  /** By label, or a list, whose stones are then labelled 0, 1, 2… */
  readonly weight: Numbers;
  /** How many heaps there are. */
  readonly heaps: number;
}

/** A checked `MakespanData`. */
export interface MakespanProblem {
  readonly weight: Vector;
  readonly heaps: number;
}

/** A moment of the search. Stones are given by position. */
export interface MakespanStep {
  /**
   * The first heaps are made ("start"), a bin is `closed`, or a trial ends: all is `packed`, that
   * is `impossible`, or it is `postponed` as too long.
   */
  readonly event: "start" | "closed" | "packed" | "impossible" | "postponed";
  /** The size of the bins on trial. */
  readonly capacity: number;
  readonly heaps: readonly (readonly number[])[];
}

/** The trace of `minimumMakespan`. */
export type MakespanTrace = Trace<"makespan-trace", MakespanProblem, MakespanStep>;

/** What `minimumMakespan` returns. The objective is the weight of the heaviest heap. */
export interface MakespanResult extends SearchFields {
  readonly kind: "makespan-result";
  readonly problem: MakespanProblem;
  /** The stones of each heap. Some heaps may be empty. */
  readonly heaps: readonly (readonly Label[])[];
  readonly loads: readonly number[];
  readonly trace?: MakespanTrace;
}

export function makespanProblem(data: MakespanData): MakespanProblem {
  onlyKeys(data, ["weight", "heaps"], "the problem");
  const heaps = wholeNumber(data.heaps, "heaps", 1);
  checkSize("heaps", heaps, LIMITS.heaps, "more heaps than stones are of no use");
  const entries = isPlainList(data.weight)
    ? Array.from(data.weight as ArrayLike<unknown>, (weight, k): [Label, unknown] => [k, weight])
    : entriesOf(data.weight, "weight");
  const weights = Float64Array.from(entries, ([label, weight]) => {
    const place = `weight[${quote(label)}]`;
    if (finiteNumber(weight, place) >= 0) return weight as number;
    throw new ExtremalError(`${place} is ${weight}; it must not be negative`);
  });
  checkTotalWeight(weights);
  return {
    weight: new Vector(
      IndexSet.of(
        entries.map(([label]) => label),
        "weight",
      ),
      weights,
    ),
    heaps,
  };
}
