// How the columns of a table are known by their headings.

const HEAD_LENGTH = 100_000;
const HEAD_ROWS = 50;

export const TOTAL = /^(?:totals?|sum|итого|всего)$/i;

/** One of the words, perhaps with "total" before it and a unit in brackets after it. */
export function heading(words: string): RegExp {
  return new RegExp(`^(?:total )?(?:${words})\\s*(?:[(\\[].*[)\\]])?:?$`, "i");
}

/** Whether one of the first lines of a text is a header, whatever its delimiter. */
export function hasHeader(head: string, isHeader: (cells: readonly string[]) => boolean): boolean {
  return head
    .slice(0, HEAD_LENGTH)
    .split("\n", HEAD_ROWS)
    .some((line) => isHeader(line.split(/[,;\t|]/).map((x) => x.replaceAll('"', "").trim())));
}
