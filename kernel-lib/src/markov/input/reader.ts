// Reads distributions and numbers by state. Places are functions, since they are rarely needed.
import type { LabelledSparseMatrix } from "../../combinatorics/sparse-matrix";
import { ExtremalError, quote, quoteList } from "../../core/errors";
import { IndexSet, type Label } from "../../core/index-set";
import { isRecord, kindOf } from "../../core/input";
import { entriesOf, isPlainList, type Labelled, type Numbers } from "../../core/labelled";
import { LIMITS } from "../../core/limits";
import type { Matrix } from "../../core/matrix";
import { columnEntries, transposeSparse } from "../../core/sparse-matrix";
import { RowWriter } from "../rows";
import type { Work } from "../work";

/** A row for each state: a list of rows, rows by label, a `matrix` or a `sparseMatrix`. */
export type TransitionMatrix =
  readonly Numbers[] | Labelled<Numbers> | Matrix | LabelledSparseMatrix;

export type Place = () => string;

const ROW_SUM_ERROR = 1e-9;

/** An object's keys are text, so a key may also name the number that it spells. */
export function positionOf(states: IndexSet, label: Label, isKey: boolean, place: Place): number {
  let position = states.indexOf(label);
  if (position < 0 && isKey && String(+label) === label) position = states.indexOf(+label);
  if (position >= 0) return position;
  throw new ExtremalError(
    `${place()}: there is no state ${quote(label)}; the states are ${quoteList(states.labels)}`,
  );
}

/** Calls `visit` with each entry of a `ByState`. */
export function eachByState(
  source: unknown,
  states: IndexSet,
  place: Place,
  visit: (state: number, value: unknown) => void,
): void {
  if (isPlainList(source)) {
    if (source.length !== states.size) {
      throw new ExtremalError(
        `${place()}: the list has ${source.length} entries, but there are ${states.size} states`,
      );
    }
    for (let i = 0; i < source.length; i++) visit(i, source[i]);
  } else if (isRecord(source) && !(Symbol.iterator in source)) {
    for (const key of Object.keys(source)) visit(positionOf(states, key, true, place), source[key]);
  } else {
    const isPairs = Array.isArray(source) && source.every((pair) => pair?.length === 2);
    for (const [label, value] of isPairs ? source : entriesOf(source, place())) {
      visit(positionOf(states, label, false, place), value);
    }
  }
}

function rewardOf(value: unknown, place: Place): number {
  if (typeof value === "number" && Math.abs(value) <= LIMITS.markovReward) return value;
  throw new ExtremalError(
    `${place()} is ${quote(value)}; it must be a number, at most ${LIMITS.markovReward} in size`,
  );
}

/** From a `ByState`, or from a function of the state. */
export function numbersByState(source: unknown, states: IndexSet, name: string): Float64Array {
  const numbers = new Float64Array(states.size);
  eachByState(
    typeof source === "function" ? states.labels.map((state) => source(state)) : source,
    states,
    () => name,
    (i, value) => (numbers[i] = rewardOf(value, () => `${name} of ${quote(states.labels[i])}`)),
  );
  return numbers;
}

function isLabelledList(source: readonly unknown[]): boolean {
  const first = source[0];
  return Array.isArray(first) && typeof first[0] !== "object" && typeof first[1] === "object";
}

/** The rows of a `TransitionMatrix`, with their labels if they have any. */
export interface Table {
  readonly labels?: readonly Label[];
  readonly size: number;
  readonly row: (i: number) => unknown;
}

export function tableOf(source: unknown, place: string): Table {
  if (kindOf(source) === "matrix") {
    const { labels, size } = (source as Matrix).rows;
    return { labels, size, row: (i) => (source as Matrix).row(labels[i]) };
  }
  if (kindOf(source) === "sparse-matrix") {
    const { rows, columns } = source as LabelledSparseMatrix;
    const byRow = transposeSparse(source as LabelledSparseMatrix);
    const row = (i: number): unknown =>
      new Map(columnEntries(byRow, i).map(([j, value]) => [columns.labels[j], value]));
    return { labels: rows.labels, size: rows.size, row };
  }
  if (Array.isArray(source) && !isLabelledList(source)) {
    return { size: source.length, row: (i) => source[i] };
  }
  const entries = entriesOf(source, place);
  return {
    labels: entries.map(([label]) => label),
    size: entries.length,
    row: (i) => entries[i][1],
  };
}

