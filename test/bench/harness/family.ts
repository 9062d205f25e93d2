import { dataPath, optima } from "../../support/shared-data";

export interface Instance {
  readonly name: string;
  readonly path: string;
  /** The published optimum, or a status such as "infeasible". */
  readonly expected: number | string;
}

/** What one solve found. */
export interface Answer {
  /** The solve alone: no reading, no checking. */
  readonly seconds: number;
  /** A status of the library's, or "timeLimit", or the solver's own word. */
  readonly status: string;
  readonly objective?: number;
  /** At a time limit: the optimum must lie between this and `objective`. */
  readonly bound?: number;
  /** Tests the certificate, and says what is wrong with it, if anything. */
  readonly fault?: () => string | undefined;
  /** From a solver that runs as a program of its own. */
  readonly peakBytes?: number;
}

/** A solver in the comparison. It loads its code only when asked, so that memory is its own. */
export interface Side {
  readonly name: string;
  /** What its time includes. */
  readonly timed: string;
  /** Undefined if it is not installed; it is then left out. */
  version(): Promise<string | undefined>;
  /** Reads the instance, and gives a function that solves it from scratch on every call. */
  prepare(instance: Instance, timeLimit: number): Promise<() => Answer | Promise<Answer>>;
}

export interface Family {
  readonly name: string;
  /** The folder of its data set. None if its instances are generated. */
  readonly data?: string;
  /** Seconds for each solve, unless the command says otherwise. The default is 300. */
  readonly timeLimit?: number;
  instances(): Instance[];
  /** The library first, then its peers. */
  readonly sides: readonly Side[];
}

/** The instances that a data set's optima.tsv lists. */
export function listedInstances(data: string): Instance[] {
  return optima(data).map(({ file, optimum }) => ({
    name: file.replace(/\.\w+(\.gz)?$/, ""),
    path: dataPath(data, file),
    expected: Number.isNaN(Number(optimum)) ? optimum : Number(optimum),
  }));
}

export function timed<T>(action: () => T): [value: T, seconds: number] {
  const started = performance.now();
  const value = action();
  return [value, (performance.now() - started) / 1000];
}
