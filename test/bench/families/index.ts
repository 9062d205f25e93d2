import type { Family } from "../harness/family";
import { bellman } from "./bellman";
import { dijkstra } from "./dijkstra";
import { assignment, assignmentLarge } from "./assignment";
import { knapsack, miplib, mknap, setCover, setPartition } from "./integer";
import { clique, colouring, location, steiner } from "./graph-search";
import { binPacking, cuttingGrowth, gcut } from "./cutting";
import { lp, lpInfeasible } from "./lp";
import { mdp, mdpLp } from "./markov";
import { maxFlow } from "./max-flow";
import { timeLimit } from "./time-limit";
import { tsp, tspLarge } from "./tsp";
import { minCostFlow, minCostFlowLarge } from "./min-cost-flow";

/** A new family takes a file in this folder and a line here. */
export const FAMILIES: readonly Family[] = [
  lp, // Netlib
  lpInfeasible,
  tsp,
  tspLarge,
  knapsack, // Pisinger
  mknap, // OR-Library
  setCover,
  setPartition,
  miplib,
  clique,
  colouring,
  steiner,
  location,
  gcut, // OR-Library
  binPacking, // Falkenauer
  cuttingGrowth, // generated
  minCostFlow, // DIMACS
  minCostFlowLarge,
  dijkstra,
  maxFlow, // generated
  assignment, // OR-Library
  assignmentLarge,
  mdp, // generated
  mdpLp,
  bellman, // generated
  timeLimit,
];
