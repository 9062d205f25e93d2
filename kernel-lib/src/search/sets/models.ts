import { ModelBuilder } from "../../lp/model/builder";
import type { LinearProgram } from "../../lp/problem";
import { setSystem, type SetSystemLike } from "./input";
import { membersOf } from "./problem";

function program(source: SetSystemLike, most: number): LinearProgram {
  const system = setSystem(source);
  const model = new ModelBuilder();
  for (const element of system.elements) model.addConstraint(element, 1, most);
  for (const label of system.sets) {
    const set = model.variable(label);
    [model.cost[set], model.upper[set], model.integer[set]] = [system.cost[set], 1, 1];
    for (const element of membersOf(system, set)) model.addEntry(element, set, 1);
  }
  return model.build();
}

/**
 * Covering as a program in zeros and ones, with a variable for each set and a constraint for each
 * element, in time linear in its size.
 *
 * @example
 * solveLp(relaxLp(setCoverProgram([[1, 2], [2, 3], [1, 3]])).problem).objective; // 1.5
 */
export function setCoverProgram(source: SetSystemLike): LinearProgram {
  return program(source, Infinity);
}

/**
 * The same as `setCoverProgram`, but with equations.
 *
 * @example
 * setPartitionProgram({ sets: { a: [1, 2], b: [1], c: [2] }, cost: [3, 1, 1] });
 */
export function setPartitionProgram(source: SetSystemLike): LinearProgram {
  return program(source, 1);
}
