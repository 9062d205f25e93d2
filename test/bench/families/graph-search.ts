import { readUncapacitated } from "../../support/location-files";
import { listedInstances, sampled, type Family } from "../harness/family";
import { stagedSide } from "../harness/library-side";
import { cpSatOnModel } from "../peers/cp-sat";
import { highsOnModel, type ModelOf } from "../peers/highs";

const onGraph = (solver: "maximumClique" | "minimumColouring") =>
  stagedSide(`${solver}; or from DIMACS text`, (library, file) => ({
    build: () => library.readDimacsCol(file),
    solve: (graph, timeLimit) => library[solver](graph, { timeLimit }),
  }));

/** General solvers mostly run out of time on these models, so they take a sample. */
const generalSolvers = (every: number, what: string, modelOf: ModelOf) =>
  [highsOnModel, cpSatOnModel].map((side) => sampled(every, side(what, modelOf)));

export const clique: Family = {
  name: "clique",
  title: "Cliques: DIMACS",
  data: "dimacs-clique",
  timeLimit: 3,
  instances: () => listedInstances("dimacs-clique"),
  sides: [
    onGraph("maximumClique"),
    ...generalSolvers(
      5,
      "the independent sets of the complement",
      ({ readDimacsCol, independentSetProgram }, file) => {
        const { nodes, tail, head } = readDimacsCol(file);
        const matrix = nodes.labels.map((_, i) => nodes.labels.map((_, j) => Number(i < j)));
        tail.forEach((from, k) => (matrix[from][head[k]] = matrix[head[k]][from] = 0));
        return independentSetProgram({ matrix, noArc: 0 });
      },
    ),
  ],
};

export const colouring: Family = {
  name: "colouring",
  title: "Colourings: DIMACS",
  data: "dimacs-color",
  timeLimit: 3,
  instances: () => listedInstances("dimacs-color"),
  sides: [
    onGraph("minimumColouring"),
    ...generalSolvers(7, "a variable for each node and colour", (library, file) =>
      library.colouringProgram(library.readDimacsCol(file)),
    ),
  ],
};

// HiGHS has no natural model here: there is a constraint for every cut.
export const steiner: Family = {
  name: "steiner",
  title: "Steiner trees: SteinLib B and C",
  data: "steiner",
  instances: () => listedInstances("steiner"),
  sides: [
    stagedSide("steinerTree; or from STP text", ({ readStp, steinerTree }, file) => ({
      build: () => readStp(file),
      solve: (problem, timeLimit) => steinerTree(problem, { timeLimit }),
    })),
  ],
};

const locationModel: ModelOf = ({ linearProgram }, file) => {
  const { plants, cost } = readUncapacitated(String(file));
  const shipping = cost.flatMap((row, i) => row.map((each, j) => `${each} x_${i}_${j}`));
  const lines = [
    `minimize ${[...plants.map((each, i) => `${each} y_${i}`), ...shipping].join(" + ")}`,
    "subject to",
    ...cost[0].map((_, j) => `${plants.map((_, i) => `x_${i}_${j}`).join(" + ")} = 1`),
    ...cost.flatMap((row, i) => row.map((_, j) => `x_${i}_${j} - y_${i} <= 0`)),
    `binary ${plants.map((_, i) => `y_${i}`).join(", ")}`,
  ];
  return linearProgram(lines.join("\n"));
};

export const location: Family = {
  name: "location",
  title: "Plant location",
  data: "orlib-uflp",
  instances: () => listedInstances("orlib-uflp"),
  sides: [
    stagedSide("plantLocation; or from arrays", ({ locationProblem, plantLocation }, file) => {
      const data = readUncapacitated(String(file));
      return {
        build: () => locationProblem(data),
        solve: (problem, timeLimit) => plantLocation(problem, { timeLimit }),
      };
    }),
    sampled(2, highsOnModel("the model with a link for each site and customer", locationModel)),
  ],
};
