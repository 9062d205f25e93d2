import type { ViewTable } from "../../display/core-views";
import type { Graph } from "../problem";
import { forwardStarView, walkView } from "./forms";
import { decorated } from "./picture";
import {
  componentsTraceView,
  findPathTraceView,
  rankTraceView,
  spanningTreeTraceView,
} from "./search-traces";
import { periodTraceView, strongTraceView } from "./strong-traces";
import {
  componentsView,
  findPathView,
  periodView,
  rankView,
  spanningTreeView,
  strongComponentsView,
} from "./structure";

export const graphViews: ViewTable = {
  graph: (graph: Graph) => decorated(graph),
  "forward-star": forwardStarView,
  walk: walkView,
  "find-path-result": findPathView,
  "find-path-trace": findPathTraceView,
  "components-result": componentsView,
  "components-trace": componentsTraceView,
  "strong-components-result": strongComponentsView,
  "strong-components-trace": strongTraceView,
  "period-result": periodView,
  "period-trace": periodTraceView,
  "spanning-tree-result": spanningTreeView,
  "spanning-tree-trace": spanningTreeTraceView,
  "rank-result": rankView,
  "rank-trace": rankTraceView,
};
