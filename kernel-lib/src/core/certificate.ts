// What checkers share for reading a certificate, which may have been spoiled in any way.
import { quote } from "./errors";
import type { IndexSet } from "./index-set";
import type { Vector } from "./vector";
import { check, verdict, type Check, type Verdict } from "./verdict";

/** A certificate that is missing or unreadable. */
export class Malformed extends Error {}

export function aligned(vector: Vector<number>, index: IndexSet, field: string): Float64Array {
  const inOrder = vector?.index === index ? vector.toArray() : undefined;
  const values = new Float64Array(index.size);
  index.labels.forEach((label, i) => {
    const value = inOrder ? inOrder[i] : vector?.has(label) ? vector.get(label) : undefined;
    if (value !== undefined && Number.isFinite(value)) values[i] = value;
    else throw new Malformed(`${field} has no finite entry for ${quote(label)}.`);
  });
  return values;
}

export function verdictOf(claim: string, checks: () => Check[]): Verdict {
  try {
    return verdict(claim, checks());
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    return verdict(claim, [check("certificate", error.message, "")]);
  }
}

/** The first fault among `count` things. */
export function firstFault(
  count: number,
  faultAt: (k: number) => string | undefined | false,
): string | undefined {
  for (let k = 0; k < count; k++) {
    const fault = faultAt(k);
    if (fault) return fault;
  }
  return undefined;
}
