// The code cells of one page: their text, their runs and the worker behind them.
import type { Output } from "../../../kernel-lib/src/kernel/cells";
import type { Message } from "../../../kernel-lib/src/kernel/client";
import { OutputCollector } from "../../../kernel-lib/src/kernel/outputs";
import type { Failure } from "../messages";
import { readEdits, writeEdit } from "./edits";
import { Kernel } from "./kernel";

/** A cell as it was published. */
export interface StoredCell {
  readonly id: string;
  readonly source: string;
  readonly isExercise?: boolean;
}

export interface Run {
  /** The sources of the cells down to this one, as they were when it ran. */
  readonly sources: readonly string[];
  readonly outputs: readonly Output[];
  readonly failure?: Failure;
  /** The cell above whose failure kept this one from running. */
  readonly blockedBy?: number;
}

export interface LiveCell {
  readonly stored: StoredCell;
  readonly source: string;
  readonly isUnsaved?: boolean;
  /** Without one, the stored outputs show. */
  readonly run?: Run;
}

export interface PageState {
  readonly cells: readonly LiveCell[];
  /** The cell that the reader asked for, and the one that the worker has reached. */
  readonly job?: { readonly target: number; readonly current: number };
  /** Edits to cells that the page no longer has, by id. */
  readonly strayEdits: ReadonlyMap<string, string>;
}

export const isEdited = ({ source, stored }: LiveCell): boolean => source !== stored.source;

/** True if the cell or one above it has changed since its outputs were made. */
export function isStale(cells: readonly LiveCell[], k: number): boolean {
  const sources = cells[k].run?.sources;
  return cells.some(
    ({ source, stored }, j) => j <= k && source !== (sources?.[j] ?? stored.source),
  );
}

export class LivePage {
  /** The page as it was built, which is what React must first find. */
  readonly published: PageState;
  state: PageState;

  private readonly listeners = new Set<() => void>();
  /** Where each cell's outputs go. A timer may print after its cell has ended. */
  private readonly sinks: ((message: Message) => void)[] = [];
  private kernel: Kernel | undefined;
  private running: Promise<void> = Promise.resolve();

  constructor(
    private readonly slug: string,
    stored: readonly StoredCell[],
  ) {
    const cells = stored.map((cell) => ({ stored: cell, source: cell.source }));
    this.state = this.published = { cells, strayEdits: new Map() };
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  restoreEdits(): void {
    const edits = readEdits(this.slug);
    if (edits.size === 0) return;
    const { cells } = this.state;
    this.update({
      cells: cells.map((cell) => ({ ...cell, source: edits.get(cell.stored.id) ?? cell.source })),
      strayEdits: new Map([...edits].filter(([id]) => !cells.some((c) => c.stored.id === id))),
    });
  }

  edit(k: number, source: string): void {
    const { id, source: original } = this.state.cells[k].stored;
    const isSaved = writeEdit(this.slug, id, source === original ? undefined : source);
    this.updateCell(k, { source, isUnsaved: !isSaved });
  }

  /** The edit may have changed what earlier cells defined, so the next run starts from the top. */
  reset(k: number): void {
    this.stop();
    this.edit(k, this.state.cells[k].stored.source);
    this.running = this.running.then(() => this.updateCell(k, { run: undefined }));
  }

  discardStrayEdit(id: string): void {
    writeEdit(this.slug, id);
    this.update({ strayEdits: new Map([...this.state.strayEdits].filter(([key]) => key !== id)) });
  }

  stop(): void {
    this.kernel?.end("Stopped.");
  }

  /** Runs the cells from `first` to `target`, after any above them that the worker lacks. */
  run(target: number, first = target): void {
    if (this.state.job) this.stop();
    this.running = this.running.then(async () => {
      await this.runDownTo(target, first);
      this.update({ job: undefined });
    });
  }

  private async runDownTo(target: number, first: number): Promise<void> {
    if (!this.kernel?.isAlive) this.kernel = new Kernel((k, message) => this.sinks[k]?.(message));
    const { kernel } = this;
    const { cells } = this.state;
    const sources = cells.slice(0, target + 1).map(({ source }) => source);
    const start = sources.findIndex((source, k) => k === first || kernel.held[k] !== source);
    for (let k = start; k <= target; k++) {
      this.update({ job: { target, current: k } });
      // Outputs above that are still true stay as they are, so that the page does not jump.
      const isSilent = k < first && !isStale(cells, k) && !cells[k].run?.failure;
      let failure = await this.runCell(kernel, sources.slice(0, k + 1), isSilent);
      if (!kernel.isAlive) {
        if (k < target) this.showRun(target, { sources, outputs: [], failure });
        return;
      }
      // An unfinished exercise does not bar the rest of the page.
      const { isExercise, source } = cells[k].stored;
      if (failure && k < target && isExercise) {
        failure = await kernel.run({ cell: k, source, isSilent: true });
      }
      if (failure) {
        if (k < target) this.showRun(target, { sources, outputs: [], blockedBy: k });
        return;
      }
    }
  }

  /** Runs the last of `sources`. Its old outputs stay until there is something new to show. */
  private async runCell(
    kernel: Kernel,
    sources: readonly string[],
    isSilent: boolean,
  ): Promise<Failure | undefined> {
    const cell = sources.length - 1;
    const collector = new OutputCollector();
    const outputs = collector.startCell();
    let failure: Failure | undefined = undefined;
    this.sinks[cell] = (message) => {
      collector.add(message);
      this.showRun(cell, { sources, outputs, failure });
    };
    failure = await kernel.run({ cell, source: sources[cell], isSilent });
    if (!isSilent || (failure && kernel.isAlive)) this.showRun(cell, { sources, outputs, failure });
    return failure;
  }

  private showRun(k: number, run: Run): void {
    // The collector redraws an output in place, which React would not notice.
    this.updateCell(k, { run: { ...run, outputs: run.outputs.map((output) => ({ ...output })) } });
  }

  private updateCell(k: number, change: Partial<LiveCell>): void {
    const { cells } = this.state;
    this.update({ cells: cells.with(k, { ...cells[k], ...change }) });
  }

  private update(change: Partial<PageState>): void {
    this.state = { ...this.state, ...change };
    this.listeners.forEach((listener) => listener());
  }
}
