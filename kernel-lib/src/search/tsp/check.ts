import { quote } from "../../core/errors";
import { countOf } from "../../core/format";
import { check, type Verdict } from "../../core/verdict";
import { searchVerdict } from "../engine/check";
import { distanceOf, lengthOf, missingLeg } from "./problem";
import type { TspResult } from "./result";

export function checkTsp(result: TspResult<unknown>, tolerance: number): Verdict {
  const { problem } = result;
  const { cities } = problem;
  return searchVerdict(result, "min", tolerance, () => {
    const tour = result.tour.map((label) => cities.indexOf(label));
    const seen = new Set(tour);
    const absent = cities.labels.find((_, i) => !seen.has(i));
    if (absent !== undefined || tour.length !== cities.size) {
      const fault = absent === undefined ? "it has too many stops" : `it misses ${quote(absent)}`;
      return { value: NaN, checks: [check("a tour", fault, "")] };
    }
    const value = lengthOf(tour, distanceOf(problem));
    const missing = missingLeg(problem, tour)?.map((i) => quote(cities.labels[i]));
    const fault =
      value === Infinity
        ? "it uses a forbidden leg"
        : missing && `it lacks the leg ${missing.join(" to ")}`;
    return {
      value,
      checks: [
        check("a tour", fault, `it visits ${countOf(cities.size, "city", "cities")} once each`),
      ],
    };
  });
}
