// Reads the proof of each ending off the last tableau.
import { exact, ONE, ZERO, type Exact } from "../../core/exact";
import { columnEntries } from "../../core/sparse-matrix";
import { costSign, type LinearProgram } from "../problem";
import type { LpOutcome } from "../result";
import { toConstraintSpace, toModelSpace } from "./standard-form";
import { pricesFor, Tableau } from "./tableau";

/** A starting unit column is worth exactly its row's dual, so the dual is cost less reduced cost. */
function rowDuals({ form, goal, costRow }: Tableau): Exact[] {
  const { cost } = pricesFor(form, goal);
  return form.unitColumns.map((column) => cost[column].minus(costRow[column]));
}

/** The least value of M at which no real column improves: any such value gives true duals. */
function sufficientM(tableau: Tableau): Exact {
  let least = ZERO;
  for (let j = 0; j < tableau.form.firstArtificial; j++) {
    const { finitePart, mPart } = tableau.gain(j);
    if (mPart.sign >= 0) continue;
    const needed = finitePart.dividedBy(mPart.negated());
    if (needed.compare(least) > 0) least = needed;
  }
  return least;
}

export function exactReducedCosts(problem: LinearProgram, duals: readonly Exact[]): Exact[] {
  return Array.from(problem.cost, (cost, j) =>
    columnEntries(problem.matrix, j).reduce(
      (reduced, [i, value]) => reduced.minus(duals[i].times(value)),
      exact(cost),
    ),
  );
}

function feasiblePoint(tableau: Tableau): Pick<LpOutcome<Exact>, "values" | "objective"> {
  const { form, basic, rows } = tableau;
  const { objective } = Tableau.priced(form, "objective", basic, rows);
  return { values: tableau.values.toArray(), objective };
}

export function optimalOutcome(tableau: Tableau): LpOutcome<Exact> {
  // An artificial variable that is basic at 0 leaves M in the duals.
  const m = sufficientM(tableau);
  const finite = rowDuals(tableau).map((y) => y.finitePart.plus(y.mPart.times(m)));
  const duals = toConstraintSpace(tableau.form, finite);
  const reducedCosts = exactReducedCosts(tableau.form.problem, duals);
  return { status: "optimal", ...feasiblePoint(tableau), duals, reducedCosts };
}

/** The duals of the sum of the artificials, which big-M carries as its multiples of M. */
export function infeasibleOutcome(tableau: Tableau): LpOutcome<Exact> {
  const sign = costSign(tableau.form.problem);
  const weights = rowDuals(tableau).map((y) =>
    tableau.goal === "big-m" ? y.mPart.times(sign) : y,
  );
  return { status: "infeasible", farkas: toConstraintSpace(tableau.form, weights) };
}

export function unboundedOutcome(tableau: Tableau, column: number): LpOutcome<Exact> {
  const direction = tableau.form.cost.map((_, j) => (j === column ? ONE : ZERO));
  tableau.basic.forEach((j, i) => (direction[j] = tableau.rows[i][column].negated()));
  const ray = toModelSpace(tableau.form, direction, "direction");
  return { status: "unbounded", values: tableau.values.toArray(), ray };
}

export function stoppedOutcome(tableau: Tableau): LpOutcome<Exact> {
  return { status: "stopped", ...(tableau.isFeasible && feasiblePoint(tableau)) };
}
