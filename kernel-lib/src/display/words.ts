import { shorten, write, type Content } from "./text";

const MOST_LISTED = 12;

/** "a, b, c", with a count in place of the rest of a long list. */
export function listInWords(items: readonly Content[]): string {
  const shown = items.slice(0, MOST_LISTED).map((item) => shorten(write(item), 32));
  const rest = items.length - shown.length;
  return shown.join(", ") + (rest > 0 ? ` and ${rest.toLocaleString("en-US")} more` : "");
}
