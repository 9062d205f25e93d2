export { arrowDiagram, type ArrowDiagramResult } from "./arrows/solve";
export { criticalPath, type ScheduleResult } from "./critical-path";
export { taskList, type Task, type TaskDetails, type TaskListLike } from "./input";
export type { TaskList } from "./problem";
export type {
  TimeCostCurveResult,
  TimeCostPlanOptions,
  TimeCostPlanResult,
  TimeCostPoint,
  TimePrice,
} from "./time-cost/result";
export { timeCostCurve, timeCostPlan } from "./time-cost/solve";
export { drawGantt } from "./views/gantt";
