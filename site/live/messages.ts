// What a page and its workers say to one another.
import type { Message } from "../../kernel-lib/src/kernel/client";

export interface CellRequest {
  /** Counted from 0 among the page's code cells. */
  readonly cell: number;
  readonly source: string;
  /** True if it runs only for what it defines. */
  readonly isSilent: boolean;
}

export interface Failure {
  readonly message: string;
  /** The lines of cells that were running, innermost first. */
  readonly places: readonly { readonly cell: number; readonly line: number }[];
}

/** Outputs travel as the kernel's own messages. */
export type CellReply =
  | { readonly type: "output"; readonly cell: number; readonly message: Message }
  | { readonly type: "done"; readonly failure?: Failure };
