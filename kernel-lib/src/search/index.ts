export type { TriangularOrderResult } from "./elimination/result";
export { triangularOrder, type TriangularOrderOptions } from "./elimination/solve";
export type { Incumbent, SearchProblem } from "./engine/problem";
export type {
  GapPoint,
  NodeFate,
  NodeRecord,
  SearchFields,
  SearchOptions,
  SearchResult,
  SearchStats,
  SearchStep,
  SearchStrategy,
  SearchTrace,
} from "./engine/result";
export { branchAndBound, type BranchAndBoundOptions } from "./engine/solve";
export type {
  FeedbackCutStep,
  FeedbackCutTrace,
  FeedbackNode,
  FeedbackResult,
  FeedbackTrace,
  MachineCircleResult,
  MachinePart,
} from "./feedback/result";
export { feedbackArcSet, machineCircle, type FeedbackOptions } from "./feedback/solve";
export type { KnapsackData, MultidimensionalKnapsackData } from "./knapsack/input";
export type { KnapsackProblem } from "./knapsack/problem";
export type {
  KnapsackCoreStep,
  KnapsackCoreTrace,
  KnapsackNode,
  KnapsackResult,
  KnapsackTrace,
} from "./knapsack/result";
export {
  knapsack,
  multidimensionalKnapsack,
  unboundedKnapsack,
  type KnapsackOptions,
  type MultidimensionalKnapsackOptions,
} from "./knapsack/solve";
export {
  locationProblem,
  type LocationData,
  type LocationProblem,
  type PlantChoices,
  type PlantVariant,
} from "./location/problem";
export { type LocationResult, type LocationState, type LocationTrace } from "./location/result";
export { plantLocation, type LocationOptions } from "./location/solve";
export type {
  AdditiveStep,
  AdditiveTrace,
  MipNode,
  MipResult,
  MipStats,
  MipTrace,
} from "./mip/result";
export { solveMip, type MipOptions } from "./mip/solve";
export { colouringProgram, dominatingSetProgram, independentSetProgram } from "./numbers/models";
export type {
  ColouringResult,
  ColouringTrace,
  DominatingSetResult,
  NodeSetResult,
  NodeSetState,
  NodeSetTrace,
} from "./numbers/result";
export {
  minimumColouring,
  maximumClique,
  maximumIndependentSet,
  minimumDominatingSet,
  type ColouringOptions,
  type NodeSetOptions,
} from "./numbers/solve";
export { setSystem, type SetList, type SetSystemData, type SetSystemLike } from "./sets/input";
export { setCoverProgram, setPartitionProgram } from "./sets/models";
export type { SetSystem } from "./sets/problem";
export { distinctRepresentatives } from "./sets/representatives";
export type { SetResult, TrubinStep, TrubinTrace } from "./sets/result";
export { setCover, setPartition, type SetOptions } from "./sets/solve";
export { steinerProblem, type SteinerData, type SteinerProblem } from "./steiner/problem";
export { type SteinerResult, type SteinerState, type SteinerTrace } from "./steiner/result";
export { steinerTree, type SteinerOptions } from "./steiner/solve";
export type { MakespanData, MakespanProblem } from "./stones/problem";
export type { MakespanResult, MakespanStep, MakespanTrace } from "./stones/result";
export { minimumMakespan, type MakespanOptions } from "./stones/solve";
export { tspProblem, type TspData, type TspDistances, type TspLike } from "./tsp/input";
export type { TspMetric, TspProblem } from "./tsp/problem";
export type {
  LittleNode,
  LittleTrace,
  TourCutStep,
  TourCutTrace,
  TourStep,
  TourTrace,
  TspResult,
} from "./tsp/result";
export { solveTsp, type TspOptions } from "./tsp/solve";
export { drawGap, drawSearchTree, type SearchPictureOptions } from "./views/engine";
