import { FILE_ENDINGS, KIND_NAMES } from "../../kernel-lib/src/formats/kinds/table";

/** What the form of "Solve your own" must know of the library, without loading it. */
export interface SolveForm {
  readonly kinds: readonly string[];
  readonly endings: readonly string[];
}

export function solveForm(): SolveForm {
  return { kinds: KIND_NAMES, endings: FILE_ENDINGS };
}
