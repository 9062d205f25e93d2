import { InvalidArgumentError } from "commander";

/** Exit codes. */
export const FAILED = 1;
export const BAD_INPUT = 2;

export function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0) return seconds;
  throw new InvalidArgumentError("Give a number of seconds above 0.");
}
