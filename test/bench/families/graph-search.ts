import { gunzipSync } from "node:zlib";
import { readUncapacitated } from "../../support/location-files";
import { listedInstances, type Family, type Side } from "../harness/family";
import { highsOnModel } from "../harness/highs-side";
import { librarySide } from "../harness/library-side";

function family(name: string, data: string, sides: Side[]): Family {
  return { name, data, timeLimit: 60, instances: () => listedInstances(data), sides };
}

const unpacked = (file: Buffer) => (file[0] === 0x1f ? gunzipSync(file) : file).toString();

export const clique = family("clique", "dimacs-clique", [
  librarySide("maximumClique", ({ readDimacsCol, maximumClique }, file) => {
    const graph = readDimacsCol(file);
    return (timeLimit) => maximumClique(graph, { timeLimit });
  }),
  highsOnModel(
    "the independent sets of the complement",
    ({ readDimacsCol, independentSetProgram }, file) => {
      const { nodes, tail, head } = readDimacsCol(file);
      const matrix = nodes.labels.map((_, i) => nodes.labels.map((_, j) => Number(i < j)));
      tail.forEach((from, k) => (matrix[from][head[k]] = matrix[head[k]][from] = 0));
      return independentSetProgram({ matrix, noArc: 0 });
    },
  ),
]);

export const colouring = family("colouring", "dimacs-color", [
  librarySide("minimumColouring", ({ readDimacsCol, minimumColouring }, file) => {
    const graph = readDimacsCol(file);
    return (timeLimit) => minimumColouring(graph, { timeLimit });
  }),
  highsOnModel("a variable for each node and colour", ({ readDimacsCol, colouringProgram }, file) =>
    colouringProgram(readDimacsCol(file)),
  ),
]);

// HiGHS has no natural model here: there is a constraint for every cut.
export const steiner = family("steiner", "steiner", [
  librarySide("steinerTree", ({ readStp, steinerTree }, file) => {
    const problem = readStp(file);
    return (timeLimit) => steinerTree(problem, { timeLimit });
  }),
]);

export const location = family("location", "orlib-uflp", [
  librarySide("plantLocation", ({ locationProblem, plantLocation }, file) => {
    const problem = locationProblem(readUncapacitated(unpacked(file)));
    return (timeLimit) => plantLocation(problem, { timeLimit });
  }),
  highsOnModel("the model with a link for each site and customer", ({ linearProgram }, file) => {
    const { plants, cost } = readUncapacitated(unpacked(file));
    const shipping = cost.flatMap((row, i) => row.map((each, j) => `${each} x_${i}_${j}`));
    const lines = [
      `minimize ${[...plants.map((each, i) => `${each} y_${i}`), ...shipping].join(" + ")}`,
      "subject to",
      ...cost[0].map((_, j) => `${plants.map((_, i) => `x_${i}_${j}`).join(" + ")} = 1`),
      ...cost.flatMap((row, i) => row.map((_, j) => `x_${i}_${j} - y_${i} <= 0`)),
      `binary ${plants.map((_, i) => `y_${i}`).join(", ")}`,
    ];
    return linearProgram(lines.join("\n"));
  }),
]);
