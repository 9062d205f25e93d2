// For methods that take a pass or two over their input, and so have no limits and no progress.
import { onlyKeys } from "./input";
import { checkOptions, type SolverOptions } from "./options";
import type { Result } from "./result";

/** The option of a method that always runs to its end. */
export type TraceOptions = Pick<SolverOptions, "trace">;

type Finish = (method: string, objective: number, iterations: number) => Omit<Result, "kind">;

/** Checks the options and starts the clock. What it returns fills in the common fields of a result. */
export function startDirect(solver: string, options: TraceOptions, own: string[] = []): Finish {
  onlyKeys(options, [...own, "trace"], `the options of ${solver}`);
  checkOptions(solver, options, own);
  const started = performance.now();
  return (method, objective, iterations) => ({
    status: "optimal",
    method,
    objective,
    bound: objective,
    stats: { iterations, seconds: (performance.now() - started) / 1000 },
  });
}
