import { isRecord, oneOf } from "../core/input";
import { checkOptions } from "../core/options";
import { continuousProgram, type LinearProgramLike } from "./model/linear-program";
import type { LpResult } from "./result";
import { solveByTableau, TABLEAU_OPTIONS, type TableauOptions } from "./tableau/simplex";
import type { TableauTrace } from "./tableau/steps";

/**
 * Solves a linear program, and returns the proof with the answer: duals and reduced costs, a Farkas
 * vector or a ray. `verify` checks it.
 *
 * The method "tableau" works in exact fractions, at O(mn) operations a pivot.
 *
 * @example
 * const result = solveLp("maximize 3 x + 5 y subject to wood: 2 x + 4 y <= 40");
 * result.objective; // 60
 * result.duals.get("wood"); // 1.5
 */
export function solveLp(
  source: LinearProgramLike,
  options: TableauOptions = { method: "tableau" },
): LpResult<TableauTrace> {
  oneOf((isRecord(options) && options.method) || "tableau", ["tableau"], "method");
  checkOptions("solveLp", options, ["method", ...TABLEAU_OPTIONS]);
  return solveByTableau(continuousProgram(source, "solveLp"), options);
}
