/** OR-Library's layout for warehouse location, read as uncapacitated: a cost is for a whole demand. */
export function readUncapacitated(text: string) {
  const [sites, customers, ...rest] = text.trim().split(/\s+/).map(Number);
  const plants = Array.from({ length: sites }, (_, i) => rest[2 * i + 1]);
  const cost = plants.map((_, i) =>
    Array.from({ length: customers }, (_, j) => rest[2 * sites + j * (sites + 1) + 1 + i]),
  );
  return { plants, cost };
}
