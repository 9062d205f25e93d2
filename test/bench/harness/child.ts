// One side of one family, in a process of its own. It measures each instance that it is sent.
import { FAMILIES } from "../families";
import type { Instance } from "./family";
import { measure } from "./measure";

const [familyName, sideName, limit] = process.argv.slice(2);
const { sides, once, isolated } = FAMILIES.find(({ name }) => name === familyName)!;
const side = sides.find(({ name }) => name === sideName)!;
const timeLimit = Number(limit);
let isCold = true;

process.on("message", async (instance: Instance) => {
  const solve = await side.prepare(instance, timeLimit);
  const restartWatchdog = () => new Promise((sent) => process.send!("solving", sent));
  await restartWatchdog();
  // WebAssembly is compiled as it is first used, which can take seconds.
  if (isCold && !once && !isolated) {
    await solve();
    await restartWatchdog();
  }
  process.send!(await measure(solve, instance.expected, { timeLimit, isCold, once }));
  isCold = false;
});
process.on("disconnect", () => process.exit());
