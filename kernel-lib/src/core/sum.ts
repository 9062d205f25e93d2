/** What floating point drops from a + b, exactly. */
export function droppedFromSum(a: number, b: number): number {
  const sum = a + b;
  return Math.abs(a) >= Math.abs(b) ? a - sum + b : b - sum + a;
}

/** Just over half a unit in the last place: enough to reach the next number, and no further. */
const NUDGE = (Number.EPSILON / 2) * (1 + Number.EPSILON);

/** a + b rounded upwards, so never less than the true sum. */
export function sumRoundedUp(a: number, b: number): number {
  const sum = a + b;
  return droppedFromSum(a, b) > 0 ? sum + Math.abs(sum) * NUDGE : sum;
}

/** How far a number may lie from what its author meant. A whole number is taken at its word. */
export function noiseOf(value: number): number {
  return Number.isInteger(value) ? 0 : Number.EPSILON * Math.abs(value);
}

/** A sum of finite numbers that keeps what each addition drops, so that cancelling loses nothing. */
export class Sum {
  /** The sum of the absolute values of the terms. */
  size = 0;
  /** How far the sum may be off because its terms were rounded before they came. */
  noise = 0;
  private rounded = 0;
  private dropped = 0;

  static of(terms: ArrayLike<number>): Sum {
    const sum = new Sum();
    for (let k = 0; k < terms.length; k++) sum.add(terms[k]);
    return sum;
  }

  add(term: number): void {
    this.dropped += droppedFromSum(this.rounded, term);
    this.rounded += term;
    this.size += Math.abs(term);
    this.noise += noiseOf(term);
  }

  get value(): number {
    return this.rounded + this.dropped;
  }
}
