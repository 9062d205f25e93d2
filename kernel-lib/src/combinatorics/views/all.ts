import type { ViewTable } from "../../display/core-views";
import { enumerationView } from "./enumeration";
import { listTraceView, listView } from "./lists";
import { sparseMatrixView, sparseVectorView } from "./sparse";
import { splitProblemView, splitTraceView, splitView } from "./split";

export const combinatoricsViews: ViewTable = {
  enumeration: enumerationView,
  "sparse-vector": sparseVectorView,
  "sparse-matrix": sparseMatrixView,
  "linked-list": listView,
  "list-trace": listTraceView,
  "split-problem": splitProblemView,
  "split-result": splitView,
  "split-trace": splitTraceView,
};
