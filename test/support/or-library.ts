// Readers for the one-off layouts of OR-Library and of Pisinger's knapsacks.
import { gunzipSync } from "node:zlib";

function numbersIn(file: Buffer) {
  const text = (file[0] === 0x1f ? gunzipSync(file) : file).toString();
  const numbers = text.trim().split(/\s+/).map(Number);
  let next = 0;
  return (count: number) => numbers.slice(next, (next += count));
}

const times = <T>(count: number, make: (k: number) => T) =>
  Array.from({ length: count }, (_, k) => make(k));

export function readKnapsackFile(file: Buffer) {
  const take = numbersIn(file);
  const [items, capacity] = take(2);
  const pairs = times(items, () => take(2));
  return {
    value: pairs.map(([value]) => value),
    weight: pairs.map(([, weight]) => weight),
    capacity,
  };
}

export function readMknap1(file: Buffer) {
  const take = numbersIn(file);
  return times(take(1)[0], () => {
    const [items, resources] = take(3);
    return {
      value: take(items),
      weight: times(resources, () => take(items)),
      capacity: take(resources),
    };
  });
}

/** One problem of mknap2, where each follows its name and a line of plus signs. */
export function readMknap2(file: Buffer, name: string) {
  const [, numbers] = new RegExp(`problem ${name}\\.DAT\\s+\\++([^+]*)`).exec(String(file))!;
  const take = numbersIn(Buffer.from(numbers));
  const [resources, items] = take(2);
  return {
    value: take(items),
    capacity: take(resources),
    weight: times(resources, () => take(items)),
  };
}

export function readCoverFile(file: Buffer) {
  const take = numbersIn(file);
  const [rows, columns] = take(2);
  const [cost, sets] = [take(columns), times(columns, (): number[] => [])];
  for (let row = 1; row <= rows; row++)
    for (const column of take(take(1)[0])) sets[column - 1].push(row);
  return { sets, cost, elements: times(rows, (k) => k + 1) };
}

export function readPartitionFile(file: Buffer) {
  const take = numbersIn(file);
  const [rows, columns] = take(2);
  const entries = times(columns, () => ({ cost: take(1)[0], members: take(take(1)[0]) }));
  return {
    sets: entries.map(({ members }) => members),
    cost: entries.map(({ cost }) => cost),
    elements: times(rows, (k) => k + 1),
  };
}
