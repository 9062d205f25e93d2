import { linearProgram, seededRandom, type LinearProgram } from "../../kernel-lib/src";

const sumOf = (terms: number[]) => terms.reduce((sum, term) => sum + term, 0);

/** A bounded model whose rows are laid round a hidden point, so that most have a solution. */
export function randomMip(seed: number, size: number, flavour: "binary" | "integer" | "mixed") {
  const random = seededRandom(seed);
  const unit = [1, 1, 10][random.integer(0, 2)];
  const names = Array.from(
    { length: random.integer(Math.ceil(size / 2), size) },
    (_, j) => `x${j}`,
  );
  const isWhole = names.map(() => flavour !== "mixed" || random() < 0.6);
  const isBinary = isWhole.map((whole) => flavour === "binary" || (whole && random() < 0.5));
  const lower = isBinary.map((binary) => (binary ? 0 : random.integer(-2, 1)));
  const upper = isBinary.map((binary, j) => lower[j] + (binary ? 1 : random.integer(0, 4)));
  const hidden = names.map((_, j) => random.integer(lower[j], upper[j]));
  const byName = <T>(list: T[]) => Object.fromEntries(names.map((name, j) => [name, list[j]]));
  const rows = Array.from({ length: random.integer(1, Math.ceil(0.7 * size)) }, (_, i) => {
    const [density, least] = [[2 / size, 0.3, 0.8][random.integer(0, 2)], random() < 0.5 ? -9 : 1];
    const row = names.map(() => (random() < density ? random.integer(least, 20) : 0));
    const level = sumOf(row.map((entry, j) => entry * hidden[j]));
    const atMost = (level + random.integer(size < 12 ? -2 : 0, 9)) / unit;
    const atLeast = (level - random.integer(0, 9)) / unit;
    const equation = { atMost: level / unit, atLeast: level / unit };
    const limits = [
      { atMost },
      { atMost },
      { atLeast },
      { atLeast },
      { atMost, atLeast },
      equation,
    ];
    const terms = byName(row.map((entry) => entry / unit));
    return [`r${i}`, { terms, ...limits[random.integer(0, 5)] }];
  });
  return linearProgram({
    sense: random() < 0.5 ? "min" : "max",
    objective: byName(names.map(() => random.integer(-20, 20) / unit)),
    constant: random.integer(-3, 3),
    constraints: Object.fromEntries(rows),
    bounds: byName(names.map((_, j) => ({ atLeast: lower[j], atMost: upper[j] }))),
    integer: names.filter((_, j) => isWhole[j]),
  });
}

/** A network whose arcs must be paid for before they carry anything. */
export function randomFixedCharge(seed: number, nodes: number) {
  const random = seededRandom(seed);
  const arcs = Array.from({ length: 4 * nodes }, (_, k) => {
    const from = k < nodes ? k : random.integer(0, nodes - 1);
    return { k, from, to: (from + (k < nodes ? 1 : random.integer(1, nodes - 1))) % nodes };
  });
  const costs = arcs.map(
    ({ k }) => `${random.integer(1, 5)} f${k} + ${random.integer(9, 90)} y${k}`,
  );
  const balances = Array.from({ length: nodes - 1 }, (_, before) => {
    const touching = arcs.filter(({ from, to }) => from === before + 1 || to === before + 1);
    const terms = touching.map(({ k, to }) => `${to === before + 1 ? "+" : "-"} f${k}`);
    return `${terms.join(" ")} = ${random.integer(0, 40) / 4}`;
  });
  const gates = arcs.map(
    ({ k }) => `f${k} <= ${k < nodes ? 999 : random.integer(5, 40)} y${k}; binary y${k}`,
  );
  return linearProgram([`minimize ${costs.join(" + ")}`, ...balances, ...gates].join("; "));
}

/** The optimum of a model in bounded integers, by trying every point. */
export function bruteForceMip(problem: LinearProgram) {
  const { matrix, cost, lower, upper, rowLower, rowUpper } = problem;
  const sign = problem.sense === "min" ? 1 : -1;
  const least = (j: number, sums: number[]): number => {
    if (j === cost.length)
      return sums.every((sum, i) => sum > rowLower[i] - 1e-9 && sum < rowUpper[i] + 1e-9)
        ? 0
        : Infinity;
    let best = Infinity;
    for (let x = lower[j]; x <= upper[j]; x++) {
      const next = [...sums];
      for (let k = matrix.start[j]; k < matrix.start[j + 1]; k++)
        next[matrix.row[k]] += x * matrix.value[k];
      best = Math.min(best, sign * cost[j] * x + least(j + 1, next));
    }
    return best;
  };
  return (
    sign *
      least(
        0,
        Array.from(rowLower, () => 0),
      ) +
    problem.constant
  );
}

/** Goods that share a machine, made in one or several batches, and kept or delivered late. */
export function randomLotSizing(seed: number, goods: number, periods: number) {
  const random = seededRandom(seed);
  const [batches, mayBeLate] = [random.integer(1, 2), random() < 0.3];
  const [costs, rows, bounds, setUps]: string[][] = [[], [], [], []];
  for (let t = 0; t < periods; t++) {
    const made = Array.from({ length: goods }, (_, good) => {
      const [now, before] = [`_${good}_${t}`, `_${good}_${t - 1}`];
      const late = mayBeLate && t < periods - 1;
      costs.push(`${random.integer(50, 300)} y${now}`, `${random.integer(1, 3)} s${now}`);
      if (late) costs.push(`${random.integer(3, 8)} b${now}`);
      const brought = t === 0 ? "" : ` + s${before}${mayBeLate ? ` - b${before}` : ""}`;
      const demand = random.integer(0, 600) / 10;
      rows.push(`x${now}${brought} - s${now}${late ? ` + b${now}` : ""} = ${demand}`);
      rows.push(`x${now} - ${random.integer(120, 400) / batches} y${now} <= 0`);
      bounds.push(`y${now} <= ${batches}`);
      setUps.push(`y${now}`);
      return `x${now}`;
    });
    rows.push(`${made.join(" + ")} <= ${random.integer(60, 90) * goods}`);
  }
  const lines = [`minimize ${costs.join(" + ")}`, "subject to", ...rows, "bounds", ...bounds];
  return linearProgram([...lines, `integer ${setUps.join(", ")}`].join("\n"));
}
