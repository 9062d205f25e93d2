import { InvalidArgumentError } from "commander";

/** Exit codes. */
export const FAILED = 1;
export const BAD_INPUT = 2;

export function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0) return seconds;
  throw new InvalidArgumentError("Give a number of seconds above 0.");
}

export function parseLength(text: string): number {
  if (/^(?:\d+\.?\d*|\.\d+)$/.test(text) && text.replace(/^[0.]+|\./g, "").length <= 14)
    return Number(text);
  throw new InvalidArgumentError("Give a number such as 6000 or 2.4, in the unit of the file.");
}
