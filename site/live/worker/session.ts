// Runs cells in order, each in the scope that the one before it left.
import { format } from "node-inspect-extracted";
import * as extremal from "../../../kernel-lib/src";
import type { Failure } from "../messages";
import { CellSyntaxError, compileCell, IMPORT } from "./compile";

interface Outcome {
  readonly value: unknown;
  readonly evaluate: Evaluate;
}
type Evaluate = (code: string) => Promise<Outcome>;

const CELL_NAME = "extremal-cell-";
const CELL_FRAME = new RegExp(`${CELL_NAME}(\\d+):(\\d+):\\d+\\)?$`, "gm");

function importModule(name: string): unknown {
  if (name === "extremal") return extremal;
  throw new Error(`a cell on the site can import only "extremal", not ${JSON.stringify(name)}`);
}

const firstScope = new Function(IMPORT, "return (__code) => eval(__code)")(
  importModule,
) as Evaluate;

export class Session {
  /** `scopes[k]` is what cell k sees. */
  private readonly scopes: Evaluate[] = [firstScope];
  private readonly lineCounts: number[] = [];

  /** Runs a cell whose forerunners have run, and forgets the cells after it. */
  async run(cell: number, source: string): Promise<{ value: unknown }> {
    this.scopes.length = cell + 1;
    this.lineCounts[cell] = source.split("\n").length;
    const { value, evaluate } = await this.scopes[cell](compileCell(source, CELL_NAME + cell));
    this.scopes.push(evaluate);
    return { value };
  }

  /** What was thrown, and the reader's lines that were running then. */
  failureOf(error: unknown): Failure {
    if (!(error instanceof Error))
      return { message: `The cell threw ${format(error)}`, places: [] };
    const message = `${error.name}: ${error.message}`;
    if (error instanceof CellSyntaxError) {
      const { line } = error;
      return { message, places: line ? [{ cell: this.scopes.length - 1, line }] : [] };
    }
    const frames = [...(error.stack ?? "").matchAll(CELL_FRAME)];
    const places = frames.map(([, cell, line]) => ({ cell: +cell, line: +line }));
    // The line after a cell's last is ours.
    return { message, places: places.filter(({ cell, line }) => line <= this.lineCounts[cell]) };
  }
}
