import { LIMITS } from "../core/limits";

/** A model in a file states no size, so it is measured as it grows. */
export function sizeComplaint(names: number, entries: number): string | undefined {
  if (names <= LIMITS.fileNames && entries <= LIMITS.fileEntries) return undefined;
  const [limit, what] =
    names > LIMITS.fileNames
      ? [LIMITS.fileNames, "variables and constraints"]
      : [LIMITS.fileEntries, "coefficients"];
  return `the model has more than ${limit.toLocaleString("en-US")} ${what}, which is the limit`;
}
