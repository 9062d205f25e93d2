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
