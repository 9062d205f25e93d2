export {
  assignmentProblem,
  type AssignmentData,
  type AssignmentLike,
  type CostTable,
} from "./assignment/input";
export type { AssignmentProblem } from "./assignment/problem";
export type { AssignmentResult, AssignmentStep, AssignmentTrace } from "./assignment/result";
export { solveAssignment, type AssignmentOptions } from "./assignment/solve";
export {
  birkhoffDecomposition,
  type BirkhoffOptions,
  type BirkhoffResult,
  type BirkhoffTerm,
  type BirkhoffTrace,
} from "./birkhoff/solve";
export type { ChainCoverResult, ChainCoverStep, ChainCoverTrace } from "./chains/result";
export { chainCover } from "./chains/solve";
export type { CycleArc, CycleLike } from "./circuit/input";
export type { CycleProblem } from "./circuit/problem";
export type { CycleResult, CycleTrace } from "./circuit/result";
export type { CycleStep } from "./circuit/search";
export { optimalCycle, type CycleOptions } from "./circuit/solve";
export { decomposeFlow, type FlowDecompositionOptions } from "./decomposition/decompose";
export type {
  DecompositionMethod,
  FlowDecompositionResult,
  FlowDecompositionTrace,
  FlowPiece,
} from "./decomposition/result";
export {
  generalisedNetwork,
  type GeneralisedArc,
  type GeneralisedNetworkData,
  type GeneralisedNetworkLike,
} from "./generalised/input";
export type { GeneralisedNetwork } from "./generalised/problem";
export type {
  GeneralisedFlowResult,
  GeneralisedFlowStep,
  GeneralisedFlowTrace,
  GeneralisedVariable,
} from "./generalised/result";
export { generalisedFlow, type GeneralisedFlowOptions } from "./generalised/solve";
export type { FlowArc, NetworkData } from "./input";
export { bipartiteGraph, type BipartiteData, type BipartiteLike } from "./matching/input";
export type { BipartiteGraph, BipartiteSides } from "./matching/problem";
export type { MatchingResult, MatchingStep, MatchingTrace } from "./matching/result";
export { bipartiteMatching, type MatchingOptions } from "./matching/solve";
export {
  maxFlowProblem,
  type CapacityArc,
  type MaxFlowData,
  type MaxFlowLike,
} from "./max-flow/input";
export type { MaxFlowProblem } from "./max-flow/problem";
export type { MaxFlowResult } from "./max-flow/result";
export { maxFlow, type MaxFlowOptions } from "./max-flow/solve";
export type { MaxFlowStep, MaxFlowTrace } from "./max-flow/steps";
export { flowNetwork, type FlowNetworkData, type FlowNetworkLike } from "./network/input";
export type { PricingRule } from "./network/pricing";
export type { FlowNetwork } from "./network/problem";
export type { MinCostFlowResult } from "./network/result";
export type { FlowStats } from "./network/run";
export { minCostFlow, type MinCostFlowOptions } from "./network/solve";
export type { FlowPivot, MinCostFlowStep, MinCostFlowTrace } from "./network/steps";
export type { SlackSide } from "./problem";
export { transportProblem, type TransportData, type TransportLike } from "./transport/input";
export type { TransportProblem } from "./transport/problem";
export type { TransportResult } from "./transport/result";
export { solveTransport, type TransportOptions } from "./transport/solve";
export type { TransportStart } from "./transport/starts";
export type {
  TransportCell,
  TransportFillStep,
  TransportMargins,
  TransportPlanStep,
  TransportStep,
  TransportTrace,
} from "./transport/steps";
