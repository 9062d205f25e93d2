import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { dataPath } from "../../support/shared-data";
import type { Family, Instance } from "./family";
import type { Measurement } from "./measure";
import { heading, row, summary } from "./report";

/** For starting, reading and warming up, before a solver that ignores its limit is stopped. */
const GRACE_SECONDS = 60;
/** Otherwise a peer in WebAssembly runs its slow first draft until a background compiler is done. */
const OPTIMISED_WASM = "--no-liftoff";

export interface Settings {
  readonly only?: RegExp;
  readonly timeLimit?: number;
}

function inChild(job: {
  family: string;
  side: string;
  instance: Instance;
  timeLimit: number;
}): Measurement {
  const script = path.join(__dirname, "child.ts");
  const child = spawnSync(
    process.execPath,
    [OPTIMISED_WASM, "--require", require.resolve("tsx/cjs"), script, JSON.stringify(job)],
    {
      stdio: ["ignore", "ignore", "pipe", "pipe"],
      timeout: Math.ceil(1000 * (job.timeLimit + GRACE_SECONDS)),
      encoding: "utf8",
    },
  );
  if (child.status === 0 && child.output[3]) return JSON.parse(child.output[3]);
  const timedOut = (child.error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT";
  if (timedOut) return { outcome: "timeLimit", seconds: job.timeLimit };
  const cause = /^\w*Error\b.*/m.exec(child.stderr)?.[0] ?? child.signal ?? `exit ${child.status}`;
  return { outcome: "wrong", seconds: NaN, detail: `crashed: ${cause}` };
}

/** Prints one family's table. False if the library gave a wrong answer. */
export async function runFamily(family: Family, settings: Settings) {
  const { only, timeLimit = family.timeLimit ?? 300 } = settings;
  console.log(`\n${family.name}, at most ${timeLimit} s a solve`);
  if (family.data !== undefined && !existsSync(dataPath(family.data))) {
    console.log(`Skipped: no ${family.data} data; set EXTREMAL_DATA to the data folder.`);
    return true;
  }
  const instances = family.instances().filter(({ name }) => only?.test(name) ?? true);
  if (instances.length === 0) {
    console.log(`Skipped: no instance matches ${only}.`);
    return true;
  }
  const sides: string[] = [];
  for (const side of family.sides) {
    const version = await side.version();
    console.log(`  ${side.name} ${version ? `${version}: ${side.timed}` : "is not installed"}`);
    if (version) sides.push(side.name);
  }
  console.log(heading(sides));
  const table = instances.map((instance) => {
    const measured = sides.map((side) =>
      inChild({ family: family.name, side, instance, timeLimit }),
    );
    console.log(row(instance.name, sides, measured));
    return measured;
  });
  console.log(summary(sides, table));
  return table.every(([ours]) => ours.outcome !== "wrong");
}
