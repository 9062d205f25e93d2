import { Option, type Command } from "commander";
import type { ReadProblemOptions } from "../formats/kinds/choose";
import { PROBLEM_KINDS } from "../formats/kinds/table";
import { MPS_LAYOUTS } from "../formats/mps/layout";
import { readBytes } from "../node/read-bytes";
import { toText } from "../show";
import { answerAsJson, solveFile, type FileAnswer } from "../solve-file";
import { parseLength, parseSeconds } from "./arguments";
import { progressLine } from "./solve-progress";

interface Flags extends ReadProblemOptions {
  readonly maximize?: boolean;
  readonly source?: string;
  readonly target?: string;
  readonly stock?: number;
  readonly kerf?: number;
  readonly timeLimit?: number;
  readonly json?: boolean;
}

function answerAsText({ notes, result, verdict }: FileAnswer): string {
  const time = `Solving took ${result.stats.seconds.toFixed(3)} s.`;
  return [...notes, toText(result), toText(verdict), time].join("\n\n");
}

function solve(file: string, { json, ...options }: Flags): void {
  const onProgress = progressLine(process.stderr);
  const answer = solveFile(readBytes(file), file, { ...options, onProgress });
  console.log(json ? answerAsJson(answer) : answerAsText(answer));
}

export function addSolveCommand(program: Command): void {
  const kinds = PROBLEM_KINDS.map(({ name }) => name);
  const endings = PROBLEM_KINDS.flatMap(({ formats }) => formats.flatMap((each) => each.endings));
  program
    .command("solve")
    .description("solve the problem in a file, and verify the answer")
    .argument("<file>", `${[...new Set(endings)].join(", ")}; gzipped or not`)
    .addOption(
      new Option("--problem <kind>", "what to solve; by default the file decides").choices(kinds),
    )
    .option("--maximize", "maximise, whatever the file says")
    .option("--source <node>", "for shortest paths, the node at which they start")
    .option("--target <node>", "for shortest paths, the node whose path is wanted")
    .option("--stock <length>", "for cutting, the length of a bar", parseLength)
    .option("--kerf <length>", "for cutting, what the saw takes between two pieces", parseLength)
    .option("--time-limit <seconds>", "stop solving after this long", parseSeconds)
    .option("--json", "print one JSON object, with the whole solution")
    .option("--encoding <name>", "the file's code page, such as windows-1251, if it is not Unicode")
    .addOption(
      new Option("--layout <layout>", "for an MPS file that reads both ways").choices(MPS_LAYOUTS),
    )
    .action(solve);
}
