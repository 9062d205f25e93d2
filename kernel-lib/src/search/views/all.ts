import type { ViewTable } from "../../display/core-views";
import { searchResultView, searchTraceView } from "./engine";
import { feedbackViews } from "./feedback";
import { tspViews } from "./tsp";

export const searchViews: ViewTable = {
  "search-result": searchResultView,
  "search-trace": searchTraceView,
  ...tspViews,
  ...feedbackViews,
};
