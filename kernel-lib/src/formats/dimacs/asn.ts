import { IndexSet } from "../../core/index-set";
import { onlyKeys } from "../../core/input";
import type { AssignmentProblem } from "../../flow/assignment/problem";
import { splitEnds } from "../../flow/matching/input";
import { decodeText, type FileContent, type ReadOptions } from "../text/decode";
import { DimacsRecords } from "./records";

const SHAPES = { n: "NODE", a: "FROM TO COST" };

/**
 * Reads a DIMACS assignment file, in time linear in its size. The nodes of its "n" lines are the rows
 * and all others the columns, under their numbers in the file. A pair with no arc is forbidden.
 *
 * @example
 * solveAssignment(readDimacsAsn("p asn 3 2\nn 1\na 1 2 7\na 1 3 4")).matches.get(1); // 3
 */
export function readDimacsAsn(content: FileContent, options: ReadOptions = {}): AssignmentProblem {
  onlyKeys(options, ["encoding"], "the options of readDimacsAsn");
  const records = new DimacsRecords(decodeText(content, options), "asn", SHAPES);
  const { nodeCount, arcCount } = records;
  const [tail, head] = [0, 0].map(() => new Int32Array(arcCount));
  const costs = new Float64Array(arcCount);
  const isRow = new Uint8Array(nodeCount);
  for (let letter = records.next(); letter !== undefined; letter = records.next()) {
    if (letter === "n") {
      if (records.arc >= 0) records.fail('every "n" line must come before the arcs');
      if (isRow[records.node(1)]++) records.fail(`node ${records.word(1)} is listed twice`);
      continue;
    }
    const k = records.arc;
    tail[k] = records.node(1);
    head[k] = records.node(2);
    costs[k] = records.number(3);
    if (!isRow[tail[k]] || isRow[head[k]]) {
      records.fail('an arc must lead from a node of an "n" line to a node that has none');
    }
  }
  const nodes = IndexSet.range(nodeCount, 1);
  const [rows, columns] = [1, 0].map(
    (side) => new IndexSet(nodes.labels.filter((_, node) => isRow[node] === side)),
  );
  const { start, neighbour, order } = splitEnds(
    { nodes, arcs: IndexSet.range(arcCount), tail, head },
    rows,
    columns,
  );
  const cost = Float64Array.from(order, (k) => costs[k]);
  return { kind: "assignment-problem", rows, columns, cost, pairs: { start, neighbour } };
}
