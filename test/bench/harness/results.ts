// What a run found, and the file that keeps it for the benchmark page.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Measurement } from "./measure";

const FILE = path.resolve(__dirname, "../results.json");

export interface Row {
  readonly name: string;
  /** By side, ours first. Null where a side's sample leaves the instance out. */
  readonly measured: readonly (Measurement | null)[];
}

export interface FamilyRun {
  readonly machine: string;
  readonly date: string;
  readonly timeLimit: number;
  /** How many instances the family has. A filtered run has fewer rows. */
  readonly listed: number;
  readonly sides: readonly { name: string; version: string; every?: number }[];
  readonly rows: readonly Row[];
}

export type Results = Record<string, FamilyRun>;

export function machine() {
  const cpus = os.cpus();
  const memory = `${(os.totalmem() / 2 ** 30).toFixed(0)} GB`;
  return `${cpus[0]?.model.trim()}, ${cpus.length} cores, ${memory}; ${os.type()} ${os.arch()}; Node ${process.versions.node}`;
}

export function savedResults(file = FILE): Results {
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
}

function shortened(key: string, value: unknown) {
  if (key === "objective") return undefined;
  const isMeasured = ["alone", "plain", "gap", "peakBytes"].includes(key);
  return isMeasured && typeof value === "number" ? Number(value.toPrecision(3)) : value;
}

/** Replaces one family's results, and keeps the others. Each instance takes one line. */
export function saveResults(family: string, run: FamilyRun, file = FILE) {
  const text = JSON.stringify({ ...savedResults(file), [family]: run }, shortened);
  writeFileSync(
    file,
    `${text.replace(/\{"name":"[^"]*","measured"|"[\w-]+":\{"machine"/g, "\n$&")}\n`,
  );
}
