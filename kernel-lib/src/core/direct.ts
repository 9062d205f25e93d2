// For methods that take a pass or two over their input: they always finish, whatever the limits.
import { Budget } from "./budget";
import { checkOptions, type SolverOptions } from "./options";
import type { Result } from "./result";

type Finish = (method: string, objective: number, iterations: number) => Omit<Result, "kind">;

/** Checks the options and starts the clock. What it returns fills in the common fields of a result. */
export function startDirect(solver: string, options: SolverOptions, own: string[] = []): Finish {
  checkOptions(solver, options, own);
  const budget = new Budget(options);
  return (method, objective, iterations) => {
    budget.iterations = iterations;
    return budget.outcome(method, "optimal", objective);
  };
}
