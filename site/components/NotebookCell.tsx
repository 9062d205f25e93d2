import CodeBlock from "@theme/CodeBlock";
import { useMemo, type ReactNode } from "react";
import Output, { type PageOutput } from "./Output";

export interface CellData {
  readonly source: string;
  readonly outputs: readonly PageOutput[];
}

export default function NotebookCell({ data }: { data: string }): ReactNode {
  const { source, outputs } = useMemo(() => JSON.parse(data) as CellData, [data]);
  return (
    <div className="cell">
      <CodeBlock language="ts">{source}</CodeBlock>
      {outputs.map((output, k) => (
        <Output key={k} output={output} />
      ))}
    </div>
  );
}
