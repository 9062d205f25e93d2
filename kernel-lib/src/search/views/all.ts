import type { ViewTable } from "../../display/core-views";
import { eliminationView } from "../elimination/views";
import { knapsackViews } from "../knapsack/views";
import { mipViews } from "../mip/views";
import { locationViews } from "../location/views";
import { numberViews } from "../numbers/views";
import { steinerViews } from "../steiner/views";
import { makespanViews } from "../stones/views";
import { setViews } from "../sets/views/system";
import { searchResultView, searchTraceView } from "./engine";
import { feedbackViews } from "./feedback";
import { tspViews } from "./tsp";

export const searchViews: ViewTable = {
  ...setViews,
  ...mipViews,
  ...knapsackViews,
  ...numberViews,
  ...steinerViews,
  ...locationViews,
  ...makespanViews,
  "triangular-order-result": eliminationView,
  "search-result": searchResultView,
  "search-trace": searchTraceView,
  ...tspViews,
  ...feedbackViews,
};
