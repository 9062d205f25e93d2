import type { ViewTable } from "../../display/core-views";
import { assignmentViews } from "../assignment/views";
import { birkhoffViews } from "../birkhoff/views";
import { chainViews } from "../chains/views";
import { matchingViews } from "../matching/views";
import { maxFlowViews } from "../max-flow/views";
import { circuitProblemView, circuitResultView, circuitTraceView } from "./circuit";
import { decompositionTraceView, decompositionView } from "./decomposition";
import { generalisedTraceView } from "./generalised-trace";
import { generalisedFlowView, minCostFlowView, networkView } from "./network";
import { flowTraceView } from "./network-trace";
import { transportProblemView, transportResultView } from "./transport";
import { transportTraceView } from "./transport-trace";

export const flowViews: ViewTable = {
  ...maxFlowViews,
  ...chainViews,
  ...matchingViews,
  ...birkhoffViews,
  ...assignmentViews,
  "transport-problem": transportProblemView,
  "transport-result": transportResultView,
  "transport-trace": transportTraceView,
  "flow-network": networkView,
  "min-cost-flow-result": minCostFlowView,
  "min-cost-flow-trace": flowTraceView,
  "flow-decomposition-result": decompositionView,
  "flow-decomposition-trace": decompositionTraceView,
  "cycle-problem": circuitProblemView,
  "cycle-result": circuitResultView,
  "cycle-trace": circuitTraceView,
  "generalised-network": networkView,
  "generalised-flow-result": generalisedFlowView,
  "generalised-flow-trace": generalisedTraceView,
};
