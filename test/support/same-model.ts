import { expect } from "chai";
import type { LinearProgram } from "../../kernel-lib/src";
import { highs } from "./highs";

const list = (values: ArrayLike<number>) => Array.from(values, (value) => value + 0);

/** Everything about a model but its names, as plain data. */
export function numbersOf(problem: LinearProgram) {
  const { sense, constant, cost, lower, upper, rowLower, rowUpper, integer, matrix } = problem;
  const { start, row, value } = matrix;
  const arrays = { cost, lower, upper, rowLower, rowUpper, integer, start, row, value };
  const lists = Object.entries(arrays).map(([key, values]) => [key, list(values)]);
  return { sense, constant: constant + 0, ...Object.fromEntries(lists) };
}

export function expectSameModel(actual: LinearProgram, expected: LinearProgram) {
  expect(numbersOf(actual)).to.deep.equal(numbersOf(expected));
  expect(actual.variables.labels).to.deep.equal(expected.variables.labels);
  expect(actual.constraints.labels).to.deep.equal(expected.constraints.labels);
}

/** What HiGHS makes of a file, in the shape of `numbersOf`. */
export async function numbersReadByHighs(format: "mps" | "lp", data: string | Uint8Array) {
  const read = (await highs()).withModel({ format, data }, (model) => model.getModel("csc"));
  const { starts, indices, values } = read.matrix;
  const sorted = Array.from(read.colCost).flatMap((_, j) =>
    Array.from({ length: starts[j + 1] - starts[j] }, (_, k) => starts[j] + k).sort(
      (a, b) => indices[a] - indices[b],
    ),
  );
  return {
    sense: read.sense === 1 ? "min" : "max",
    constant: (read.offset ?? 0) + 0,
    cost: list(read.colCost),
    lower: list(read.colLower),
    upper: list(read.colUpper),
    rowLower: list(read.rowLower),
    rowUpper: list(read.rowUpper),
    integer: Array.from(read.colCost, (_, j) => read.integrality?.[j] ?? 0),
    start: list(starts),
    row: sorted.map((k) => indices[k]),
    value: sorted.map((k) => values[k]),
  };
}
