import type { ViewTable } from "../../display/core-views";
import { bellmanViews } from "../bellman/views";
import { diagnosisViews } from "../diagnosis/views";
import { inventoryViews } from "../inventory/views";
import { nonserialViews } from "../nonserial/views";
import { replacementViews } from "../replacement/views";

export const dpViews: ViewTable = {
  ...bellmanViews,
  ...diagnosisViews,
  ...inventoryViews,
  ...nonserialViews,
  ...replacementViews,
};
