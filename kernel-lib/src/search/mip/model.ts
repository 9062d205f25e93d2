import { gcd } from "../../core/gcd";
import { costSign, type LinearProgram } from "../../lp/problem";
import type { Model } from "../../lp/sparse/model";
import { granularityOf } from "../engine/gap";

/** An integer program without its labels. Inside the solver it always minimises. */
export interface MipModel extends Model {
  readonly integer: Uint8Array;
}

/** A model that is left of the user's when some variables have been fixed. */
export interface Stage {
  readonly model: MipModel;
  /** For each of its columns, the user's. */
  readonly origin: Int32Array;
  /** By the user's column: the value of each one that is gone. */
  readonly fixed: Float64Array;
}

/** A value this near a whole number is not branched on, unless rounding it breaks a constraint. */
const WHOLE = 1e-6;

export function isFractional(value: number): boolean {
  return Math.abs(value - Math.round(value)) > WHOLE;
}

/** The user's model as a minimum, with whole bounds on its integer variables. */
export function firstStage(problem: Omit<LinearProgram, "variables" | "constraints">): Stage {
  const { cost, constant, matrix, rowLower, rowUpper, integer } = problem;
  const sign = costSign(problem);
  return {
    model: {
      ...{ sense: "min", matrix, rowLower, rowUpper, integer },
      cost: cost.map((value) => sign * value),
      constant: sign * constant,
      lower: problem.lower.map((value, j) => (integer[j] ? Math.ceil(value - 1e-9) + 0 : value)),
      upper: problem.upper.map((value, j) => (integer[j] ? Math.floor(value + 1e-9) : value)),
    },
    origin: Int32Array.from(cost, (_, j) => j),
    fixed: new Float64Array(cost.length),
  };
}

export function integerColumns({ integer }: MipModel): Int32Array {
  return Int32Array.from(integer, (_, j) => j).filter((j) => integer[j] === 1);
}

/** A step that every objective is a multiple of, or 0. */
export function objectiveStep({ cost, constant, integer }: MipModel): number {
  if (cost.some((value, j) => value !== 0 && !integer[j])) return 0;
  const step = granularityOf(cost, [constant]);
  return step === 1 ? cost.reduce(gcd, Math.abs(constant)) || 1 : step;
}

/** By column: how many constraints can be broken by lowering it, and by raising it. */
export function locksOf(model: MipModel): { down: Int32Array; up: Int32Array } {
  const { start, row, value, columnCount } = model.matrix;
  const [down, up] = [new Int32Array(columnCount), new Int32Array(columnCount)];
  for (let j = 0; j < columnCount; j++) {
    for (let k = start[j]; k < start[j + 1]; k++) {
      if (model.rowUpper[row[k]] < Infinity) (value[k] > 0 ? up : down)[j]++;
      if (model.rowLower[row[k]] > -Infinity) (value[k] > 0 ? down : up)[j]++;
    }
  }
  return { down, up };
}