/** The states that are named, or else the labels of the table's rows, or else 0, 1, 2… */
export function statesOf(table: Omit<Table, "row">, given: Iterable<Label> | undefined): IndexSet {
  if (given !== undefined && typeof given?.[Symbol.iterator] !== "function") {
    throw new ExtremalError(`states is ${quote(given)}; give a list of labels`);
  }
  const labels = given ?? table.labels;
  const states = labels ? IndexSet.of(labels, "the states") : IndexSet.range(table.size);
  if (states.size === 0) throw new ExtremalError("there are no states; give at least one");
  return states;
}

/** The rows of a table by the position of their state. */
export function rowsByState(table: Table, states: IndexSet, name: string): Table["row"] {
  const { labels, size } = table;
  if (size !== states.size) {
    throw new ExtremalError(`${name} has ${size} rows, but there are ${states.size} states`);
  }
  if (labels === undefined || labels.every((label, i) => label === states.labels[i])) {
    return table.row;
  }
  const rowAt = new Int32Array(size).fill(-1);
  labels.forEach((label, k) => (rowAt[positionOf(states, label, true, () => name)] = k));
  const missing = states.labels[rowAt.indexOf(-1)];
  if (missing !== undefined) throw new ExtremalError(`${name} has no row for ${quote(missing)}`);
  return (i) => table.row(rowAt[i]);
}

/** Checks rows of probabilities as it writes them down. */
export class RowReader extends RowWriter {
  /** Where the latest entry for each state lies, so that repeats add up. */
  private readonly latest: Int32Array;

  constructor(
    private readonly states: IndexSet,
    private readonly work?: Work,
  ) {
    super();
    this.latest = new Int32Array(states.size).fill(-1);
  }

  /** A distribution, or the label of a state that is certain. */
  read(source: unknown, place: Place): void {
    const { states, latest, size: first } = this;
    let [total, entries] = [0, 1];
    const take = (state: number, chance: unknown): void => {
      entries++;
      if (chance === 0) return;
      if (!(typeof chance === "number" && chance > 0)) {
        throw new ExtremalError(
          `${place()}: the probability of ${quote(states.labels[state])} is ${quote(chance)}; ` +
            "it must be a number from 0 to 1",
        );
      }
      total += chance;
      if (latest[state] >= first) this.probability[latest[state]] += chance;
      else {
        latest[state] = this.size;
        this.add(state, chance);
      }
    };
    if (typeof source === "string" || typeof source === "number") {
      take(positionOf(states, source, false, place), 1);
    } else if (!(Array.isArray(source) && source.length === 0)) {
      eachByState(source, states, place, take);
    }
    if (!(Math.abs(total - 1) <= ROW_SUM_ERROR)) {
      const sum = Number(total.toPrecision(12));
      throw new ExtremalError(`${place()}: the probabilities sum to ${sum}; they must sum to 1`);
    }
    // Dividing by a sum that is only rounded would spoil numbers such as 0.1.
    if (Math.abs(total - 1) > 2 * Number.EPSILON) {
      for (let k = first; k < this.size; k++) this.probability[k] /= total;
    }
    this.endRow();
    this.work?.add(4 * entries);
  }

  /** The expected reward of the last row, from one number or from numbers by next state. */
  expected(source: unknown, place: Place): number {
    if (typeof source !== "object" || source === null) return rewardOf(source, place);
    const first = this.start[this.start.length - 2];
    let sum = 0;
    eachByState(source, this.states, place, (state, value) => {
      const reward = rewardOf(value, () => `${place()} for ${quote(this.states.labels[state])}`);
      if (this.latest[state] >= first) sum += this.probability[this.latest[state]] * reward;
    });
    return sum;
  }
}
