// The program that Jupyter starts: node launcher.js CONNECTION_FILE
import { showLastExpression } from "../show";
import { startTslab } from "./tslab";
import { followParent } from "./watchdog";

/** Node puts the compiled line above a cell's error, and the kernel's own calls below it. */
function withoutKernelFrames(error: Error): string {
  const frames = (error.stack ?? "").split("\n").filter((line) => /^\s+at /.test(line));
  const end = frames.findIndex((frame) => frame.includes("node:vm"));
  const cause = error.cause === undefined ? [] : [`Caused by: ${error.cause}`];
  return [String(error), ...(end < 0 ? frames : frames.slice(0, end)), ...cause].join("\n");
}

function printError(error: unknown, ...rest: unknown[]): void {
  const { name, message, code } = Object(error) as NodeJS.ErrnoException;
  if (code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") {
    console.error("Interrupted. What earlier cells defined is kept.");
  } else if (name === "ExtremalError") console.error(`${name}: ${message}`);
  else if (error instanceof Error) console.error(withoutKernelFrames(error));
  else console.error(error, ...rest);
}

followParent();
startTslab(process.argv[2], { log: showLastExpression, error: printError }).then(
  () => {
    process.on("uncaughtException", printError);
    process.on("unhandledRejection", (reason) => printError(reason));
  },
  (error: Error) => {
    console.error(`The kernel could not start: ${error.message}`);
    process.exit(1);
  },
);
