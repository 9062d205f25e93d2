import type { ViewTable } from "../../display/core-views";

export const dpViews: ViewTable = {};
