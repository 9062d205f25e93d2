// Typed arrays for a solver's own use. Each new one costs a call to the system's allocator, which
// was half the time of a small solve. So short arrays are cut from a shared slab. Nothing is ever
// handed out twice, and a slab is collected with the last of its arrays. They must not reach a
// result, where `buffer` would show their neighbours.

const SLAB_BYTES = 1 << 16;
const LONGEST_BYTES = SLAB_BYTES / 8;

let slab = new ArrayBuffer(0);
let left = 0;

/** Where in `slab`, which it may replace, so many bytes are free. */
function reserve(bytes: number): number {
  const aligned = (bytes + 7) & ~7;
  if (aligned > left) slab = new ArrayBuffer((left = SLAB_BYTES));
  return (left -= aligned);
}

export function float64s(length: number): Float64Array {
  if (8 * length > LONGEST_BYTES) return new Float64Array(length);
  const offset = reserve(8 * length);
  return new Float64Array(slab, offset, length);
}

export function int32s(length: number): Int32Array {
  if (4 * length > LONGEST_BYTES) return new Int32Array(length);
  const offset = reserve(4 * length);
  return new Int32Array(slab, offset, length);
}

export function uint8s(length: number): Uint8Array {
  if (length > LONGEST_BYTES) return new Uint8Array(length);
  const offset = reserve(length);
  return new Uint8Array(slab, offset, length);
}

export function copyOf(values: Float64Array): Float64Array {
  const copy = float64s(values.length);
  copy.set(values);
  return copy;
}
