// Measures one side on one instance, in a process of its own, and writes the result to descriptor 3.
import { writeSync } from "node:fs";
import { FAMILIES } from "../families";
import { measure } from "./measure";

const job = JSON.parse(process.argv[2]);
const family = FAMILIES.find(({ name }) => name === job.family)!;
const side = family.sides.find(({ name }) => name === job.side)!;
void measure(side, job.instance, job.timeLimit).then((measured) => {
  writeSync(3, JSON.stringify(measured));
});
