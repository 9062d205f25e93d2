export { partitions, subsets, type Enumeration, type SubsetOptions } from "./enumerate";
export {
  linkedList,
  type LinkedList,
  type LinkedListOptions,
  type ListCells,
  type ListStep,
} from "./linked-list";
export { listFunction, type ListRule } from "./list-function";
export { mapMatrix } from "./map-matrix";
export { compareLexicographic, type Comparison } from "./order";
export { partitionProduct } from "./partition-product";
export { sparseMatrix, type LabelledSparseMatrix, type SparseMatrixLike } from "./sparse-matrix";
export { sparseVector, type SparseVector } from "./sparse-vector";
export type { SplitData, SplitProblem } from "./split/problem";
export {
  weightedSplit,
  type SplitOptions,
  type SplitResult,
  type SplitStep,
  type SplitTrace,
} from "./split/solve";
