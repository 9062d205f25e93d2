import useBaseUrl from "@docusaurus/useBaseUrl";
import { useState, type MouseEvent, type ReactNode } from "react";
import { downloadNotebook } from "../live/page/download";
import { isEdited } from "../live/page/live-page";
import { useLivePage } from "./live-context";
import type { NotebookData } from "./Notebook";

export default function NotebookHeader({
  file,
  sections,
}: Pick<NotebookData, "file" | "sections">): ReactNode {
  const [page, { cells, job }] = useLivePage();
  const [fault, setFault] = useState<string>();
  const address = useBaseUrl(`/${file}`);
  const hasEdits = cells.some(isEdited);
  const download = (event: MouseEvent): void => {
    if (!hasEdits && !cells.some(({ run }) => run)) return;
    event.preventDefault();
    downloadNotebook(address, cells).then(
      () => setFault(undefined),
      () => setFault("The notebook could not be fetched. Your edits are still here."),
    );
  };
  return (
    <p className="notebook-header">
      {sections.length > 0 && (
        <span>Romanovsky, {sections.map((section) => `§${section}`).join(", ")}</span>
      )}
      <a href={address} download onClick={download}>
        Download the notebook{hasEdits && " with your edits"}
      </a>
      <button
        className="tool needs-script"
        onClick={() => (job ? page.stop() : page.run(cells.length - 1, 0))}
      >
        {job ? "Stop all" : "Run all"}
      </button>
      <span role="status">{fault ?? (job && `Cell ${job.current + 1} of ${cells.length}`)}</span>
    </p>
  );
}
