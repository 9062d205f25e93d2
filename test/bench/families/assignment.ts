import { seededRandom } from "../../../kernel-lib/src/core/random";
import {
  contentOf,
  listedInstances,
  sampled,
  stopwatch,
  timed,
  total,
  type Family,
} from "../harness/family";
import { generated } from "../harness/generated";
import { stagedSide } from "../harness/library-side";
import { packageSide } from "../peers/package";

const SIZE = 1000;

/** OR-Library's layout: n, then the n × n costs. */
function rowsOf(file: Buffer) {
  const words = String(file).trim().split(/\s+/);
  const size = Number(words[0]);
  return Array.from({ length: size }, (_, i) =>
    words.slice(1 + i * size, 1 + (i + 1) * size).map(Number),
  );
}

function table(entries: (random) => (i: number, j: number) => number) {
  return () => {
    const [entry, lines] = [entries(seededRandom(1955)), [...Array(SIZE).keys()]];
    return [String(SIZE), ...lines.map((i) => lines.map((j) => entry(i, j)).join(" "))];
  };
}

function distances(random) {
  const points = Array.from({ length: 2 * SIZE }, () => [1e4 * random(), 1e4 * random()]);
  return (i, j) =>
    Math.round(Math.hypot(points[i][0] - points[SIZE + j][0], points[i][1] - points[SIZE + j][1]));
}

const ours = stagedSide(
  "solveAssignment, with its potentials; or from an array of arrays to the pairs",
  ({ assignmentProblem, solveAssignment }, file) => {
    const rows = rowsOf(file);
    return {
      build: () => assignmentProblem(rows),
      solve: (problem, timeLimit) => solveAssignment(problem, { timeLimit }),
      read: (result) => result.matches.toArray(),
    };
  },
);

const munkres = packageSide("munkres", "munkres(), from the same rows", async (instance) => {
  const [{ munkres }, rows] = [await import("munkres"), rowsOf(contentOf(instance))];
  return () => {
    const [pairs, plain] = timed(() => munkres(rows));
    return { plain, status: "optimal", objective: total(pairs.map(([i, j]) => rows[i][j])) };
  };
});

const linearSum = packageSide("linear-sum-assignment", "from the same rows", async (instance) => {
  const { linearSumAssignment } = await import("linear-sum-assignment");
  const rows = rowsOf(contentOf(instance));
  return () => {
    const [answer, plain] = timed(() => linearSumAssignment(rows, { maximaze: false }));
    const objective = total(rows.map((row, i) => row[answer.rowAssignments[i]]));
    return { plain, status: "optimal", objective };
  };
});

const orTools = packageSide(
  "or-tools-wasm",
  "solve() of SimpleLinearSumAssignment; or from the same rows",
  async (instance) => {
    const tools = await import("or-tools-wasm/network-flow");
    await tools.initNetworkFlow();
    const rows = rowsOf(contentOf(instance));
    // It takes whole numbers only.
    const scale = rows[0].every(Number.isInteger) ? 1 : 1e9;
    return async () => {
      const [elapsed, model] = [stopwatch(), new tools.SimpleLinearSumAssignment()];
      rows.forEach((row, i) =>
        row.forEach((cost, j) => model.addArcWithCost(i, j, Math.round(scale * cost))),
      );
      const solving = stopwatch();
      await model.solve();
      const alone = solving();
      const objective = total(rows.map((row, i) => row[model.rightMate(i)]));
      return { alone, plain: elapsed(), status: "optimal", objective };
    };
  },
);

export const assignment: Family = {
  name: "assignment",
  title: "Assignment: OR-Library",
  data: "dimacs-flow",
  instances: () => listedInstances("dimacs-flow").filter(({ name }) => /^assign\d/.test(name)),
  sides: [ours, munkres, linearSum, orTools],
};

/** The optima are as munkres finds them. */
export const assignmentLarge: Family = {
  name: "assignment-large",
  title: "Assignment: 1,000 × 1,000",
  timeLimit: 10,
  instances: () => [
    generated(
      "uniform-1e3.txt",
      2145,
      table((random) => () => random.integer(1, 1000)),
    ),
    generated(
      "uniform-1e6.txt",
      1_595_514,
      table((random) => () => random.integer(1, 1e6)),
    ),
    generated(
      "uniform-real.txt",
      1.595008995,
      table((random) => random),
    ),
    generated("distances.txt", 330_599, table(distances)),
    generated(
      "products.txt",
      167_167_000,
      table(() => (i, j) => (i + 1) * (j + 1)),
    ),
  ],
  sides: [ours, munkres, sampled(2, orTools)],
};
