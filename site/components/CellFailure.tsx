import type { ReactNode } from "react";
import type { Run } from "../live/page/live-page";

const MOST_PLACES = 4;

/** Why a run ended early, with the lines that it had reached. */
export default function CellFailure({ run, index }: { run: Run; index: number }): ReactNode {
  const link = (cell: number): ReactNode => <a href={`#cell-${cell + 1}`}>cell {cell + 1}</a>;
  if (run.blockedBy === undefined && run.failure === undefined) return null;
  // A recursion repeats one line many times.
  const places = new Map(run.failure?.places.map((at) => [`${at.cell}:${at.line}`, at]));
  return (
    <div className="cell-output" role="alert">
      <pre className="cell-error cell-failure">
        {run.blockedBy !== undefined && (
          <>This cell did not run, because {link(run.blockedBy)} failed. Mend it or reset it.</>
        )}
        {run.failure?.message}
        {[...places].slice(0, MOST_PLACES).map(([key, { cell, line }]) => (
          <span key={key}>
            {`\n  at line ${line}`}
            {cell !== index && <> of {link(cell)}</>}:{" "}
            {run.sources[cell]?.split("\n")[line - 1]?.trim()}
          </span>
        ))}
      </pre>
    </div>
  );
}
