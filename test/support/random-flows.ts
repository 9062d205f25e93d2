import { linearProgram, type Random } from "../../kernel-lib/src";
import { expect } from "chai";
import { expectClose, expectVerified } from "./expectations";
import { solveWithHighs } from "./highs";

export interface TestArc {
  from: number;
  to: number;
  cost: number;
  capacity?: number;
  lower?: number;
  gain?: number;
  intake?: number;
}

export interface TestNetwork {
  nodes: number[];
  arcs: TestArc[];
  supply: number[];
  slack: string;
}

export const pick = <T>(random: Random, list: readonly T[]) =>
  list[random.integer(0, list.length - 1)];

/** Whole numbers, decimals, and two kinds that no power of ten makes whole. */
export const UNITS = [1, 1, 10, 7, Math.PI];

/** Small numbers, so that ties abound. Most have a feasible flow, since the supplies come from one. */
export function randomNetwork(random: Random, gains: readonly number[] = []): TestNetwork {
  const size = random.integer(1, pick(random, [4, 8, 25]));
  const [amountUnit, costUnit] = [pick(random, UNITS), pick(random, UNITS)];
  const cheapest = pick(random, [0, 0, -2, -6]);
  const supply = new Array(size).fill(0);
  const arcs = Array.from({ length: random.integer(1, 4 * size) }, () => {
    const [from, to] = [random.integer(0, size - 1), random.integer(0, size - 1)];
    const lower = random() < 0.2 ? random.integer(-2, 2) : 0;
    const flow = lower + pick(random, [0, 0, 1, 3]);
    const capacity = random() < 0.3 ? Infinity : flow + random.integer(0, 3);
    const gain = gains.length > 0 ? pick(random, gains) : 1;
    const intake = gains.length > 0 && random() < 0.1 ? pick(random, gains) : 1;
    supply[from] += intake * flow;
    supply[to] -= gain * flow;
    const cost = random.integer(cheapest, 9) / costUnit;
    const arc = { from, to, cost, lower: lower / amountUnit, capacity: capacity / amountUnit };
    return gains.length > 0 ? { ...arc, gain, intake } : arc;
  });
  for (let changes = pick(random, [0, 0, 1, 2]); changes > 0; changes--) {
    supply[random.integer(0, size - 1)] += random.integer(-3, 3);
  }
  return {
    nodes: [...supply.keys()],
    arcs,
    supply: supply.map((amount) => Number(amount.toFixed(9)) / amountUnit),
    slack: pick(random, ["supply", "demand", "none"]),
  };
}

/** The network as a linear program, written from the definition. */
function asProgram({ arcs, supply, slack }: TestNetwork) {
  return linearProgram({
    sense: "min",
    variables: arcs.keys(),
    objective: arcs.map(({ cost }) => cost),
    constraints: supply.map((own, node) => {
      const loose = (slack === "supply" && own > 0) || (slack === "demand" && own < 0);
      const terms = arcs.map(
        ({ from, to, gain = 1, intake = 1 }) =>
          (from === node ? intake : 0) - (to === node ? gain : 0),
      );
      return {
        terms,
        atLeast: loose ? Math.min(own, 0) : own,
        atMost: loose ? Math.max(own, 0) : own,
      };
    }),
    bounds: arcs.map(
      ({ lower = 0, capacity = Infinity }, k) => [k, { atLeast: lower, atMost: capacity }] as const,
    ),
  });
}

export async function expectSameAsHighs(network: TestNetwork, result, sign = 1) {
  const expected = await solveWithHighs(asProgram(network));
  expect(result.status, JSON.stringify(network)).to.equal(expected.status);
  if (expected.status === "optimal") expectClose(sign * result.objective, expected.objective);
  expectVerified(result);
}
