export {
  graph,
  type Adjacency,
  type ArcLike,
  type GraphData,
  type GraphLike,
  type GraphOptions,
} from "./input/graph";
export type { Arc, Graph, Walk } from "./problem";
