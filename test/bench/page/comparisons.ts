import { FAMILIES } from "../families";
import { CLOCKS, meanRatio, pairsOf, type Clock, type Pair } from "../harness/compare";
import type { FamilyRun, Results } from "../harness/results";

/** One family beside one peer. */
export interface Comparison {
  readonly title: string;
  readonly run: FamilyRun;
  readonly side: number;
  readonly peer: string;
  readonly pairs: Record<Clock, Pair[]>;
  readonly ratios: Partial<Record<Clock, number>>;
}

/** In the order of the list of families. */
export const familiesIn = (results: Results) =>
  FAMILIES.filter(({ name }) => name in results).map((family) => ({
    ...family,
    run: results[family.name],
  }));

export function comparisonsIn(results: Results): Comparison[] {
  return familiesIn(results).flatMap(({ title, run }) =>
    run.sides.slice(1).map(({ name: peer }, k) => {
      const pairs = { alone: pairsOf(run, k + 1, "alone"), plain: pairsOf(run, k + 1, "plain") };
      const told = CLOCKS.filter((clock) => pairs[clock].length > 0);
      const ratios = Object.fromEntries(told.map((clock) => [clock, meanRatio(pairs[clock])]));
      return { title, run, side: k + 1, peer, pairs, ratios };
    }),
  );
}
