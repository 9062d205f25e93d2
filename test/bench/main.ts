import { Argument, Command, InvalidArgumentError } from "commander";
import { FAMILIES } from "./families";
import { machine } from "./harness/report";
import { runFamily, type Settings } from "./harness/run-family";

function seconds(text: string) {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a number above 0.");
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
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(async (chosen: string | undefined, only: RegExp | undefined, options: Settings) => {
    console.log(machine());
    console.log(
      "Each side solves each instance in a process of its own, until it stops getting faster (for\n" +
        "about 10 s at most), and its best time counts. A solve that is cut short counts as the time\n" +
        "limit. Peak memory is the whole process's, after reading and one solve.\n" +
        "The geometric mean is shifted by 10 ms. A ratio below 1 means that we are faster.",
    );
    for (const family of FAMILIES.filter(({ name }) => name === (chosen ?? name))) {
      if (!(await runFamily(family, { ...options, only }))) process.exitCode = 1;
    }
  })
  .parseAsync();
