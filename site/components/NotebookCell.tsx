import { useMemo, type ReactNode } from "react";
import Cell from "./Cell";
import type { PageOutput } from "./page-output";

export interface CellData {
  /** Counted from 0 among the page's code cells. */
  readonly index: number;
  readonly outputs: readonly PageOutput[];
}

/** A cell as a generated page writes it. */
export default function NotebookCell({ data }: { data: string }): ReactNode {
  const { index, outputs } = useMemo(() => JSON.parse(data) as CellData, [data]);
  return <Cell index={index} stored={outputs} />;
}
