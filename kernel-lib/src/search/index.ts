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
export { drawGap, drawSearchTree, type SearchPictureOptions } from "./views/engine";
