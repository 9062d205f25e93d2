import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { ExtremalError, quote } from "../core/errors";
import { writeFileAtomically } from "../node/atomic-write";
import { KernelClient, KernelFailure } from "./client";
import { outputDiff } from "./compare";
import { KERNELSPEC } from "./kernelspec";
import { joined, type Cell, type Notebook, type Output } from "./cells";
import { notebookText, readNotebook } from "./notebook";
import { OutputCollector } from "./outputs";

export interface RunOptions {
  /** Compare with the stored outputs, and write nothing. */
  readonly check: boolean;
  /** Seconds for each cell. */
  readonly timeout: number;
  /** A kernel to use and leave running. By default a fresh one is started. */
  readonly kernel?: KernelClient;
}

const LANGUAGE_INFO = {
  name: "typescript",
  file_extension: ".ts",
  mimetype: "text/typescript",
  codemirror_mode: { mode: "typescript", name: "javascript", typescript: true },
};

function checkLanguage({ metadata }: Notebook, file: string): void {
  const language = (metadata?.kernelspec as { language?: unknown } | undefined)?.language;
  if (typeof language !== "string" || /^(type|java)script$/i.test(language)) return;
  throw new ExtremalError(`its language is ${quote(language)}; only TypeScript runs here`, {
    file,
  });
}

/** Cells count from 1, text cells included, and are quoted so that they can be found. */
function describeCell({ cells }: Notebook, index: number): string {
  const [firstLine] = joined(cells[index].source).trim().split("\n");
  return `cell ${index + 1} (${firstLine.slice(0, 50)})`;
}

function errorText(outputs: readonly Output[]): string {
  return joined(outputs.findLast(({ name }) => name === "stderr")?.text).trimEnd();
}

/** The cells with fresh outputs. A failure ends the run, since later cells depend on earlier ones. */
async function executeCells(
  notebook: Notebook,
  kernel: KernelClient,
  timeout: number,
): Promise<Cell[]> {
  const collector = new OutputCollector();
  kernel.onOutput = (message) => collector.add(message);
  const cells: Cell[] = [];
  let count = 0;
  for (const [index, cell] of notebook.cells.entries()) {
    const code = joined(cell.source);
    if (cell.cell_type !== "code") cells.push(cell);
    else if (code.trim() === "") cells.push({ ...cell, outputs: [], execution_count: null });
    else {
      const outputs = collector.startCell();
      const fault = await kernel.execute(code, timeout).then(
        (ok) => (ok ? undefined : `error\n${errorText(outputs)}`),
        (error: Error) => error.message,
      );
      if (fault) throw new KernelFailure(`${describeCell(notebook, index)}: ${fault}`);
      cells.push({ ...cell, outputs, execution_count: ++count });
    }
  }
  return cells;
}

/** Runs a notebook, and returns what went wrong. Only a clean run is saved. */
export async function runNotebook(file: string, options: RunOptions): Promise<string[]> {
  const { check, timeout } = options;
  const notebook = readNotebook(file);
  checkLanguage(notebook, file);

  let { kernel } = options;
  let cells: Cell[];
  try {
    kernel ??= await KernelClient.start(path.dirname(path.resolve(file)));
    cells = await executeCells(notebook, kernel, timeout);
  } catch (error) {
    if (error instanceof KernelFailure) return [`${file}, ${error.message}`];
    throw error;
  } finally {
    if (kernel !== options.kernel) await kernel?.close();
  }
  if (!check) {
    if (!isDeepStrictEqual(readNotebook(file), notebook)) {
      return [`${file} was changed while it ran, so its outputs were not saved; run it again`];
    }

    const metadata = { kernelspec: KERNELSPEC, language_info: LANGUAGE_INFO, ...notebook.metadata };
    writeFileAtomically(file, notebookText({ ...notebook, metadata, cells }));
    return [];
  }
  return cells.flatMap(({ outputs = [] }, index) => {
    const diff = outputDiff(notebook.cells[index].outputs ?? [], outputs);
    return diff ? `${file}, ${describeCell(notebook, index)}: the output differs\n${diff}` : [];
  });
}
