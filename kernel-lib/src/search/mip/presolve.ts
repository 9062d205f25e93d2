// Before the search: fix what can be fixed, drop rows that cannot bind, and shrink big coefficients.
// Whole solutions are kept, or at least an optimal one; fractional ones are lost, which is the aim.
import type { Budget } from "../../core/budget";
import { gcd } from "../../core/gcd";
import { sparseFromEntries } from "../../core/sparse-matrix";
import { hasCrossedLimits } from "../../lp/sparse/model";
import { CRUMBS, Domain } from "./domain";
import { integerColumns, locksOf, type MipModel, type Stage } from "./model";

const MOST_ROUNDS = 8;
const PROBING_WORK = 2e6;
const ROUNDING = 1e-13;

/** A row over the columns that are left. */
export interface Row {
  index: number[];
  value: number[];
  lower: number;
  upper: number;
}

/** A variable that no row and no cost wants higher goes to its lower bound, and the reverse. */
function fixUnopposed(domain: Domain): void {
  const { model, lower, upper } = domain;
  const { down, up } = locksOf(model);
  model.cost.forEach((cost, j) => {
    if (cost >= 0 && down[j] === 0 && lower[j] > -Infinity) domain.narrow(j, lower[j], lower[j]);
    else if (cost <= 0 && up[j] === 0 && upper[j] < Infinity) domain.narrow(j, upper[j], upper[j]);
  });
}

/** Tries each two-valued variable both ways. If one way fails, the other is forced. */
function probe(domain: Domain): boolean {
  const { lower, upper } = domain;
  for (const j of integerColumns(domain.model)) {
    for (let way = 0; way < 2 && upper[j] - lower[j] === 1; way++) {
      if (domain.work > PROBING_WORK) return true;
      const [tried, other, mark] = [lower[j] + way, upper[j] - way, domain.mark];
      const isPossible = domain.narrow(j, tried, tried) && domain.propagate();
      domain.undo(mark);
      if (!isPossible && !(domain.narrow(j, other, other) && domain.propagate())) return false;
    }
  }
  return true;
}

/** Whole terms add up to a multiple of their common divisor. */
function roundLimits(row: Row, { integer }: MipModel, tolerance: number): void {
  if (!row.index.every((j, k) => integer[j] && Number.isSafeInteger(row.value[k]))) return;
  const divisor = row.value.reduce(gcd, 0);
  row.value = row.value.map((value) => value / divisor);
  row.lower = Math.ceil((row.lower - tolerance) / divisor);
  row.upper = Math.floor((row.upper + tolerance) / divisor);
}

/** If the row holds whenever an integer is one step from its worst, its coefficient is too large. */
function shrinkCoefficients(row: Row, domain: Domain, sign: number, excess: number): void {
  row.index.forEach((j, k) => {
    const value = row.value[k];
    if (!domain.model.integer[j] || !(Math.abs(value) > excess * (1 + 1e-6))) return;
    row.value[k] = Math.sign(value) * excess;
  });
  const worst = row.index.reduce(
    (sum, j, k) => sum + row.value[k] * (sign * row.value[k] > 0 ? domain.upper : domain.lower)[j],
    0,
  );
  if (sign > 0) row.upper = worst - excess;
  else row.lower = worst + excess;
}

/** Row i without its fixed variables, and with no limit that cannot be reached. */
function reducedRow(domain: Domain, i: number): Row {
  const { model, lower, upper, rows } = domain;
  const row: Row = { index: [], value: [], lower: model.rowLower[i], upper: model.rowUpper[i] };
  let size = 0;
  for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
    const [j, value] = [rows.row[k], rows.value[k]];
    if (lower[j] < upper[j]) {
      row.index.push(j);
      row.value.push(value);
    } else {
      row.lower -= value * lower[j];
      row.upper -= value * lower[j];
      size += Math.abs(value * lower[j]);
    }
  }
  // The simplex method would scale the crumbs of a cancellation up until they looked like limits.
  if (Math.abs(row.lower) < CRUMBS * size) row.lower = 0;
  if (Math.abs(row.upper) < CRUMBS * size) row.upper = 0;
  const tolerance = 1e-6 + ROUNDING * size;
  if (row.index.length === 0) {
    const isMet = row.lower <= tolerance && row.upper >= -tolerance;
    return { ...row, lower: isMet ? -Infinity : 1, upper: isMet ? Infinity : 0 };
  }
  roundLimits(row, model, tolerance);
  let [least, most, largest] = [0, 0, 0];
  row.value.forEach((value, k) => {
    least += value * (value > 0 ? lower : upper)[row.index[k]];
    most += value * (value > 0 ? upper : lower)[row.index[k]];
    if (model.integer[row.index[k]]) largest = Math.max(largest, Math.abs(value));
  });
  if (least >= row.lower - ROUNDING * Math.abs(row.lower)) row.lower = -Infinity;
  if (most <= row.upper + ROUNDING * Math.abs(row.upper)) row.upper = Infinity;
  if ((row.lower === -Infinity) === (row.upper === Infinity)) return row;
  const [sign, excess] = row.upper < Infinity ? [1, most - row.upper] : [-1, row.lower - least];
  // An excess that is a small difference of large sums has too few good digits.
  const isSound = excess > 1e-5 * Math.max(1, Math.abs(sign > 0 ? most : least));
  if (isSound && largest > excess * (1 + 1e-6)) shrinkCoefficients(row, domain, sign, excess);
  return row;
}

