import type { ViewTable } from "../../display/core-views";
import { modelView } from "./model";
import { resultView } from "./result";
import { tableauView } from "./tableau";
import { tableauTraceView } from "./tableau-trace";

export const lpViews: ViewTable = {
  "linear-program": modelView,
  "lp-result": resultView,
  tableau: tableauView,
  "tableau-trace": tableauTraceView,
};
