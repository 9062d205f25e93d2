import { createRequire } from "node:module";
import { version } from "../../../package.json";
import type * as Library from "../../../kernel-lib/src";
import { contentOf, stopwatch, timed, type Answer, type Side } from "./family";

/** The built library, as users get it. */
export const library = (): typeof Library => createRequire(__filename)("../../../kernel-lib/dist");

/** A solve in three stages. The middle one is the solve alone. */
interface Stages<Problem, Result> {
  build(): Problem;
  solve(problem: Problem, timeLimit: number): Result;
  read?(result: Result): unknown;
}

export function answerOf(result: Library.Result): Answer {
  return {
    status: result.stoppedBy ?? result.status,
    objective: result.objective,
    bound: result.bound,
    fault: () =>
      library()
        .verify(result)
        .checks.find((check) => !check.ok)?.detail,
  };
}

export function ourSide(what: string, prepare: Side["prepare"]): Side {
  return { name: "extremal", timed: what, version: () => version, prepare };
}

/** `prepare` is not timed. It turns a file into plain input, for the stages that it gives. */
export function stagedSide<Problem, Result extends Library.Result>(
  what: string,
  prepare: (library: typeof Library, file: Buffer, name: string) => Stages<Problem, Result>,
): Side {
  return ourSide(what, (instance, timeLimit) => {
    const { build, solve, read } = prepare(library(), contentOf(instance), instance.name);
    return () => {
      const elapsed = stopwatch();
      const problem = build();
      const [result, alone] = timed(() => solve(problem, timeLimit));
      read?.(result);
      return { plain: elapsed(), alone, ...answerOf(result) };
    };
  });
}

/** For a solver that takes plain input itself: its one time stands for both. */
export function librarySide(
  what: string,
  prepare: (
    library: typeof Library,
    file: Buffer,
    name: string,
  ) => (timeLimit: number) => Library.Result,
): Side {
  return ourSide(what, (instance, timeLimit) => {
    const solve = prepare(library(), contentOf(instance), instance.name);
    return () => {
      const [result, seconds] = timed(() => solve(timeLimit));
      return { plain: seconds, alone: seconds, ...answerOf(result) };
    };
  });
}
