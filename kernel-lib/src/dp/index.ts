// What users see of dp/. Inside the library, import from the files themselves.
export type { BellmanAction, BellmanActions, BellmanData } from "./bellman/input";
export type { BellmanProblem } from "./bellman/problem";
export type {
  BellmanMethod,
  BellmanOptions,
  BellmanOutline,
  BellmanResult,
  BellmanStage,
  BellmanStep,
  BellmanTrace,
  StateVector,
  Trajectory,
} from "./bellman/result";
export { solveBellman } from "./bellman/solve";
export type { CutList, CuttingStockProblem } from "./cutting-stock/problem";
export type { CuttingStockResult, CuttingStockTrace } from "./cutting-stock/result";
export { cuttingStock, type CuttingStockData, type OrderedPiece } from "./cutting-stock/solve";
export type { PieceLike } from "./cutting/pieces";
export type { LinearCuttingProblem } from "./cutting/problem";
export type {
  BarState,
  LinearCuttingResult,
  LinearCuttingStep,
  LinearCuttingTrace,
} from "./cutting/result";
export {
  linearCutting,
  type LinearCuttingData,
  type LinearCuttingOptions,
  type PricedPiece,
} from "./cutting/solve";
export type { DiagnosisData, DiagnosisProblem, DiagnosticTest } from "./diagnosis/problem";
export type {
  DiagnosisNode,
  DiagnosisResult,
  DiagnosisStep,
  DiagnosisTrace,
} from "./diagnosis/result";
export { diagnosisTree, type DiagnosisOptions } from "./diagnosis/solve";
export type {
  GuillotineData,
  GuillotineStockData,
  SheetData,
  SheetPiece,
} from "./guillotine/input";
export type { GuillotineProblem, GuillotineStockProblem } from "./guillotine/problem";
export type {
  GuillotineResult,
  GuillotineStep,
  GuillotineStockResult,
  GuillotineStockTrace,
  GuillotineTrace,
  Placement,
  PlannedSheet,
  SheetBreakpoint,
  TracedBreakpoint,
} from "./guillotine/result";
export { guillotineCutting, type GuillotineOptions } from "./guillotine/solve";
export { guillotineStock } from "./guillotine/stock";
export { drawSheetValues } from "./guillotine/views";
export type { InventoryData, PeriodCost, PerPeriod } from "./inventory/input";
export type { InventoryProblem } from "./inventory/problem";
export type { InventoryResult, InventoryStep, InventoryTrace } from "./inventory/result";
export { inventoryPlan, type InventoryOptions } from "./inventory/solve";
export type { NonserialData, NonserialTerm, TermTable } from "./nonserial/input";
export { variableOrder, type VariableOrderOptions } from "./nonserial/order";
export type { InteractionGraph, NonserialProblem } from "./nonserial/problem";
export type {
  EliminationTable,
  NonserialResult,
  NonserialStep,
  NonserialTrace,
  VariableOrderResult,
  VariableOrderStep,
  VariableOrderTrace,
} from "./nonserial/result";
export { solveNonserial, type NonserialOptions } from "./nonserial/solve";
export type { PlannedPattern } from "./patterns/result";
export type { PlanningStep, TracedBatch } from "./patterns/steps";
export type { RedundancyData, RedundantPart } from "./redundancy/input";
export type { RedundancyProblem, Standby } from "./redundancy/problem";
export type { RedundancyResult, RedundancyTrace, SparesPlan } from "./redundancy/result";
export { redundancyPlan } from "./redundancy/solve";
export type { ReplacementData, ReplacementProblem } from "./replacement/problem";
export type { ReplacementResult } from "./replacement/result";
export { replacementPlan, type ReplacementOptions } from "./replacement/solve";
export type { ResourceAmounts, StageChoice, StagePlanData } from "./state-lists/input";
export type { StagePlanProblem } from "./state-lists/problem";
export type {
  FormedState,
  ListedState,
  StagePlan,
  StagePlanResult,
  StagePlanTrace,
  StateListStep,
} from "./state-lists/result";
export { stagePlan, type StagePlanOptions, type StateListOptions } from "./state-lists/solve";
