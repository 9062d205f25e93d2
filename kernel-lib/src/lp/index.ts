export type { DantzigWolfeOptions } from "./columns/dantzig-wolfe";
export { generateColumns, type PricingFunction, type ProposedColumn } from "./columns/generate";
export type { AddedColumn, ColumnStep, ColumnTrace } from "./columns/steps";
export type { ConstraintData, Interval, LinearProgramData } from "./model/from-object";
export { linearProgram, type LinearProgramLike } from "./model/linear-program";
export type { VectorLike } from "./model/point";
export type { LinearProgram } from "./problem";
export type { BasisStatus, LpBasis, LpResult, LpSolution, LpStats } from "./result";
export {
  factorLu,
  type LuFactors,
  type LuOptions,
  type LuOrdering,
  type LuStep,
} from "./revised/lu";
export type { RevisedOptions } from "./revised/solve";
export type { EtaFactor, RevisedStep, RevisedTrace, StoredBasis } from "./revised/steps";
export { solveLp } from "./solve";
export type { SparseOptions } from "./sparse/solve";
export type { SparseStep, SparseTrace, SparseVariable } from "./sparse/steps";
export type { PivotRule } from "./tableau/rules";
export type { PivotChoice, TableauOptions } from "./tableau/simplex";
export type { TableauStep, TableauTrace } from "./tableau/steps";
export { tableau, type Tableau } from "./tableau/tableau";
export { decomposePoint, type LpDecomposition, type LpIngredient } from "./theory/decomposition";
export { dualLp } from "./theory/dual";
export { standardForm, transformLp, type LpEquivalence } from "./theory/equivalences";
export {
  complementarySlackness,
  evaluateLp,
  type LpEvaluation,
  type LpSlackness,
  type SlacknessPair,
} from "./theory/evaluate";
export {
  parametricLp,
  type LpParametric,
  type ParametricOptions,
  type ParametricPiece,
} from "./theory/parametric";
export { relaxLp, type Combinations, type LpColumn, type LpRelaxation } from "./theory/relaxations";
export { sensitivityLp, type LpRange, type LpSensitivity } from "./theory/sensitivity";
export { separatePoint, type Hull, type Separation } from "./theory/separation";
export type { LpTransformation } from "./theory/transformation";
export { enumerateVertices, type LpVertices } from "./theory/vertices";
export { drawSparsity, type SparsityOptions } from "./views/pattern";
export { drawRegion, type RegionOptions } from "./views/region";
