import { IndexSet } from "../../core/index-set";
import { onlyKeys } from "../../core/input";
import { LIMITS } from "../../core/limits";
import { quote } from "../../core/errors";
import type { MaxFlowProblem } from "../../flow/max-flow/problem";
import { decodeText, type FileContent, type ReadOptions } from "../text/decode";
import { DimacsRecords } from "./records";

const SHAPES = { n: "NODE s|t", a: "FROM TO CAPACITY" };
const ENDS = new Map([
  ["s", "source"],
  ["t", "sink"],
]);

/**
 * Reads a DIMACS maximum-flow file, in time linear in its size. Nodes are labelled from 1 and arcs
 * from 0. A capacity may be decimal, or "inf".
 *
 * @example
 * maxFlow(readDimacsMax("p max 2 1\nn 1 s\nn 2 t\na 1 2 5")).objective; // 5
 */
export function readDimacsMax(content: FileContent, options: ReadOptions = {}): MaxFlowProblem {
  onlyKeys(options, ["encoding"], "the options of readDimacsMax");
  const records: DimacsRecords = new DimacsRecords(decodeText(content, options), "max", SHAPES);
  const { nodeCount, arcCount } = records;
  const [tail, head] = [0, 0].map(() => new Int32Array(arcCount));
  const capacity = new Float64Array(arcCount);
  const ends = new Map<string, number>();
  for (let letter = records.next(); letter !== undefined; letter = records.next()) {
    if (letter === "n") {
      const [node, end] = [records.node(1), ENDS.get(records.word(2).toLowerCase())];
      if (end === undefined) records.fail(`expected s or t, but found ${quote(records.word(2))}`);
      if (ends.has(end)) records.fail(`this is a second ${end}; join several to one new node`);
      if ([...ends.values()].includes(node)) records.fail("the source and the sink must differ");
      ends.set(end, node);
      continue;
    }
    const k = records.arc;
    tail[k] = records.node(1);
    head[k] = records.node(2);
    capacity[k] = records.limit(3);
    if (capacity[k] < 0 || (capacity[k] > LIMITS.flowNumber && capacity[k] < Infinity)) {
      records.fail(
        `the capacity is ${capacity[k]}; it must be from 0 to ${LIMITS.flowNumber}, or inf`,
      );
    }
  }
  const [sourceAt, sinkAt] = [...ENDS].map(
    ([letter, end]) =>
      ends.get(end) ?? records.fail(`the file names no ${end}; add "n NODE ${letter}"`),
  );
  const [nodes, arcs] = [IndexSet.range(nodeCount, 1), IndexSet.range(arcCount)];
  return {
    kind: "max-flow-problem",
    nodes,
    arcs,
    tail,
    head,
    capacity,
    sourceAt,
    sinkAt,
    directed: true,
  };
}
