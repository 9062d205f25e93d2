import { total, type Times } from "./family";
import type { Measurement } from "./measure";
import type { FamilyRun } from "./results";

export const CLOCKS = ["alone", "plain"] as const;
export type Clock = keyof Times;

/** Our time beside a peer's, on one instance. */
export interface Pair {
  readonly name: string;
  readonly ours: number;
  readonly theirs: number;
  readonly ratio: number;
  /** Ours did not finish. */
  readonly isCutShort: boolean;
}

export const isFinished = (measured: Measurement | null) =>
  measured?.outcome === "right" || measured?.outcome === "heuristic";

/** One side's measurements, without the instances that its sample leaves out. */
export const columnOf = ({ rows }: FamilyRun, side: number) =>
  rows.flatMap(({ measured }) => measured[side] ?? []);

/**
 * A solve that was cut short counts as the time limit. An instance says nothing, and is left out,
 * if neither side finished it or either was wrong.
 */
export function pairsOf(run: FamilyRun, peer: number, clock: Clock): Pair[] {
  const column = columnOf(run, peer);
  // A peer that was always stopped from outside has told neither time, and is late by both.
  const tells = (each: Clock) => column.some((measured) => measured[each] !== undefined);
  if (!tells(clock) && CLOCKS.some(tells)) return [];
  return run.rows.flatMap(({ name, measured }) => {
    const both = [measured[0], measured[peer]];
    if (both.some((each) => !each || each.outcome === "wrong") || !both.some(isFinished)) return [];
    const [ours, theirs] = both.map((each) => each![clock] ?? run.timeLimit);
    return [{ name, ours, theirs, ratio: ours / theirs, isCutShort: !isFinished(both[0]) }];
  });
}

/** The geometric mean, in which twice as fast and twice as slow cancel. */
export const meanRatio = (pairs: readonly Pair[]) =>
  Math.exp(total(pairs.map(({ ratio }) => Math.log(ratio))) / pairs.length);

export const ratioOfTotals = (pairs: readonly Pair[]) =>
  total(pairs.map(({ ours }) => ours)) / total(pairs.map(({ theirs }) => theirs));
