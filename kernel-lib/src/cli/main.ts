#!/usr/bin/env node
import { readFileSync } from "node:fs";
import path from "node:path";
import { Command, CommanderError } from "commander";
import { ExtremalError } from "../core/errors";
import { BAD_INPUT } from "./arguments";
import { addNotebookCommands } from "./notebooks";
import { addSolveCommand } from "./solve";

const manifest = readFileSync(path.resolve(__dirname, "../../../package.json"), "utf8");
const program = new Command("extremal")
  .description("Solve optimisation problems, and run notebooks on the Extremal kernel.")
  .version((JSON.parse(manifest) as { version: string }).version)
  .exitOverride();
addSolveCommand(program);
addNotebookCommands(program);

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  else if (error instanceof ExtremalError) {
    console.error(error.message);
    process.exitCode = BAD_INPUT;
  } else throw error;
});
