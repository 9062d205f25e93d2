import { listedInstances, type Family } from "../harness/family";
import { librarySide } from "../harness/library-side";

const ours = librarySide(
  "solveTsp, from the cities in memory to the tour",
  ({ readTsplib, solveTsp }, file) => {
    const problem = readTsplib(file);
    return (timeLimit) => solveTsp(problem, { timeLimit });
  },
);

/** A name ends in its number of cities, near enough, except for this one of 100. */
const isSmall = (name: string) => name === "kro124p" || Number(/\d+/.exec(name)?.[0]) <= 100;

/** linhp318's published value leaves out its fixed edge, of length 3869. */
const instances = () =>
  listedInstances("tsplib").map((each) =>
    each.name === "linhp318" ? { ...each, expected: Number(each.expected) + 3869 } : each,
  );

// HiGHS has no natural model here: the subtour constraints are too many to write down.
function tspFamily(name: string, small: boolean, timeLimit: number): Family {
  return {
    name,
    data: "tsplib",
    timeLimit,
    instances: () => instances().filter((each) => isSmall(each.name) === small),
    sides: [ours],
  };
}

export const tsp = tspFamily("tsp", true, 60);
export const tspLarge = tspFamily("tsp-large", false, 10);
