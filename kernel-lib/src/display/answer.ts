import { ExtremalError, quote } from "../core/errors";
import { headline } from "./compose";
import type { View } from "./view";

/**
 * Marks the answer to an exercise. `test` returns true if it is right, and otherwise false or a
 * hint. An answer that is still `undefined` is not tested. It costs one call of `test`.
 *
 * @example
 * checkAnswer(54, (profit) => profit === 54 || "Try making some of each.");
 */
export function checkAnswer<T>(answer: T | undefined, test: (answer: T) => boolean | string): View {
  if (typeof test !== "function") {
    throw new ExtremalError(`the test of checkAnswer is ${quote(test)}; it must be a function`);
  }
  if (answer === undefined) return headline("your turn", "pruned", "Edit this cell, then run it.");
  let outcome: boolean | string;
  try {
    outcome = test(answer);
  } catch (error) {
    outcome = `Your answer raised an error: ${error instanceof Error ? error.message : error}`;
  }
  if (outcome === true) return headline("right", "optimal", "That passes the check.");
  return headline("not yet", "leaving", outcome || "That does not pass the check.");
}
