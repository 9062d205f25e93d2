export type {
  AllPairsStep,
  AllPairsTrace,
  AllShortestPathsOptions,
  AllShortestPathsResult,
  AllWidestPathsOptions,
  AllWidestPathsResult,
} from "./all-pairs/result";
export { allShortestPaths, allWidestPaths } from "./all-pairs/solve";
export {
  bipartition,
  cyclomaticNumber,
  type BipartitionResult,
  type CyclomaticResult,
} from "./cycles/solve";
export {
  graph,
  type Adjacency,
  type ArcLike,
  type GraphData,
  type GraphLike,
  type GraphOptions,
  type Neighbours,
} from "./input/graph";
export { findCycle, topologicalOrder, type OrderResult, type OrderStep } from "./orders/circuit";
export { transitiveClosure, type ClosureResult, type ClosureStep } from "./orders/closure";
export {
  condensation,
  type CondensationResult,
  type CondensationStep,
} from "./orders/condensation";
export type {
  PathChange,
  PathMethod,
  PathsOptions,
  PathsResult,
  PathsStep,
  PathsTrace,
} from "./paths/result";
export { longestPaths, shortestPaths } from "./paths/solve";
export type { Arc, Graph, Walk } from "./problem";
export { connectedComponents, type ComponentsResult } from "./structure/components";
export { adjacencyMatrix, forwardStar, incidenceMatrix, type ForwardStar } from "./structure/forms";
export {
  findPath,
  followArcs,
  type FindPathOptions,
  type FindPathResult,
  type NamedWalk,
} from "./structure/paths";
export {
  graphPeriod,
  type PeriodResult,
  type PeriodStep,
  type PeriodTrace,
} from "./structure/period";
export { incidenceRank, type RankResult } from "./structure/rank";
export type { Forest, TraversalStep, TraversalTrace } from "./structure/search";
export {
  spanningTree,
  type SpanningTreeOptions,
  type SpanningTreeResult,
} from "./structure/spanning-tree";
export {
  strongComponents,
  type StrongComponentsResult,
  type StrongComponentsStep,
} from "./structure/strong";
export { subgraph, type SubgraphOptions } from "./structure/subgraph";
export { eulerTour, type EulerOptions, type EulerResult, type EulerTrace } from "./tours/euler";
export { tournamentPath, type TournamentResult, type TournamentTrace } from "./tours/tournament";
export {
  minimumArborescence,
  type ArborescenceOptions,
  type ArborescenceResult,
  type ArborescenceStep,
  type ArborescenceTrace,
  type DualSet,
} from "./trees/arborescence";
export {
  minimumSpanningTree,
  type MinimumTreeOptions,
  type MinimumTreeResult,
  type MinimumTreeStep,
  type MinimumTreeTrace,
} from "./trees/minimum-tree";
export { drawGraph } from "./views/draw";
