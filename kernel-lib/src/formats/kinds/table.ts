import { MIN_COST_FLOW, TRANSPORT } from "./flow";
import type { ProblemKind } from "./kind";
import { LP } from "./lp";
import { TSP } from "./tsp";
import { SCHEDULE, SHORTEST_PATHS } from "./paths";

/** Every kind of problem that can be solved from a file. A new one takes a file and a line here. */
export const PROBLEM_KINDS: readonly ProblemKind[] = [
  LP, // MPS, CPLEX LP
  TSP, // TSPLIB
  MIN_COST_FLOW, // DIMACS .min
  TRANSPORT, // CSV
  SHORTEST_PATHS, // DIMACS .gr
  SCHEDULE, // CSV
];
