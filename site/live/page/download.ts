import type { Cell, Notebook, Output } from "../../../kernel-lib/src/kernel/cells";
import { isEdited, isStale, type LiveCell } from "./live-page";

export function saveFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** An output that the edits may have made false is left out. */
function withEdits(cell: Cell, cells: readonly LiveCell[]): Cell {
  const k = cells.findIndex(({ stored }) => stored.id === cell.id);
  if (k < 0) return cell;
  const { source, run } = cells[k];
  if (isStale(cells, k)) return { ...cell, source, outputs: [], execution_count: null };
  if (run === undefined) return cell;
  const failure: Output[] = run.failure
    ? [{ output_type: "stream", name: "stderr", text: `${run.failure.message}\n` }]
    : [];
  return { ...cell, source, outputs: [...run.outputs, ...failure] };
}

/** Saves the published notebook with the reader's code and its outputs put in. */
export async function downloadNotebook(address: string, cells: readonly LiveCell[]): Promise<void> {
  const notebook = (await (await fetch(address)).json()) as Notebook;
  const ids = new Set(notebook.cells.map(({ id }) => id));
  // The site may have been published anew since this page was opened.
  const strays = cells
    .filter((cell) => isEdited(cell) && !ids.has(cell.stored.id))
    .map(({ stored: { id } }) => ({ cell_type: "code", id, source: "", metadata: {} }))
    .map((cell): Cell => ({ ...cell, outputs: [], execution_count: null }));
  const edited = [...notebook.cells, ...strays].map((cell) => withEdits(cell, cells));
  const text = `${JSON.stringify({ ...notebook, cells: edited }, null, 1)}\n`;
  saveFile(
    address.split("/").at(-1) as string,
    new Blob([text], { type: "application/x-ipynb+json" }),
  );
}
