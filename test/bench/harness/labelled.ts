// Networks as users hold them: a list of objects whose ends are named by strings.

export const nameOf = (position: number) => `n${position}`;

export function arcObjects<Field extends string>(
  { tail, head }: { tail: Int32Array; head: Int32Array },
  fields: Record<Field, Float64Array>,
) {
  const names: string[] = [];
  const named = (position: number) => (names[position] ??= nameOf(position));
  const columns = Object.entries<Float64Array>(fields);
  return Array.from(tail, (from, k) => {
    const arc = { from: named(from), to: named(head[k]) };
    for (const [field, values] of columns) arc[field] = values[k];
    return arc as typeof arc & Record<Field, number>;
  });
}

/** What a user must write for a peer that knows only numbered nodes. */
export function numbering() {
  const numbers = new Map<string, number>();
  return (name: string) => {
    let number = numbers.get(name);
    if (number === undefined) numbers.set(name, (number = numbers.size));
    return number;
  };
}
