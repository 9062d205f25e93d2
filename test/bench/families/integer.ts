import type * as Library from "../../../kernel-lib/src";
import {
  readCoverFile,
  readKnapsackFile,
  readMknap1,
  readMknap2,
  readPartitionFile,
} from "../../support/or-library";
import { contentOf, listedInstances, sampled, stopwatch, type Family } from "../harness/family";
import { librarySide, stagedSide } from "../harness/library-side";
import { cpSatOnModel } from "../peers/cp-sat";
import { glpk } from "../peers/glpk";
import { highsOnFile, highsOnModel, NO_GAP, type ModelOf } from "../peers/highs";
import { packageSide } from "../peers/package";

type Read<Problem> = (file: Buffer, name: string) => Problem;
type Packing = ReturnType<typeof readMknap1>[number];

function ours<Problem>(
  solver: "knapsack" | "multidimensionalKnapsack" | "setCover" | "setPartition",
  read: Read<Problem>,
) {
  return librarySide(`${solver}, from plain data to the answer`, (library, file, name) => {
    const problem = read(file, name);
    return (timeLimit) => library[solver](problem as never, { timeLimit });
  });
}

function packingModel(read: Read<Packing>): ModelOf {
  return ({ linearProgram }, file, name) => {
    const { value, weight, capacity } = read(file, name);
    const variables = value.map((_, j) => `x${j}`);
    return linearProgram({
      sense: "max",
      variables,
      objective: value,
      constraints: weight.map((terms, i) => ({ terms, atMost: capacity[i] })),
      bounds: Object.fromEntries(variables.map((each) => [each, { atMost: 1 }])),
      integer: variables,
    });
  };
}

function orToolsKnapsack(read: Read<Packing>) {
  const what = "KnapsackSolver's branch and bound, from the same arrays to the items";
  return packageSide("or-tools-wasm", what, async (instance, timeLimit) => {
    const { initKnapsack, KnapsackSolver } = await import("or-tools-wasm/knapsack");
    await initKnapsack();
    const { value, weight, capacity } = read(contentOf(instance), instance.name);
    // It takes whole numbers only, and one instance has tenths.
    const scale = value.every(Number.isInteger) ? 1 : 10;
    const profits = value.map((each) => Math.round(scale * each));
    return async () => {
      const elapsed = stopwatch();
      const method = KnapsackSolver.KNAPSACK_MULTIDIMENSION_BRANCH_AND_BOUND_SOLVER;
      const solver = new KnapsackSolver(method, instance.name);
      solver.set_time_limit(timeLimit);
      solver.init(profits, weight, capacity);
      const objective = (await solver.solve()) / scale;
      profits.filter((_, j) => solver.best_solution_contains(j));
      const status = solver.is_solution_optimal() ? "optimal" : "timeLimit";
      return { plain: elapsed(), status, objective };
    };
  });
}

function asOneRow(file: Buffer): Packing {
  const { value, weight, capacity } = readKnapsackFile(file);
  return { value, weight: [weight], capacity: [capacity] };
}

export const knapsack: Family = {
  name: "knapsack",
  title: "Knapsacks: Pisinger",
  data: "knapsack",
  timeLimit: 3,
  instances: () => listedInstances("knapsack"),
  sides: [
    ours("knapsack", readKnapsackFile),
    orToolsKnapsack(asOneRow),
    sampled(2, highsOnModel("the 0-1 program", packingModel(asOneRow))),
  ],
};

function readMknap(file: Buffer, name: string) {
  const [set, part] = name.split("#");
  return set === "mknap1" ? readMknap1(file)[Number(part) - 1] : readMknap2(file, part);
}

export const mknap: Family = {
  name: "mknap",
  title: "Multidimensional knapsacks",
  data: "orlib-mknap",
  timeLimit: 3,
  instances: () => listedInstances("orlib-mknap"),
  sides: [
    ours("multidimensionalKnapsack", readMknap),
    highsOnModel("the 0-1 program", packingModel(readMknap)),
    sampled(2, cpSatOnModel("the 0-1 program", packingModel(readMknap))),
    sampled(4, orToolsKnapsack(readMknap)),
  ],
};

function setSides(solver: "setCover" | "setPartition", read: Read<Library.SetSystemData>, every) {
  const modelOf: ModelOf = (library, file, name) => library[`${solver}Program`](read(file, name));
  return [
    ours(solver, read),
    highsOnModel("the 0-1 program", modelOf),
    sampled(every, cpSatOnModel("the 0-1 program", modelOf)),
  ];
}

export const setCover: Family = {
  name: "set-cover",
  title: "Set covering",
  data: "orlib-scp",
  instances: () => listedInstances("orlib-scp"),
  sides: setSides("setCover", readCoverFile, 4),
};

export const setPartition: Family = {
  name: "set-partition",
  title: "Set partitioning",
  data: "orlib-spp",
  instances: () => listedInstances("orlib-spp"),
  sides: setSides("setPartition", readPartitionFile, 2),
};

export const miplib: Family = {
  name: "miplib",
  title: "Integer programs: MIPLIB 3",
  data: "miplib3",
  instances: () => listedInstances("miplib3"),
  sides: [
    stagedSide("solveMip; or from MPS text to the values", ({ readMps, solveMip }, file) => ({
      build: () => readMps(file),
      solve: (problem, timeLimit) => solveMip(problem, { timeLimit }),
      read: (result) => result.values.toArray(),
    })),
    highsOnFile(NO_GAP),
    sampled(4, glpk),
  ],
};
