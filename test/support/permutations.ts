export function permutations<T>(items: readonly T[]): T[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, k) =>
    permutations(items.toSpliced(k, 1)).map((rest) => [item, ...rest]),
  );
}
