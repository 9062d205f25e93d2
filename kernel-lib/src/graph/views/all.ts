import type { ViewTable } from "../../display/core-views";
import type { Graph } from "../problem";
import { decorated } from "./picture";

export const graphViews: ViewTable = {
  graph: (graph: Graph) => decorated(graph),
};
