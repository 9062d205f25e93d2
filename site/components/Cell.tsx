import { useMemo, useState, type ReactNode } from "react";
import { isEdited, isStale, type PageState } from "../live/page/live-page";
import CellFailure from "./CellFailure";
import CellSource from "./CellSource";
import { useLivePage } from "./live-context";
import Output from "./Output";
import { pageOutput, type PageOutput } from "./page-output";

function statusOf({ cells, job }: PageState, k: number): string {
  const { run, isUnsaved } = cells[k];
  if (job?.current === k) return "Running…";
  if (job?.target === k) return "Running the cells above…";
  if (isUnsaved) return "This browser will not keep your edit.";
  if (isStale(cells, k))
    return `${isEdited(cells[k]) ? "Edited" : "A cell above changed"}; run to update.`;
  if (run === undefined || run.failure || run.blockedBy !== undefined) return "";
  return isEdited(cells[k]) ? "Edited, and run." : "Run in your browser.";
}

/** A code cell of the page in `LiveContext`. `stored` shows until the reader runs it. */
export default function Cell(props: { index: number; stored: readonly PageOutput[] }): ReactNode {
  const { index, stored } = props;
  const [page, state] = useLivePage();
  const { source, run } = state.cells[index];
  const [{ editPresses, resets }, setCounts] = useState({ editPresses: 0, resets: 0 });
  const outputs = useMemo(() => run?.outputs.map(pageOutput) ?? stored, [run, stored]);
  const isBusy = state.job?.target === index || state.job?.current === index;
  const reset = (): void => {
    page.reset(index);
    setCounts({ editPresses: 0, resets: resets + 1 });
  };
  return (
    <div className="cell" id={`cell-${index + 1}`} data-busy={isBusy || undefined}>
      <CellSource
        key={resets}
        {...{ page, index, source, editPresses }}
        faultyLine={run?.failure?.places.find(({ cell }) => cell === index)?.line}
      />
      <div className="cell-tools needs-script" role="group" aria-label={`Cell ${index + 1}`}>
        <span className="cell-status" role={isBusy || run ? "status" : undefined}>
          {statusOf(state, index)}
        </span>
        <button
          className="tool"
          onClick={() => setCounts({ editPresses: editPresses + 1, resets })}
        >
          Edit
        </button>
        <button className="tool tool-main" onClick={() => (isBusy ? page.stop() : page.run(index))}>
          {isBusy ? "Stop" : "Run"}
        </button>
        <button className="tool" onClick={reset}>
          Reset
        </button>
      </div>
      <div aria-live={state.cells[index].stored.isExercise ? "polite" : undefined}>
        {outputs.map((output, k) => (
          <Output key={k} {...output} />
        ))}
      </div>
      {run && <CellFailure run={run} index={index} />}
    </div>
  );
}
