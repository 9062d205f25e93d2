export type { ConstraintData, Interval, LinearProgramData, LinearTerms } from "./model/from-object";
export { linearProgram, type LinearProgramLike } from "./model/linear-program";
export type { LinearProgram } from "./problem";
export type { BasisStatus, LpBasis, LpResult, LpSolution, LpStats } from "./result";
export { solveLp } from "./solve";
export type { PivotRule } from "./tableau/rules";
export type { PivotChoice, TableauOptions } from "./tableau/simplex";
export type { TableauStep, TableauTrace } from "./tableau/steps";
export { tableau, type Tableau } from "./tableau/tableau";
