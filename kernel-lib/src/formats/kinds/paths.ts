import { ExtremalError } from "../../core/errors";
import type { PathsResult } from "../../graph/paths/result";
import { longestPaths, shortestPaths } from "../../graph/paths/solve";
import type { Graph } from "../../graph/problem";
import { criticalPath, type ScheduleResult } from "../../schedule/critical-path";
import type { TaskList } from "../../schedule/problem";
import { looksLikeTaskList, readTaskCsv } from "../csv/tasks";
import { hasProblemLine } from "../dimacs/records";
import { readDimacsGr } from "../dimacs/shortest-path";
import { byLabel, type ProblemKind } from "./kind";

function roundingNotes(...values: number[]): string[] {
  const isHuge = (value: number): boolean =>
    Number.isFinite(value) && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return values.some(isHuge) ? ["Some sums are beyond 2^53, so they may be rounded."] : [];
}

export const SHORTEST_PATHS: ProblemKind<Graph, PathsResult> = {
  name: "shortest-paths",
  problemKind: "graph",
  takesEnds: true,
  formats: [
    {
      name: "DIMACS shortest paths",
      endings: [".gr"],
      recognises: (head) => hasProblemLine(head, "sp"),
      read: (text) => readDimacsGr(text),
    },
  ],

  solve(problem, { maximize, source, target, ...options }) {
    if (source === undefined) {
      throw new ExtremalError("the file does not say where paths start; give --source NODE");
    }
    const nodeOf = (flag: string, word: string): number => {
      if (/^\d+$/.test(word) && problem.nodes.has(Number(word))) return Number(word);
      throw new ExtremalError(
        `${flag} ${word} is no node; they run from 1 to ${problem.nodes.size}`,
      );
    };
    const from = nodeOf("--source", source);
    const to = target === undefined ? undefined : nodeOf("--target", target);
    const result = (maximize ? longestPaths : shortestPaths)(problem, { ...options, from, to });
    const farthest = result.distances
      .toArray()
      .filter(Number.isFinite)
      .reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    return { result, notes: roundingNotes(result.objective, farthest) };
  },

  solution({ from, distances, link, path, cycle }) {
    return {
      source: from,
      ...(distances.size > 0 && { distances: byLabel(distances), link: byLabel(link) }),
      ...(path.nodes.length > 0 && { path: { nodes: path.nodes, arcs: path.arcs } }),
      ...(cycle.arcs.length > 0 && { cycle: { nodes: cycle.nodes, arcs: cycle.arcs } }),
    };
  },
};

const TIMES = [
  "earlyStart",
  "earlyFinish",
  "lateStart",
  "lateFinish",
  "slack",
  "freeSlack",
] as const;

export const SCHEDULE: ProblemKind<TaskList, ScheduleResult> = {
  name: "schedule",
  problemKind: "task-list",
  formats: [
    {
      name: "CSV task list",
      endings: [".csv", ".tsv"],
      recognises: looksLikeTaskList,
      read: (text) => readTaskCsv(text),
    },
  ],

  solve(problem, { maximize, ...options }) {
    if (maximize) throw new ExtremalError("a schedule cannot be maximised; leave out --maximize");
    const result = criticalPath(problem, options);
    return { result, notes: roundingNotes(result.objective) };
  },

  solution(result) {
    const { status, critical, path, cycle } = result;
    if (status !== "optimal") return cycle.length > 0 ? { cycle } : {};
    const times = TIMES.map((field) => [field, byLabel(result[field])]);
    return { ...Object.fromEntries(times), critical, path };
  },
};
