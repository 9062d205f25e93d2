export {
  arrowDiagram,
  type ArrowDiagramResult,
  type ArrowDiagramStep,
  type ArrowDiagramTrace,
} from "./arrows/solve";
export { criticalPath, type ScheduleResult, type ScheduleStep } from "./critical-path";
export { taskList, type Task, type TaskDetails, type TaskListLike } from "./input";
export type { TaskList } from "./problem";
export type {
  TimeCostCurveResult,
  TimeCostPlanOptions,
  TimeCostPlanResult,
  TimeCostPoint,
  TimeCostStep,
  TimePrice,
} from "./time-cost/result";
export { timeCostCurve, timeCostPlan } from "./time-cost/solve";
export { drawGantt } from "./views/gantt";
