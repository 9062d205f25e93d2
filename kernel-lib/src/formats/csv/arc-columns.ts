// Which rows of an arc list are arcs, and which columns hold their ends and weights.
import { ExtremalError, quote, quoteList } from "../../core/errors";
import { isNumber } from "../text/numbers";
import { hasHeader, heading } from "./headings";
import type { CsvRow, CsvTable } from "./table";

function endHeading(words: string, numbered: string): RegExp {
  const noun = "(?:node|vertex|city|id)";
  return heading(`(?:${words})(?:[ _-]?${noun})?|(?:${noun}|end|узел|вершина)[ _]?(?:${numbered})`);
}

const FROM = endHeading("from|source|src|tail|origin|start|u|i|откуда|из|от|начало", "1|a|from");
const TO = endHeading("to|target|dst|dest|destination|head|sink|end|v|j|куда|в|до|конец", "2|b|to");
const UNIT = "(?:[ _,]+[a-zа-я]{1,7})?";
const ROLES = {
  length: heading(
    `(?:weight|length|len|distance|dist|cost|price|(?:travel[ _])?time|duration|вес|длина|расстояние|стоимость|время)${UNIT}|w|km|miles|minutes|км`,
  ),
  capacity: heading(`(?:capacity|cap|bandwidth|пропускная способность)${UNIT}`),
};
/** Columns of numbers that are never weights. */
const NO_WEIGHT = heading(
  "|(?:(?:arc|edge)[ _]?)?(?:id|no\\.?|#|№)|arc|edge|key|index|name|label|(?:un)?directed|(?:one|two)[ _-]?way|bidirectional",
);

export interface WeightChoice {
  /** What the weights are wanted for. */
  readonly role: keyof typeof ROLES | "none";
  /** The heading that the user named. */
  readonly weight?: string;
}

export interface ArcColumns {
  readonly header?: CsvRow;
  readonly rows: readonly CsvRow[];
  readonly from: number;
  readonly to: number;
  /** −1 if there are no weights. */
  readonly weight: number;
}

function endsIn(cells: readonly string[]): number[] {
  return [FROM, TO].map((end) => cells.findIndex((cell) => end.test(cell)));
}

function namesEnds(cells: readonly string[]): boolean {
  return !endsIn(cells).includes(-1) && !cells.some(isNumber);
}

/** Whether a text has the header of an arc list whose numbers suit this role. */
export function looksLikeArcList(head: string, role: keyof typeof ROLES): boolean {
  return hasHeader(head, (cells) => {
    if (!namesEnds(cells)) return false;
    const has = (pattern: RegExp): boolean => cells.some((cell) => pattern.test(cell));
    return has(ROLES[role]) || (role === "length" && !has(ROLES.capacity));
  });
}

/** Whether the first row holds headings that we do not know, or else is an arc like the rest. */
function isOtherHeader([top, ...rest]: readonly CsvRow[]): boolean {
  const [from, to, ...others] = top.cells;
  if (rest.length === 0 || top.cells.some(isNumber)) return false;
  if (others.some((cell) => ROLES.length.test(cell) || ROLES.capacity.test(cell))) return true;
  if (others.length === 0) return rest.every(({ cells }) => cells.every(isNumber));
  const isMet = rest.some(({ cells }) => cells.includes(from) || cells.includes(to));
  return (
    !isMet &&
    others.every((cell) => /^\p{L}\D+$/u.test(cell) && !/^(?:n\/?a|inf\w*|nan)$/i.test(cell))
  );
}

function findRows(table: CsvTable): Omit<ArcColumns, "weight"> {
  const found = table.fromHeader(namesEnds);
  if (found) {
    const { header, body } = found;
    const [from, to] = endsIn(header.cells);
    // With nothing but "u,v" to go by, that may be an arc between two nodes of those names.
    const isArc =
      header.cells.length === 2 &&
      header.cells.some((name) =>
        table.rows.some((row) => row !== header && row.cells.includes(name)),
      );
    if (!isArc) return { header, rows: body, from, to };
  }
  const first = table.rows.findIndex(({ cells }) => cells.length > 1);
  if (first < 0) throw new ExtremalError("the file has no arcs; write each as from,to,weight");
  const rows = table.rows.slice(first);
  const isHeading = (cell: string): boolean =>
    cell.length > 1 && [FROM, TO, ROLES.length, ROLES.capacity].some((each) => each.test(cell));
  const lacksEnd = rows[0].cells.every(isHeading) && endsIn(rows[0].cells).includes(-1);
  if (rows[0].cells.length > 3 || lacksEnd) {
    table.fail('for these columns, a header must name "from" and "to"', rows[0]);
  }
  if (isOtherHeader(rows)) return { header: rows[0], rows: rows.slice(1), from: 0, to: 1 };
  return { rows, from: 0, to: 1 };
}

function weightColumn(
  table: CsvTable,
  { header, rows, from, to }: Omit<ArcColumns, "weight">,
  { role, weight }: WeightChoice,
): number {
  if (header === undefined) {
    if (weight !== undefined) table.fail(`there is no header to find ${quote(weight)} in`, rows[0]);
    return role !== "none" && rows.some(({ cells }) => cells.length > 2) ? 2 : -1;
  }
  const titles = header.cells;
  const others = [...titles.keys()].filter((j) => j !== from && j !== to);
  const listed = (columns: number[]): string => quoteList(columns.map((j) => titles[j]));
  let fitting: number[] = [];
  if (weight !== undefined) {
    fitting = others.filter((j) => titles[j].toLowerCase() === weight.toLowerCase());
    if (fitting.length === 0)
      table.fail(
        `no column of weights is headed ${quote(weight)}; there are ${quoteList(titles)}`,
        header,
      );
  } else if (role !== "none") {
    const isWeight = (j: number): boolean =>
      ROLES.length.test(titles[j]) ||
      ROLES.capacity.test(titles[j]) ||
      (!NO_WEIGHT.test(titles[j]) && rows.some(({ cells }) => /^\W?\d/.test(cells[j] ?? "")));
    fitting = others.filter((j) => ROLES[role].test(titles[j]));
    if (fitting.length === 0) fitting = others.filter(isWeight);
  }
  if (fitting.length > 1) {
    table.fail(
      `the weights could be any of ${listed(fitting)}; name one as the weight, by --weight`,
      header,
    );
  }
  return fitting[0] ?? -1;
}

export function findArcColumns(table: CsvTable, choice: WeightChoice): ArcColumns {
  const found = findRows(table);
  const { header, rows } = found;
  if (header && rows.length === 0) table.fail("no arc follows the header", header);
  const width = header?.cells.length ?? 3;
  const long = rows.find(({ cells }) => cells.length > width);
  if (long) {
    table.fail(`the row has ${long.cells.length} cells, and there are ${width} columns`, long);
  }
  const weight = weightColumn(table, found, choice);
  if (weight < 0 && choice.role !== "none") table.notes.push("No weights are given, so each is 1.");
  else if (header && weight >= 0 && header.cells.length > 3)
    table.notes.push(`The weights are those of the column ${quote(header.cells[weight])}.`);
  return { ...found, weight };
}
