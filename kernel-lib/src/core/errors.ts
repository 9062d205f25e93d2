/** Where in a text the trouble lies. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/**
 * The one error that the library throws, always for bad input. An infeasible or unbounded problem
 * is an answer, not an error.
 *
 * @example
 * try { linearProgram("maximize 3 x +") } catch (error) { error instanceof ExtremalError } // true
 */
export class ExtremalError extends Error {
  override readonly name: string = "ExtremalError";
  /** The message without its place. */
  readonly reason: string;
  readonly place: Place;

  constructor(reason: string, place: Place = {}) {
    const parts = [
      place.file,
      place.line === undefined ? undefined : `line ${place.line}`,
      place.column === undefined ? undefined : `column ${place.column}`,
    ].filter((part) => part !== undefined);
    super(parts.length > 0 ? `${parts.join(", ")}: ${reason}` : reason);
    this.reason = reason;
    this.place = place;
  }
}

const LONGEST_QUOTE = 60;
const LONGEST_LIST = 12;

/** A value as an error message should show it: short, and with "1" unlike 1. */
export function quote(value: unknown): string {
  if (typeof value === "string") {
    const cut = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
    return JSON.stringify(cut);
  }
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  if (typeof value === "object" && value !== null) return "an object";
  return String(value);
}

export function quoteList(values: readonly unknown[]): string {
  const shown = values.slice(0, LONGEST_LIST).map(quote).join(", ");
  const rest = values.length - LONGEST_LIST;
  return rest > 0 ? `${shown} and ${rest} more` : shown;
}
