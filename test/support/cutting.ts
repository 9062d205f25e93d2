const numbersOf = (file: Buffer) => file.toString().trim().split(/\s+/).map(Number);

/** BPPLIB: the number of items, the capacity, and the sizes. */
export function readBinPacking(file: Buffer) {
  const [, stock, ...lengths] = numbersOf(file);
  return { stock, pieces: lengths.map((length) => ({ length })) };
}

/** OR-Library's gcut: the number of pieces, the sheet, and each piece's length, width and value. */
export function readGcut(file: Buffer) {
  const [count, length, width, ...rest] = numbersOf(file);
  const pieces = Array.from({ length: count }, (_, j) => ({
    length: rest[3 * j],
    width: rest[3 * j + 1],
    price: rest[3 * j + 2],
  }));
  return { sheet: { length, width }, pieces };
}

/** Every list of counts up to `most`. */
export function countsUpTo(most: number[]): number[][] {
  return most.reduce<number[][]>(
    (lists, limit) =>
      lists.flatMap((list) => Array.from({ length: limit + 1 }, (_, k) => [...list, k])),
    [[]],
  );
}

/** The fewest bars or sheets for a demand, by trying every pattern on every remainder. */
export function fewestUnits(demand: number[], fits: (counts: number[]) => boolean) {
  const patterns = countsUpTo(demand).slice(1).filter(fits);
  const known = new Map<string, number>();
  const fewest = (left: number[]): number => {
    const first = left.findIndex(Boolean);
    if (first < 0) return 0;
    if (!known.has(String(left))) {
      const usable = patterns.filter(
        (counts) => counts[first] > 0 && counts.every((x, j) => x <= left[j]),
      );
      const options = usable.map((counts) => 1 + fewest(left.map((x, j) => x - counts[j])));
      known.set(String(left), Math.min(...options));
    }
    return known.get(String(left))!;
  };
  return fewest(demand);
}
