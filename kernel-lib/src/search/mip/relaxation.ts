// The linear program of a node: one simplex engine, whose bounds follow a domain.
import type { Budget } from "../../core/budget";
import { SimplexEngine } from "../../lp/sparse/engine";
import { Domain } from "./domain";
import type { Incumbent } from "./incumbent";
import { integerColumns, isFractional, type Stage } from "./model";

/** What all the parts of one solve share. */
export interface Context {
  readonly incumbent: Incumbent;
  readonly budget: Budget;
  /** Counted, not timed, so that every run makes the same choices. */
  readonly counts: { pivots: number; solves: number; cuts: number };
}

/** Setting a solve up costs about as much as this many pivots. */
const PIVOTS_OF_A_SOLVE = 4;

const NOISE = 1e-14;

export function workOf({ counts }: Context): number {
  return counts.pivots + PIVOTS_OF_A_SOLVE * counts.solves;
}

/** A relaxation that is `closed` holds nothing better than the incumbent. */
export type Outcome = "optimal" | "closed" | "unbounded" | "unfinished";

export class Relaxation {
  readonly engine: SimplexEngine;
  readonly domain: Domain;
  readonly integers: Int32Array;
  /** The last optimum. */
  readonly x: Float64Array;
  /** What the last solve proved. */
  bound = -Infinity;
  /** The bounds that the engine has. Only those of the integers follow the domain. */
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;

  constructor(
    readonly stage: Stage,
    readonly context: Context,
  ) {
    const { model } = stage;
    this.engine = new SimplexEngine(model, { budget: context.budget.forInnerSolves() });
    this.domain = new Domain(model);
    this.integers = integerColumns(model);
    this.x = new Float64Array(model.cost.length);
    this.lower = model.lower.slice();
    this.upper = model.upper.slice();
  }

  solve(pivotCap = Infinity, cutoff: number = this.context.incumbent.cutoff): Outcome {
    const { engine, context } = this;
    this.followDomain();
    const ending = engine.solve(cutoff < Infinity ? cutoff : undefined, pivotCap, "dual");
    context.counts.pivots += engine.iterations;
    context.counts.solves++;
    if (ending === "stopped") context.budget.outOfTime();
    this.bound = ending === "infeasible" && this.farkasHolds() ? Infinity : this.safeBound();
    if (Number.isNaN(this.bound)) this.bound = -Infinity;
    if (this.bound === Infinity || this.bound > cutoff) return "closed";
    if (ending !== "optimal") return ending === "unbounded" ? ending : "unfinished";
    engine.values(this.x);
    for (const j of this.integers)
      this.x[j] = Math.max(this.lower[j], Math.min(this.upper[j], this.x[j]));
    return "optimal";
  }

  fractional(): number[] {
    const found: number[] = [];
    for (const j of this.integers) if (isFractional(this.x[j])) found.push(j);
    return found;
  }

  /** After "optimal": a variable stays near its bound if its reduced cost would use up the gap. */
  fixByReducedCosts(): void {
    const { domain, engine, lower, upper } = this;
    const room = this.context.incumbent.cutoff - this.bound;
    if (!(room >= 0 && room < Infinity)) return;
    for (const j of this.integers) {
      if (lower[j] === upper[j]) continue;
      const reduced = engine.reducedCost(j);
      const steps = Math.floor(room / Math.abs(reduced) + 1e-6);
      if (!(steps < Math.min(upper[j] - lower[j], 1e6))) continue;
      if (reduced > 0 && lower[j] > -Infinity) domain.narrow(j, -Infinity, lower[j] + steps);
      else if (reduced < 0 && upper[j] < Infinity) domain.narrow(j, upper[j] - steps, Infinity);
    }
  }

  /** Whether the last optimum is still within the domain. */
  isCurrent(): boolean {
    const { x, domain } = this;
    return this.integers.every(
      (j) => x[j] >= domain.lower[j] - 1e-9 && x[j] <= domain.upper[j] + 1e-9,
    );
  }

  private followDomain(): void {
    const { domain, lower, upper, integers } = this;
    for (let k = 0; k < integers.length; k++) {
      const j = integers[k];
      if (lower[j] === domain.lower[j] && upper[j] === domain.upper[j]) continue;
      this.engine.setBounds(j, (lower[j] = domain.lower[j]), (upper[j] = domain.upper[j]));
    }
  }

  /**
   * The engine forgives a dual of slightly the wrong sign, which beside large costs can be whole
   * units. Here it is charged for as far as the bounds of the columns let its row go.
   */
  private safeBound(): number {
    const bound = this.engine.bound();
    const { model, reducedCost, cost, value: at, variables, pivotRow } = this.engine.state;
    const { lower, upper } = model;
    const { start, column, value } = pivotRow;
    const columns = this.x.length;
    let charges = 0;
    for (let logical = columns; logical < variables && bound > -Infinity; logical++) {
      const dual = reducedCost[logical] + (model.cost[logical] - cost[logical]);
      if (!(Math.abs(dual) > NOISE) || Number.isFinite((dual > 0 ? lower : upper)[logical]))
        continue;
      let charge = dual * at[logical];
      for (let k = start[logical - columns]; k < start[logical - columns + 1]; k++) {
        const rate = dual * value[k];
        if (column[k] < columns) charge += rate * (rate > 0 ? upper : lower)[column[k]];
      }
      if (Number.isFinite(charge)) charges += charge;
    }
    return bound - model.objectiveUnit * charges;
  }

  /** The engine's weighted sum of rows must equal 0. Is that really out of its range? */
  private farkasHolds(): boolean {
    const { matrix, lower, upper } = this.engine.state.model;
    const { start, row, value } = matrix;
    const weights = this.engine.optimiser.farkas;
    const noise = 1e-11 * weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
    let least = 0;
    let most = 0;
    for (let j = 0; j < lower.length; j++) {
      let sum = 0;
      for (let k = start[j]; k < start[j + 1]; k++) sum += weights[row[k]] * value[k];
      if (sum === 0 || (Math.abs(sum) <= noise && upper[j] - lower[j] === Infinity)) continue;
      least += sum * (sum > 0 ? lower[j] : upper[j]);
      most += sum * (sum > 0 ? upper[j] : lower[j]);
    }
    return least > noise || most < -noise;
  }
}
