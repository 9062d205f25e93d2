import type { ViewTable } from "../../display/core-views";
import { bellmanViews } from "../bellman/views";
import { cuttingStockViews } from "../cutting-stock/views";
import { linearCuttingViews } from "../cutting/views";
import { diagnosisViews } from "../diagnosis/views";
import { guillotineViews } from "../guillotine/views";
import { inventoryViews } from "../inventory/views";
import { nonserialViews } from "../nonserial/views";
import { redundancyViews } from "../redundancy/views";
import { replacementViews } from "../replacement/views";
import { stateListViews } from "../state-lists/views";

export const dpViews: ViewTable = {
  ...bellmanViews,
  ...diagnosisViews,
  ...inventoryViews,
  ...nonserialViews,
  ...replacementViews,
  ...stateListViews,
  ...redundancyViews,
  ...linearCuttingViews,
  ...cuttingStockViews,
  ...guillotineViews,
};
