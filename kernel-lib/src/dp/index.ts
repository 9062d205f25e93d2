// What users see of dp/. Inside the library, import from the files themselves.
export type { ProcessAction, ProcessActions, ProcessData } from "./bellman/input";
export type {
  BellmanMethod,
  BellmanOptions,
  BellmanResult,
  BellmanStage,
  BellmanStep,
  BellmanTrace,
  StateVector,
  Trajectory,
} from "./bellman/result";
export { solveBellman } from "./bellman/solve";
export type { InventoryData } from "./inventory/input";
export type { InventoryResult, InventoryStep, InventoryTrace } from "./inventory/result";
export { inventoryPlan, type InventoryOptions } from "./inventory/solve";
export type { ReplacementData } from "./replacement/problem";
export type { ReplacementResult } from "./replacement/result";
export { replacementPlan, type ReplacementOptions } from "./replacement/solve";
export type { DiagnosisData, DiagnosticTest } from "./diagnosis/problem";
export type {
  DiagnosisNode,
  DiagnosisResult,
  DiagnosisStep,
  DiagnosisTrace,
} from "./diagnosis/result";
export { diagnosisTree, type DiagnosisOptions } from "./diagnosis/solve";
export type { NonserialData, NonserialTerm } from "./nonserial/input";
export { variableOrder, type VariableOrderOptions } from "./nonserial/order";
export type {
  NonserialResult,
  NonserialStep,
  NonserialTrace,
  VariableOrderResult,
  VariableOrderStep,
  VariableOrderTrace,
} from "./nonserial/result";
export { eliminateVariables, type NonserialOptions } from "./nonserial/solve";
export { stateLists, type StateListOptions } from "./state-lists/solve";
export type { Amounts, StageChoice, StateListData } from "./state-lists/input";
export type { StateListProblem } from "./state-lists/problem";
export type {
  StateListResult,
  StateListStep,
  StateListTrace,
  StatePlan,
} from "./state-lists/result";
export { optimalRedundancy } from "./redundancy/solve";
export type { RedundancyData, RedundantPart } from "./redundancy/input";
export type { RedundancyProblem } from "./redundancy/problem";
export type { RedundancyResult, RedundancyTrace, SparesPlan } from "./redundancy/result";
export { linearCutting, type LinearCuttingData, type LinearCuttingOptions } from "./cutting/solve";
export type { LinearCuttingProblem } from "./cutting/problem";
export type { LinearCuttingResult, LinearCuttingStep, LinearCuttingTrace } from "./cutting/result";
export { cuttingStock, type CuttingStockData, type OrderedPiece } from "./cutting-stock/solve";
export type { CutList, CuttingStockProblem } from "./cutting-stock/problem";
export type { CuttingStockResult, CuttingStockTrace } from "./cutting-stock/result";
export type { PlannedPattern } from "./patterns/result";
export type { PlanningStep } from "./patterns/steps";
export { guillotineCutting, type GuillotineOptions } from "./guillotine/solve";
export { guillotineStock } from "./guillotine/stock";
export { drawSheetValues } from "./guillotine/views";
export type { GuillotineData, GuillotineStockData, SheetPiece } from "./guillotine/input";
export type { GuillotineProblem, GuillotineStockProblem } from "./guillotine/problem";
export type {
  GuillotineResult,
  GuillotineStep,
  GuillotineStockResult,
  GuillotineStockTrace,
  GuillotineTrace,
  Placement,
  PlannedSheet,
} from "./guillotine/result";
