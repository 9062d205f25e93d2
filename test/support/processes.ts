// Decision processes of any size, of kinds that are hard in different ways.
import { seededRandom } from "../../kernel-lib/src/core/random";

const range = (count: number) => Array.from({ length: count }, (_, i) => i);

/** Each action leads to a few states anywhere, so the chain mixes fast and elimination fills in. */
export function randomProcess(size: number, actions = 4, successors = 5, seed = 1960) {
  const random = seededRandom(seed);
  const action = () => {
    const weights = range(successors).map(() => random() + 0.01);
    const total = weights.reduce((sum, weight) => sum + weight);
    const to = weights.map((weight) => [random.integer(0, size - 1), weight / total] as const);
    return { reward: random(), to };
  };
  return { states: range(size), actions: () => range(actions).map(action) };
}

/** A queue with four speeds of service, of which the slowest falls behind. */
export function queueProcess(size: number) {
  const actions = (waiting: number) =>
    [0.3, 0.4, 0.45, 0.6].map((service) => ({
      cost: waiting / 100 + 40 * service ** 2,
      to: [
        [Math.min(size - 1, waiting + 1), 0.4],
        [Math.max(0, waiting - 1), service],
        [waiting, 0.6 - service],
      ] as const,
    }));
  return { states: range(size), actions };
}

/** A slippery floor of uneven cost, with a goal in the middle. */
export function gridProcess(side: number, slip = 0.1, roughness = 1) {
  const random = seededRandom(1957);
  const goal = (side >> 1) * (side + 1);
  const moves = [
    [0, 1],
    [1, 0],
    [0, -1],
    [-1, 0],
  ];
  const inside = (place: number) => Math.min(side - 1, Math.max(0, place));
  const actions = (cell: number) => {
    if (cell === goal) return [{ cost: 0, to: goal }];
    const after = ([dx, dy]: number[]) =>
      inside((cell % side) + dx) + side * inside(Math.floor(cell / side) + dy);
    const cost = 1 + roughness * random();
    return moves.map((move, k) => ({
      cost,
      to: [
        [after(move), 1 - 2 * slip],
        [after(moves[(k + 1) % 4]), slip],
        [after(moves[(k + 3) % 4]), slip],
      ] as const,
    }));
  };
  return { states: range(side * side), actions };
}

/** One long cycle, on which an action goes one to four places on. */
export function cycleProcess(size: number) {
  const random = seededRandom(1962);
  const actions = (place: number) =>
    range(4).map((k) => ({ reward: random(), to: (place + k + 1) % size }));
  return { states: range(size), actions };
}

/** A small prize at the near end, and a large one far upstream: news of it must cross every state. */
export function corridorProcess(size: number) {
  const actions = (place: number) => {
    const [back, on] = [Math.max(0, place - 1), Math.min(size - 1, place + 1)];
    return {
      drift: { reward: place === 0 ? 0.01 : 0, to: back },
      swim: {
        reward: place === size - 1 ? 1 : 0,
        to: [
          [on, 0.35],
          [place, 0.6],
          [back, 0.05],
        ] as const,
      },
    };
  };
  return { states: range(size), actions };
}
