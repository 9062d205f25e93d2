import CodeBlock from "@theme/CodeBlock";
import type { ReactNode } from "react";
import { useLivePage } from "./live-context";

/** What the reader wrote in cells that a later edition has dropped. */
export default function StrayEdits(): ReactNode {
  const [page, { strayEdits }] = useLivePage();
  return [...strayEdits].map(([id, source]) => (
    <div className="cell" key={id}>
      <CodeBlock language="ts">{source}</CodeBlock>
      <div className="cell-tools">
        <span className="cell-status">You wrote this in a cell that the page no longer has.</span>
        <button className="tool" onClick={() => page.discardStrayEdit(id)}>
          Discard
        </button>
      </div>
    </div>
  ));
}
