import type { ViewTable } from "../../display/core-views";
import { searchResultView, searchTraceView } from "./engine";

export const searchViews: ViewTable = {
  "search-result": searchResultView,
  "search-trace": searchTraceView,
};
