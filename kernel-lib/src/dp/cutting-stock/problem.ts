import type { IndexSet } from "../../core/index-set";

/** The pieces that are wanted, with no word of what they are cut from. The arrays are for reading only. */
export interface CutList {
  readonly kind: "cut-list";
  readonly pieces: IndexSet;
  readonly length: Float64Array;
  readonly demand: Float64Array;
}

/** An order to be cut from bars of one length. */
export interface CuttingStockProblem extends Omit<CutList, "kind"> {
  readonly kind: "cutting-stock-problem";
  readonly stock: number;
  readonly kerf: number;
}
