import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { seededRandom } from "../../../kernel-lib/src/core/random";
import { listedInstances, timed, type Family, type Side } from "../harness/family";
import { generated } from "../harness/generated";
import { librarySide } from "../harness/library-side";

const SIZE = 1000;

/** OR-Library's layout: n, then the n × n costs. */
function rowsOf(file: Buffer) {
  const words = String(file[0] === 0x1f ? gunzipSync(file) : file)
    .trim()
    .split(/\s+/);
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

const ours = librarySide(
  "solveAssignment, from an array of arrays to the pairs and potentials",
  ({ solveAssignment }, file) => {
    const rows = rowsOf(file);
    return (timeLimit) => solveAssignment(rows, { timeLimit });
  },
);

const peer: Side = {
  name: "munkres",
  timed: "munkres(), from the same array of arrays to the pairs",
  async version() {
    const manifest = path.resolve(__dirname, "../node_modules/munkres/package.json");
    return existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8")).version : undefined;
  },
  async prepare(instance) {
    const { munkres } = await import("munkres");
    const rows = rowsOf(readFileSync(instance.path));
    return () => {
      const [pairs, seconds] = timed(() => munkres(rows));
      return {
        seconds,
        status: "optimal",
        objective: pairs.reduce((sum, [i, j]) => sum + rows[i][j], 0),
      };
    };
  },
};

export const assignment: Family = {
  name: "assignment",
  data: "dimacs-flow",
  instances: () => listedInstances("dimacs-flow").filter(({ name }) => /^assign\d/.test(name)),
  sides: [ours, peer],
};

/** The optima are as munkres finds them. */
export const assignmentLarge: Family = {
  name: "assignment-large",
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
  sides: [ours, peer],
};
