import { ExtremalError, quote } from "./errors";
import { checkLabel, type Label } from "./index-set";

/** Values by label: an object, a Map, a vector or a list of [label, value] pairs. */
export type Labelled<T> =
  | Readonly<Record<string, T>>
  | Iterable<readonly [Label, T]>
  // `Iterable` implies this, but a cell's compiler refuses a literal list of pairs without it.
  | readonly (readonly [Label, T])[];

/** Numbers by label, or a list of them in the order of the labels. */
export type Numbers = Labelled<number> | ArrayLike<number>;

/** True for [1, 2, 3] and typed arrays, false for a list of pairs. */
export function isPlainList(source: unknown): source is ArrayLike<unknown> {
  return Array.isArray(source) ? !Array.isArray(source[0]) : ArrayBuffer.isView(source);
}

/** The entries of anything `Labelled`. Labels are checked; values and repeats are the caller's. */
export function entriesOf(source: unknown, place: string): [Label, unknown][] {
  if (typeof source !== "object" || source === null) {
    throw new ExtremalError(
      `${place} is ${quote(source)}; give an object, a Map or a list of [label, value] pairs`,
    );
  }
  if (!(Symbol.iterator in source)) return Object.entries(source);
  return Array.from(source as Iterable<unknown>, (pair, i) => {
    if (!Array.isArray(pair) || pair.length !== 2) {
      throw new ExtremalError(`${place}[${i}] is ${quote(pair)}; it must be a [label, value] pair`);
    }
    return [checkLabel(pair[0], `${place}[${i}][0]`), pair[1]];
  });
}
