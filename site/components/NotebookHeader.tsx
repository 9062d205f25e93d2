import useBaseUrl from "@docusaurus/useBaseUrl";
import type { ReactNode } from "react";

export default function NotebookHeader({ data }: { data: string }): ReactNode {
  const { file, sections } = JSON.parse(data) as { file: string; sections: string[] };
  return (
    <p className="notebook-header">
      {sections.length > 0 && (
        <span>Romanovsky, {sections.map((section) => `§${section}`).join(", ")}</span>
      )}
      <a href={useBaseUrl(`/${file}`)} download>
        Download the notebook
      </a>
    </p>
  );
}
