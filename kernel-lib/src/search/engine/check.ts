// A search leaves no short proof of its bound, so its checkers test the solution and say so.
import { formatNumber } from "../../core/format";
import type { Sense } from "../../core/options";
import type { Result } from "../../core/result";
import { check, verdict, type Check, type Verdict } from "../../core/verdict";
import type { SearchResult } from "./result";

type Claimed = Pick<Result, "status" | "objective" | "bound">;

/** `inspect` tests the solution, if there is one, and returns its true value with the checks. */
export function searchVerdict(
  { status, objective, bound }: Claimed,
  sense: Sense,
  tolerance: number,
  inspect: () => { value: number; checks: Check[] },
): Verdict {
  const sign = sense === "min" ? 1 : -1;
  const isConsistent =
    status === "stopped"
      ? sign * bound <= sign * objective
      : bound === objective && Number.isFinite(objective) === (status === "optimal");
  const sides = `the bound is ${formatNumber(bound)} and the objective ${formatNumber(objective)}`;
  const consistent = check(
    "bound",
    isConsistent ? undefined : `${sides}, which does not fit "${status}"`,
    sides,
  );
  if (sign * objective === Infinity)
    return verdict("no solution is claimed; that there is none rests on the search", [consistent]);
  const { value, checks } = inspect();
  const found = `the solution gives ${formatNumber(value)}`;
  const agrees = Math.abs(value - objective) <= tolerance * Math.max(1, Math.abs(value));
  return verdict("the solution is feasible and has this value; the bound rests on the search", [
    ...checks,
    check("objective", agrees ? undefined : `${found}, not ${formatNumber(objective)}`, found),
    consistent,
  ]);
}

export function checkSearch(result: SearchResult<unknown, unknown>, tolerance: number): Verdict {
  const { problem, solution } = result;
  return searchVerdict(result, problem.sense ?? "min", tolerance, () => {
    const value = problem.evaluate?.(solution) ?? NaN;
    const fault = problem.evaluate
      ? "the function evaluate does not accept the solution"
      : "the problem has no evaluate to ask";
    return {
      value,
      checks: [
        check(
          "feasible",
          Number.isFinite(value) ? undefined : fault,
          "the function evaluate accepts the solution",
        ),
      ],
    };
  });
}
