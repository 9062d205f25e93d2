import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

/** The public benchmarks. They lie outside the project and are read in place. */
const DATA = process.env.EXTREMAL_DATA ?? path.resolve(__dirname, "../../../shared/data");

export function dataPath(...parts: string[]) {
  return path.join(DATA, ...parts);
}

/** The rows of a data set's optima.tsv. An optimum may be a word, such as "infeasible". */
export function optima(family: string) {
  const [, ...lines] = readFileSync(dataPath(family, "optima.tsv"), "utf8").trim().split(/\r?\n/);
  return lines.map((line) => {
    const [file, optimum] = line.split("\t");
    return { file, optimum };
  });
}

/** Like `describe`, but if the data set is absent it says so and is skipped. */
export function describeWithData(title: string, family: string, body: () => void) {
  if (existsSync(dataPath(family))) return describe(title, body);
  console.log(`Skipped "${title}": no ${family} data; set EXTREMAL_DATA to the data folder.`);
  return describe(title, () => it(`needs the ${family} data`));
}
