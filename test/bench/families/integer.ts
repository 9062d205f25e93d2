import { gunzipSync } from "node:zlib";
import {
  readCoverFile,
  readKnapsackFile,
  readMknap1,
  readPartitionFile,
} from "../../support/or-library";
import { listedInstances, type Family } from "../harness/family";
import { highsSide, type HighsModel as Model } from "../harness/highs-side";
import { librarySide } from "../harness/library-side";

const highsExact = (modelOf: (file: Buffer, name: string) => Model) =>
  highsSide(
    "run() on a freshly read model, with mip_rel_gap 0",
    { mip_rel_gap: 0 },
    (file, { name }) => modelOf(file, name),
  );

const sumOf = (row: number[]) => row.map((entry, j) => `+ ${entry} x${j}`).join("\n ");

function binaryModel(sense: string, cost: number[], rows: string[]): Model {
  const constraints = rows.map((row, i) => ` r${i}: ${row}`);
  const names = cost.map((_, j) => ` x${j}`);
  const lines = [sense, ` obj: ${sumOf(cost)}`, "Subject To", ...constraints, "Binary", ...names];
  return { format: "lp", data: `${lines.join("\n")}\nEnd\n` };
}

function packingModel({ value, weight, capacity }: ReturnType<typeof readMknap1>[number]) {
  return binaryModel(
    "Maximize",
    value,
    weight.map((row, i) => `${sumOf(row)} <= ${capacity[i]}`),
  );
}

function setModel({ sets, cost, elements }: ReturnType<typeof readCoverFile>, relation: string) {
  const rows = elements.map((): string[] => []);
  sets.forEach((members, j) => members.forEach((element) => rows[element - 1].push(`+ x${j}`)));
  return binaryModel(
    "Minimize",
    cost,
    rows.map((terms) => `${terms.join("\n ")} ${relation} 1`),
  );
}

function family<Problem>(
  name: string,
  data: string,
  solver: "knapsack" | "multidimensionalKnapsack" | "setCover" | "setPartition",
  read: (file: Buffer, name: string) => Problem,
  modelOf: (problem: Problem) => Model,
): Family {
  const ours = librarySide(
    `${solver}, from plain data to the answer`,
    (library, file, instance) => {
      const problem = read(file, instance);
      return (timeLimit) => library[solver](problem as never, { timeLimit });
    },
  );
  const peer = highsExact((file, instance) => modelOf(read(file, instance)));
  return { name, data, timeLimit: 60, instances: () => listedInstances(data), sides: [ours, peer] };
}

export const knapsack = family("knapsack", "knapsack", "knapsack", readKnapsackFile, (problem) =>
  packingModel({ ...problem, weight: [problem.weight], capacity: [problem.capacity] }),
);

export const mknap: Family = {
  ...family(
    "mknap",
    "orlib-mknap",
    "multidimensionalKnapsack",
    (file, name) => readMknap1(file)[Number(name.split("#")[1]) - 1],
    packingModel,
  ),
  instances: () =>
    listedInstances("orlib-mknap")
      .filter(({ name }) => name.startsWith("mknap1"))
      .map((instance) => ({ ...instance, path: instance.path.replace(/#\d+$/, "") })),
};

export const setCover = family("set-cover", "orlib-scp", "setCover", readCoverFile, (system) =>
  setModel(system, ">="),
);

export const setPartition = family(
  "set-partition",
  "orlib-spp",
  "setPartition",
  readPartitionFile,
  (system) => setModel(system, "="),
);

export const miplib: Family = {
  name: "miplib",
  data: "miplib3",
  timeLimit: 60,
  instances: () => listedInstances("miplib3"),
  sides: [
    librarySide(
      "solveMip, from the model in memory to the answer",
      ({ readMps, solveMip }, file) => {
        const problem = readMps(file);
        return (timeLimit) => solveMip(problem, { timeLimit });
      },
    ),
    highsExact((file) => ({ format: "mps", data: file[0] === 0x1f ? gunzipSync(file) : file })),
  ],
};
