import { contentOf, timed } from "../harness/family";
import { library } from "../harness/library-side";
import { packageSide } from "./package";
import { rowsOf } from "./rows";

let loaded;

/** It reads no files, and its one call both builds the model and solves it. */
export const glpk = packageSide(
  "glpk.js",
  "solve() with presolve, from its own objects to the values by name",
  async (instance, timeLimit) => {
    const solver = (loaded ??= await (await import("glpk.js/node")).default());
    const model = library().readMps(contentOf(instance));
    const limits = (lb: number, ub: number) => {
      if (lb === -Infinity)
        return { type: ub === Infinity ? solver.GLP_FR : solver.GLP_UP, lb, ub };
      if (ub === Infinity) return { type: solver.GLP_LO, lb, ub };
      return { type: lb === ub ? solver.GLP_FX : solver.GLP_DB, lb, ub };
    };
    const names = Array.from(model.cost, (_, j) => `x${j}`);
    const input = {
      name: instance.name,
      objective: {
        name: "cost",
        direction: model.sense === "min" ? solver.GLP_MIN : solver.GLP_MAX,
        vars: names.map((name, j) => ({ name, coef: model.cost[j] })),
      },
      subjectTo: rowsOf(model).map(({ lower, upper, columns, values }, i) => ({
        name: `r${i}`,
        vars: columns.map((j, k) => ({ name: names[j], coef: values[k] })),
        bnds: limits(lower, upper),
      })),
      bounds: names.map((name, j) => ({ name, ...limits(model.lower[j], model.upper[j]) })),
      generals: names.filter((_, j) => model.integer[j]),
    };
    return () => {
      const options = { msglev: solver.GLP_MSG_OFF, presol: true, tmlim: timeLimit };
      const [{ result }, plain] = timed(() => solver.solve(input, options));
      if (result.status === solver.GLP_OPT)
        return { plain, status: "optimal", objective: result.z + model.constant };
      return { plain, status: plain >= 0.95 * timeLimit ? "timeLimit" : `status ${result.status}` };
    };
  },
);
