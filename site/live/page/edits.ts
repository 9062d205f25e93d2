// The reader's edits, in localStorage. Each cell has a key of its own, so two tabs cannot undo
// one another, and the value is the cell's text. Later releases must go on reading these keys.

const prefixOf = (page: string): string => `extremal:edit:${page}#`;

/** The edited sources of a page, by the ids of their cells. */
export function readEdits(page: string): Map<string, string> {
  const prefix = prefixOf(page);
  try {
    const entries = Object.entries<string>(localStorage).filter(([key]) => key.startsWith(prefix));
    return new Map(entries.map(([key, source]) => [key.slice(prefix.length), source]));
  } catch {
    return new Map();
  }
}

/** With no source it drops the edit. False if the browser refuses to store it. */
export function writeEdit(page: string, id: string, source?: string): boolean {
  try {
    if (source === undefined) localStorage.removeItem(prefixOf(page) + id);
    else localStorage.setItem(prefixOf(page) + id, source);
    return true;
  } catch {
    return source === undefined;
  }
}
