import loadHighs from "highs";
import type { LinearProgram } from "../../kernel-lib/src";

let loaded: ReturnType<typeof loadHighs> | undefined;

export function highs() {
  return (loaded ??= loadHighs());
}

const term = (value: number, j: number) => `${value < 0 ? "-" : "+"} ${Math.abs(value)} v${j}`;
const limit = (value: number) => String(value).replace("Infinity", "inf");

/** Written apart from the library's own writers, so that a slip in those cannot hide one here. */
function lpText(problem: LinearProgram, cost: Float64Array) {
  const { matrix, rowLower, rowUpper, lower, upper, integer } = problem;
  const rows = Array.from(rowLower, () => ["0 v0"]);
  for (let j = 0; j < matrix.columnCount; j++) {
    for (let k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
      rows[matrix.row[k]].push(term(matrix.value[k], j));
    }
  }
  return [
    problem.sense === "min" ? "Minimize" : "Maximize",
    ` obj: ${Array.from(cost, term).join("\n ")}`,
    "Subject To",
    ...rows.flatMap((terms, i) => [
      ...(rowLower[i] > -Infinity ? [` l${i}: ${terms.join("\n ")} >= ${rowLower[i]}`] : []),
      ...(rowUpper[i] < Infinity ? [` u${i}: ${terms.join("\n ")} <= ${rowUpper[i]}`] : []),
    ]),
    "Bounds",
    ...Array.from(lower, (floor, j) => ` ${limit(floor)} <= v${j} <= ${limit(upper[j])}`),
    "General",
    ...Array.from(integer, (whole, j) => (whole ? ` v${j}` : "")),
    "End",
  ].join("\n");
}

/** The status and value that HiGHS finds for a model with at least one variable. */
export async function solveWithHighs(problem: LinearProgram) {
  const solver = await highs();
  const run = (cost: Float64Array) =>
    solver.solve(lpText(problem, cost), { mip_rel_gap: 0, output_flag: false });
  const answer = run(problem.cost);
  if (answer.Status === "Optimal") {
    return { status: "optimal", objective: answer.ObjectiveValue + problem.constant };
  }
  // Its presolve does not always tell these two apart, so ask about feasibility alone.
  const feasibility = run(problem.cost.map(() => 0)).Status;
  if (feasibility === "Infeasible") return { status: "infeasible", objective: NaN };
  if (feasibility === "Optimal") return { status: "unbounded", objective: NaN };
  throw new Error(`HiGHS says ${answer.Status}, then ${feasibility}`);
}
