// Writes the benchmark page's tables and chart from the saved results.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { savedResults } from "../harness/results";
import { chart } from "./chart";
import { comparisonsIn } from "./comparisons";
import { filledPage } from "./sections";

const [page, picture] = ["md", "svg"].map((ending) =>
  path.resolve(__dirname, `../../../site/docs/benchmarks.${ending}`),
);
const results = savedResults();
writeFileSync(page, filledPage(readFileSync(page, "utf8"), results));
writeFileSync(picture, chart(comparisonsIn(results)));
console.log(`Wrote ${path.relative(".", page)} and ${path.relative(".", picture)}.`);