function matrixOf(
  rows: readonly Row[],
  columnCount: number,
  place: (j: number) => number,
): Pick<MipModel, "matrix" | "rowLower" | "rowUpper"> {
  const size = rows.reduce((sum, { index }) => sum + index.length, 0);
  const [row, column, entry] = [new Int32Array(size), new Int32Array(size), new Float64Array(size)];
  let next = 0;
  rows.forEach(({ index, value }, i) => {
    for (let k = 0; k < index.length; k++, next++) {
      row[next] = i;
      column[next] = place(index[k]);
      entry[next] = value[k];
    }
  });
  return {
    matrix: sparseFromEntries(rows.length, columnCount, row, column, entry),
    rowLower: Float64Array.from(rows, ({ lower }) => lower),
    rowUpper: Float64Array.from(rows, ({ upper }) => upper),
  };
}

/** The model of a domain's free variables, or undefined if a row is seen to be impossible. */
export function withoutFixed(stage: Stage, domain: Domain): Stage | undefined {
  const { model, lower, upper } = domain;
  const rows = Array.from(model.rowLower, (_, i) => reducedRow(domain, i)).filter(
    (row) => row.lower > -Infinity || row.upper < Infinity,
  );
  if (rows.some((row) => row.lower > row.upper)) return undefined;
  const kept: number[] = [];
  const place = new Int32Array(lower.length);
  const fixed = stage.fixed.slice();
  let { constant } = model;
  for (let j = 0; j < lower.length; j++) {
    if (lower[j] < upper[j]) place[j] = kept.push(j) - 1;
    else constant += model.cost[j] * (fixed[stage.origin[j]] = lower[j]);
  }
  const pick = (list: Float64Array): Float64Array => Float64Array.from(kept, (j) => list[j]);
  return {
    fixed,
    origin: Int32Array.from(kept, (j) => stage.origin[j]),
    model: {
      ...{ sense: "min", constant, cost: pick(model.cost), lower: pick(lower), upper: pick(upper) },
      ...matrixOf(rows, kept.length, (j) => place[j]),
      integer: Uint8Array.from(kept, (j) => model.integer[j]),
    },
  };
}

export function rowsOf({ model, rows }: Domain): Row[] {
  return Array.from(model.rowLower, (lower, i) => ({
    index: Array.from(rows.row.subarray(rows.start[i], rows.start[i + 1])),
    value: Array.from(rows.value.subarray(rows.start[i], rows.start[i + 1])),
    lower,
    upper: model.rowUpper[i],
  }));
}

/** The stage with a domain's bounds and some more rows. */
export function narrowed(stage: Stage, domain: Domain, added: readonly Row[] = []): Stage {
  const [lower, upper] = [domain.lower.slice(), domain.upper.slice()];
  const rows = added.length > 0 && matrixOf([...rowsOf(domain), ...added], lower.length, (j) => j);
  return { ...stage, model: { ...stage.model, lower, upper, ...rows } };
}

/** Undefined if the model is found to have no solution. */
export function presolve(stage: Stage, budget: Budget): Stage | undefined {
  const sizeOf = ({ model }: Stage): number => model.cost.length + model.rowLower.length;
  for (let round = 0; round < MOST_ROUNDS && !budget.outOfTime(); round++) {
    const { lower, upper, rowLower, rowUpper } = stage.model;
    if (hasCrossedLimits(lower, upper) || hasCrossedLimits(rowLower, rowUpper)) return undefined;
    const domain = new Domain(stage.model);
    if (!domain.propagate()) return undefined;
    fixUnopposed(domain);
    if (!domain.propagate() || (round === 1 && !probe(domain))) return undefined;
    if (budget.outOfTime()) break;
    const next = withoutFixed(stage, domain);
    if (!next || (round > 0 && sizeOf(next) > 0.99 * sizeOf(stage))) return next;
    stage = next;
  }
  return stage;
}
