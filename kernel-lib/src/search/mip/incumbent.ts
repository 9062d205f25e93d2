// The best solution so far. Nothing becomes it that has not been tested on the user's own model.
import type { Budget } from "../../core/budget";
import { SimplexEngine } from "../../lp/sparse/engine";
import { Domain } from "./domain";
import { objectiveStep, type MipModel, type Stage } from "./model";
import { withoutFixed } from "./presolve";

const FEASIBLE = 2e-7;
const CLOSE = 1e-9;

export class Incumbent {
  cost = Infinity;
  /** By the user's column. */
  values: Float64Array | undefined;
  /** A node whose bound is above this holds nothing better. */
  cutoff = Infinity;
  /** Every objective is a multiple of this, unless it is 0. */
  readonly step: number;
  private readonly model: MipModel;
  private readonly costUnit: number;
  private readonly hasContinuous: boolean;

  constructor(
    private readonly first: Stage,
    private readonly budget: Budget,
  ) {
    const model = (this.model = first.model);
    this.step = objectiveStep(model);
    this.costUnit = Math.min(
      1,
      model.cost.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0),
    );
    this.hasContinuous = model.integer.includes(0);
  }

  /** Whether a solution of this cost is as good as a linear program's optimum, up to rounding. */
  meets(cost: number, optimum: number): boolean {
    return this.step === 0 && cost <= optimum + 1e-8 * Math.max(this.costUnit, Math.abs(optimum));
  }

  /**
   * Rounds the integers of a stage's point, and returns the cost of the solution that they give:
   * `Infinity` if there is none, and NaN if that could not be decided.
   */
  offer(stage: Stage, point: ArrayLike<number>, isOptimised = true): number {
    const { lower, upper, integer } = this.model;
    const x = stage.fixed.slice();
    for (let k = 0; k < stage.origin.length; k++) x[stage.origin[k]] = point[k];
    for (let j = 0; j < x.length; j++)
      x[j] = Math.max(lower[j], Math.min(upper[j], integer[j] ? Math.round(x[j]) : x[j])) + 0;
    const isFeasible = this.isFeasible(x, 0);
    // Refitting also clears a new incumbent of the slack that cuts are given for safety.
    if (this.hasContinuous && (!isFeasible || !isOptimised || this.costOf(x) < this.cutoff)) {
      const refitted = x.slice();
      const ending = this.refit(refitted);
      if (ending === "optimal" && this.isFeasible(refitted, FEASIBLE)) x.set(refitted);
      else if (!isFeasible || !isOptimised) return ending === "infeasible" ? Infinity : NaN;
    } else if (!isFeasible) return Infinity;
    const { step } = this;
    const value = this.costOf(x);
    if (value < this.cost && value <= this.cutoff) {
      [this.cost, this.values] = [value, x];
      const noise = CLOSE * Math.max(this.costUnit, Math.abs(value));
      this.cutoff =
        step > 0 ? value - step + Math.min(step / 2, 1e-5 * step + noise) : value - noise;
    }
    return value;
  }

  private costOf(x: Float64Array): number {
    const { step, model } = this;
    const sum = x.reduce((total, value, j) => total + model.cost[j] * value, model.constant);
    return step > 0 && step < 1 ? Math.round(sum / step) / Math.round(1 / step) + 0 : sum + 0;
  }

  private isFeasible(x: Float64Array, relative: number): boolean {
    const { matrix, rowLower, rowUpper, integer } = this.model;
    const { start, row, value, rowCount } = matrix;
    const [sum, noise, largest] = [0, 0, 0].map(() => new Float64Array(rowCount));
    for (let j = 0; j < x.length; j++) {
      const share = integer[j] ? 1e-14 : 5e-12;
      for (let k = start[j]; k < start[j + 1]; k++) {
        sum[row[k]] += value[k] * x[j];
        noise[row[k]] += share * Math.abs(value[k] * x[j]);
        largest[row[k]] = Math.max(largest[row[k]], Math.abs(value[k]));
      }
    }
    return sum.every((total, i) => {
      const allowed = Math.max(FEASIBLE * Math.min(1, largest[i]), relative * Math.abs(total));
      return Math.max(rowLower[i] - total, total - rowUpper[i]) <= allowed + noise[i];
    });
  }

  /** Finds the best continuous values for the integers of x, which are taken out of the model. */
  private refit(x: Float64Array): string {
    const { model } = this;
    const pinned = (bounds: Float64Array): Float64Array =>
      bounds.map((bound, j) => (model.integer[j] ? x[j] : bound));
    const domain = new Domain(model, pinned(model.lower), pinned(model.upper));
    const rest = withoutFixed(this.first, domain);
    if (!rest) return "infeasible";
    const budget = this.budget.forInnerSolves();
    const engine = new SimplexEngine(rest.model, { budget, tolerance: 1e-9 });
    const ending = engine.solve();
    engine.values(new Float64Array(rest.origin.length)).forEach((value, k) => {
      const j = rest.origin[k];
      x[j] = Math.max(model.lower[j], Math.min(model.upper[j], value));
    });
    return ending;
  }
}
