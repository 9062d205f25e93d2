import { contentOf, stopwatch, type Side } from "../harness/family";
import { library } from "../harness/library-side";
import type { ModelOf } from "./highs";
import { packageSide } from "./package";
import { rowsOf } from "./rows";

const WIDE = 2 ** 50;
const domain = (lower: number, upper: number) => [Math.max(lower, -WIDE), Math.min(upper, WIDE)];

/** CP-SAT on one thread, as every other side has. `build` gives a model that minimises, and a sign. */
export function cpSatSide(what: string, build: (file: Buffer, name: string) => [object, number]) {
  return packageSide(
    "or-tools-wasm CP-SAT",
    `solve() with one worker, on ${what}`,
    async (instance, timeLimit) => {
      const { CpModel, CpSolver } = await import("or-tools-wasm/cp-sat");
      const [proto, sign] = build(contentOf(instance), instance.name);
      const model = new CpModel(proto);
      // Its WebAssembly is compiled at the first solve, which is not to count.
      await new CpSolver().solve(new CpModel(), { numWorkers: 1 });
      return async () => {
        const [solver, elapsed] = [new CpSolver(), stopwatch()];
        await solver.solve(model, { numWorkers: 1, maxTimeInSeconds: timeLimit });
        const [alone, status] = [elapsed(), solver.statusName()];
        if (status === "OPTIMAL")
          return { alone, status: "optimal", objective: sign * solver.objectiveValue() };
        return { alone, status: ["FEASIBLE", "UNKNOWN"].includes(status) ? "timeLimit" : status };
      };
    },
  );
}

/** The same on a program of whole numbers that our library builds. */
export function cpSatOnModel(what: string, modelOf: ModelOf): Side {
  return cpSatSide(what, (file, name) => {
    const model = modelOf(library(), file, name);
    const sign = model.sense === "min" ? 1 : -1;
    const proto = {
      variables: Array.from(model.lower, (lower, j) => ({ domain: domain(lower, model.upper[j]) })),
      constraints: rowsOf(model).map(({ lower, upper, columns, values }) => ({
        linear: { vars: columns, coeffs: values, domain: domain(lower, upper) },
      })),
      objective: { vars: [...model.cost.keys()], coeffs: Array.from(model.cost, (c) => sign * c) },
    };
    return [proto, sign];
  });
}
