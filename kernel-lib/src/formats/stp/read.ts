// SteinLib's STP format: named sections of keyword lines, each closed by END.
import { quote } from "../../core/errors";
import { onlyKeys } from "../../core/input";
import { LIMITS } from "../../core/limits";
import { Graph } from "../../graph/problem";
import { steinerProblem, type SteinerProblem } from "../../search/steiner/problem";
import { decodeText, type FileContent, type ReadOptions } from "../text/decode";
import { Lines, wordsOf } from "../text/lines";
import { NumberReader } from "../text/numbers";

/** The lines of the sections that matter, with the fields that follow each keyword. */
const SHAPES = new Map([
  ["graph", ["Nodes COUNT", "Edges COUNT", "E NODE NODE WEIGHT"]],
  ["terminals", ["Terminals COUNT", "T NODE"]],
]);
/** These do not change the problem. Any other section belongs to a variant of it. */
const SKIPPED = ["comment", "comments", "coordinates", "tree decomposition"];

/** The words of each line of the sections in `SHAPES`, with the keyword in lower case. */
function* recordsOf(lines: Lines): Generator<string[]> {
  let section: string | undefined;
  let isAtTop = true;
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    const words = wordsOf(line.toLowerCase());
    if (section === undefined) {
      // What stands above the first section is a title.
      if (words[0] !== "section" && isAtTop) continue;
      isAtTop = false;
      if (words[0] !== "section")
        lines.fail(`expected "SECTION NAME", but found ${quote(line.trim())}`);
      section = words.slice(1).join(" ");
      if (!SHAPES.has(section) && !SKIPPED.includes(section)) {
        lines.fail(
          `the section ${quote(section)} is not part of the plain Steiner problem, which is the one solved`,
        );
      }
    } else if (words[0] === "end") section = undefined;
    else if (SHAPES.has(section)) {
      const shapes = SHAPES.get(section) as string[];
      const fits = (shape: string[]): boolean =>
        shape[0] === words[0] && shape.length === words.length;
      if (!shapes.some((shape) => fits(shape.toLowerCase().split(" ")))) {
        lines.fail(
          `expected ${shapes.map((shape) => `"${shape}"`).join(" or ")}, but found ${quote(line.trim())}`,
        );
      }
      yield words;
    }
  }
  if (section !== undefined)
    lines.fail(`the section ${quote(section)} has no END; the file may be cut off`);
}

/**
 * Reads an undirected Steiner problem in the STP format, in time linear in its size. Nodes are
 * labelled from 1, and edges from 0.
 *
 * @example
 * readStp("SECTION Graph\nNodes 2\nEdges 1\nE 1 2 5\nEND\nSECTION Terminals\nTerminals 1\nT 1\nEND");
 */
export function readStp(content: FileContent, options: ReadOptions = {}): SteinerProblem {
  onlyKeys(options, ["encoding"], "the options of readStp");
  const withoutComment = (line: string): string =>
    /^\s*(?:#|(?:33d32945|eof|name|creator|remark|problem|date)\b)/i.test(line) ? "" : line;
  const lines: Lines = new Lines(decodeText(content, options), withoutComment);
  const numbers = new NumberReader((reason) => lines.fail(reason));
  const counts = new Map<string, number>();
  const [tail, head, weight, terminals]: number[][] = [[], [], [], []];
  const node = (word: string): number => {
    const count =
      counts.get("nodes") ?? lines.fail('the line "Nodes COUNT" must come before this one');
    if (/^\d+$/.test(word) && Number(word) >= 1 && Number(word) <= count) return Number(word);
    return lines.fail(`there is no node ${quote(word)}; they run from 1 to ${count}`);
  };
  for (const [keyword, ...fields] of recordsOf(lines)) {
    if (keyword === "t") terminals.push(node(fields[0]));
    else if (keyword === "e") {
      tail.push(node(fields[0]) - 1);
      head.push(node(fields[1]) - 1);
      weight.push(numbers.unrounded(fields[2]));
      if (weight[weight.length - 1] < 0)
        lines.fail(`the weight is ${fields[2]}; it must not be negative`);
    } else {
      if (counts.has(keyword))
        lines.fail(`the number of ${keyword} is given twice; a file holds one problem`);
      if (!/^\d+$/.test(fields[0]))
        lines.fail(`the number of ${keyword} is ${quote(fields[0])}; it must be whole`);
      counts.set(keyword, Number(fields[0]));
      if (keyword === "nodes" && Number(fields[0]) > LIMITS.fileNodes) {
        lines.fail(
          `the header claims ${fields[0]} nodes, and the limit is ${LIMITS.fileNodes.toLocaleString("en-US")}`,
        );
      }
    }
  }
  const claimed = (noun: string): number =>
    counts.get(noun) ??
    lines.fail(`the file does not give the number of ${noun}; it may be cut off`);
  const nodes = claimed("nodes");
  for (const [noun, { length }] of Object.entries({ edges: tail, terminals })) {
    if (claimed(noun) !== length)
      lines.fail(`the file claims ${claimed(noun)} ${noun}, but lists ${length}`);
  }
  const ends = { tail: Int32Array.from(tail), head: Int32Array.from(head) };
  const graph = new Graph({ nodes, ...ends, weight: Float64Array.from(weight), directed: false });
  return steinerProblem({ graph, terminals });
}
