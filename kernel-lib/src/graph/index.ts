export {
  graph,
  type Adjacency,
  type ArcLike,
  type GraphData,
  type GraphLike,
  type GraphOptions,
} from "./input/graph";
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
export { graphPeriod, type PeriodResult } from "./structure/period";
export { incidenceRank, type RankResult } from "./structure/rank";
export type { Forest } from "./structure/search";
export {
  spanningTree,
  type SpanningTreeOptions,
  type SpanningTreeResult,
} from "./structure/spanning-tree";
export { strongComponents, type StrongComponentsResult } from "./structure/strong";
export { subgraph, type SubgraphOptions } from "./structure/subgraph";
export { drawGraph } from "./views/draw";
export type {
  AllShortestPathsOptions,
  AllShortestPathsResult,
  AllWidestPathsOptions,
  AllWidestPathsResult,
} from "./all-pairs/result";
export { allShortestPaths, allWidestPaths } from "./all-pairs/solve";
export { findCircuit, topologicalOrder, type OrderResult } from "./orders/circuit";
export { transitiveClosure, type ClosureResult } from "./orders/closure";
export { condensation, type CondensationResult } from "./orders/condensation";
export type { PathMethod, PathsOptions, PathsResult } from "./paths/result";
export { longestPaths, shortestPaths } from "./paths/solve";
export {
  minimumArborescence,
  type ArborescenceOptions,
  type ArborescenceResult,
} from "./trees/arborescence";
export {
  minimumSpanningTree,
  type MinimumTreeOptions,
  type MinimumTreeResult,
} from "./trees/minimum-tree";
export {
  bipartition,
  cyclomaticNumber,
  type BipartitionResult,
  type CyclomaticResult,
} from "./cycles/solve";
export { eulerTour, type EulerOptions, type EulerResult, type EulerTrace } from "./tours/euler";
export { tournamentPath, type TournamentResult, type TournamentTrace } from "./tours/tournament";
