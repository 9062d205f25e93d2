import { contentOf, listedInstances, timed, type Family } from "../harness/family";
import { library, stagedSide } from "../harness/library-side";
import { glpk } from "../peers/glpk";
import { highsOnFile } from "../peers/highs";
import { packageSide } from "../peers/package";
import { rowsOf } from "../peers/rows";

export const ourLp = stagedSide(
  "solveLp, with its certificate; or from MPS text to the values",
  ({ readMps, solveLp }, file) => ({
    build: () => readMps(file),
    solve: (problem, timeLimit) => solveLp(problem, { timeLimit }),
    read: (result) => result.values.toArray(),
  }),
);

export const highsSimplex = highsOnFile({ solver: "simplex" });

export const lp: Family = {
  name: "lp",
  title: "Linear programs: Netlib",
  data: "netlib",
  timeLimit: 15,
  instances: () => listedInstances("netlib"),
  sides: [ourLp, highsSimplex],
};

export const lpInfeasible: Family = {
  name: "lp-infeasible",
  title: "Infeasible programs: Netlib",
  data: "netlib-infeasible",
  instances: () => listedInstances("netlib-infeasible"),
  sides: [ourLp, highsSimplex],
};

const SMALL_ROWS = 120;

/** The solvers on a dense tableau know no bounds but x ≥ 0. */
function isSmall(instance) {
  const { constraints, lower, upper, constant } = library().readMps(contentOf(instance));
  const isPlain = lower.every((least, j) => least === 0 && upper[j] === Infinity);
  return constraints.size <= SMALL_ROWS && isPlain && constant === 0;
}

const interval = ({ lower, upper }, [atLeast, atMost, equals]: string[]) =>
  lower === upper
    ? { [equals]: lower }
    : {
        ...(lower > -Infinity && { [atLeast]: lower }),
        ...(upper < Infinity && { [atMost]: upper }),
      };

const fromObjects = stagedSide(
  "solveLp; or from objects with named terms to the values",
  ({ readMps, linearProgram, solveLp }, file) => {
    const model = readMps(file);
    const terms = (columns: number[], values: ArrayLike<number>) =>
      Object.fromEntries(columns.map((j, k) => [`x${j}`, values[k]]));
    const data = {
      sense: model.sense,
      constant: model.constant,
      objective: terms([...model.cost.keys()], model.cost),
      constraints: rowsOf(model).map((row) => ({
        terms: terms(row.columns, row.values),
        ...interval(row, ["atLeast", "atMost", "equals"]),
      })),
      bounds: Object.fromEntries(
        Array.from(
          model.lower,
          (atLeast, j) => [`x${j}`, { atLeast, atMost: model.upper[j] }] as const,
        ).filter(([, { atLeast, atMost }]) => atLeast !== 0 || atMost < Infinity),
      ),
    };
    return {
      build: () => linearProgram(data),
      solve: (problem, timeLimit) => solveLp(problem, { timeLimit }),
      read: (result) => result.values.toArray(),
    };
  },
);

export const lpObjects: Family = {
  ...lp,
  name: "lp-objects",
  title: "Netlib, from objects",
  sides: [fromObjects, glpk],
};

/** The form that yalps and javascript-lp-solver share: each variable lists its coefficients. */
function byVariable(instance) {
  const model = library().readMps(contentOf(instance));
  const variables = Object.fromEntries(Array.from(model.cost, (cost, j) => [`x${j}`, { cost }]));
  const constraints = {};
  rowsOf(model).forEach((row, i) => {
    constraints[`r${i}`] = interval(row, ["min", "max", "equal"]);
    row.columns.forEach((j, k) => (variables[`x${j}`][`r${i}`] = row.values[k]));
  });
  return { variables, constraints };
}

const yalps = packageSide("yalps", "solve(), from its own objects", async (instance) => {
  const { solve } = await import("yalps");
  const model = { ...byVariable(instance), direction: "minimize" as const, objective: "cost" };
  return () => {
    const [{ status, result }, plain] = timed(() => solve(model));
    return { plain, status, objective: result };
  };
});

const jsLpSolver = packageSide(
  "javascript-lp-solver",
  "Solve(), from its own objects",
  async (instance) => {
    const { default: solver } = await import("javascript-lp-solver");
    const model = { ...byVariable(instance), opType: "min", optimize: "cost" };
    return () => {
      const [{ feasible, result }, plain] = timed(() => solver.Solve(model));
      return { plain, status: feasible ? "optimal" : "infeasible", objective: result };
    };
  },
);

export const lpSmall: Family = {
  name: "lp-small",
  title: "Small programs, from objects",
  data: "netlib",
  instances: () => listedInstances("netlib").filter(isSmall),
  sides: [fromObjects, yalps, jsLpSolver, glpk],
};
