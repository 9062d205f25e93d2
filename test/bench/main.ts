import { loadavg } from "node:os";
import { Argument, Command, InvalidArgumentError } from "commander";
import { FAMILIES } from "./families";
import { machine, saveResults } from "./harness/results";
import { runFamily, type Settings } from "./harness/run-family";

function seconds(text: string) {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a number above 0.");
}

function count(text: string) {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number above 0.");
}

function pattern(text: string) {
  try {
    return new RegExp(text);
  } catch {
    throw new InvalidArgumentError("Give a regular expression.");
  }
}

void new Command("npm run bench --")
  .description("Checks every answer, and times the library beside its peers.")
  .addArgument(new Argument("[family]", "all by default").choices(FAMILIES.map(({ name }) => name)))
  .argument("[filter]", "a regular expression for the names of the instances", pattern)
  .option("--time-limit <seconds>", "for each solve; each family has its own default", seconds)
  .option("--every <n>", "take only every nth instance", count)
  .option("--no-peers", "time the library alone")
  .option("--save", "keep the results of each family that is run, for npm run bench:page")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(async (chosen?: string, only?: RegExp, options?: Settings & { save?: boolean }) => {
    console.log(`${machine()}; load ${loadavg()[0].toFixed(1)}`);
    console.log(
      "Each side has a process of its own, and solves each instance until it stops getting faster.\n" +
        "Its best times count: of the solve alone, and from plain input to a readable answer. A solve\n" +
        "that is cut short counts as the time limit. Means are geometric; below 1, we are faster.",
    );
    for (const family of FAMILIES.filter(({ name }) => name === (chosen ?? name))) {
      const run = await runFamily(family, { ...options, only });
      if (run && options?.save) saveResults(family.name, run);
      if (run?.rows.some(({ measured }) => measured[0]?.outcome === "wrong")) process.exitCode = 1;
    }
  })
  .parseAsync();
