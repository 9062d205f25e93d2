import { ExtremalError, quote } from "../../core/errors";
import { IndexSet, requireSameLabels } from "../../core/index-set";
import { kindOf } from "../../core/input";
import { isPlainList } from "../../core/labelled";
import type { Matrix } from "../../core/matrix";
import { Graph } from "../problem";

interface Square {
  readonly nodes: IndexSet;
  readonly entry: (i: number, j: number) => unknown;
}

function readSquare(source: unknown, listed: IndexSet | undefined): Square {
  if (kindOf(source) === "matrix") {
    const table = source as Matrix<unknown>;
    const nodes = listed ?? table.rows;
    requireSameLabels(table.rows, table.columns, "take the rows and columns as nodes");
    requireSameLabels(table.rows, nodes, "take the rows as these nodes");
    const [rows, columns] = [table.rows, table.columns].map((index) =>
      nodes.labels.map((label) => index.indexOf(label)),
    );
    return { nodes, entry: (i, j) => table.at(rows[i], columns[j]) };
  }
  if (!Array.isArray(source)) {
    throw new ExtremalError(`matrix is ${quote(source)}; it must be a list of rows`);
  }
  const size = source.length;
  if (listed && listed.size !== size) {
    throw new ExtremalError(`the matrix has ${size} rows but there are ${listed.size} nodes`);
  }
  const bad = source.findIndex((row) => !isPlainList(row) || row.length !== size);
  if (bad >= 0) {
    throw new ExtremalError(`matrix[${bad}] must be a list of ${size} numbers, one for each row`);
  }
  return { nodes: listed ?? IndexSet.range(size), entry: (i, j) => source[i][j] };
}

/** The graph of a square matrix. `noArc` is explained in `GraphOptions`. */
export function readWeightMatrix(
  source: unknown,
  listed: IndexSet | undefined,
  directed: boolean,
  noArc: number | undefined,
): Graph {
  const { nodes, entry } = readSquare(source, listed);
  const place = (i: number, j: number): string =>
    `matrix[${quote(nodes.labels[i])}][${quote(nodes.labels[j])}]`;
  const [tails, heads, weights]: number[][] = [[], [], []];
  let zero: string | undefined;
  let hasInfinity = false;
  for (let i = 0; i < nodes.size; i++) {
    for (let j = 0; j < nodes.size; j++) {
      const given = entry(i, j);
      const value = given === null ? Infinity : given;
      if (typeof value !== "number" || !(value > -Infinity)) {
        throw new ExtremalError(
          `${place(i, j)} is ${quote(value)}; give a number, or Infinity for no arc`,
        );
      }
      if (!directed && j < i) {
        if (value === (entry(j, i) ?? Infinity)) continue;
        throw new ExtremalError(
          `${place(i, j)} differs from ${place(j, i)}; an undirected graph needs them equal`,
        );
      }
      if (value === Infinity) hasInfinity = true;
      else if (value === 0 && i !== j && noArc === undefined) zero ??= place(i, j);
      else if (value !== 0 || (i !== j && noArc === Infinity)) {
        tails.push(i);
        heads.push(j);
        weights.push(value);
      }
    }
  }
  if (hasInfinity && zero !== undefined) {
    throw new ExtremalError(
      `${zero} is 0, and other entries are Infinity or null; ` +
        "say noArc: Infinity if that 0 is an arc, or noArc: 0 if it is not",
    );
  }
  const [tail, head] = [Int32Array.from(tails), Int32Array.from(heads)];
  const weight = weights.some((value) => value !== 1) ? Float64Array.from(weights) : undefined;
  return new Graph({ nodes, tail, head, weight, directed });
}
