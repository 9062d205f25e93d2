import { linearProgram } from "../../kernel-lib/src";

export const workshop = linearProgram(`
  maximize 3 chairs + 5 tables
  subject to
    wood:   2 chairs + 4 tables <= 40
    labour: 3 chairs + 2 tables <= 36`);

/** Romanovsky, §2.6. */
export const bookExample = linearProgram(`
  maximize 3 x1 + 2 x2 + x3
  subject to
    first:  x1 + 2 x2 + x3 = 5
    second: -x1 - 2 x3 + x4 = 3`);

export const beale = linearProgram(`
  minimize -3/4 a + 150 b - 1/50 c + 6 d
  subject to
    r1: 1/4 a - 60 b - 1/25 c + 9 d <= 0
    r2: 1/2 a - 90 b - 1/50 c + 3 d <= 0
    r3: c <= 1`);

export const contradictory = linearProgram("min x + y; low: x + y >= 5; high: x + y <= 3");
export const endless = linearProgram("max x + y; gap: x - y <= 1");

/** Inputs of kinds that have tripped other solvers, and the corner cases: [name, model, answer]. */
export const hardCases: [string, string, number | string][] = [
  ["unbounded, not infeasible", "min 11a - 9.5b + 7.27c; a - b + c = 0; a, b, c >= 1", "unbounded"],
  [
    "negative bounds and an empty row",
    `min -1.64x1 + .7x2 + 1.8x3 - 1.06x4 - 1.16x5 + .26x6 + 2.13x7 + 1.53x8 + .66x9 + .28x10
     .93x4 + .65x6 + .83x9 = .9626; 1.18x4 - .2x8 - .22x10 <= .615; 0 <= 0; .43x4 <= .172
     -1.22x2 - .25x3 - 2.06x7 + 1.37x10 <= -.869; -.25x8 <= -.022
     -.84 <= x1 <= .37; -.97 <= x2 <= .02; .34 <= x3 <= 2.86; .4 <= x4 <= .86; -.33 <= x5 <= 1.18
     -.74 <= x6 <= .5; .47 <= x7 <= 1.76; .09 <= x8 <= .17; -1.45 <= x9 <= .32; -.73 <= x10 <= -.15`,
    -1.191,
  ],
  ["no variables", "min 7", 7],
  ["no variables and a false row", "min 0; 0 >= 1", "infeasible"],
  ["no constraints", "min x - y; y <= 3", -3],
  ["no constraints and no floor", "min x; free x", "unbounded"],
  ["crossed bounds", "min x; x <= -1", "infeasible"],
  ["a crossed range", "min x; r: 3 <= x + y <= 2", "infeasible"],
  ["a row with no limits", "min x; r: -inf <= x + y <= inf", 0],
  ["a repeated equation", "max x + y; x + y = 2; 2x + 2y = 4; x - y = 0", 2],
  ["an artificial left at zero", "max x + 3y; r: -x - y = 0; s: x + 2y <= 4", 0],
  ["a tie between optima", "max x + y; x + y <= 1", 1],
  ["infeasible with an improving ray", "max x; y + z <= 1; y + z >= 2", "infeasible"],
  ["decimals that do not add up in binary", "max x; r: 0.1 x + 0.2 x = 0.3", 1],
  ["huge numbers", "max 1e12 x + y; 1e9 x + y <= 2e15; y >= 1e15", 1.001e18],
  ["tiny numbers", "max x; r: 1e-9 x <= 3e-9", 3],
];
