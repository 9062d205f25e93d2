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
