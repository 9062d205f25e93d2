import { PROBLEM_KINDS } from "../../kernel-lib/src/formats/kinds/table";

/** What the form of "Solve your own" must know of the library, without loading it. */
export interface SolveForm {
  readonly kinds: readonly string[];
  readonly endings: readonly string[];
}

export function solveForm(): SolveForm {
  const endings = PROBLEM_KINDS.flatMap(({ formats }) => formats.flatMap((each) => each.endings));
  return { kinds: PROBLEM_KINDS.map(({ name }) => name), endings: [...new Set(endings)] };
}
