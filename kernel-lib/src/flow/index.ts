export type { CircuitArc, CircuitLike } from "./circuit/input";
export type { CircuitProblem } from "./circuit/problem";
export type { CircuitResult, CircuitTrace } from "./circuit/result";
export { optimalCircuit, type CircuitOptions } from "./circuit/solve";
export { decomposeFlow, type FlowDecompositionOptions } from "./decomposition/decompose";
export type {
  FlowDecompositionTrace,
  FlowDecompositionResult,
  FlowPiece,
} from "./decomposition/result";
export {
  generalisedNetwork,
  type GeneralisedArc,
  type GeneralisedNetworkData,
  type GeneralisedNetworkLike,
} from "./generalised/input";
export type { GeneralisedNetwork } from "./generalised/problem";
export type { GeneralisedFlowResult, GeneralisedTrace } from "./generalised/result";
export { generalisedFlow, type GeneralisedFlowOptions } from "./generalised/solve";
export type { FlowArc } from "./input";
export { flowNetwork, type FlowNetworkData, type FlowNetworkLike } from "./network/input";
export type { FlowNetwork } from "./network/problem";
export type { MinCostFlowResult } from "./network/result";
export { minCostFlow, type MinCostFlowOptions } from "./network/solve";
export type { FlowTrace } from "./network/steps";
export { transportProblem, type TransportData, type TransportLike } from "./transport/input";
export type { TransportProblem } from "./transport/problem";
export type { TransportResult } from "./transport/result";
export { solveTransport, type TransportOptions } from "./transport/solve";
export type { TransportTrace } from "./transport/steps";
export {
  maxFlowProblem,
  type CapacityArc,
  type MaxFlowData,
  type MaxFlowLike,
} from "./max-flow/input";
export type { MaxFlowProblem } from "./max-flow/problem";
export type { MaxFlowResult } from "./max-flow/result";
export { maxFlow, type MaxFlowOptions } from "./max-flow/solve";
export type { MaxFlowTrace } from "./max-flow/steps";
export {
  assignmentProblem,
  type AssignmentData,
  type AssignmentLike,
  type CostTable,
} from "./assignment/input";
export type { AssignmentProblem } from "./assignment/problem";
export type { AssignmentResult, AssignmentTrace } from "./assignment/result";
export { solveAssignment, type AssignmentOptions } from "./assignment/solve";
export {
  birkhoffDecomposition,
  type BirkhoffOptions,
  type BirkhoffResult,
  type BirkhoffTerm,
  type BirkhoffTrace,
} from "./birkhoff/solve";
export type { ChainResult, ChainTrace } from "./chains/result";
export { chainCover } from "./chains/solve";
export { bipartiteGraph, type BipartiteData, type BipartiteLike } from "./matching/input";
export type { BipartiteGraph } from "./matching/problem";
export type { MatchingResult, MatchingTrace } from "./matching/result";
export { bipartiteMatching, type MatchingOptions } from "./matching/solve";
