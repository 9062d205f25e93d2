import { seededRandom, type LinearProgram } from "../../kernel-lib/src";
import { IndexSet } from "../../kernel-lib/src/core/index-set";
import { columnEntries, sparseFromEntries } from "../../kernel-lib/src/core/sparse-matrix";

/**
 * A sparse model in whole numbers, built round a point and a set of duals, so that most have an
 * optimum. One in five loses the point and one in five the duals. `degenerate` is the share of
 * limits that are tight at the point for no reason.
 */
export function sparseProgram(seed: number, m: number, n: number, degenerate = 0.3): LinearProgram {
  const random = seededRandom(seed);
  const whole = random.integer;
  const [rows, columns, values] = [[], [], []] as number[][];
  const [longest, largest] = [whole(2, 7), [1, 3, 20][whole(0, 2)]];
  for (let j = 0; j < n; j++) {
    for (let k = whole(1, longest); k > 0; k--) {
      rows.push(whole(0, m - 1));
      columns.push(j);
      values.push(whole(1, largest) * (random() < 0.4 ? -1 : 1));
    }
  }
  const matrix = sparseFromEntries(m, n, rows, columns, values);
  const room = () => (random() < degenerate ? 0 : whole(1, 9));
  const limitsRound = (at: number) => {
    const [lower, upper] = [at - room(), at + room()];
    const shapes = [
      [lower, Infinity],
      [lower, Infinity],
      [-Infinity, upper],
      [lower, upper],
      [at, at],
    ];
    return random() < 0.05 ? [-Infinity, Infinity] : shapes[whole(0, 4)];
  };
  const priceFor = ([lower, upper]: number[]) =>
    (lower > -Infinity ? room() : 0) - (upper < Infinity ? room() : 0);

  const point = Array.from({ length: n }, () => whole(-3, 6));
  const activity = new Array(m).fill(0);
  values.forEach((value, k) => (activity[rows[k]] += value * point[columns[k]]));
  if (random() < 0.2) for (let k = 0; k < 3; k++) activity[whole(0, m - 1)] += whole(-99, 99);
  const [bounds, limits] = [point.map(limitsRound), activity.map(limitsRound)];
  const duals = limits.map(priceFor);
  const cost = bounds.map(priceFor);
  values.forEach((value, k) => (cost[columns[k]] += value * duals[rows[k]]));
  if (random() < 0.2) for (let k = 0; k < 3; k++) cost[whole(0, n - 1)] += whole(-99, 99);
  const sense = random() < 0.5 ? "min" : "max";
  return {
    kind: "linear-program",
    name: `seed ${seed}`,
    sense,
    variables: new IndexSet(point.map((_, j) => `x${j}`)),
    constraints: new IndexSet(limits.map((_, i) => `r${i}`)),
    cost: Float64Array.from(cost, (c) => (sense === "min" ? c : -c) + 0),
    constant: whole(-5, 5),
    matrix,
    lower: Float64Array.from(bounds, ([lower]) => lower),
    upper: Float64Array.from(bounds, ([, upper]) => upper),
    rowLower: Float64Array.from(limits, ([lower]) => lower),
    rowUpper: Float64Array.from(limits, ([, upper]) => upper),
    integer: new Uint8Array(n),
  };
}

/** The same problem, shuffled, with each row and variable in a unit up to `decades` powers of 10 off. */
export function disguised(problem: LinearProgram, seed: number, decades: number): LinearProgram {
  const random = seededRandom(seed);
  const disguise = ({ labels }: IndexSet) => {
    const keys = labels.map(() => random());
    const order = labels.map((_, k) => k).sort((a, b) => keys[a] - keys[b]);
    const unit = labels.map(() => 10 ** (decades * (2 * random() - 1)));
    const place: number[] = [];
    order.forEach((old, k) => (place[old] = k));
    const times = (list: Float64Array) => Float64Array.from(order, (k) => list[k] * unit[k]);
    const over = (list: Float64Array) => Float64Array.from(order, (k) => list[k] / unit[k]);
    return { index: new IndexSet(order.map((k) => labels[k])), place, unit, times, over };
  };
  const [row, column] = [disguise(problem.constraints), disguise(problem.variables)];
  const entries = column.unit.flatMap((unit, j) =>
    columnEntries(problem.matrix, j).map(([i, value]) => [
      row.place[i],
      column.place[j],
      value * unit * row.unit[i],
    ]),
  );
  const [rows, columns, values] = [0, 1, 2].map((part) => entries.map((entry) => entry[part]));
  return {
    ...problem,
    variables: column.index,
    constraints: row.index,
    cost: column.times(problem.cost),
    matrix: sparseFromEntries(row.index.size, column.index.size, rows, columns, values),
    lower: column.over(problem.lower),
    upper: column.over(problem.upper),
    rowLower: row.times(problem.rowLower),
    rowUpper: row.times(problem.rowUpper),
  };
}
